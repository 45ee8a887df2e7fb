import type { Point } from '../../core/geometry.ts';
import { clamp } from '../../core/maths.ts';
import { approach, easeInOut, mix, ramp, TURN } from '../curves.ts';
import { FIELD_OF_VIEW, Viewpoint } from './viewpoint.ts';

export type Shot = 'follow' | 'opening' | 'closing' | 'title' | 'free';

export interface CameraInput {
  /** Radians this frame: clockwise from above, and toward looking straight down. */
  turn: number;
  pitch: number;
  /** Notches this frame; positive moves away. */
  zoom: number;
  /** The free camera's stick, each from -1 to 1. */
  fly: { right: number; forward: number; up: number };
}

export interface Subject extends Point {
  vx: number;
  vy: number;
}

const DEGREE = TURN / 360;
const PITCH = { least: 32 * DEGREE, usual: 47 * DEGREE, most: 68 * DEGREE };
const ZOOM = { least: 0.65, most: 1.6, notch: 1.1 };
/** Tiles in view at the hero, who is a tile and a half high. A narrow screen backs away to keep the width. */
const VIEW = { height: 13, leastWidth: 11.5 };
const SECONDS = { opening: 2.4, closing: 1.1 };
const FLY_OVER_TILES = 26;
const FLY_SPEED = 18;
const MOST_RANGE = 70;

/** Moves the camera: on a spring behind the hero, along a set shot, or freely. */
export class CameraRig {
  readonly viewpoint = new Viewpoint();
  shot: Shot = 'follow';
  yaw = 0;
  smoothing = true;
  /** From 0 to 1; it dies away by itself. */
  private trauma = 0;
  private pitch = PITCH.usual;
  private zoom = 1;
  private readonly wanted = { yaw: 0, pitch: PITCH.usual, zoom: 1 };
  private readonly focus = { x: 0, y: 0, z: 0, vx: 0, vy: 0 };
  private readonly flyOverFrom = { x: 0, y: 0 };
  private shotSeconds = 0;
  private usualDistance = 0;

  constructor() {
    this.setAspect(16 / 9);
  }

  get shotDone(): boolean {
    return (this.shot !== 'opening' && this.shot !== 'closing') || this.shotSeconds >= SECONDS[this.shot];
  }

  setAspect(aspect: number): void {
    const { camera } = this.viewpoint;
    camera.aspect = aspect;
    camera.updateProjectionMatrix();
    this.usualDistance = Math.max(VIEW.height, VIEW.leastWidth / aspect) / 2 / Math.tan((FIELD_OF_VIEW * DEGREE) / 2);
  }

  setShot(shot: Shot): void {
    if (this.shot === 'title' && shot !== 'title') this.yaw = this.wanted.yaw = 0;
    this.shot = shot;
    this.shotSeconds = 0;
  }

  /** Cuts to the hero. The fly-over will come in from the direction of `landmark`. */
  cutTo(hero: Point, landmark: Point = hero): void {
    Object.assign(this.focus, { x: hero.x, y: hero.y, z: 0, vx: 0, vy: 0 });
    const share = Math.min(1, FLY_OVER_TILES / (Math.hypot(landmark.x - hero.x, landmark.y - hero.y) || 1));
    this.flyOverFrom.x = (landmark.x - hero.x) * share;
    this.flyOverFrom.y = (landmark.y - hero.y) * share;
    this.trauma = 0;
  }

  shake(strength: number): void {
    this.trauma = Math.max(this.trauma, strength);
  }

  update(hero: Subject, seconds: number, input: CameraInput): void {
    this.shotSeconds += seconds;
    this.steer(seconds, input);
    if (this.shot === 'free') this.fly(seconds, input.fly);
    else this.follow(hero, seconds);

    let { x, y, z } = this.focus;
    let { yaw, pitch, zoom } = this;
    if (this.shot === 'opening') {
      const left = 1 - easeInOut(ramp(this.shotSeconds, 0, SECONDS.opening));
      x += this.flyOverFrom.x * left;
      y += this.flyOverFrom.y * left;
      yaw -= 0.55 * left;
      pitch = mix(pitch, 56 * DEGREE, left);
      zoom = mix(zoom, 2.3, Math.sin((left * TURN) / 4));
    } else if (this.shot === 'closing') {
      const done = easeInOut(ramp(this.shotSeconds, 0, SECONDS.closing));
      pitch = mix(pitch, 38 * DEGREE, done);
      zoom = mix(zoom, 0.5, done);
    } else if (this.shot === 'title') zoom = 1.12;

    this.trauma = Math.max(0, this.trauma - seconds * 2.2);
    const jolt = this.trauma ** 2 * 0.4;
    x += jolt * Math.sin(this.shotSeconds * 71);
    z += jolt * Math.sin(this.shotSeconds * 89 + 1);
    const distance = this.usualDistance * zoom;
    this.viewpoint.aim(x, y, z + 0.7, yaw, pitch, distance);
    this.viewpoint.range = Math.min(MOST_RANGE, Math.max(20, distance * 0.92) + (this.shot === 'free' ? 20 + z : 0));
  }

  private steer(seconds: number, input: CameraInput): void {
    const { wanted } = this;
    const free = this.shot === 'free';
    wanted.yaw += this.shot === 'title' ? seconds * 0.09 : input.turn;
    wanted.pitch = clamp(wanted.pitch + input.pitch, free ? 12 * DEGREE : PITCH.least, free ? 85 * DEGREE : PITCH.most);
    wanted.zoom = clamp(wanted.zoom * ZOOM.notch ** input.zoom, ZOOM.least, free ? 4 : ZOOM.most);
    const share = this.smoothing ? approach(11, seconds) : 1;
    this.yaw = mix(this.yaw, wanted.yaw, share);
    this.pitch = mix(this.pitch, wanted.pitch, share);
    this.zoom = mix(this.zoom, wanted.zoom, share);
  }

  /** A critically damped spring, solved exactly so that long frames cannot upset it. It leads the hero a little. */
  private follow(hero: Subject, seconds: number): void {
    const { focus } = this;
    if (!this.smoothing) {
      focus.x = hero.x;
      focus.y = hero.y;
      focus.z = focus.vx = focus.vy = 0;
      return;
    }
    const stiffness = this.shot === 'title' ? 3 : 7;
    const lead = this.shot === 'follow' ? 0.42 : 0;
    const decay = Math.exp(-stiffness * seconds);
    const gapX = focus.x - hero.x - clamp(hero.vx, -7, 7) * lead;
    const gapY = focus.y - hero.y - clamp(hero.vy, -7, 7) * lead;
    const pushX = (focus.vx + stiffness * gapX) * seconds;
    const pushY = (focus.vy + stiffness * gapY) * seconds;
    focus.x += (gapX + pushX) * decay - gapX;
    focus.y += (gapY + pushY) * decay - gapY;
    focus.vx = (focus.vx - stiffness * pushX) * decay;
    focus.vy = (focus.vy - stiffness * pushY) * decay;
    focus.z *= decay;
  }

  private fly(seconds: number, stick: CameraInput['fly']): void {
    const { focus, viewpoint } = this;
    const step = FLY_SPEED * this.zoom * seconds;
    focus.x += (viewpoint.forwardX * stick.forward - viewpoint.forwardY * stick.right) * step;
    focus.y += (viewpoint.forwardY * stick.forward + viewpoint.forwardX * stick.right) * step;
    focus.z = clamp(focus.z + stick.up * step, -2, 50);
    focus.vx = focus.vy = 0;
  }
}
