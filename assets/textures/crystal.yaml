# Crystal depths: veined six-sided stones under violet prisms.
version: 1
stamps:
  glint: .y. y8y .y.
  shard: ..8.. .8yx. .yyx. 8yyxw yyxxw yyxxw yyxww yyxww yxxww yxxww
  chip: .8. yyx yxw yxw
  prism: |
    ....A....
    ...AEA...
    ..AEDCA..
    .AEDDCBA.
    AEEDDCBBA
    ADCEEBBBA
    ADCCDBBBA
    ADCCDBBBA
    ADCCDBBBA
    ADCCDBBBA
    ADCCDBBBA
    ADCCDBBBA
    ACCCDBBBA
    ACCCDBBBA
    ACCCDBBBA
    ACCCDBBBA
    ACCCCBBBA
    ACCCCBBBA
    ACCCCBBBA
    ABCBCBABA
    ABCBCBABA
    ABBBBAAAA
    ABBBBAAAA
    ABBBBAAAA
  teeth: |
    EEEEEEEEEEEEEEEE
    DDDDDDDDDDDDDDDD
    CDDDDDCBCDDDDDCB
    ACDDDCBAACDDDCBA
    .ACDCBA..ACDCBA.
    ..ACBA....ACBA..
    ...AA......AA...
  geode: ..AAAA.. .AvvwvA. AvwyxwvA Awy88xwA AvxyyxvA .AvwxvA. ..DDDD..
parts:
  paving: stones 566 4,4 12,4 0,12 8,12
  prisms: |
    fill B; stamp prism 0,7 8,14
  edges: stamp teeth 0,0; slab u342 0,27,8,5 8,27,8,5; swap 234>vwx 0,27,16,5
textures:
  crystal/floor:
    size: [16, 16]
    base: use paving
    variants:
      - ''
      - line 7 2,4 4,2
      - swap 5>6 7,2,3,5
      - line 7 6,12 8,10; line 7 10,4 12,2
      - line 5 8,8 7,11 9,13
      - swap 6>E 5,9,3,3; fill 8 6,10,1,1
      - swap 5>x 3,5,10,8; fill y 6,10,2,1
      - swap 5>D 3,5,10,8; fill E 6,10,2,1
  crystal/path:
    size: [16, 16]
    base: slab 456 0,0,8,8 8,0,8,8 0,8,8,8 8,8,8,8; swap 6>5; fill 4 7,6,1,3 6,7,3,1 15,14,1,3 14,15,3,1
    variants:
      - fill 6 1,0,3,1 9,8,3,1
      - fill 6 9,0,3,1 1,8,3,1
      - line 6 2,4 4,2
      - fill x 7,6,1,3 6,7,3,1; fill y 7,7,1,1
  crystal/inlay:
    size: [16, 16]
    base: slab 456; line D 7,1 9,5 13,7 9,9 7,13 5,9 1,7 5,5 7,1
    variants:
      - fill E 7,7,1,1
      - fill D 6,6,3,3; fill 8 7,7,1,1
  crystal/wall:
    size: [16, 32]
    base: use prisms; use edges
    variants:
      - ''
      - line E 2,21 3,20; line E 10,24 11,23; stamp glint 11,10
      - stamp chip 10,8; stamp glint 3,17
      - stamp chip 3,23 7,24; stamp glint 10,9
      - stamp shard 5,14 2,18 5,17 9,19; use edges
      - stamp geode 4,13
  crystal/cap:
    size: [16, 16]
    base: stones uAB 3,3 12,6 5,12; swap u>1
    variants:
      - ''
      - line B 10,7 12,5
      - fill C 4,11,2,2; fill D 4,11,1,1
  crystal/pit:
    size: [16, 32]
    base: use prisms; slab 3564 0,0,8,4 8,0,8,4; use sink
  crystal/crumble:
    size: [16, 16]
    base: stamp loose-slab 0,0; swap 2456>ACDE
  crystal/cracked-wall:
    size: [16, 32]
    base: use prisms; use edges; stamp breach 0,7; swap 3456>BCDE
  crystal/pillar:
    size: [16, 32]
    base: fill w; fill x 1,0,4,32 9,0,4,32; fill v 7,0,1,32 15,0,1,32; fill y 0,0,1,32 8,0,1,32; line y 1,16 4,13; line y 9,22 12,19; use edges
