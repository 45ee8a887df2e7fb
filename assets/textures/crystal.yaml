# Crystal depths: cut blue paving under violet prisms.
version: 1
stamps:
  glint: .y. y8y .y.
  shard: ..8.. .8yx. .yyx. 8yyxw yyxxw yyxxw yyxww yyxww yxxww yxxww
  chip: .8. yyx yxw yxw
  prism: |
    ...EA...
    ..EDCA..
    .EDDCBA.
    EDDDCBBA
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
  paving: |
    fill 5; line 4 7,0 15,8; line 4 0,9 6,15; line 4 7,15 15,7; line 4 0,6 6,0; line 6 2,5 5,2
  prisms: |
    fill B; fill C 1,0,4,32 9,0,4,32; fill A 7,0,1,32 15,0,1,32; fill D 0,0,1,32 8,0,1,32
    stamp prism 0,10 8,17
  edges: stamp teeth 0,0; slab u342 0,27,8,5 8,27,8,5; swap 234>vwx 0,27,16,5
textures:
  crystal/floor:
    size: [16, 16]
    base: use paving
    variants:
      - swap 456>wxy
      - fill 6 6,7,2,1; swap 456>wxy
      - fill 5 10,3,3,3; swap 456>wxy
      - line 6 5,9 8,6; swap 456>wxy
      - line 4 3,3 11,11; swap 456>wxy
      - line 4 10,4 8,7 9,9; swap 456>wxy
      - swap 456>wxy; stamp glint 6,6
      - swap 456>wxy; fill D 6,6,3,3; fill E 6,6,2,1; fill C 7,8,2,1
  crystal/path:
    size: [16, 16]
    base: stones 456 4,4 12,4 0,12 8,12
    variants:
      - ''
      - fill 6 3,4,2,1
      - swap 4>D 4,6,9,5
      - stamp glint 6,10
  crystal/inlay:
    size: [16, 16]
    base: slab D67; line D 7,1 9,5 13,7 9,9 7,13 5,9 1,7 5,5 7,1
    variants:
      - fill E 6,6,3,3
      - fill x 6,6,3,3; stamp glint 6,6
  crystal/wall:
    size: [16, 32]
    base: use prisms; use edges
    variants:
      - ''
      - line D 2,22 4,20; line D 10,12 12,10; line D 10,14 12,12
      - stamp prism 0,20 8,8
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
    base: use prisms; swap ABCDE>vwxy8; use edges; stamp glint 2,19
