# Forge: iron plates under red firebrick, girders and furnace mouths.
version: 1
stamps:
  stud: 5. .3
  tread: 55. .33
  furnace: |
    ...555555...
    .5544444433.
    .54gggggg43.
    54gg1ll1gg32
    54g1lmml1g32
    54l1mnnm1l32
    54m1noon1m32
    54n1o88o1n32
    555555555553
    333333333332
  cog: ....ccc.... .cc.c.c.cc. .c.cc.cc.c. ..c.....c.. ccc.....ccc c....c....c ccc.....ccc ..c.....c.. .c.cc.cc.c. .cc.c.c.cc. ....ccc....
  gear: |
    ....oo....
    .on.nn.nm.
    .nnnnnnnm.
    ..nnllnm..
    onnlaalnnm
    nnnlaanmml
    ..nnnnmm..
    .nnmmmmml.
    .ml.ml.ll.
    ....ll....
parts:
  plate: slab c45; stamp stud 2,2
  brick: |
    slab bcdc 0,6,8,5 8,6,8,5 4,11,8,5 12,11,8,5 0,16,8,5 8,16,8,5 4,21,8,5 12,21,8,5
    swap bcd>ghi
  girders: |
    fill 3 0,0,16,5 0,26,16,6; fill 6 0,0,16,1; fill 5 0,1,16,1; fill 2 0,4,16,1; fill 1 0,5,16,1 0,31,16,1
    stamp rivet 3,2 11,2; fill 5 0,26,16,1; fill 2 0,27,16,4; fill m 1,28,6,2 9,28,6,2; fill o 3,29,2,1 11,29,2,1
textures:
  forge/floor:
    size: [16, 16]
    variants:
      - use plate
      - slab c45
      - slab c45 0,0,16,8 0,8,16,8; stamp stud 2,3 11,11
      - use plate; stamp stud 11,11
      - slab c45 0,0,8,16 8,0,8,16; stamp stud 3,11 11,2
      - slab c45; stamp tread 3,3 9,3 6,7 3,11 9,11
      - use plate; fill c 10,13,5,2 13,10,2,3 4,6,2,1
      - slab c45; line 3 15,5 12,6 10,9 7,9; fill 5 12,7,2,1 7,10,3,1
  forge/path:
    size: [16, 16]
    base: slab 345 0,0,16,8 8,8,16,8
    variants:
      - ''
      - stamp stud 2,3
      - stamp tread 3,3 9,3
      - swap 3>c 3,4,9,10; fill c 8,6,3,1
  forge/inlay:
    size: [16, 16]
    base: slab c45; stamp cog 2,2
    variants:
      - ''
      - fill d 6,7,3,1 7,6,1,3
  forge/wall:
    size: [16, 32]
    base: use brick; use girders
    variants:
      - ''
      - slab gijh 4,11,8,5; slab gbcb 8,16,8,5
      - slab gijh 0,16,8,5; swap g>m 5,10,9,1 11,11,1,4; fill o 10,10,2,1
      - shade 11,6,1,20; fill d 5,6,6,20; fill e 6,6,2,20; fill c 10,6,1,20; slab bdfc 4,9,8,4 4,19,8,4
      - stamp furnace 2,13
      - shade 4,12,9,9; stamp gear 3,11; swap onml>6543 3,11,10,10
  forge/cap:
    size: [16, 16]
    base: slab abb 0,0,16,8 8,8,16,8
    variants:
      - fill c 1,0,5,1
      - fill c 9,8,5,1
      - fill a 3,2,9,3; fill l 4,3,7,1; fill m 6,3,3,1
  forge/pit:
    size: [16, 32]
    base: slab 2453 0,0,16,4; slab ghih 4,4,16,6 -4,10,16,6 4,16,16,6 -4,22,16,6; shade 0,16,16,16 0,10,16,22; fill 0 0,26,16,6
  forge/crumble:
    size: [16, 16]
    base: stamp loose-slab 0,0; swap 456>345; swap 2>m 2,2,12,12; swap 2>g
  forge/cracked-wall:
    size: [16, 32]
    base: use brick; use girders; stamp breach 0,7; swap 3456>ijkz 0,7,16,19
  forge/pillar:
    size: [16, 32]
    base: |
      slab 2453 0,6,16,20; fill 2 5,9,6,14; fill l 6,10,4,12; fill m 6,14,4,8; fill o 7,18,2,4; fill 2 5,13,6,1 5,17,6,1
      stamp rivet 2,8 12,8 2,21 12,21; use girders
