# Flooded caves: rippled sand under rounded, dripping sea-green rock.
version: 1
stamps:
  ripple: ..III.... II...III.
  pebble: .77. 7JJI .IIH
  shell: .777. 7z7z7 zkzkz .kkk. .III.
  starfish: ..k.. kkkkk .kzk. .k.kI .I.I.
  puddle: ..IIIII... .IxxxxxII. Ixxyyxxxx7 Ixxxxxyxx7 .7xxxxx77. ..77777...
  fringe: |
    MMMMMMMMMMMMMMMM
    LMMMLLMMMMLLMMML
    LLMLLLLLMLLLLLLL
    KLLLKKLLLLKKLLLK
    pKLKppKLLKppKLKp
    .pKp..pKLp..pKp.
    ..p....pKp...p..
    ........p.......
  tide: |
    .MM.....MMM.....
    MLLMM.MMLLLM..MM
    LLLLLMLLLLLLMMLL
    KKLLKKKKLLKKKKKK
    KKKKKKKKKKKKKKKK
    ppKKppppKKKppppp
  glowcap: .yyy. y8yyx xxxxw ..7.. ..6..
  coral: k..k..k jk.j.kj .jkjkj. ..jji.. ...i...
  fossil: ..777.. .7JJJ7. 7J3337J 7J3J37J 7J3773J .7J333. ..JJJJ.
  lump: .LLL.. LKKKK. KKKKKp .pppp.
parts:
  rock: stones 2453 3,8 12,11 4,17 13,21 5,25 11,1; swap 2453>pGHF
  edges: stamp fringe 0,0; stamp tide 0,26
textures:
  caves/floor:
    size: [16, 16]
    base: fill J
    variants:
      - stamp ripple 2,4; fill I 10,12,3,1
      - stamp ripple 6,10; fill 7 3,4,2,1
      - fill I 3,9,2,1 10,3,3,1; fill 7 10,2,2,1
      - stamp ripple 1,11 5,6
      - stamp pebble 3,4; fill I 10,11,2,1 8,6,1,1
      - disc I 2,4,12,9; disc J 2,3,11,8; fill 7 5,4,4,1 3,5,2,1
      - stamp shell 8,7; stamp ripple 1,2
      - stamp puddle 3,5
  caves/path:
    size: [16, 16]
    base: fill I
    variants:
      - disc H 1,2,8,6 8,10,7,5; disc J 1,1,8,6 8,9,7,5; fill J 12,4,2,1
      - disc H 6,2,9,7 1,11,6,4; disc J 6,1,9,7 1,10,6,4; fill H 11,13,2,1
      - disc H 2,4,12,9; disc J 2,3,12,9; fill 7 6,4,4,1
      - disc H 1,2,7,6; disc J 1,1,7,6; stamp starfish 8,8
  caves/inlay:
    size: [16, 16]
    base: slab IJ7 0,0,8,8 8,0,8,8 0,8,8,8 8,8,8,8; disc L 2,2,12,12; disc J 3,3,10,10
    variants:
      - disc M 5,5,6,6; fill y 6,6,2,2
      - disc M 3,3,10,10; stamp shell 5,6; swap I>L 5,10,6,1
  caves/wall:
    size: [16, 32]
    base: use rock; use edges
    variants:
      - ''
      - swap GH>HI 1,13,8,8
      - line L 8,6 8,12 7,14 7,18; fill M 9,9,2,1 6,12,2,1 8,16,2,1
      - stamp coral 4,22
      - stamp glowcap 3,14 8,18
      - stamp fossil 4,12
  caves/cap:
    size: [16, 16]
    base: fill K
    variants:
      - stamp lump 2,3; fill p 10,12,3,1
      - fill p 3,11,4,1 7,10,2,1 10,3,3,1
      - stamp lump 8,8 3,5; fill M 4,5,2,1
  caves/pit:
    size: [16, 32]
    base: use rock; fill J 0,0,16,2; fill I 0,2,16,1 2,3,4,1 10,3,3,2; shade 0,14,16,18 0,21,16,11; fill 0 0,28,16,4
  caves/crumble:
    size: [16, 16]
    base: stamp loose-slab 0,0; swap 23456>FGHIJ
  caves/cracked-wall:
    size: [16, 32]
    base: use rock; use edges; stamp breach 0,7; swap 3456>GHIJ
  caves/pillar:
    size: [16, 32]
    base: |
      fill G; fill H 1,0,3,32 9,0,2,32; fill F 6,0,1,32 14,0,2,32; fill I 2,9,1,7 9,15,1,6
      line F 0,18 3,19 6,18; line F 7,12 10,13 14,12; use edges
