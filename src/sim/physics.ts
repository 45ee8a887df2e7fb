import { Body, Box, Broadphase, Sphere, Vec3, World } from 'cannon-es';
import type { Point } from '../core/geometry.ts';
import { TICKS_PER_SECOND } from '../core/maths.ts';
import type { TileMap } from '../floor/tile-map.ts';
import { Blocks, type Collider, type Colliders, isStanding } from './colliders.ts';

export interface Moving extends Point {
  vx: number;
  vy: number;
}

/** Something that the physics moves, as a sphere in the plane of the floor. Height is the simulation's own affair. */
export interface Mover {
  thing: Moving;
  radius: number;
  /** The `Blocks` that stop it. */
  mask: number;
  body: Body;
}

/** A box leaves the world once nothing has touched it for this many steps. */
const LINGER = 30;
/** Tall enough that a sphere only ever meets its sides. */
const BOX_HALF_HEIGHT = 8;

/** Both stock broadphases test every pair. The tile grid already knows who touches what. */
class KnownPairs extends Broadphase {
  readonly pairs: Body[] = [];

  override collisionPairs(_: World, first: Body[], second: Body[]): void {
    for (let at = 0; at < this.pairs.length; at += 2) {
      first.push(this.pairs[at] as Body);
      second.push(this.pairs[at + 1] as Body);
    }
  }
}

/** A cannon-es world that holds only the awake actors and the boxes that they are touching. */
export class Physics {
  private readonly broadphase = new KnownPairs();
  private readonly world = new World({ broadphase: this.broadphase });
  private readonly movers: Mover[] = [];
  private readonly boxes = new Map<Collider, { body: Body; touchedAt: number; by: Mover | undefined }>();
  private readonly spare = { spheres: [] as Body[], boxes: [] as Body[] };
  private made = 0;
  private steps = 0;

  constructor(
    private readonly map: TileMap,
    private readonly colliders: Colliders,
  ) {
    // Friction would hold a runner to a wall.
    this.world.defaultContactMaterial.friction = 0;
    this.world.defaultContactMaterial.restitution = 0;
  }

  get bodyCount(): number {
    return this.world.bodies.length;
  }

  add(thing: Moving, radius: number, mass: number, mask: number): Mover {
    const body = this.spare.spheres.pop() ?? this.makeBody(new Sphere(radius), 1);
    (body.shapes[0] as Sphere).radius = radius;
    body.mass = mass;
    this.enter(body);
    const mover = { thing, radius, mask, body };
    this.movers.push(mover);
    return mover;
  }

  remove(mover: Mover): void {
    this.movers.splice(this.movers.indexOf(mover), 1);
    this.world.removeBody(mover.body);
    this.spare.spheres.push(mover.body);
  }

  step(): void {
    const { movers, map } = this;
    this.steps++;
    this.broadphase.pairs.length = 0;
    for (let index = 0; index < movers.length; index++) {
      const mover = movers[index] as Mover;
      mover.body.position.set(mover.thing.x, mover.thing.y, 0);
      mover.body.velocity.set(mover.thing.vx, mover.thing.vy, 0);
      this.pairWithBoxes(mover);
      for (let other = 0; other < index; other++) this.pairMovers(mover, movers[other] as Mover);
    }
    if (this.steps % LINGER === 0) this.dropIdleBoxes();
    // With only a time step, cannon-es does not read the clock.
    this.world.step(1 / TICKS_PER_SECOND);
    for (const { thing, body } of movers) {
      // The solver is soft, so a crush can squeeze a sphere into rock; it stays where it was instead.
      const fits = map.isOpen(body.position.x, body.position.y);
      if (fits) thing.x = body.position.x;
      if (fits) thing.y = body.position.y;
      thing.vx = fits ? body.velocity.x : 0;
      thing.vy = fits ? body.velocity.y : 0;
    }
  }

  private makeBody(shape: Sphere | Box, mass: number): Body {
    const body = new Body({ mass, shape, fixedRotation: true, linearDamping: 0, angularDamping: 0, allowSleep: false });
    // cannon-es counts ids for the life of the page, and its contact keys break past 65,535.
    body.id = this.made;
    shape.id = this.made++;
    return body;
  }

  private enter(body: Body): void {
    body.shapes[0]?.updateBoundingSphereRadius();
    body.updateBoundingRadius();
    body.updateMassProperties();
    body.aabbNeedsUpdate = true;
    this.world.addBody(body);
  }

  private pairMovers(a: Mover, b: Mover): void {
    const touch = a.radius + b.radius;
    const dx = a.body.position.x - b.body.position.x;
    if (dx >= touch || dx <= -touch) return;
    const dy = a.body.position.y - b.body.position.y;
    const apart = dx * dx + dy * dy;
    if (a.mask & b.mask & Blocks.actor && apart < touch * touch && apart > 0)
      this.broadphase.pairs.push(a.body, b.body);
  }

  private pairWithBoxes(mover: Mover): void {
    const { body, radius, mask } = mover;
    const left = (body.position.x - radius) | 0;
    const right = (body.position.x + radius) | 0;
    const bottom = (body.position.y + radius) | 0;
    for (let y = (body.position.y - radius) | 0; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const colliders = this.colliders.at(x, y);
        for (let index = 0; index < colliders.length; index++) {
          const collider = colliders[index] as Collider;
          if (!(collider.layer & mask) || (collider.fixture && !isStanding(collider.fixture))) continue;
          const box = this.boxes.get(collider) ?? this.addBox(collider);
          if (box.touchedAt === this.steps && box.by === mover) continue;
          box.touchedAt = this.steps;
          box.by = mover;
          this.broadphase.pairs.push(mover.body, box.body);
        }
      }
    }
  }

  private addBox(collider: Collider) {
    const { left, top, right, bottom } = collider;
    const body = this.spare.boxes.pop() ?? this.makeBody(new Box(new Vec3(1, 1, 1)), 0);
    (body.shapes[0] as Box).halfExtents.set((right - left) / 2, (bottom - top) / 2, BOX_HALF_HEIGHT);
    body.position.set((left + right) / 2, (top + bottom) / 2, 0);
    this.enter(body);
    const box = { body, touchedAt: 0, by: undefined };
    this.boxes.set(collider, box);
    return box;
  }

  private dropIdleBoxes(): void {
    for (const [collider, { body, touchedAt }] of this.boxes) {
      if (this.steps - touchedAt < LINGER) continue;
      this.world.removeBody(body);
      this.spare.boxes.push(body);
      this.boxes.delete(collider);
    }
  }
}
