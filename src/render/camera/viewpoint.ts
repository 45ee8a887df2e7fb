import { PerspectiveCamera } from 'three';

export const FIELD_OF_VIEW = 28;

/** Where the camera is, in the simulation's coordinates, and how far it sees. */
export class Viewpoint {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 16 / 9, 3, 300);
  x = 0;
  y = 0;
  z = 0;
  /** The way it looks along the ground. To its right is (-forwardY, forwardX). */
  forwardX = 0;
  forwardY = -1;
  sinPitch = Math.SQRT1_2;
  cosPitch = Math.SQRT1_2;
  /** The middle of the ground that is clear of fog, and the distance at which the fog is complete. */
  focusX = 0;
  focusY = 0;
  range = 24;

  /** Puts the camera `distance` tiles back from a point, looking at it. */
  aim(x: number, y: number, z: number, yaw: number, pitch: number, distance: number): void {
    this.forwardX = Math.sin(yaw);
    this.forwardY = -Math.cos(yaw);
    this.sinPitch = Math.sin(pitch);
    this.cosPitch = Math.cos(pitch);
    this.focusX = x;
    this.focusY = y;
    this.x = x - this.forwardX * this.cosPitch * distance;
    this.y = y - this.forwardY * this.cosPitch * distance;
    this.z = z + this.sinPitch * distance;
    this.camera.position.set(this.x, this.z, this.y);
    this.camera.rotation.set(-pitch, -yaw, 0, 'YXZ');
    this.camera.updateMatrixWorld();
  }

  /** How much of a direction on the ground points to the right of the screen. */
  rightward(dx: number, dy: number): number {
    return dy * this.forwardX - dx * this.forwardY;
  }

  /** How much of a direction on the ground points away from the camera. */
  away(dx: number, dy: number): number {
    return dx * this.forwardX + dy * this.forwardY;
  }
}
