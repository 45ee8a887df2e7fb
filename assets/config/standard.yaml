# yaml-language-server: $schema=config.schema.json
# Every number of generation, spawning and balance in the default game. Under `npm start`, saving this file rebuilds
# the floor that you are on. docs/config.md lists every key.
#
# Distances are in tiles and times in seconds. A chance is written 0.35, 35% or 0,35.
# A value that grows with depth is { base, perDepth, max }; with `from: 4` it is 0 until depth 4.
version: 1
extends: none
preset: standard

# ---------------------------------------------------------------------------------------------------------------------
# The shape of a floor

layout:
  algorithm: bsp
  sizes: # by depth: the side of the map and of its smallest cell. The last serves all deeper floors.
    - { side: 56, cell: 16 }
    - { side: 66, cell: 16 }
    - { side: 66, cell: 16 }
    - { side: 74, cell: 16 }
    - { side: 80, cell: 16 }
    - { side: 80, cell: 16 }
    - { side: 86, cell: 16 }
    - { side: 90, cell: 16 }
    - { side: 90, cell: 16 }
    - { side: 96, cell: 16 }
  jitter: 5 # added at random to the width and the height
  branching: { base: 35%, perDepth: 2%, max: 55% } # the share of rooms on a loop
  shapes: { plain: 1 } # for a biome that gives none
  bsp:
    margin: 3 # between a room and the edge of its cell
    smallestRoom: 9
    largestRoom: 14
    extraPasses: 4
    joins: { nearest: 1, random: 0, central: 0 } # which two rooms a corridor joins across a cut
  smoothing: { passes: 1, openAt: 1, closeAt: 5 }
  caves: # a chamber grows from noise in each cell of the partition
    fill: 38% # starts as wall
    passes: 2
    built: 12% # are built rooms, not grown
    margin: 3
    smallestRoom: 12
    largestRoom: 18
    drunken: 75% # of tunnels wind
  scatter: { coverage: 35%, gap: 5, smallestRoom: 8, largestRoom: 12, drunken: 50% }
  maze:
    cell: 14
    rooms: 30% # where the maze only passes through; forks and dead ends always get one
    styles: { newest: 1, random: 1, mixed: 1, aldous-broder: 1 }

biomes: # in the order of descent, then round again. `favours` multiplies the odds of a kind.
  - name: ruins
    look: ruins
    floors: 3
    shapes: { plain: 4, pillared: 2, cross: 2, round: 1, cave: 1, pit: 1 }
    favours: { crab: 2, goblin: 2, darts: 2, flame: 0, crumble: 0, blade: 0.3 }
  - name: crypt
    look: crypt
    floors: 3
    shapes: { plain: 2, pillared: 4, cross: 4, pit: 1 }
    favours: { archer: 2.5, spider: 2.5, crab: 0.3, boar: 0.3, blade: 4, wall-spikes: 2, flame: 0, crumble: 0.3 }
  - name: caves
    look: caves
    algorithm: caves
    floors: 3
    shapes: { cave: 8, round: 2, pit: 1 }
    favours: { slime: 3, bat: 2.5, crab: 2, archer: 0.4, knight: 0.3, pit: 3, flame: 0, blade: 0 }
  - name: forge
    look: forge
    floors: 3
    shapes: { plain: 3, pillared: 2, cross: 1, pit: 4 }
    favours: { knight: 3, boar: 3, slime: 0.2, crab: 0.2, flame: 6, pit: 2 }
  - name: crystal
    look: crystal
    floors: 3
    shapes: { round: 4, cave: 3, cross: 2, pit: 2 }
    favours: { summoner: 3, mimic: 2, spider: 1.5, goblin: 0.4, crab: 0.2, crumble: 6 }

specials: # the chance that a floor has one; all but the hall need a dead end
  vault: 60% # behind a locked door, with its key elsewhere
  secret: 50% # behind a cracked wall
  shrine: { base: 30%, from: 2 } # heals once
  arena: { base: 40%, perDepth: 2%, max: 60%, from: 2 } # gates close until its enemies are dead
  hall: { base: 55%, perDepth: 3%, max: 85%, from: 2 } # filled with traps by the grammar

