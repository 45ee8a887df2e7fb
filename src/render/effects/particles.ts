import { distance, type Point } from '../../core/geometry.ts';
import { COLOURS } from '../colours.ts';
import { easeOut, ramp, TURN } from '../curves.ts';
import { frameAt, regionAt, TEXEL } from '../gpu/atlas.ts';
import type { Stage } from '../stage.ts';

const MOST_PARTICLES = 320;
const GRAVITY = 16;
/** A number takes in later ones within this many tiles, for this share of its life. */
const MERGING_TILES = 1.8;
const MERGING_SHARE = 0.8;
const PLUS_FRAME = 10;
const DIGIT_SIZE = 1.33;
const DIGIT_STEP = 5 * TEXEL * DIGIT_SIZE;

class Particle {
  shape: 'sprite' | 'chip' | 'ring' | 'number' = 'chip';
  sprite = '';
  x = 0;
  y = 0;
  z = 0;
  vx = 0;
  vy = 0;
  vz = 0;
  age = 0;
  life = 0;
  /** A sprite's scale, a chip's side, a ring's last radius or a number's value. */
  size = 1;
  colour = 0;
}

/** Short-lived effects, in a fixed pool: when it is full the oldest gives way. */
export class Particles {
  private readonly pool = Array.from({ length: MOST_PARTICLES }, () => new Particle());
  private next = 0;

  constructor(private readonly stage: Stage) {}

  clear(): void {
    for (const particle of this.pool) particle.life = 0;
  }

  /** Plays a sprite's animation once, or for `seconds` if it loops. */
  sprite(name: string, at: Point, z: number, size = 1, seconds = 0.6): Particle {
    const clip = this.stage.atlas.clip(name);
    const particle = this.spawn('sprite', at, z, clip.loop ? seconds : clip.frames.length / clip.fps, size);
    particle.sprite = name;
    return particle;
  }

  /** Sprites that drift out from a point, evenly all round. */
  burst(name: string, at: Point, z: number, count: number, speed: number): void {
    const first = Math.random() * TURN;
    for (let index = 0; index < count; index++) {
      const particle = this.sprite(name, at, z, 1, 0.45);
      particle.vx = Math.cos(first + (index * TURN) / count) * speed;
      particle.vy = Math.sin(first + (index * TURN) / count) * speed;
      particle.vz = Math.random() * speed * 0.7;
      particle.age = -Math.random() * 0.06;
    }
  }

  /** Fragments that fly up, fall and bounce. */
  chips(colour: number, at: Point, z: number, count: number, speed: number, side = 2 * TEXEL): void {
    for (let index = 0; index < count; index++) {
      const chip = this.spawn('chip', at, z, 0.45 + Math.random() * 0.45, side * (0.7 + Math.random() * 0.7));
      chip.colour = colour;
      chip.vx = (Math.random() * 2 - 1) * speed;
      chip.vy = (Math.random() * 2 - 1) * speed;
      chip.vz = 2 + Math.random() * speed * 1.3;
    }
  }

  ring(colour: number, at: Point, radius: number): void {
    this.spawn('ring', at, 0, 0.4, radius).colour = colour;
  }

  /** Numbers close in time and place add up, since one over another reads as neither. */
  number(value: number, colour: number, at: Point, z: number): void {
    if (value < 1) return;
    const isInWay = (other: Particle) =>
      other.shape === 'number' && other.age < other.life * MERGING_SHARE && distance(other, at) < MERGING_TILES;
    const other = this.pool.find(isInWay);
    const [total, age] = [Math.round(value) + (other?.size ?? 0), Math.min(other?.age ?? 0, 0.1)];
    if (other) other.life = 0;
    Object.assign(this.spawn('number', at, z, 0.9, total), { colour, age });
  }

  draw(): void {
    const { seconds } = this.stage;
    for (const particle of this.pool) {
      if (particle.age >= particle.life) continue;
      particle.x += particle.vx * seconds;
      particle.y += particle.vy * seconds;
      particle.z += particle.vz * seconds;
      if (particle.age >= 0) this.drawParticle(particle, particle.age / particle.life);
      particle.age += seconds;
    }
  }

  private drawParticle(particle: Particle, done: number): void {
    const { brush, sprites, layers, atlas, marks, textures } = this.stage;
    const { x, y, z, size } = particle;
    brush.ink(particle.colour);
    if (particle.shape === 'sprite') {
      sprites.at(x, y, z).scale(size).nearer(0.6);
      sprites.centre(layers.things, frameAt(atlas.clip(particle.sprite), particle.age));
    } else if (particle.shape === 'chip') {
      sprites
        .at(x, y, z)
        .scale(size * ramp(done, 1, 0.7))
        .centre(layers.things, textures.plain);
      particle.vz = z < 0.05 && particle.vz < 0 ? particle.vz * -0.4 : particle.vz - GRAVITY * this.stage.seconds;
      particle.z = Math.max(0, z);
    } else if (particle.shape === 'ring') {
      brush.alpha = 0.9 * (1 - done);
      marks.at(x, y).arc(size * easeOut(done) * 0.7, size * easeOut(done), TURN, 0);
    } else this.drawNumber(particle, done);
  }

  private drawNumber({ x, y, z, size: value }: Particle, done: number): void {
    const { brush, sprites, layers, atlas } = this.stage;
    const { frames } = atlas.clip('digits');
    const digits = Math.floor(Math.log10(value)) + 1;
    brush.alpha = ramp(done, 1, 0.75);
    sprites.at(x, y, z + easeOut(done) * 1.1).scale(DIGIT_SIZE);
    for (let place = 0; place <= digits; place++) {
      const frame = regionAt(frames, place === digits ? PLUS_FRAME : Math.floor(value / 10 ** place) % 10);
      sprites.offset((digits / 2 - place) * DIGIT_STEP, 0).stand(layers.labels, frame);
    }
  }

  private spawn(shape: Particle['shape'], at: Point, z: number, life: number, size: number): Particle {
    const particle = this.pool[this.next] ?? new Particle();
    this.next = (this.next + 1) % MOST_PARTICLES;
    particle.shape = shape;
    particle.x = at.x;
    particle.y = at.y;
    particle.z = z;
    particle.vx = particle.vy = particle.vz = particle.age = 0;
    particle.life = life;
    particle.size = size;
    particle.colour = COLOURS.white;
    return particle;
  }
}
