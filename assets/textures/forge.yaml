# Forge: riveted iron plates under red firebrick, girders and furnace mouths.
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
  plate: slab 345; stamp stud 2,2 11,2 2,11 11,11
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
      - slab 345; stamp stud 2,2 11,11
      - slab 345 0,0,16,8 0,8,16,8; stamp stud 2,3 11,11
      - use plate; line 5 6,9 9,6
      - slab 345 0,0,8,16 8,0,8,16; stamp stud 3,11 11,2
      - slab 345; stamp tread 3,3 9,3 6,7 3,11 9,11
      - use plate; fill c 10,13,5,2 13,10,2,3 4,6,2,1
      - use plate; fill 3 4,5,7,1 4,7,7,1 4,9,7,1; fill l 6,5,3,1 5,7,5,1 6,9,3,1
  forge/path:
    size: [16, 16]
    base: slab 345; stamp tread 2,2 10,2 6,6 2,10 10,10; swap 345>cde
    variants:
      - ''
      - slab cde 0,0,16,8 0,8,16,8
      - slab cde; line c 3,9 6,8 8,10
      - slab cde; fill c 4,4,7,1 4,7,7,1 4,10,7,1
  forge/inlay:
    size: [16, 16]
    base: slab 345; line d 7,0 14,7 7,14 0,7 7,0; fill e 7,0,1,1 0,7,1,1 14,7,1,1 7,14,1,1
    variants:
      - fill 3 5,6,5,3 6,5,3,5; fill d 7,7,1,1
      - fill 3 5,6,5,3 6,5,3,5; fill l 6,6,3,3; fill n 7,7,1,1
  forge/wall:
    size: [16, 32]
    base: use brick; use girders
    variants:
      - ''
      - slab gijh 4,11,8,5; slab gbcb 8,16,8,5
      - slab gijh 0,16,8,5; swap g>m 5,10,9,1 11,11,1,4; fill o 10,10,2,1
      - shade 11,6,1,20; fill d 5,6,6,20; fill e 6,6,2,20; fill c 10,6,1,20; slab bdfc 4,9,8,4 4,19,8,4
      - stamp furnace 2,13
      - shade 4,12,9,9; stamp gear 3,11
  forge/cap:
    size: [16, 16]
    base: slab abc 0,0,16,8 8,8,16,8; swap c>b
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
    base: use brick; use girders; stamp breach 0,7; swap 3456>hijk 0,7,16,19
  forge/pillar:
    size: [16, 32]
    base: |
      slab 2453 0,6,16,20; fill 2 5,9,6,14; fill l 6,10,4,12; fill m 6,14,4,8; fill o 7,18,2,4; fill 2 5,13,6,1 5,17,6,1
      stamp rivet 2,8 12,8 2,21 12,21; use girders
