# Crypt: pale octagonal tiles under slate arcades trimmed with bone.
version: 1
stamps:
  corner: ..4.. .464. 46664 .464. ..4..
  lozenge: |
    .......76.......
    ......7666......
    .....766666.....
    ....76666666....
    ...7666666666...
    ..766666666666..
    .76666666666666.
    7666666666666666
    4666666666666664
    .46666666666664.
    ..466666666664..
    ...4666666664...
    ....46666664....
    .....466664.....
    ......4664......
    .......44.......
  arch: |
    .....556655.....
    ...5556665554...
    ..554111111454..
    .55411111111454.
    .54112222221144.
    .54122222222144.
  skull: .7777. 777776 707706 707706 .7666. .6.6..
  candle: .o. .n. .m. 776 776 766 766
  cobweb: 55555555 5.5..5.. 555.5... 5..55... 5.5..... 55...... 5.......
  tooth: 7776 7766 .66. ....
  window: ..CD.. .CDED. CD1CDC C1DD1C 1CDEC1 C1CD1C BC1BCB BB1BBB
  epitaph: 44.444 66.666 444.44 666.66 .4444. .6666.
parts:
  tile: slab 456; stamp corner 13,13
  masonry: slab 1342 0,5,16,7 8,12,16,7 0,19,16,7; fill 2 4,8,3,1 11,22,2,1
  trim: |
    fill 7 0,0,16,1; fill 6 0,1,16,1; fill B 0,2,16,3; stamp tooth 0,2 4,2 8,2 12,2; swap 7>6 0,2,16,3
    fill 6 0,26,16,1; fill 4 0,27,16,1; slab 1232 0,28,8,4 8,28,8,4; fill 3 0,28,16,1
  niche: fill 2 3,12,10,11; fill 1 3,12,1,11 12,12,1,11; stamp arch 0,7; swap 2>A 4,11,8,12; fill B 4,20,8,3; fill 5 1,13,2,10 13,13,2,10; fill 6 1,23,14,1; fill 2 1,24,14,1
textures:
  crypt/floor:
    size: [16, 16]
    variants:
      - use tile
      - use tile; fill 6 9,9,2,1
      - use tile; fill 5 15,6,1,3 5,15,3,1
      - slab 456 0,0,8,16 8,0,8,16; stamp corner 13,13
      - use tile; line 4 0,6 3,7 5,6 7,9; fill 6 1,7,2,1
      - slab 456 0,0,8,8 8,0,8,8 0,8,8,8 8,8,8,8; stamp corner 13,13
      - use tile; stamp epitaph 5,4
      - use tile; line 4 8,14 9,11 12,10 14,7; fill 4 10,11,3,2; fill 6 10,13,3,1 4,6,2,1
  crypt/path:
    size: [16, 16]
    base: slab 456 0,0,16,8 8,8,16,8
    variants:
      - ''
      - slab 456 0,0,8,8
      - fill 5 3,7,3,1; fill 6 11,3,2,1
      - line 4 9,0 9,2 11,4; fill 7 3,11,4,1 2,10,1,1 2,12,1,1; swap 7>6
  crypt/inlay:
    size: [16, 16]
    base: fill 5; stamp lozenge 0,0; fill 5 7,7,2,2; fill 4 15,15,2,2
    variants:
      - ''
      - line 5 7,4 4,7; line 5 8,4 11,7; line 5 11,8 8,11; line 5 4,8 7,11
  crypt/wall:
    size: [16, 32]
    base: use masonry; use trim
    variants:
      - ''
      - slab 1342 0,19,8,7 0,5,6,7; slab 1453 8,19,8,7
      - line 1 6,12 6,14 4,16; stamp cobweb 0,5
      - use niche; stamp skull 5,17
      - use niche; stamp candle 5,16; stamp candle 9,18; fill 6 1,23,14,1; fill 2 1,24,14,1
      - use niche; stamp window 5,12
  crypt/cap:
    size: [16, 16]
    base: slab 123
    variants:
      - ''
      - slab 123 0,0,16,8 0,8,16,8
      - line 3 7,4 10,7 7,10 4,7 7,4
  crypt/pit:
    size: [16, 32]
    base: slab 3564 0,0,8,4 8,0,8,4; slab 2453 4,4,16,6 -4,10,16,6 4,16,16,6 -4,22,16,6; use sink
  crypt/crumble:
    size: [16, 16]
    base: stamp loose-slab 0,0
  crypt/cracked-wall:
    size: [16, 32]
    base: use masonry; use trim; stamp breach 0,7; swap 456>567 0,7,16,19
  crypt/pillar:
    size: [16, 32]
    base: |
      fill 5; fill 6 1,0,2,32 6,0,2,32 11,0,2,32; fill 4 4,0,1,32 9,0,1,32 14,0,2,32; use trim
      shade 0,5,16,1; disc 3 3,8,10,10; stamp skull 5,10
