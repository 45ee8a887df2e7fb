export const WHITE = 0xffffff;

/**
 * The next vertex. Every pen writes to the same one, because engines allocate a box for each fraction that is passed
 * as an argument, and a frame has thousands of vertices.
 */
export class Brush {
  /** On the floor plan, then height, as in the simulation. */
  x = 0;
  y = 0;
  z = 0;
  u = 0;
  v = 0;
  /** Baked torchlight, which the shader makes flicker. */
  lampRed = 0;
  lampGreen = 0;
  lampBlue = 0;
  /** How much of the hero's lantern can reach the surface. */
  lantern = 1;
  red = 1;
  green = 1;
  blue = 1;
  shade = 1;
  /** Opacity in the blended layers. Below zero it adds light instead. */
  alpha = 1;
  /** From 0, lit by the scene, to 1, shining by itself. */
  glow = 0;
  /** From 0, textured, to 1, a flat shape in the brush's colour. */
  flash = 0;
  /** Tiles nearer the camera that the depth test takes the vertex to be. */
  pull = 0;
  /** How far the vertex has sunk into the fog, from 0 to 1. */
  mist = 0;

  reset(): this {
    this.lampRed = this.lampGreen = this.lampBlue = 0;
    this.glow = this.flash = this.pull = this.mist = 0;
    this.lantern = this.shade = this.alpha = 1;
    return this.tint(WHITE);
  }

  tint(rgb: number): this {
    this.red = (rgb >> 16) / 255;
    this.green = ((rgb >> 8) & 255) / 255;
    this.blue = (rgb & 255) / 255;
    return this;
  }

  /** Starts afresh with a colour that ignores the scene's light. */
  ink(rgb: number, alpha = 1): this {
    this.reset().tint(rgb);
    this.glow = 1;
    this.alpha = alpha;
    return this;
  }
}
