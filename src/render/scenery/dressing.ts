import { centreOf, middleOf, type Point } from '../../core/geometry.ts';
import { Random } from '../../core/random.ts';
import { noise } from '../curves.ts';
import { SIDES, type Side } from '../pens/tile-pen.ts';
import type { Lamp } from './lighting.ts';
import type { DressingRule, Light, LookStyle } from './looks.ts';
import { isOpen, type Terrain, Tile } from './terrain.ts';

export const WALL_HEIGHT = 2;

/** A piece of scenery with no part in play. */
export interface Prop extends Point {
  z: number;
  sprite: string;
  animation: string;
  /** The open tile that it belongs to, and is hidden with. */
  home: Point;
  /** The wall that carries it, and turns see-through with it. */
  wall: Point | undefined;
  /** Set if it hangs flat on that wall, looking this way. */
  hangs?: Point;
  /** Set if it lies flat on the ground. */
  lies?: boolean;
  light: Light | undefined;
  /** From 0 to 1: it puts animations out of step, and mirrors half of the props. */
  phase: number;
}

/** The height of the rock that stands in the void at a tile, if one does. */
export function rockHeight(terrain: Terrain, x: number, y: number): number | undefined {
  if (noise(x >> 1, y >> 1, 5) > 0.17 || noise(x, y, 6) > 0.62) return undefined;
  for (let at = 0; at < 9; at++) {
    if (terrain.at(x + (at % 3) - 1, y + Math.floor(at / 3) - 1) !== Tile.void) return undefined;
  }
  return -2.75 + Math.floor(noise(x, y, 7) * 4) * 0.5;
}

/** Scatters torches and props over a floor, from a random stream that play never draws on. */
export class Dressing {
  readonly props: Prop[] = [];
  readonly lamps: Lamp[] = [];
  private readonly random: Random;
  /** 1 on and beside everything that matters in play, and wherever a prop already is. */
  private readonly taken: Uint8Array;
  /** How many more steps the nearest torch's claim reaches from each tile. */
  private readonly claimed: Uint8Array;

  constructor(
    private readonly terrain: Terrain,
    private readonly style: LookStyle,
  ) {
    const { floor, width, height } = terrain;
    this.random = new Random(floor.seed).fork(floor.depth).fork('dressing');
    this.taken = new Uint8Array(width * height);
    this.claimed = new Uint8Array(width * height);
    for (const entity of floor.entities) {
      if (entity.class === 'enemy' || entity.class === 'boss') continue;
      for (let y = entity.y - 1; y <= entity.y + 1; y++) {
        this.taken.fill(1, Math.max(0, y * width + entity.x - 1), Math.max(0, y * width + entity.x + 2));
      }
    }
    const open: Point[] = [];
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (isOpen(terrain.at(x, y))) open.push({ x, y });
    // The straight walls of rooms get the first pick; caves have few, so any wall will do in the end.
    const indoors = open.filter(({ x, y }) => terrain.roomAt(x, y));
    for (const [tiles, flank] of [
      [indoors, 1],
      [open, 1],
      [open, 0],
    ] as const) {
      for (const side of SIDES) for (const tile of tiles) this.tryTorch(tile, side, flank);
    }
    for (const tile of open) this.dress(tile);
    for (const room of floor.rooms) {
      if (Math.min(room.w, room.h) >= 8) this.lamps.push({ ...middleOf(centreOf(room)), light: style.skylight });
    }
  }

  /** Whether a tile has a wall at its back when it looks toward `side`. */
  private backed(x: number, y: number, side: Side): boolean {
    return this.terrain.at(x - side.x, y - side.y) === Tile.wall && isOpen(this.terrain.at(x, y));
  }

  private isFree({ x, y }: Point): boolean {
    return this.taken[y * this.terrain.width + x] === 0;
  }

  private tryTorch(tile: Point, side: Side, flank: number): void {
    const { x, y } = tile;
    if (this.claimed[y * this.terrain.width + x] !== 0 || !this.backed(x, y, side)) return;
    const [alongX, alongY] = [side.y * flank, side.x * flank];
    if (!this.backed(x + alongX, y + alongY, side) || !this.backed(x - alongX, y - alongY, side)) return;
    const wall = { x: x - side.x, y: y - side.y };
    const torch = this.random.weighted(this.style.torches.map((each) => [each, each.weight] as const));
    if (!torch || !this.isFree(wall)) return;
    const prop = this.add('torch', tile, wall, torch.light, -side.x * 0.3, -side.y * 0.3);
    prop.z = 0.8;
    prop.animation = torch.animation;
    this.claim(tile);
  }

