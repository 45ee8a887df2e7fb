import { parseSprite, type SpriteAnimation } from './sprite-parser.ts';

export type { SpriteAnimation };

const SOURCES = import.meta.glob<string>('../../../assets/sprites/**/*.sprite', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const files = new Map<string, { file: string; source: string; animations?: Map<string, SpriteAnimation> }>();
for (const [path, source] of Object.entries(SOURCES)) {
  const file = path.slice(path.indexOf('assets/'));
  const name = file.slice(file.lastIndexOf('/') + 1, -'.sprite'.length);
  const rival = files.get(name);
  if (rival) throw new Error(`${file} and ${rival.file} both define the sprite "${name}"; rename one`);
  files.set(name, { file, source });
}

function animationsOf(sprite: string): Map<string, SpriteAnimation> | undefined {
  const entry = files.get(sprite);
  if (!entry) return undefined;
  entry.animations ??= parseSprite(entry.source, entry.file);
  return entry.animations;
}

/** Every sprite, ordered by folder and then by name. */
export function spriteNames(): string[] {
  return [...files.keys()];
}

/** In the order of the sprite's file; empty for an unknown sprite. */
export function animationNames(sprite: string): string[] {
  return [...(animationsOf(sprite)?.keys() ?? [])];
}

/** The frames are shared between callers: copy one before changing it. */
export function spriteAnimation(sprite: string, animation: string): SpriteAnimation | undefined {
  return animationsOf(sprite)?.get(animation);
}
