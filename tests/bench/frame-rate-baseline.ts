import {
  AmbientLight,
  BoxGeometry,
  DataTexture,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  PointLight,
  Scene,
  WebGLRenderer,
} from 'three';

// The peer of the frame-rate benchmark, run in a page: a dungeon drawn the plain way, with a mesh for each tile.

const SIDE = 40;
const LIGHTS = 8;
const ROOM = 10;

const texels = Uint8Array.from({ length: 16 * 16 * 4 }, (_, at) => 128 + (((at >> 2) * 37) % 128));
const map = new DataTexture(texels, 16, 16);
map.needsUpdate = true;
const material = new MeshStandardMaterial({ map });
const box = new BoxGeometry();

const scene = new Scene().add(new AmbientLight(0xffffff, 0.3));
for (let tile = 0; tile < SIDE * SIDE; tile++) {
  const [x, y] = [tile % SIDE, Math.floor(tile / SIDE)];
  const mesh = new Mesh(box, material);
  mesh.position.set(x - SIDE / 2, x % ROOM === 0 || y % ROOM === 0 ? 1 : 0, y - SIDE / 2);
  scene.add(mesh);
}
for (let index = 0; index < LIGHTS; index++) {
  const light = new PointLight(0xffbb66, 20);
  light.position.set((index % 4) * ROOM - 15, 3, Math.floor(index / 4) * ROOM - 5);
  scene.add(light);
}

const renderer = new WebGLRenderer();
renderer.setSize(innerWidth, innerHeight);
document.body.style.margin = '0';
document.body.append(renderer.domElement);
const camera = new PerspectiveCamera(50, innerWidth / innerHeight, 1, 100);
renderer.setAnimationLoop((milliseconds) => {
  camera.position.set(Math.sin(milliseconds / 9000) * 10, 10, Math.cos(milliseconds / 9000) * 10);
  camera.lookAt(0, 0, 0);
  renderer.render(scene, camera);
});
Object.assign(window, { framesDrawn: () => renderer.info.render.frame });
