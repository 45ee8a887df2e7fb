import type { Bitmap } from './bitmap.ts';
import { paintVariants, parseRecipeBook } from './texture-recipe.ts';

const FILES = import.meta.glob<string>('../../../assets/textures/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});

let painters: Map<string, () => Bitmap[]> | undefined;
const painted = new Map<string, Bitmap[]>();

/** Runs `work`, naming the file or texture in any error. */
function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(`${place}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

function readPainters(): Map<string, () => Bitmap[]> {
  const books = Object.entries(FILES).map(([path, text]) => {
    const file = path.slice(path.indexOf('assets/'));
    return { file, book: within(file, () => parseRecipeBook(text)) };
  });
  const shared = books.find(({ file }) => file.endsWith('/shared.yaml'))?.book;
  return new Map(
    books.flatMap(({ file, book }) => {
      const kit = { stamps: { ...shared?.stamps, ...book.stamps }, parts: { ...shared?.parts, ...book.parts } };
      return Object.entries(book.textures).map(
        ([name, recipe]) => [name, () => within(`${file}, ${name}`, () => paintVariants(kit, recipe))] as const,
      );
    }),
  );
}

export function textureNames(): string[] {
  painters ??= readPainters();
  return [...painters.keys()];
}

/** The plain, common variants come first and the rare accents last; for water, ice and lava they are frames. */
export function textureVariants(name: string): Bitmap[] {
  painters ??= readPainters();
  const paint = painters.get(name);
  if (!paint) throw new Error(`There is no texture "${name}"`);
  const variants = painted.get(name) ?? paint();
  painted.set(name, variants);
  return variants;
}