# ---------------------------------------------------------------------------------------------------------------------
# What a floor holds. Rules for items run first, then traps, enemies and scenery, each in this order. A rule places
# the kind that it is named after, unless it has `kind` or `kinds`.

spawns:
  # Items
  coin: { chance: 60%, count: [1, 6], bySize: [60, 170] }
  chest: { chance: 20%, falloff: 5% } # falloff: less for each one already placed
  potion: { chance: 20%, falloff: 10% }
  gem: { when: { detour: { min: 2 } }, chance: 45%, count: [1, 2] } # in rooms far off the route
  knives: { chance: 15%, least: 1, most: 3 }
  map: { when: { role: normal, startDistance: { max: 3 } }, chance: 20%, least: 1, most: 1 }
  compass: { when: { role: normal }, chance: 10%, least: 1, most: 1 }
  potion-star: { when: { role: normal, target: { min: 300 } }, chance: 6%, most: 1 } # on hard floors
  vault-hoard:
    kinds: { gem: 3, diamond: 2 }
    when: { special: vault }
    pattern: cluster
    count: [4, 6]
  secret-hoard:
    kinds: { coin: 3, gem: 3, diamond: 1 }
    when: { special: secret }
    pattern: cluster
    count: [4, 7]
  arena-prize: { kind: diamond, when: { special: arena }, pattern: centre, count: 2 }
  shrine: { when: { special: shrine }, pattern: centre }

  # Traps. Corridors that get no boulder are filled by the grammar, below.
  wall-spikes: { each: coin, when: { wallGap: { max: 1 }, boss: false }, pattern: guard, count: 3 }
  chest-trap:
    each: chest
    pattern: guard
    kinds: { floor-spikes: 1, darts: 0.6, flame: { base: 0.3, from: 4 } }
  boulder: { in: corridor, when: { length: { min: 11 }, depth: { min: 2 } }, chance: 30%, most: 3 }
  room-trap:
    when: { role: normal, holds: { trap: { max: 0 } } }
    kinds: { floor-spikes: 3, darts: 1, blade: 0.6, flame: 1, crumble: 1 }
    pattern: cluster
    chance: { base: 15%, perDepth: 3%, max: 45% }
    count: [3, 6]
  outwork: # more traps beside special rooms
    when: { role: normal, specialDistance: { max: 1 } }
    kinds: { floor-spikes: 2, flame: 1 }
    chance: 40%
    count: [2, 4]
  last-stretch: # and beside the exit
    when: { role: normal, exitDistance: { max: 1 } }
    kinds: { floor-spikes: 2, darts: 1 }
    chance: 40%
    count: [2, 3]

  # Enemies. None is ever placed in the entrance room or a corridor. `kind: enemy` draws by each enemy's weight.
  chest-guard:
    kind: enemy
    each: chest
    when: { role: [normal, exit], boss: false }
    pattern: guard
    chance: { base: 50%, perDepth: 5%, max: 90% }
  few-coins:
    kind: enemy
    when: { role: normal, holds: { item: { min: 1 }, coin: { max: 2 } } }
    chance: 20%
  many-coins:
    kind: enemy
    when: { role: normal, holds: { coin: { min: 3 } } }
  empty-room:
    kind: enemy
    when: { role: normal, holds: { item: { max: 0 } } }
    count: [1, 4]
    bySize: [60, 170]
    elite: { base: 5%, perDepth: 2%, max: 40%, from: 4 }
  sentries: # more enemies beside special rooms
    kind: enemy
    when: { role: normal, specialDistance: { max: 1 } }
    chance: 50%
  rearguard: # and beside the exit
    kind: enemy
    when: { role: normal, exitDistance: { max: 1 } }
    chance: 50%
  arena:
    kind: enemy
    when: { special: arena }
    count: [3, 5]
    elite: { base: 15%, perDepth: 3%, max: 60% }
  exit-room:
    kind: enemy
    when: { role: exit, boss: false }
    count: [1, 4]
    bySize: [60, 170]
    upTo: 4

  # Scenery
  pot: { when: { boss: false }, chance: 60%, count: [2, 4], pattern: edge }
  water: { when: { biome: caves, role: normal }, chance: 60%, count: [12, 26], pattern: cluster } # slows the hero
  ice: { when: { biome: crystal, role: normal }, chance: 55%, count: [16, 34], pattern: cluster } # the hero slides

