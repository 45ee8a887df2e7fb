# The light, fog and dressing of each look. Nothing here changes play. docs/rendering.md explains the keys.
version: 1
looks:
  ruins:
    ambient: [0.46, 0.58, 0.90]
    lantern: [0.66, 0.46, 0.20]
    fog: [0.10, 0.15, 0.26]
    motes: green4
    pit: dark
    skylight: { colour: [0.50, 0.46, 0.24], radius: 6 }
    torchSpacing: 8
    torches:
      - { animation: idle, weight: 1, light: &fire { colour: [1.75, 1.00, 0.34], radius: 5.4, halo: gold1 } }
    dressing:
      - { sprite: banner, on: wall, chance: 0.2, in: [entrance, exit, arena, vault, shrine] }
      - { sprite: banner, on: wall, chance: 0.04, in: [normal, hall] }
      - { sprite: vines, on: wall, chance: 0.07 }
      - { sprite: fern, on: corner, chance: 0.5 }
      - { sprite: fern, on: edge, chance: 0.04 }
      - { sprite: grass, on: edge, chance: 0.25 }
      - { sprite: rubble, lies: true, on: edge, chance: 0.04 }
      - { sprite: bones, lies: true, on: floor, chance: 0.04, in: [arena, hall] }
      - { sprite: gold-pile, on: top, chance: 0.2, in: [vault, secret], light: &gold { colour: [0.40, 0.30, 0.05], radius: 2.5, halo: gold2 } }
      - { sprite: statue, on: top, chance: 0.1, in: [entrance, exit, shrine] }
      - { sprite: fern, on: top, chance: 0.1 }
      - { sprite: grass, on: top, chance: 0.16 }
      - { sprite: fern, on: rock, chance: 0.3 }
      - { sprite: statue, on: rock, chance: 0.06 }

  crypt:
    ambient: [0.56, 0.56, 0.88]
    lantern: [0.66, 0.56, 0.12]
    fog: [0.13, 0.10, 0.25]
    motes: blue4
    pit: dark
    skylight: { colour: [0.26, 0.42, 0.50], radius: 6 }
    torchSpacing: 9
    torches:
      - { animation: idle, weight: 4, light:  { colour: [1.75, 1.20, 0.10], radius: 5.4, halo: gold1 } }
      - { animation: green, weight: 1, light: { colour: [0.35, 1.15, 0.45], radius: 5.4, halo: teal2 } }
    dressing:
      - { sprite: banner, on: wall, chance: 0.16, in: [entrance, exit, arena, vault, shrine] }
      - { sprite: web, on: wall, chance: 0.09 }
      - { sprite: chains, on: wall, chance: 0.05 }
      - { sprite: candles, on: corner, chance: 0.35, light: &candle { colour: [0.80, 0.52, 0.12], radius: 3, halo: gold2 } }
      - { sprite: candles, on: edge, chance: 0.07, in: [shrine, exit], light: *candle }
      - { sprite: skull, lies: true, on: edge, chance: 0.06 }
      - { sprite: bones, lies: true, on: edge, chance: 0.09 }
      - { sprite: rubble, lies: true, on: edge, chance: 0.04 }
      - { sprite: bones, lies: true, on: floor, chance: 0.012 }
      - { sprite: gold-pile, on: top, chance: 0.2, in: [vault, secret], light: *gold }
      - { sprite: tombstone, on: top, chance: 0.12 }
      - { sprite: candles, on: top, chance: 0.04, light: *candle }
      - { sprite: tombstone, on: rock, chance: 0.3 }

  caves:
    ambient: [0.32, 0.52, 0.78]
    lantern: [0.50, 0.30, 0.08]
    fog: [0.06, 0.17, 0.25]
    motes: teal2
    pit: water
    skylight: { colour: [0.08, 0.26, 0.28], radius: 6 }
    torchSpacing: 9
    torches:
      - { animation: idle, weight: 1, light: { colour: [1.25, 0.68, 0.16], radius: 5.2, halo: gold1 } }
    dressing:
      - { sprite: vines, on: wall, chance: 0.12 }
      - { sprite: mushrooms, on: corner, chance: 0.3, light: &spores { colour: [0.02, 0.30, 0.40], radius: 3, halo: teal1 } }
      - { sprite: mushrooms, on: edge, chance: 0.05, light: *spores }
      - { sprite: fern, on: edge, chance: 0.1 }
      - { sprite: grass, on: edge, chance: 0.1 }
      - { sprite: rubble, lies: true, on: edge, chance: 0.08 }
      - { sprite: rubble, lies: true, on: floor, chance: 0.01 }
      - { sprite: bones, lies: true, on: floor, chance: 0.04, in: [arena, hall] }
      - { sprite: gold-pile, on: top, chance: 0.2, in: [vault, secret], light: *gold }
      - { sprite: stalagmite, on: top, chance: 0.18 }
      - { sprite: mushrooms, on: top, chance: 0.05, light: *spores }
      - { sprite: stalagmite, on: rock, chance: 0.4 }

  forge:
    ambient: [0.68, 0.68, 1.00]
    lantern: [0.90, 0.72, 0.20]
    fog: [0.21, 0.08, 0.15]
    motes: gold2
    pit: lava
    pitLight: { colour: [0.62, 0.26, 0.02], radius: 3.4 }
    skylight: { colour: [0.62, 0.44, 0.14], radius: 6 }
    torchSpacing: 7
    torches:
      - { animation: idle, weight: 1, light: { colour: [2.00, 1.45, 0.30], radius: 5.4, halo: gold1 } }
    dressing:
      - { sprite: banner, on: wall, chance: 0.14, in: [entrance, exit, arena, vault, shrine] }
      - { sprite: chains, on: wall, chance: 0.14 }
      - { sprite: coals, on: corner, chance: 0.5, light: &embers { colour: [0.80, 0.30, 0.05], radius: 3, halo: gold0 } }
      - { sprite: rubble, lies: true, on: edge, chance: 0.09 }
      - { sprite: bones, lies: true, on: floor, chance: 0.04, in: [arena, hall] }
      - { sprite: gold-pile, on: top, chance: 0.2, in: [vault, secret], light: *gold }
      - { sprite: anvil, on: top, chance: 0.05 }
      - { sprite: barrel, on: top, chance: 0.07 }
      - { sprite: brazier, on: top, chance: 0.04, light: *embers }
      - { sprite: brazier, on: rock, chance: 0.15, light: *embers }

  crystal:
    ambient: [0.44, 0.46, 0.78]
    lantern: [0.60, 0.46, 0.16]
    fog: [0.12, 0.10, 0.30]
    motes: violet4
    pit: dark
    skylight: { colour: [0.30, 0.30, 0.30], radius: 6 }
    torchSpacing: 9
    torches:
      - { animation: idle, weight: 3, light: { colour: [1.55, 0.92, 0.26], radius: 5.4, halo: gold1 } }
      - { animation: violet, weight: 2, light: { colour: [1.00, 0.34, 0.50], radius: 5.4, halo: violet3 } }
      - { animation: blue, weight: 1, light: { colour: [0.20, 0.70, 0.62], radius: 5.4, halo: blue3 } }
    dressing:
      - { sprite: banner, on: wall, chance: 0.12, in: [entrance, exit, arena, vault, shrine] }
      - { sprite: crystal-small, on: corner, chance: 0.35, light: &gleam { colour: [0.30, 0.18, 0.34], radius: 3, halo: violet2 } }
      - { sprite: crystal-small, on: edge, chance: 0.07 }
      - { sprite: rubble, lies: true, on: edge, chance: 0.06 }
      - { sprite: gold-pile, on: top, chance: 0.2, in: [vault, secret], light: *gold }
      - { sprite: crystal, on: top, chance: 0.1, light: *gleam }
      - { sprite: crystal-small, on: top, chance: 0.12 }
      - { sprite: crystal, on: rock, chance: 0.3, light: *gleam }
