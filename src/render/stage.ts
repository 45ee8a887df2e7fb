import { Random } from '../core/random.ts';
import type { Floor } from '../floor/floor.ts';
import { Sight } from './camera/sight.ts';
import type { Viewpoint } from './camera/viewpoint.ts';
import { COLOURS } from './colours.ts';
import type { Atlas } from './gpu/atlas.ts';
import type { Brush } from './gpu/brush.ts';
import type { Layers } from './gpu/layers.ts';
import type { Quality } from './gpu/quality.ts';
import { MarkPen } from './pens/mark-pen.ts';
import { ModelPen } from './pens/model-pen.ts';
import { SpritePen } from './pens/sprite-pen.ts';
import { TilePen } from './pens/tile-pen.ts';
import { Cutaway } from './scenery/cutaway.ts';
import { Dressing } from './scenery/dressing.ts';
import { Lighting } from './scenery/lighting.ts';
import { type LookStyle, lookStyle } from './scenery/looks.ts';
import { Terrain, Tile } from './scenery/terrain.ts';
import { loadTileset, type Tileset } from './scenery/tileset.ts';

export interface ViewOptions {
  quality: Quality;
  shake: boolean;
  flashes: boolean;
  smoothing: boolean;
  highContrast: boolean;
}

/** Under trap plates and kerbs, which a pool of light would bleach. */
const POOL_LEVEL = 0.015;

/** One floor, built and lit, with the pens to draw on it and the time of the frame being drawn. */
export class Stage {
  readonly brush: Brush;
  readonly atlas: Atlas;
  readonly style: LookStyle;
  readonly textures: Tileset;
  readonly terrain: Terrain;
  readonly dressing: Dressing;
  readonly lighting: Lighting;
  readonly sight: Sight;
  readonly cutaway: Cutaway;
  readonly tiles: TilePen;
  readonly models: ModelPen;
  readonly sprites: SpritePen;
  readonly marks: MarkPen;
  /** Varies the choice of tiles from floor to floor. */
  readonly salt: number;
  /** Where the hero is drawn in this frame. */
  readonly hero = { x: 0, y: 0, z: 0, vx: 0, vy: 0 };
  /** The simulation's time, between two ticks, and how far that is behind its latest one. */
  tick = 0;
  lag = 0;
  /** Seconds of drawn time, which goes on through a hit-stop and after the last tick, and the length of this frame. */
  clock = 0;
  seconds = 0;
  atmosphere = true;
  /** By id, the tick at which an enemy last noticed the hero. */
  readonly alertedAt = new Map<number, number>();

  constructor(
    readonly floor: Floor,
    readonly layers: Layers,
    readonly view: Viewpoint,
    readonly options: Readonly<ViewOptions>,
  ) {
    this.brush = layers.brush;
    this.atlas = layers.atlas;
    this.style = lookStyle(floor.look);
    this.textures = loadTileset(this.atlas, floor.look);
    this.salt = new Random(floor.seed).fork(floor.depth).fork('tiles').int(0, 0xffff);
    this.terrain = new Terrain(floor);
    this.dressing = new Dressing(this.terrain, this.style);
    this.lighting = new Lighting(this.terrain, this.dressing.lamps);
    this.sight = new Sight(floor);
    this.cutaway = new Cutaway(this.terrain, view, this.hero);
    this.tiles = new TilePen(this.brush, this.lighting, layers.ground);
    this.models = new ModelPen(layers, view);
    this.sprites = new SpritePen(this.brush, view);
    this.marks = new MarkPen(layers);
  }

  /** Whether something at a point is in view and not in a hidden room. */
  shows(x: number, y: number): boolean {
    return this.sight.covers(x, y) && this.terrain.under(x, y) !== Tile.void;
  }

  /** Starts the brush afresh in the light of a point. */
  light(x: number, y: number): Brush {
    this.lighting.sample(x, y, this.brush.reset());
    return this.brush;
  }

  /** The same for something that matters in play, which must stand out even in shadow. */
  spotlight(x: number, y: number): Brush {
    this.light(x, y).glow = this.options.highContrast ? 1 : 0.66;
    return this.brush;
  }

  /** The shadow of something `z` above the ground. */
  shadow(x: number, y: number, z: number, radius: number): void {
    if (z < -0.1 || this.terrain.under(x, y) === Tile.pit) return;
    this.brush.ink(COLOURS.ink, 0.45);
    this.marks.at(x, y).spot(radius / (1 + z * 0.22), this.atlas.shape(radius > 0.7 ? 'wideDisc' : 'disc'));
  }

  /** A soft glow in the air. */
  halo(x: number, y: number, z: number, radius: number, rgb: number, strength: number): void {
    const halo = this.atlas.shape('halo');
    this.brush.ink(rgb, -strength);
    this.sprites
      .at(x, y, z)
      .scale((radius * 2) / halo.width)
      .nearer(radius + 1.2)
      .centre(this.layers.veils, halo);
  }

  /** A soft pool of light on the ground. */
  pool(x: number, y: number, radius: number, rgb: number, strength: number): void {
    this.brush.ink(rgb, -strength);
    this.marks.at(x, y).lift(POOL_LEVEL, this.layers.marks).spot(radius, this.atlas.shape('halo'));
  }
}