limits:
  enemiesPerRoom: 5
  trapKindsPerRoom: 3
  counts: # on one floor, whichever rules place them
    mimic: { max: 2 }
    summoner: { max: 4 }

# ---------------------------------------------------------------------------------------------------------------------
# The hero and what there is to win

hero:
  hearts: 5
  lives: 3
  walk: 4.6 # tiles a second
  run: 7
  jumpTime: 0.6
  jumpHeight: 1.1
  safeTime: 1.2 # after a hit
  reach: 1.45 # of a swing
  arc: 160 # degrees
  swingTime: 0.33
  knives: 5

rewards:
  points: { coin: 10, gem: 50, diamond: 100 } # every ten points of treasure are also one gold
  coinsPerLife: 100
  fullPotion: 25%
  starTime: 10
  knivesPerBundle: 3
  parSeconds: 20 # for each room; the time bonus counts the seconds to spare
  pointsPerSecond: 2
  chest: { chance: 100%, count: [2, 3], table: { gem: 50, coin: 10, diamond: 10, potion: 9, potion-full: 3, knives: 10 } }
  pot: { chance: 30%, table: { coin: 55, gem: 20, knives: 22, potion: 3 } }
  enemy: { chance: 20%, table: { coin: 1 } }
  boss: { chance: 100%, count: [5, 7], table: { gem: 5, diamond: 3, potion: 2 } }

relics: # the shrine between floors offers three and sells one
  long-blade: { price: 140, icon: relic-long-blade, effects: { reach: 0.55 } }
  whirlwind: { price: 120, icon: relic-whirlwind, effects: { arc: 200 } }
  feather: { price: 100, icon: relic-feather, effects: { airJumps: 1 } }
  magnet: { price: 60, icon: relic-magnet, effects: { magnet: 3.5 } }
  heart-vessel: { price: 180, icon: relic-heart-vessel, effects: { hearts: 1 } }
  fang: { price: 220, icon: relic-fang, effects: { healPerKill: 12.5% } }
  boomerang: { price: 140, icon: relic-boomerang, effects: { knivesReturn: 1 } }
  knife-fan: { price: 100, icon: relic-knife-fan, effects: { extraKnives: 2 } }
  stomp-boots: { price: 120, icon: relic-stomp-boots, effects: { stomp: 1.9 } }
  mirror: { price: 100, icon: relic-mirror, effects: { reflect: 1 } }
  ward: { price: 200, icon: relic-ward, effects: { wards: 1 } }
  idol: { price: 60, icon: relic-idol, effects: { treasure: 1, hearts: -1 } }
  spyglass: { price: 80, icon: relic-spyglass, effects: { reveal: 1 } }
  sunblade: { price: 220, icon: relic-sunblade, effects: { beam: 6 } }
  thorns: { price: 100, icon: relic-thorns, effects: { thorns: 2 } }

# ---------------------------------------------------------------------------------------------------------------------
# The opposition. `score` is what one adds to a floor's difficulty; `hollowdeep fit` measures it.

