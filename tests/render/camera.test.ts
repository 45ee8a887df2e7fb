import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { CameraRig } from '../../src/render/camera/rig.ts';
import { STILL } from './showing.ts';

const HERO = { x: 30, y: 20, vx: 0, vy: 0 };

function settled(aspect = 16 / 9, input = STILL): CameraRig {
  const rig = new CameraRig();
  rig.setAspect(aspect);
  rig.cutTo(HERO);
  rig.update(HERO, 0, input);
  rig.update(HERO, 10, STILL);
  return rig;
}

/** From -1 to 1 each way, with y up. */
function onScreen({ viewpoint }: CameraRig, east: number, south: number): Vector3 {
  return new Vector3(HERO.x + east, 0, HERO.y + south).project(viewpoint.camera);
}

test('a hero a tile and a half high takes about an eighth of the screen', () => {
  const rig = settled();
  const tilesHigh = 2 / ((onScreen(rig, 1, 0).x - onScreen(rig, 0, 0).x) * (16 / 9));
  expect(tilesHigh / 1.5).toBeGreaterThan(7);
  expect(tilesHigh / 1.5).toBeLessThan(9.5);
});

test('a phone held upright still shows five tiles to each side', () => {
  expect(onScreen(settled(390 / 844), 5, 0).x).toBeLessThan(1);
});

test('a quarter turn clockwise puts east at the top of the screen', () => {
  const east = onScreen(settled(16 / 9, { ...STILL, turn: Math.PI / 2 }), 3, 0);
  expect(east.x).toBeCloseTo(0);
  expect(east.y).toBeGreaterThan(0.1);
});

test.each([-1, 1])('pitch and zoom stop at their limits (%i)', (way) => {
  const far = settled(16 / 9, { ...STILL, pitch: way * 5, zoom: way * 50 }).viewpoint;
  const farther = settled(16 / 9, { ...STILL, pitch: way * 50, zoom: way * 500 }).viewpoint;
  expect(farther.z).toBe(far.z);
  expect(far.z).toBeGreaterThan(5);
  expect(far.cosPitch).toBeGreaterThan(0.3);
});

test('the spring follows the same path at 30 and 144 frames a second', () => {
  const [slow, quick] = [30, 144].map((rate) => {
    const rig = settled();
    for (let frame = 0; frame < rate / 2; frame++) rig.update({ ...HERO, x: 35 }, 1 / rate, STILL);
    return rig.viewpoint.focusX;
  });
  expect(slow).toBeCloseTo(quick ?? 0, 6);
  expect(slow).toBeGreaterThan(33);
  expect(slow).toBeLessThan(35);
});

test('without smoothing it is on the hero, and turned, at once', () => {
  const rig = settled();
  rig.smoothing = false;
  rig.update({ ...HERO, x: 35 }, 1 / 60, { ...STILL, turn: 1 });
  expect([rig.viewpoint.focusX, rig.yaw]).toEqual([35, 1]);
});

test('the fly-over comes from toward the exit and lands on the hero within three seconds', () => {
  const rig = settled();
  rig.cutTo(HERO, { x: 400, y: 20 });
  rig.setShot('opening');
  rig.update(HERO, 0.1, STILL);
  expect(rig.shotDone).toBe(false);
  expect(rig.viewpoint.focusX).toBeGreaterThan(45);
  rig.update(HERO, 2.8, STILL);
  expect(rig.shotDone).toBe(true);
  expect(rig.viewpoint.focusX).toBeCloseTo(HERO.x);
});

test('play starts facing north wherever the title left the camera', () => {
  const rig = settled();
  rig.setShot('title');
  rig.update(HERO, 10, STILL);
  expect(rig.yaw).toBeGreaterThan(0.5);
  rig.setShot('opening');
  expect(rig.yaw).toBe(0);
});
