import { parse } from 'yaml';
import * as z from 'zod';
import looksText from '../../../assets/looks.yaml?raw';
import { LOOKS, type Look, ROLES, SPECIALS } from '../../core/names.ts';
import { paletteColour } from '../art/palette.ts';

const level = z.number().min(0).max(2);
const rgb = z.tuple([level, level, level]);
const paint = z.string().transform(paletteColour);
const light = z.strictObject({ colour: rgb, radius: z.number().min(1).max(12), halo: paint.optional() });

const dressingRule = z.strictObject({
  sprite: z.string(),
  on: z.enum(['floor', 'edge', 'corner', 'wall', 'top', 'rock']),
  chance: z.number().min(0).max(1),
  lies: z.boolean().default(false),
  in: z.array(z.enum([...ROLES, ...SPECIALS, 'corridor'])).optional(),
  light: light.optional(),
});

const style = z.strictObject({
  ambient: rgb,
  lantern: rgb,
  fog: rgb,
  motes: paint,
  pit: z.enum(['dark', 'water', 'lava']),
  pitLight: light.optional(),
  skylight: light,
  torchSpacing: z.number().int().min(2).max(30),
  torches: z.array(z.strictObject({ animation: z.string(), weight: z.number().positive(), light })).min(1),
  dressing: z.array(dressingRule),
});

const looksFile = z.strictObject({ version: z.literal(1), looks: z.record(z.enum(LOOKS), style) });

export type Light = z.infer<typeof light>;
export type DressingRule = z.infer<typeof dressingRule>;
export type LookStyle = z.infer<typeof style>;

export function parseLooks(text: string): Record<Look, LookStyle> {
  const result = looksFile.safeParse(parse(text));
  if (!result.success) throw new Error(`assets/looks.yaml: ${z.prettifyError(result.error)}`);
  return result.data.looks;
}

let styles: Record<Look, LookStyle> | undefined;

export function lookStyle(look: Look): LookStyle {
  styles ??= parseLooks(looksText);
  return styles[look];
}