traps:
  floor-spikes: { behaviour: floor-spikes, warn: 0.7, active: 0.6, period: 2.4, triggered: 40%, reload: 1.2, score: 0.68 }
  wall-spikes: { behaviour: wall-spikes, warn: 0.6, active: 0.6, period: 2.8, reach: 2, score: 0.88 }
  darts: { behaviour: darts, warn: 0.5, period: 2.4, triggered: 30%, reload: 2, reach: 20, speed: 14, score: 2.32 }
  boulder: { behaviour: boulder, damage: 99, warn: 0.9, speed: 5.5, score: 14.6 }
  blade: { behaviour: blade, period: 2.8, reach: 1, score: 5.2 }
  flame: { behaviour: flame, warn: 0.6, active: 0.9, period: 2.8, score: 1.73 }
  crumble: { behaviour: crumble, warn: 0.7, active: 2, period: 3, triggered: 100%, reload: 0.4, score: 0.05 }

enemies:
  crab: # keeps to its patrol and pinches what comes near
    weight: 3
    health: 2
    speed: 2.6
    sight: 2.6
    leash: 3
    movement: patrol
    attacks: [{ type: melee, range: 1.5, reach: 1.5, windup: 0.5, recover: 0.6 }]
    points: 20
    score: 10
  goblin: # follows round corners
    weight: 2
    health: 3
    speed: 3.7
    sight: 7
    leash: 14
    movement: chase
    attacks: [{ type: melee, range: 1.6, reach: 1.7, windup: 0.55, recover: 0.7 }]
    points: 40
    score: 18.2
  bat: # circles out of reach, then swoops: step aside and strike as it tires
    weight: { base: 2, from: 2 }
    health: 1
    speed: 4
    radius: 0.3
    sight: 7
    movement: flutter
    flies: true
    attacks: [{ type: lunge, range: 4, reach: 4.6, speed: 9, windup: 0.5, recover: 0.8, cooldown: 1 }]
    points: 30
    score: 6.5
  slime: # hops at the hero, and splits
    weight: { base: 2, from: 2 }
    health: 2
    speed: 2
    radius: 0.45
    sight: 6
    movement: chase
    splits: { into: slimelet, count: 2 }
    attacks: [{ type: lunge, range: 2.4, reach: 2.4, speed: 6, windup: 0.6, recover: 0.7 }]
    points: 20
    score: 8.5
  slimelet:
    health: 1
    speed: 3
    radius: 0.28
    sight: 7
    movement: chase
    attacks: [{ type: lunge, range: 1.8, reach: 1.8, speed: 6, windup: 0.5, recover: 0.7 }]
    points: 10
    score: 3
  archer: # backs away and shoots: close in, or use cover
    weight: { base: 2, from: 4 }
    health: 2
    speed: 2.8
    sight: 8.5
    movement: keep-away
    attacks: [{ type: shoot, range: 8, reach: 11, speed: 9, windup: 0.65, recover: 0.5, cooldown: 1.1 }]
    points: 50
    score: 12.7
  spider: # waits on the ceiling: watch for its shadow
    weight: { base: 1.5, from: 4 }
    health: 2
    speed: 4.6
    sight: 7
    leash: 9
    movement: chase
    ambush: drop
    attacks: [{ type: lunge, range: 2.2, reach: 2.2, speed: 9, windup: 0.42, recover: 0.6 }]
    points: 50
    score: 7.6
  boar: # charges in a line: make it hit a wall
    weight: { base: 1.5, from: 5 }
    health: 4
    speed: 2.6
    radius: 0.48
    sight: 8
    movement: chase
    steadfast: true
    attacks: [{ type: lunge, range: 7, reach: 9, speed: 10, windup: 0.7, recover: 0.7, stuns: 1.6 }]
    points: 70
    score: 17.1
  knight: # its shield stops blows from the front: get behind it, or answer its swing
    weight: { base: 1.5, from: 7 }
    health: 3
    speed: 2.7
    sight: 7
    movement: chase
    shield: true
    steadfast: true
    attacks: [{ type: melee, range: 1.9, reach: 2.1, windup: 0.55, recover: 1.1 }]
    points: 90
    score: 46
  mimic: # an unguarded chest is too good to be true
    weight: { base: 0.6, from: 7 }
    health: 5
    speed: 4.2
    radius: 0.45
    sight: 7
    leash: 9
    movement: chase
    ambush: disguise
    steadfast: true
    attacks: [{ type: melee, range: 1.7, reach: 1.8, windup: 0.5, recover: 0.8 }]
    points: 150
    score: 22.4
  summoner: # calls wisps for as long as it lives: kill it first
    weight: { base: 1, from: 8 }
    health: 3
    speed: 2.4
    sight: 8.5
    movement: keep-away
    attacks:
      - { type: summon, summons: wisp, count: 2, range: 8.5, reach: 1.5, windup: 0.9, recover: 0.7, cooldown: 1.2 }
      - { type: shoot, projectile: bolt, range: 8, reach: 10, speed: 6, windup: 0.7, cooldown: 1.2 }
    points: 120
    score: 14.7
  wisp:
    health: 1
    speed: 3.4
    radius: 0.28
    sight: 10
    leash: 16
    movement: chase
    flies: true
    attacks: [{ type: lunge, range: 2.2, reach: 2.6, speed: 7, windup: 0.55, recover: 0.8 }]
    score: 3

  crab-king:
    health: 16
    speed: 2.4
    radius: 1
    sight: 12
    leash: 20
    movement: chase
    steadfast: true
    attacks:
      - { type: melee, range: 2.4, reach: 2.6, windup: 0.7, recover: 1.1 }
      - { type: lunge, range: 9, minRange: 2.5, reach: 10, speed: 8.5, windup: 0.9, recover: 1, stuns: 1.8 }
    phases:
      - below: 55%
        haste: 1.15
        attacks:
          - { type: summon, summons: crab, count: 2, range: 12, reach: 2.2, windup: 0.9, recover: 0.8 }
          - { type: lunge, range: 9, reach: 10, speed: 9.5, windup: 0.8, recover: 1, stuns: 1.6 }
          - { type: slam, range: 5, reach: 6, speed: 5, windup: 0.8, recover: 1.2 }
          - { type: melee, range: 2.4, reach: 2.6, windup: 0.65, recover: 1.1 }
    points: 500
    score: 87
  lich:
    health: 20
    speed: 2.2
    radius: 0.7
    sight: 12
    leash: 20
    movement: keep-away
    flies: true
    steadfast: true
    attacks:
      - { type: shoot, projectile: bolt, count: 3, spread: 28, range: 11, reach: 12, speed: 6, windup: 0.8, recover: 1.2 }
      - { type: barrage, count: 3, range: 11, reach: 1.1, windup: 0.7, recover: 1.2 }
      - { type: blink, range: 4, reach: 5, windup: 0.6, recover: 0.3 }
    phases:
      - below: 55%
        haste: 1.15
        attacks:
          - { type: summon, summons: wisp, count: 2, range: 12, reach: 1.8, windup: 0.9, recover: 0.9 }
          - { type: shoot, projectile: bolt, count: 10, spread: 36, range: 11, reach: 12, speed: 5, windup: 0.9, recover: 1.3 }
          - { type: blink, range: 4, reach: 5, windup: 0.5, recover: 0.3 }
          - { type: barrage, count: 5, range: 11, reach: 1.1, windup: 0.7, recover: 1.2 }
    points: 1000
    score: 109.1
  golem:
    health: 28
    speed: 2
    radius: 1
    sight: 12
    leash: 20
    movement: chase
    steadfast: true
    attacks:
      - { type: slam, range: 6, reach: 7, speed: 5.5, windup: 0.85, recover: 1.3 }
      - { type: melee, range: 2.6, reach: 2.9, windup: 0.75, recover: 1.1, damage: 2 }
      - { type: barrage, count: 4, range: 12, reach: 1.2, windup: 0.8, recover: 1 }
    phases:
      - below: 66%
        haste: 1.15
        attacks:
          - { type: lunge, range: 10, reach: 10, speed: 9, windup: 0.9, recover: 1, stuns: 1.6 }
          - { type: slam, range: 6, reach: 8, speed: 6, windup: 0.8, recover: 1.3 }
          - { type: melee, range: 2.6, reach: 2.9, windup: 0.7, recover: 1.1, damage: 2 }
      - below: 33%
        haste: 1.3
        attacks:
          - { type: barrage, count: 7, range: 12, reach: 1.2, windup: 0.7, recover: 1.1 }
          - { type: slam, range: 7, reach: 9, speed: 6.5, windup: 0.75, recover: 1.3 }
          - { type: lunge, range: 10, reach: 10, speed: 10, windup: 0.8, recover: 1, stuns: 1.5 }
    points: 1500
    score: 209.8

