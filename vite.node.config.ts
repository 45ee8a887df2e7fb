import { defineConfig } from 'vite';

/** The command line and the library. Packages stay outside the bundle; the configs and the art go into it. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    emptyOutDir: true,
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/index.ts', worker: 'src/cli/worker.ts' },
      // Chunks lie beside the entries, so that paths from import.meta.url are the same in all of them.
      // Constants stay `const`, which the engine can fold into the generator's loops.
      output: { topLevelVar: false, entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
