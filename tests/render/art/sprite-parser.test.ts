import { describe, expect, it } from 'vitest';
import manual from '../../../docs/art.md?raw';
import type { Bitmap } from '../../../src/render/art/bitmap.ts';
import { PALETTE } from '../../../src/render/art/palette.ts';
import { parseSprite } from '../../../src/render/art/sprite-parser.ts';

/** A bitmap as palette keys, with a space between rows. */
function grid({ width, height, data }: Bitmap): string {
  const view = new DataView(data.buffer);
  const keyAt = (index: number) => PALETTE.find(({ rgb }) => rgb * 256 + 255 === view.getUint32(index * 4))?.key ?? '.';
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => keyAt(y * width + x)).join(''),
  ).join(' ');
}

function draw(definitions: string, frame: string): string | undefined {
  const source = `version 1\nsize 4 4\n${definitions}\nanimation idle 1 loop\n  ${frame}`;
  return parseSprite(source, 'x.sprite').get('idle')?.frames.map(grid)[0];
}

describe('placements', () => {
  const parts = 'part hook 0 1\n  ab\n  c\npart dot\n  z\npose both hook dot@1,2';
  it.each([
    ['hook', '.... ab.. c... ....'],
    ['hook@1,-1', '.ab. .c.. .... ....'],
    ['hook=2,2', '.... .... ..ab ..c.'],
    ['hook@-1,2', '.... .... .... b...'],
    ['hook@3,0', '.... ...a ...c ....'],
    ['hook:flip', '.... ba.. .c.. ....'],
    ['hook:flipy', '.... c... ab.. ....'],
    ['hook:mirror', '.... ..ba ...c ....'],
    ['hook:turn1', '.... ca.. .b.. ....'],
    ['hook:turn2', '.... .c.. ba.. ....'],
    ['hook:turn3', '.... b... ac.. ....'],
    ['hook@1,1:grow2,2', 'aabb aabb cc.. cc..'],
    ['hook:grow0,-9', '.... .... c... ....'],
    ['hook:lean2', '.... ..ab c... ....'],
    ['hook:ab>ba', '.... ba.. c... ....'],
    ['hook:turn1:flip', '.... ac.. b... ....'],
    ['hook dot@0,1', '.... zb.. c... ....'],
    ['dot@0,1 hook', '.... ab.. c... ....'],
    ['both@2,0:flip', '.... ..ba ..zc ....'],
  ])('draws %s', (frame, expected) => expect(draw(parts, frame)).toBe(expected));
});

describe('outlines', () => {
  const floor = 'part floor\n  aaaa\n  aaaa\n  aaaa\n  aaaa';
  it.each([
    ['round the frame', 'part dot 1 1\n  z', 'dot', '.0.. 0z0. .0.. ....'],
    ['not round a bare part', 'part dot 1 1 bare\n  z', 'dot', '.... .z.. .... ....'],
    ['not between parts', `${floor}\npart dot 1 1\n  z`, 'floor dot', 'aaaa azaa aaaa aaaa'],
    ['over what an edged part covers', `${floor}\npart dot 1 1 edged\n  z`, 'floor dot', 'a0aa 0z0a a0aa aaaa'],
    ['only once round an edged part', 'part dot 1 1 edged\n  z', 'dot', '.0.. 0z0. .0.. ....'],
  ])('run %s', (_, parts, frame, expected) => expect(draw(`outline 0\n${parts}`, frame)).toBe(expected));
});

describe('files', () => {
  it('may have comments, blank lines, tabs and Windows line ends', () => {
    expect(draw('; note\r\n\r\npart dot ; note\r\n\t.z \r\n', 'dot ; note')).toBe('.z.. .... .... ....');
  });

  it("reads the manual's example, with its timing", () => {
    const idle = parseSprite(/```sprite\n([^`]+)/.exec(manual)?.[1] ?? '', 'art.md').get('idle');
    expect([idle?.frames.length, idle?.fps, idle?.loop]).toEqual([3, 4, true]);
  });

  const start = 'version 1\nsize 4 4\npart dot\n  z\n';
  it.each([
    ['size 4 4', '1: expected "version 1" first'],
    ['version 2', '1: expected "version 1" first'],
    ['', '1: a sprite needs at least one animation'],
    ['version 1\nsize 4', '2: expected "size WIDTH HEIGHT"'],
    ['version 1\nsize 4 9999', '2: the height must be above 0 and at most 512'],
    ['version 1\nsize 4 4\n  zz', '3: only a part or an animation takes indented lines'],
    ['version 1\npart dot\n  z\npose p dot', '4: "size WIDTH HEIGHT" must come before'],
    [`${start}  z?`, '5: "?" is not a colour'],
    [`${start}zz`, '5: unknown statement "zz"'],
    [`${start}size 8 8`, '5: the size is given twice'],
    [`${start}part dot\n  z`, '5: "dot" is defined twice'],
    [`${start}part gap`, '5: part "gap" is empty'],
    [`${start}part arm edged\n  z`, '5: an edged part needs "outline KEY"'],
    [`${start}pose p dot@1`, '5: cannot read "dot@1"'],
    [`${start}pose p dot:spin`, '5: unknown modifier "spin"'],
    [`${start}pose p dot:ab>c`, '5: "ab>c" needs as many colours'],
    [`${start}pose p dot:z>Z`, '5: "Z" is not a colour'],
    [`${start}animation idle 0 loop\n  dot`, '5: the frame rate must be above 0'],
    [`${start}animation idle 4 loop`, '5: animation "idle" has no frames'],
    [`${start}animation idle 4 loop\n  dot\n\n  arm`, '8: no part or pose "arm"'],
  ])('names the line and cause of error %#', (source, message) => {
    expect(() => parseSprite(source, 'x.sprite')).toThrow(`x.sprite:${message}`);
  });
});