elites: { health: 0.5, haste: 0.08, score: 0.6 } # the share that each rank adds
bosses: { every: 3, order: [crab-king, lich, golem] }

# ---------------------------------------------------------------------------------------------------------------------
# Difficulty

scores:
  classic: { crab: 5, goblin: 10, potion: -5 }
  relief: { potion: 5, potion-star: 8, coin: 0.1 } # taken off `score`
  pit: 0.22 # for each tile of a pit's width
  widePit: 4 # from this width it counts double

grammar: # writes a sentence of player actions for each corridor and trap hall
  enabled: true
  start: phrase
  productions: # symbol: { what it may become: odds }. `action` is drawn from the tier's table.
    phrase: { motif: 2, motif phrase: 5, opening phrase: 1 }
    opening: { grab: 2, take: 1 }
    motif: { action: 3, action action: 5, action action reward: 2 }
    reward: { grab: 3, take: 1 }
  rhythms: { regular: 40, swinging: 30, random: 30 }
  steadyRhythms: { regular: 60, swinging: 25, random: 15 } # after a death to a trap
  patterns: { basic: 3, growing: 2, alternating: 3, compound: 1 }
  densityByDepth: { base: 0.65, perDepth: 0.07, max: 1.1 }
  tiers:
    easy:
      actions: { rest: 30%, grab: 20%, take: 20%, jump: 16%, long-jump: 4%, avoid: 10% }
      spacing: 3
      density: [50%, 80%]
      things: &things
        grab: { coin: 1 }
        take: { pot: 1 }
        jump: { floor-spikes: 3, pit: 1, crumble: 1 }
        long-jump: { pit: 2, floor-spikes: 1, crumble: 1 }
        avoid: { darts: 3, wall-spikes: 2, blade: 1.5, flame: 1.5 }
    medium:
      actions: { rest: 10%, grab: 20%, take: 20%, jump: 21%, long-jump: 9%, avoid: 20% }
      spacing: 2
      density: [60%, 90%]
      things: *things
    hard:
      actions: { rest: 0%, grab: 10%, take: 20%, jump: 24%, long-jump: 16%, avoid: 30% }
      spacing: 2
      density: [70%, 100%]
      things:
        grab: { coin: 1 }
        take: { pot: 1 }
        jump: { floor-spikes: 2, pit: 1.5, crumble: 1.5 }
        long-jump: { pit: 3, floor-spikes: 1, crumble: 1 }
        avoid: { darts: 3, wall-spikes: 1.5, blade: 2.5, flame: 2 }

evolution: # breeds the traps and enemies of a floor until its score is on target
  enabled: true
  target: { base: 80, perDepth: 75 } # of a medium floor
  tiers: # the three staircases
    easy: { target: 0.8, richer: 0% }
    medium: { target: 1, richer: 10% }
    hard: { target: 1.25, richer: 30% } # richer: the chance that a coin is a gem, or a gem a diamond
  classSize: 6
  evaluations: 1500
  tolerance: 1%
  tournament: 75%
  crossover: 70%
  routeWeight: 0.1

director: # bends the next floor to how the last ones went; off in daily runs and for a typed seed
  enabled: true
  aimDamage: { base: 2.5, perDepth: 0.25, max: 5 } # hearts a floor
  aimSeconds: { base: 120, perDepth: 20, max: 300 }
  timeBand: 10%
  smoothing: 50%
  maxStep: 15%
  targetRange: [0.25, 4]
  sizeRange: [0.8, 1.15]
  branchingStep: 0.02
  relief: 25%
  fewLives: 1
