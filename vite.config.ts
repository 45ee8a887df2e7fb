import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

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

export default defineConfig({
  base: './',
  publicDir: false,
  plugins: [liveConfig()],
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  worker: { format: 'es' },
  build: { outDir: 'dist/game', emptyOutDir: true, target: 'es2022', chunkSizeWarningLimit: 1500 },
});
