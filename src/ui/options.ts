import { type Bindings, DEFAULT_BINDINGS } from '../input/bindings.ts';

const SWITCH = [false, true] as const;
const TENTHS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1] as const;

/** Every value that each option may have. */
export const OPTION_VALUES = {
  language: ['auto', 'en', 'es'],
  speed: [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.25, 1.5],
  director: SWITCH,
  hints: SWITCH,
  quality: ['auto', 'low', 'medium', 'high'],
  uiSize: [0.75, 0.875, 1, 1.125, 1.25],
  highContrast: SWITCH,
  shake: SWITCH,
  flashes: SWITCH,
  smoothing: SWITCH,
  master: TENTHS,
  music: TENTHS,
  effects: TENTHS,
  toggleRun: SWITCH,
  mouseLook: SWITCH,
  cameraSpeed: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2],
  invertX: SWITCH,
  invertY: SWITCH,
} as const;

export type OptionName = keyof typeof OPTION_VALUES;
export type Options = { [Name in OptionName]: (typeof OPTION_VALUES)[Name][number] } & { bindings: Bindings };

export function defaultOptions(reducedMotion: boolean): Options {
  return {
    language: 'auto',
    speed: 1,
    director: true,
    hints: true,
    quality: 'auto',
    uiSize: 1,
    highContrast: false,
    shake: !reducedMotion,
    flashes: !reducedMotion,
    smoothing: !reducedMotion,
    master: 0.8,
    music: 0.6,
    effects: 1,
    toggleRun: false,
    mouseLook: true,
    cameraSpeed: 1,
    invertX: false,
    invertY: false,
    bindings: DEFAULT_BINDINGS,
  };
}

export interface OptionsAccess {
  readonly current: Options;
  change(patch: Partial<Options>): void;
}
