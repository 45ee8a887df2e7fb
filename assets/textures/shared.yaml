# Materials, traps and liquids of every biome. The stamps and parts here can be used from any file.
version: 1
stamps:
  loose-slab: |
    2222222222222222
    2266662266666622
    2655554265555542
    2655555426555542
    2655545426555442
    2655555422655422
    2455554226244262
    2245442266622652
    2622226655542652
    2666222655542652
    2655626555422552
    2655542455426542
    2654542244265542
    2655554222655542
    2244444226444422
    2222222222222222
  breach: |
    ........16......
    ........116.....
    .......116......
    ......116.......
    ......16........
    .....1116.......
    ....11661111....
    ...116555416....
    .1116555441116..
    16.1544411016...
    ...1111100016...
    ....6100000116..
    ....1100001661..
    ...1161001655416
    ..116.1116554416
    ..16..6116444116
    ......116111116.
    .....116..6.116.
    .....116......16
    ......116.......
    .......16.......
    ...66.116.......
    ..655416..66....
    .654443665543...
    6544336544433...
  rivet: 65 53
  hole: .11. 1001 1001 .66.
  keyhole: .ooon. onnnnm on00nm on00nm nnn0mm nnn0mm .mmml.
  dart-face: |
    6666666666666664
    6555555555555543
    6566665555666643
    6533366556633343
    653ij336633ji343
    653ijo3553oji343
    6553333653333543
    6555555654555543
    6565553333555643
    6545511111155443
    6555170000715543
    6555100000015543
    6555100000015543
    6555511111155543
    4444446666444443
    3333333333333333
  ripple: .xxx. x...x
  bubble: .oo. o8no onnm .mm.
  crust: .llll.. lllllll .lllll.
  rune-a: y.y yyy .y. .y.
  rune-b: yy. y.y yy. y.y
  rune-c: .y. y.y y.y .y.
  rune-d: y.. yyy ..y ..y
parts:
  planks: |
    slab bcdc 0,0,4,32 4,0,4,32 8,0,4,32 12,0,4,32
  spike-holes: stamp hole 2,2 10,2 2,10 10,10
  sink: shade 0,10,16,22 0,16,16,16 0,22,16,10; fill 0 0,28,16,4
