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

function paintersByName(): Map<string, () => Bitmap[]> {
  painters ??= new Map(
    Object.entries(FILES).flatMap(([path, text]) => {
      const file = path.slice(path.indexOf('assets/'));
      const book = within(file, () => parseRecipeBook(text));
      return Object.entries(book.textures).map(
        ([name, recipe]) => [name, () => within(`${file}, ${name}`, () => paintVariants(book, recipe))] as const,
      );
    }),
  );
  return painters;
}

export function textureNames(): string[] {
  return [...paintersByName().keys()];
}

/** The plain, common variants come first and the rare accents last; for water, ice and lava they are frames. */
export function textureVariants(name: string): Bitmap[] {
  const paint = paintersByName().get(name);
  if (!paint) throw new Error(`There is no texture "${name}"`);
  const variants = painted.get(name) ?? paint();
  painted.set(name, variants);
  return variants;
}
