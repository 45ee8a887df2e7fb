import { type Layer, readLayers } from '../synth/layer.ts';
import { type Line, readStatements } from '../synth/statements.ts';

/** A sound and its place in the mix. */
export interface Player {
  layers: Layer[];
  /** The loudest 100 ms of one note, in dB. Only the differences between players matter. */
  level: number;
  pan: number;
  echo: number;
}

/** What all tracks share. */
export interface Band {
  instruments: Map<string, Layer[]>;
  drums: Map<string, Player>;
}

export function readPlayer(line: Line, layers: Layer[]): Player {
  return {
    layers,
    level: line.option('level', -22, -50, -12),
    pan: line.option('pan', 0, -1, 1),
    echo: line.option('echo', 0, 0, 1),
  };
}

export function parseBand(text: string, file: string): Band {
  const band: Band = { instruments: new Map(), drums: new Map() };
  for (const line of readStatements(text, file)) {
    if (line.words[0] === 'instrument') line.define(band.instruments, readLayers(line));
    else if (line.words[0] === 'drum') line.define(band.drums, readPlayer(line, readLayers(line)));
    else line.fail(`expected "instrument" or "drum", not "${line.words[0]}"`);
  }
  return band;
}
