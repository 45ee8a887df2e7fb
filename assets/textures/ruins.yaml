# Mossy ruins: pale green flagstones under sandstone walls with a key-pattern frieze.
version: 1
stamps:
  moss: ..tss.... .tssss.ts sssssssss .HssHssH. ..HH.HH..
  creep: ...ss..... .sstsss.s. HsssssssHH ..HssH.... ...Hs.....
  tuft: t...t .s.s. .rsr.
  flower: .8. 8n8 .8. .r.
  frieze: eeeeeeec eccccdec edeeedec edecdddc
  drape: sttssssttsss rsssrrsssssr .rsr..rssrr. ..r....rsr.. ........r...
  ivy: ..r... .tsr.. .ssq.. ..qr.. ...rts ...rss ..r.qq tsr... ssr... qqr... ...r.. ..tsr. ..ssq. ...q..
  weeds: ...t...... .t.s...t.. .sss.t.s.. rssrssssr. rrrrrrsrrr
  mask: |
    ffffffffffec
    feeeeeeeeedc
    fffffeeffffc
    fcbbcefcbbcc
    feMLeefeMLdc
    feeeeffeeedc
    feeedccdeedc
    fedeeeeeeddc
    fecbfbfbfcdc
    feecccccccdc
    eddddddddddc
    cccccccccccc
  leaves: .rr.. rrrr. .rrqq ..qq.
parts:
  masonry: |
    slab cded 0,8,16,6 8,14,16,6 0,20,10,6 10,20,6,6
    fill c 3,11,2,1 12,17,2,1; fill e 18,16,2,1 9,10,3,1
  trim: |
    fill f 0,0,16,1; fill e 0,1,16,1; fill c 0,2,16,1; stamp frieze 0,3 8,3; fill b 0,7,16,1
    slab FHIG 4,26,8,6 12,26,8,6
textures:
  ruins/floor:
    size: [16, 16]
    variants:
      - slab HIJ
      - slab HIJ 0,0,16,8 0,8,16,8; fill I 3,15,3,1 9,7,2,1
      - slab HIJ; fill I 15,4,1,4 6,15,3,1; fill J 9,9,2,1 5,11,1,1
      - slab HIJ 0,0,9,16 9,0,7,8 9,8,7,8; fill I 8,10,1,3
      - slab HIJ; line H 10,0 10,2 8,4 8,6; line H 9,4 11,6; fill J 11,1,1,2
      - slab HIJ 0,0,16,9 0,9,7,7 7,9,9,7; stamp creep 2,6
      - slab HIJ; stamp moss 7,10; fill s 4,15,11,1 15,8,1,7
      - slab HIJ 0,0,8,8 8,0,8,8 0,8,16,8; stamp moss 3,5; stamp flower 7,3; stamp tuft 10,12
  ruins/path:
    size: [16, 16]
    base: slab HIJ 0,0,8,8 8,0,8,8 4,8,8,8 12,8,8,8; swap J>I
    variants:
      - fill J 1,0,3,1 5,8,3,1
      - fill J 9,0,3,1; fill I 11,10,1,3
      - slab HIJ 0,0,16,8; stamp creep 6,5
      - stamp moss 3,5; stamp tuft 7,3
  ruins/inlay:
    size: [16, 16]
    base: slab HJJ; disc I 1,1,13,13; disc J 3,3,9,9; fill J 7,1,1,13 1,7,13,1; fill e 0,0,2,1 0,1,1,1 13,0,2,1 14,1,1,1 0,14,2,1 0,13,1,1 13,14,2,1 14,13,1,1
    variants:
      - fill e 6,6,3,3
      - line e 7,4 10,7 7,10 4,7 7,4; fill I 6,7,3,1 7,6,1,3
  ruins/wall:
    size: [16, 32]
    base: use masonry; use trim
    variants:
      - ''
      - slab cded 0,8,7,6; slab cefd 7,8,9,6
      - slab cefd 0,20,10,6; stamp weeds 3,27
      - stamp drape 2,0; line c 4,14 4,16 2,18
      - stamp ivy 2,3 8,11; stamp drape 1,0; stamp weeds 5,27
      - stamp mask 2,11
  ruins/cap:
    size: [16, 16]
    base: slab FGH 0,0,16,8 8,8,16,8; swap F>q
    variants:
      - ''
      - stamp leaves 3,5
      - stamp leaves 2,3 6,5 4,8 9,9; fill s 7,5,2,1
  ruins/pit:
    size: [16, 32]
    base: |
      slab GHIG 0,0,8,4 8,0,8,4; slab bcdc 4,4,16,6 -4,10,16,6 4,16,16,6 -4,22,16,6; fill r 3,2,4,2 4,4,1,3
      shade 0,10,16,22 0,16,16,16 0,22,16,10; fill 0 0,28,16,4
  ruins/crumble:
    size: [16, 16]
    base: stamp loose-slab 0,0; swap 23456>FGHIJ
  ruins/cracked-wall:
    size: [16, 32]
    base: use masonry; use trim; stamp breach 0,7; swap 3456>cdef
  ruins/pillar:
    size: [16, 32]
    base: |
      fill e; fill f 0,0,1,32 4,0,1,32 8,0,1,32 12,0,1,32; fill d 3,0,1,32 7,0,1,32 11,0,1,32 15,0,1,32
      use trim; shade 0,8,16,1; fill d 0,17,16,1; stamp weeds 1,27
