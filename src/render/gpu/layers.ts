import {
  DataTexture,
  LinearFilter,
  NearestFilter,
  Scene,
  ShaderMaterial,
  type ShaderMaterialParameters,
  Vector3,
  Vector4,
} from 'three';
import { ATLAS_SIZE, Atlas } from './atlas.ts';
import { Batch } from './batch.ts';
import { Brush } from './brush.ts';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './shaders.ts';

const BLENDED = { transparent: true, premultipliedAlpha: true, depthWrite: false };

/** Everything that lives on the GPU: one atlas and six batches, kept from floor to floor. */
export class Layers {
  readonly scene = new Scene();
  readonly brush = new Brush();
  readonly atlas = new Atlas();
  private readonly texture = new DataTexture(this.atlas.pixels, ATLAS_SIZE, ATLAS_SIZE);
  private readonly materials: ShaderMaterial[] = [];
  readonly uniforms = {
    atlas: { value: this.texture },
    ambient: { value: new Vector3() },
    lanternColour: { value: new Vector3() },
    lanternAt: { value: new Vector3() },
    fogTint: { value: new Vector3() },
    /** The middle of the clear ground, then the distances at which fog starts and is complete. */
    fogRing: { value: new Vector4() },
    clock: { value: 0 },
    flicker: { value: 0 },
  };

  // Drawn in this order. Walls come first so that the ground they cover is never shaded.
  readonly walls = this.add({});
  /** The one batch that is kept between frames. */
  readonly ground = this.add({});
  /** Sprites and models, cut out by their alpha. */
  readonly things = this.add({ defines: { CUTOUT: true } });
  /** Shadows and warnings on the ground. */
  readonly marks = this.add({ defines: { BLEND: true }, ...BLENDED });
  /** See-through walls and glows. */
  readonly veils = this.add({ defines: { BLEND: true }, ...BLENDED });
  /** Numbers and health, which nothing may hide. */
  readonly labels = this.add({ defines: { BLEND: true }, ...BLENDED, depthTest: false });
  private readonly redrawn = [this.walls, this.things, this.marks, this.veils, this.labels];

  beginFrame(): void {
    for (const batch of this.redrawn) batch.clear();
  }

  endFrame(): void {
    for (const batch of this.redrawn) batch.upload();
    if (this.atlas.changed) this.texture.needsUpdate = true;
    this.atlas.changed = false;
  }

  smoothTexelEdges(smooth: boolean): void {
    const filter = smooth ? LinearFilter : NearestFilter;
    if (this.texture.magFilter === filter) return;
    this.texture.magFilter = this.texture.minFilter = filter;
    this.texture.needsUpdate = true;
    for (const material of this.materials) {
      material.defines.SMOOTH_EDGES = smooth;
      material.needsUpdate = true;
    }
  }

  /** Frees the GPU's copies. Drawing again uploads them afresh. */
  dispose(): void {
    for (const batch of [this.ground, ...this.redrawn]) batch.mesh.geometry.dispose();
    for (const material of this.materials) material.dispose();
    this.texture.dispose();
  }

  private add(parameters: ShaderMaterialParameters): Batch {
    const material = new ShaderMaterial({
      ...parameters,
      defines: { ...parameters.defines, ATLAS_SIZE: ATLAS_SIZE.toFixed(1) },
      uniforms: this.uniforms,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
    });
    this.materials.push(material);
    const batch = new Batch(this.brush, material);
    this.scene.add(batch.mesh);
    return batch;
  }
}
