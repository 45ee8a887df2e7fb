# Flooded caves: rippled sand under rounded, dripping sea-green rock.
version: 1
stamps:
  ripple: ..III.... II...III.
  pebble: .77. 7JJI .IIH
  shell: .777. 7z7z7 zkzkz .kkk. .III.
  starfish: ..k.. kkkkk .kzk. .k.kI .I.I.
  fringe: |
    JJJJJJJJJJJJJJJJ
    IJJJIIJJJJIIJJJI
    IIJIIIIIJIIIIIII
    HIIIHHIIIIHHIIIH
    pHIHppHIIHppHIHp
    .pHp..pHIp..pHp.
    ..p....pHp...p..
    ........p.......
  tide: |
    .pp.....ppp.....
    pHHpp.ppHHHp..pp
    GGGHHpHHGGGGppHH
    GGGGGFGGGGGGFFGG
    FGGFFFFFGGFFFFFF
    pppppppppppppppp
  glowcap: .yyy. y8yyx xxxxw ..7.. ..6..
  strata: |
    KKKKKKKKKKKKKKKK
    KKKKKKKKKKKKKKKK
    KKKKKKKKKKpKKKKK
    KLLLKKKKKKpKKLLK
    LLLLLLLKKKpLLLLL
    LLLLLLLLKKpLLLLL
    KLLLLLLKKKpKLLLK
    KKKKKKKKKppKKKKK
    ppKKKKppppMppppp
    MMppppMMMMLMMMpM
    LLMMpMLLLLLLLLMM
    LLLKpMLLLLLLLLLL
    LLLKpLLLLKKKLLLL
    LLKKpLLLLLLLLLLL
    KKKKpKLLLLLLLKKK
    KKKppKKKKKKKKKKK
    ppppMppKKKKKpppp
    MMMMLMMppppppMMM
    LLLLLLLMMMKpMLLL
    LLLLLLLLLKKpLLLL
    LKKLLLLLLKKpLLLL
    LLLLLLLKKKKpKLLL
    KKKKKKKKKKKpKKKK
    KKKKKKKKKKKpKKKK
  spiral: ...IIII.. ..I....I. .I..II..I .I.I..I.I .I.I.II.I .I.I....I .I..IIII. ..I......
  kelp: ..H... H.H..H .HH.H. .IHHI.
  coral: k..k..k jk.j.kj .jkjkj. ..jji.. ...i...
  fossil: ..777.. .7JJJ7. 7J3337J 7J3J37J 7J3773J .7J333. ..JJJJ.
parts:
  rock: stamp strata 0,4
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
      - stamp pebble 9,9; stamp ripple 3,3
      - stamp kelp 5,5; fill I 11,13,3,1
      - stamp shell 8,7; stamp ripple 1,2; fill I 3,12,2,1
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
    base: slab IJ7; stamp spiral 2,3; fill M 14,15,3,1 15,14,1,3
    variants:
      - ''
      - swap I>M 2,3,10,9
  caves/wall:
    size: [16, 32]
    base: use rock; use edges
    variants:
      - ''
      - fill p 10,14,1,6; fill K 9,14,1,5; fill M 11,14,1,3
      - line r 8,8 8,12 7,14 7,18; fill s 9,9,2,2 6,12,2,2 8,16,2,2
      - stamp coral 4,22
      - stamp glowcap 3,14 8,18
      - stamp fossil 4,12
  caves/cap:
    size: [16, 16]
    base: stones pFG 3,3 12,6 5,12; swap FG>KK; swap p>F
    variants:
      - ''
      - fill F 10,3,3,1
      - fill L 3,10,4,2 4,9,2,1; fill M 4,10,2,1
  caves/pit:
    size: [16, 32]
    base: fill K; use rock; fill J 0,0,16,2; fill I 0,2,16,1 2,3,4,1 10,3,3,2; shade 0,14,16,18 0,21,16,11; fill 0 0,28,16,4
  caves/crumble:
    size: [16, 16]
    base: stamp loose-slab 0,0; swap 23456>FGHIJ
  caves/cracked-wall:
    size: [16, 32]
    base: use rock; use edges; stamp breach 0,7; swap 3456>KLMy
  caves/pillar:
    size: [16, 32]
    base: |
      fill L; fill M 1,0,2,32 8,0,1,32; fill K 5,0,2,32 13,0,3,32; fill y 1,9,1,5
      line K 0,18 3,19 6,18; line K 7,12 10,13 14,12; use edges
