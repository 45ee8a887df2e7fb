import { type Camera, Color, LinearSRGBColorSpace, WebGLRenderer } from 'three';
import type { Layers } from './layers.ts';
import { QualityGovernor } from './quality.ts';

export class NoWebGlError extends Error {
  override readonly name = 'NoWebGlError';

  constructor() {
    super('This browser cannot draw with WebGL 2.');
  }
}

export interface ViewStats {
  frames: number;
  drawCalls: number;
  triangles: number;
  geometries: number;
  textures: number;
}

function isSoftware(context: WebGL2RenderingContext): boolean {
  const names = context.getExtension('WEBGL_debug_renderer_info');
  return /swiftshader|llvmpipe|software|basic render/i.test(
    String(context.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER)),
  );
}

/** The canvas and its WebGL context: size, quality, loss and return. */
export class Screen {
  readonly governor: QualityGovernor;
  private readonly renderer: WebGLRenderer;
  private readonly background = new Color();
  private frames = 0;
  private lost = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly layers: Layers,
    onContextChange: (lost: boolean) => void,
  ) {
    const context = canvas.getContext('webgl2', {
      alpha: false,
      antialias: false,
      powerPreference: 'high-performance',
    });
    if (!context) throw new NoWebGlError();
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.renderer.sortObjects = false;
    this.governor = new QualityGovernor(isSoftware(context));
    // three's own listeners, which come first, upload everything again when the context returns.
    for (const type of ['webglcontextlost', 'webglcontextrestored']) {
      const changed = () => {
        this.lost = type === 'webglcontextlost';
        // Otherwise three would later try to delete the old context's buffers in the new one.
        if (this.lost) layers.dispose();
        onContextChange(this.lost);
      };
      canvas.addEventListener(type, changed);
    }
  }

  /** Matches the drawing buffer to the canvas's size on the page, within the grade. Returns the aspect ratio. */
  fit(): number {
    const { canvas, renderer } = this;
    const { grade } = this.governor;
    const width = canvas.clientWidth || innerWidth || 1;
    const height = canvas.clientHeight || innerHeight || 1;
    const scale = Math.min(devicePixelRatio, grade.rows / Math.min(width, height));
    const [columns, rows] = [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
    if (columns !== canvas.width || rows !== canvas.height) renderer.setSize(columns, rows, false);
    canvas.style.imageRendering = 'pixelated';
    this.layers.smoothTexelEdges(grade.smoothEdges);
    return width / height;
  }

  present(camera: Camera): void {
    if (this.lost) return;
    const fog = this.layers.uniforms.fogTint.value;
    this.renderer.setClearColor(this.background.setRGB(fog.x, fog.y, fog.z));
    this.renderer.render(this.layers.scene, camera);
    this.frames++;
  }

  stats(): ViewStats {
    const { render, memory } = this.renderer.info;
    const { geometries, textures } = memory;
    return { frames: this.frames, drawCalls: render.calls, triangles: render.triangles, geometries, textures };
  }
}