  /** Keeps other torches away, by walking distance, so that one behind a wall does not count. */
  private claim(from: Point): void {
    const { terrain, claimed } = this;
    const queue = [from.y * terrain.width + from.x];
    claimed[from.y * terrain.width + from.x] = this.style.torchSpacing;
    for (const index of queue) {
      const left = (claimed[index] ?? 0) - 1;
      for (const side of SIDES) {
        const next = index + side.y * terrain.width + side.x;
        if ((claimed[next] ?? left) >= left) continue;
        if (!isOpen(terrain.at(next % terrain.width, Math.floor(next / terrain.width)))) continue;
        claimed[next] = left;
        queue.push(next);
      }
    }
  }

  private dress(tile: Point): void {
    const { terrain, random, style } = this;
    const { x, y } = tile;
    if (terrain.at(x, y) === Tile.pit && style.pitLight) this.lamps.push({ ...middleOf(tile), light: style.pitLight });
    const room = terrain.roomAt(x, y);
    const place = room?.special ?? room?.role ?? 'corridor';
    const backs = SIDES.filter((side) => this.backed(x, y, side));
    for (const rule of style.dressing) {
      if ((rule.in && !rule.in.includes(place)) || (rule.on !== 'floor' && backs.length === 0)) continue;
      if (!random.chance(rule.chance)) continue;
      const side = random.pick(backs);
      if (rule.on === 'floor' || rule.on === 'edge' || rule.on === 'corner') this.lay(rule, tile, backs);
      else if (side) this.mount(rule, tile, side);
    }
  }

  private lay(rule: DressingRule, tile: Point, backs: readonly Side[]): void {
    if (!this.isFree(tile) || this.terrain.at(tile.x, tile.y) !== Tile.ground) return;
    if (rule.on === 'corner' && backs.length < 2) return;
    const shift = { x: this.random.between(-0.2, 0.2), y: this.random.between(-0.2, 0.2) };
    for (const side of backs) {
      if (side.x !== 0) shift.x = -side.x * 0.08;
      else shift.y = -side.y * 0.28;
    }
    this.add(rule.sprite, tile, undefined, rule.light, shift.x, shift.y).lies = rule.lies;
  }

  private mount(rule: DressingRule, tile: Point, side: Side): void {
    const wall = { x: tile.x - side.x, y: tile.y - side.y };
    if (rule.on === 'rock') {
      this.perch(rule, tile, side);
    } else if (rule.on === 'wall' && this.isFree(wall)) {
      this.add(rule.sprite, tile, wall, rule.light, -side.x * 0.47, -side.y * 0.47).hangs = side;
    } else if (this.isFree(wall) && this.terrain.at(wall.x - side.x, wall.y - side.y) === Tile.void) {
      // Only on an outer wall, where there is nothing behind it to hide.
      this.add(rule.sprite, tile, wall, rule.light, -side.x, -side.y).z = WALL_HEIGHT;
    }
  }

  /** Puts a prop on the first rock out in the void behind a wall. */
  private perch(rule: DressingRule, tile: Point, side: Side): void {
    for (let out = 3; out < 9; out++) {
      const rock = { x: tile.x - side.x * out, y: tile.y - side.y * out };
      const z = rockHeight(this.terrain, rock.x, rock.y);
      if (z === undefined || !this.isFree(rock)) continue;
      this.taken[rock.y * this.terrain.width + rock.x] = 1;
      const look = { sprite: rule.sprite, animation: 'idle', light: rule.light, phase: this.random.next() };
      this.props.push({ ...middleOf(rock), z, ...look, home: tile, wall: undefined });
      return;
    }
  }

  private add(
    sprite: string,
    home: Point,
    wall: Point | undefined,
    light: Light | undefined,
    dx: number,
    dy: number,
  ): Prop {
    const [x, y] = [home.x + 0.5 + dx, home.y + 0.5 + dy];
    const prop = {
      x,
      y,
      z: 0,
      sprite,
      animation: 'idle',
      home,
      wall,
      light,
      phase: this.random.next(),
    };
    this.taken[(wall ?? home).y * this.terrain.width + (wall ?? home).x] = 1;
    this.props.push(prop);
    if (light) this.lamps.push({ ...middleOf(home), light });
    return prop;
  }
}
