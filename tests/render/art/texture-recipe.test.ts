import { describe, expect, it } from 'vitest';
import { PALETTE } from '../../../src/render/art/palette.ts';
import { paintVariants, parseRecipeBook } from '../../../src/render/art/texture-recipe.ts';

const KIT = { stamps: { tick: 'i. .j' }, parts: { ground: 'fill 5', loop: 'use loop' } };

/** The 4×4 texture that the steps paint, as rows of palette keys. */
function painted(steps: string): string {
  const [bitmap] = paintVariants(KIT, { size: [4, 4], base: steps });
  if (!bitmap) throw new Error('nothing was painted');
  const view = new DataView(bitmap.data.buffer);
  const keyAt = (index: number) => PALETTE.find(({ rgb }) => rgb * 256 + 255 === view.getUint32(index * 4))?.key ?? '.';
  return [0, 4, 8, 12].map((row) => [0, 1, 2, 3].map((x) => keyAt(row + x)).join('')).join(' ');
}

describe('texture recipes', () => {
  it.each([
    ['fill i 3,3,2,2', 'i..i .... .... i..i'],
    ['disc i', '.ii. iiii iiii .ii.'],
    ['line i 0,0 2,2 2,3', 'i... .i.. ..i. ..i.'],
    ['slab 2453', '5542 5432 3332 2222'],
    ['stones 245 1,1', '5442 4442 4442 2222'],
    ['use ground; stamp tick 1,1', '5555 5i55 55j5 5555'],
    ['stamp tick 0,0 2,2; swap ij>vw 0,0,2,2', 'v... .w.. ..i. ...j'],
    ['fill h; shade 0,1,4,3 0,2,4,2 0,3,4,1', 'hhhh gggg 1111 0000'],
  ])('paints "%s"', (steps, rows) => {
    expect(painted(steps)).toBe(rows);
  });

  it.each([
    ['splat i', 'no step "splat"'],
    ['stamp constructor 0,0', 'no stamp "constructor"'],
    ['use loop', '"loop" uses itself'],
    ['fill i 1,2', '"1,2" is not of the form x,y,width,height'],
    ['line i 1,b', '"1,b" is not of the form x,y'],
    ['fill ?', '"?" is not a colour'],
    ['slab 24', 'three or four colours'],
    ['swap ab>c', 'as many colours'],
  ])('names the fault in "%s"', (steps, message) => {
    expect(() => painted(steps)).toThrow(message);
  });

  it('refuses a file of another version', () => {
    expect(() => parseRecipeBook('version: 2\ntextures: {}')).toThrow('version: 1');
  });
});
