# yaml-language-server: $schema=config.schema.json
# The original design, kept exact. The default game is standard.yaml.
# Distances are in tiles and times in seconds. A chance is written 0.35, 35% or 0,35.
version: 1
extends: none
preset: classic

layout:
  algorithm: bsp
  sizes: # by depth; the last serves all deeper floors
    - { side: 50, cell: 15 }
    - { side: 80, cell: 15 }
    - { side: 100, cell: 12 }
    - { side: 105, cell: 15 }
    - { side: 110, cell: 14 }
    - { side: 115, cell: 14 }
    - { side: 120, cell: 12 }
  jitter: 5
  branching: 0
  shapes: { plain: 1 }
  bsp:
    margin: 2
    smallestRoom: 7
    largestRoom: 18
    extraPasses: 3
    joins: { random: 1, central: 1 }
  smoothing: { passes: 1, openAt: 1, closeAt: 5 }
  caves: { fill: 38%, passes: 2, built: 0, margin: 2, smallestRoom: 11, largestRoom: 19, drunken: 75% }
  scatter: { coverage: 35%, gap: 4, smallestRoom: 7, largestRoom: 13, drunken: 50% }
  maze:
    cell: 12
    rooms: 30%
    styles: { newest: 1, random: 1, mixed: 1, aldous-broder: 1 }

biomes:
  - { name: ruins, look: ruins, floors: 3 }

spawns:
  # Items
  coin: { chance: 60%, count: [1, 6], bySize: [49, 200] }
  chest: { chance: 20%, falloff: 5% }
  potion: { chance: 20%, falloff: 10% }

  # Traps
  wall-spikes: { each: coin, when: { wallGap: { max: 1 } }, pattern: guard, count: 3 }
  chest-trap: { each: chest, pattern: guard, kinds: { floor-spikes: 1, darts: 1 } }
  boulder: { in: corridor, when: { length: { min: 11 } }, chance: 50% }
  darts: { in: corridor, when: { length: { max: 10 } }, chance: 50%, count: [3, 4] }

  # Enemies. None is ever placed in the entrance room or a corridor.
  chest-guard:
    kind: enemy
    each: chest
    pattern: guard
    chance: { base: 50%, perDepth: 5%, max: 90% }
  few-coins:
    kind: enemy
    when: { holds: { item: { min: 1 }, coin: { max: 2 } } }
    chance: 20%
  many-coins:
    kind: enemy
    when: { holds: { coin: { min: 3 } } }
  empty-room:
    kind: enemy
    when: { role: normal, holds: { item: { max: 0 } } }
    count: [1, 4]
    bySize: [49, 200]
  exit-room:
    kind: enemy
    when: { role: exit }
    count: [1, 4]
    bySize: [49, 200]
    upTo: 4

limits: { enemiesPerRoom: 5, trapKindsPerRoom: 3 }

hero:
  hearts: 5
  lives: 3
  walk: 4.6
  run: 7
  jumpTime: 0.6
  jumpHeight: 1.1
  safeTime: 1.2
  reach: 1.45
  arc: 160
  swingTime: 0.33
  knives: 0

rewards:
  points: { coin: 10, gem: 50, diamond: 100 }
  coinsPerLife: 100
  fullPotion: 25%
  starTime: 10
  knivesPerBundle: 3
  parSeconds: 15
  pointsPerSecond: 2
  chest: { chance: 100%, count: [1, 3], table: { gem: 55, coin: 15, diamond: 10, potion: 14, potion-full: 6 } }
  pot: { chance: 30%, table: { coin: 1 } }
  enemy: { chance: 30%, table: { coin: 1 } }
  boss: { chance: 0, table: {} }

traps:
  floor-spikes: { behaviour: floor-spikes, warn: 0.7, active: 0.6, period: 2.4, triggered: 40%, reload: 1.2, score: 0.5 }
  wall-spikes: { behaviour: wall-spikes, warn: 0.6, active: 0.6, period: 2.8, reach: 2, score: 0.5 }
  darts: { behaviour: darts, warn: 0.5, period: 2.4, triggered: 30%, reload: 2, reach: 20, speed: 14, score: 1 }
  boulder: { behaviour: boulder, damage: 99, warn: 0.9, speed: 5.5, score: 8 }

enemies:
  crab:
    weight: 3
    health: 2
    speed: 2.6
    sight: 2.6
    leash: 3
    movement: patrol
    attacks: [{ type: melee, range: 1.5, reach: 1.5, windup: 0.5, recover: 0.6 }]
    points: 20
    score: 5
  goblin:
    weight: 2
    health: 3
    speed: 3.7
    sight: 7
    leash: 14
    movement: chase
    attacks: [{ type: melee, range: 1.6, reach: 1.7, windup: 0.45, recover: 0.6 }]
    points: 40
    score: 10

elites: { health: 0.5, haste: 0.08, score: 0.6 }

scores:
  classic: { crab: 5, goblin: 10, potion: -5 }
  relief: { potion: 5, coin: 0.1 }
  pit: 1
  widePit: 4

evolution: # only for a floor that is asked for with --tier or --target
  enabled: false
  target: { base: 100, perDepth: 90 }
  tiers:
    easy: { target: 0.8, richer: 0% }
    medium: { target: 1, richer: 0% }
    hard: { target: 1.25, richer: 0% }
  classSize: 6
  evaluations: 1500
  tolerance: 1%
  tournament: 75%
  crossover: 70%
  routeWeight: 0.1
