import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encode } from 'fast-png';
import { defineConfig, type Plugin, runnerImport } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const ICON_SIDES = [192, 512];
const INK = '#14101f';

/** Hands a saved preset to the running page (see src/app/config-source.ts) in place of a reload. */
function liveConfig(): Plugin {
  return {
    name: 'hollowdeep:live-config',
    async hotUpdate({ type, file, read }) {
      if (type === 'delete' || !/\/assets\/config\/[^/]+\.yaml$/.test(file)) return;
      if (this.environment.name === 'client') {
        this.environment.hot.send('hollowdeep:config', { preset: basename(file, '.yaml'), text: await read() });
      }
      return [];
    },
  };
}

/** The game draws with shaders of its own. Those of three's materials would be a twentieth of the download. */
function withoutStockShaders(): Plugin {
  return {
    name: 'hollowdeep:without-stock-shaders',
    apply: 'build',
    transform(code, id) {
      if (id.endsWith('/three/build/three.module.js')) {
        const kept = (table: string) => table.replace(/^\t(?!colorspace_|tonemapping_)\w+: .*\n/gm, '');
        return { code: code.replace(/^const ShaderChunk = \{[^}]*\}/m, kept), map: null };
      }
      if (
        !id.includes('/node_modules/') &&
        /new (Mesh\w+|Line\w+|Points|Sprite|Shadow)Material\b|#include </.test(code)
      ) {
        this.error("three's own shaders are left out of the build: see withoutStockShaders in vite.config.ts");
      }
    },
  };
}

/** Writes the app's icon, which is a sprite like any other, as PNG files. */
function appIcons(): Plugin {
  return {
    name: 'hollowdeep:app-icons',
    apply: 'build',
    async generateBundle() {
      const library = fileURLToPath(new URL('src/render/art/sprite-library.ts', import.meta.url));
      const { module } = await runnerImport<typeof import('./src/render/art/sprite-library.ts')>(library);
      const icon = module.spriteAnimation('app-icon', 'idle')?.frames[0] ?? this.error('there is no app-icon sprite');
      const texels = new Uint32Array(icon.data.buffer);
      for (const side of ICON_SIDES) {
        const texel = (pixel: number) => Math.floor((pixel * icon.width) / side);
        const pixels = new Uint32Array(side * side).map(
          (_, index) => texels[texel(Math.floor(index / side)) * icon.width + texel(index % side)] ?? 0,
        );
        const source = encode({ width: side, height: side, data: new Uint8Array(pixels.buffer) });
        this.emitFile({ type: 'asset', fileName: `icon-${side}.png`, source });
      }
    },
  };
}

const offlinePlay = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Hollowdeep',
    short_name: 'Hollowdeep',
    start_url: '.',
    scope: '.',
    display: 'fullscreen',
    background_color: INK,
    theme_color: INK,
    icons: ICON_SIDES.map((side) => ({ src: `icon-${side}.png`, sizes: `${side}x${side}`, type: 'image/png' })),
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,woff2,png}'],
    inlineWorkboxRuntime: true,
    // The page comes from the network whenever there is one, so a new release or `play --config` shows at once.
    navigateFallback: null,
    directoryIndex: null,
    runtimeCaching: [
      {
        urlPattern: ({ request }) => request.mode === 'navigate',
        handler: 'NetworkOnly',
        options: { precacheFallback: { fallbackURL: 'index.html' } },
      },
    ],
  },
});

export default defineConfig({
  base: './',
  publicDir: false,
  plugins: [liveConfig(), withoutStockShaders(), appIcons(), offlinePlay],
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/game',
    emptyOutDir: true,
    target: 'es2022',
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