textures:
  wood:
    size: [16, 16]
    base: |
      fill d; fill e 0,0,11,1 5,4,11,1 0,8,7,1 6,12,9,1; fill c 0,3,16,1 0,7,16,1 0,11,16,1 0,15,16,1
      fill c 4,4,1,3 12,8,1,3 7,10,3,1 9,6,4,1 1,14,3,1; fill b 2,5,1,1 14,9,1,1
  iron:
    size: [16, 16]
    base: slab 2453; line 5 5,9 9,5; line 5 7,10 10,7; stamp rivet 2,2 11,2 2,11 11,11
  gold:
    size: [16, 16]
    base: slab lnom; line o 3,9 9,3; line o 4,9 10,3; line o 7,10 11,6; fill 8 1,1,2,1 1,2,1,1
  stone:
    size: [16, 16]
    base: slab 3564; fill 4 9,10,3,1 4,6,2,1; fill 6 9,11,3,1 4,7,2,1
  boulder:
    size: [16, 16]
    base: stones 3564 3,3 12,6 5,12; fill 4 3,3,2,1 11,6,2,1
  chest-side:
    size: [16, 16]
    base: |
      slab bcdc 0,1,16,5 0,6,16,4 0,10,16,4; fill n 0,0,16,2 0,14,16,2 0,0,2,16 14,0,2,16
      fill o 0,0,16,1 0,0,1,15; fill m 15,1,1,15 0,15,16,1; fill b 2,2,12,1; fill l 1,4,1,1 14,4,1,1 1,11,1,1 14,11,1,1
  chest-lid:
    size: [16, 16]
    base: |
      slab cded 0,0,16,4 0,4,16,4 0,8,16,4 0,12,16,4; fill n 0,0,3,16 13,0,3,16; fill o 0,0,1,16 13,0,1,16
      fill m 2,0,1,16 15,0,1,16; fill b 3,0,1,16; fill l 1,2,1,1 14,2,1,1 1,7,1,1 14,7,1,1 1,13,1,1 14,13,1,1
  door:
    size: [16, 32]
    base: |
      use planks; swap bcd>bde; fill c 2,0,1,32 6,0,1,32 10,0,1,32 14,0,1,32; shade 0,8,16,1 0,28,16,1
      fill 3 0,4,16,4 0,24,16,4; fill 5 0,4,16,1 0,24,16,1; fill 2 0,7,16,1 0,27,16,1
      stamp rivet 1,5 7,5 13,5 1,25 7,25 13,25; fill b 5,13,7,8; stamp keyhole 5,13
  gate:
    size: [16, 32]
    base: |
      fill 5 1,0,1,31 5,0,1,31 9,0,1,31 13,0,1,31; fill 3 2,0,1,32 6,0,1,32 10,0,1,32 14,0,1,32
      fill 4 0,4,16,3 0,21,16,3; fill 6 0,4,16,1 0,21,16,1; fill 2 0,7,16,1 0,24,16,1
      fill n 1,5,2,1 9,5,2,1 5,22,2,1 13,22,2,1
  spike-plate:
    size: [16, 16]
    base: fill 2; slab 2564 1,1,15,15; use spike-holes; fill n 0,0,16,1 0,15,16,1 0,0,1,16 15,0,1,16; fill 1 3,0,3,1 10,0,3,1 3,15,3,1 10,15,3,1 0,3,1,3 0,10,1,3 15,3,1,3 15,10,1,3
  pressure-plate:
    size: [16, 16]
    base: |
      fill 1; slab aijh 1,1,15,13; fill g 1,13,14,2; stamp hole 2,2 10,2 2,9 10,9; swap 6>k
      disc h 5,5,6,6; disc n 5,4,6,6; fill o 6,5,3,1
  wall-plate:
    size: [16, 16]
    base: fill 2; slab 2453 1,1,15,15; use spike-holes; swap 6>5; fill n 0,0,16,1 0,15,16,1; fill 1 3,0,3,1 10,0,3,1 3,15,3,1 10,15,3,1
  dart-face:
    size: [16, 16]
    base: stamp dart-face 0,0
  flame-vent:
    size: [16, 16]
    base: |
      slab 1342; disc 5 1,1,14,14; disc 1 2,2,12,12; disc l 3,4,10,10; disc m 4,6,8,7; disc o 6,8,4,4
      fill 2 4,3,1,10 7,2,2,12 11,3,1,10; fill 4 7,2,1,12
  stairs:
    size: [16, 16]
    base: slab 3675 0,0,16,8 0,8,16,8; fill 5 4,3,3,1 9,12,3,1; fill 4 0,6,16,1 0,14,16,1
  water:
    size: [16, 16]
    base: fill w
    variants:
      - stamp ripple 1,2 9,10; fill x 11,4,2,1 3,13,2,1; fill y 3,2,1,1
      - stamp ripple 2,2 8,10; fill x 11,4,3,1 3,13,1,1; fill y 4,2,2,1
      - stamp ripple 3,2 7,10; fill x 12,4,2,1 2,13,2,1; fill y 9,10,1,1
      - stamp ripple 2,2 8,10; fill x 12,4,1,1 2,13,3,1; fill y 9,10,2,1
  ice:
    size: [16, 16]
    base: slab xy8; line 8 3,8 8,3; line 8 5,9 8,6; line x 10,14 11,11 13,10
    variants:
      - ''
      - fill 8 11,5,1,1
      - fill 8 10,5,3,1 11,4,1,3
      - fill 8 11,5,1,1 3,12,1,1
  lava:
    size: [16, 16]
    base: stones nmmm 3,3 12,6 5,12
    variants:
      - stamp crust 0,1; fill l 10,6,4,2; fill n 5,12,1,1
      - stamp crust 0,1; fill l 11,6,4,2; fill o 4,11,2,2
      - stamp crust 1,1; fill l 11,6,4,2; stamp bubble 3,10
      - stamp crust 1,1; fill l 10,6,4,2; fill o 2,10,1,1 7,10,1,1 4,9,1,1
  start-circle:
    size: [48, 48]
    base: |
      disc y 0,0,48,48; disc x 1,1,46,46; disc v 2,2,44,44; disc x 9,9,30,30; disc . 10,10,28,28
      line x 23,10 37,23; line x 37,24 24,37; line x 23,37 10,24; line x 10,23 23,10
      disc y 20,20,8,8; disc . 21,21,6,6
      stamp rune-a 22,4 38,31 7,31
      stamp rune-b 32,6 32,38 4,22
      stamp rune-c 38,13 23,40 7,13
      stamp rune-d 41,22 13,38 13,6
