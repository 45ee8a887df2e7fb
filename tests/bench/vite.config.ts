import { defineConfig } from 'vite';

/** Benchmarks run bundled, as the game does: a test runner's module wrappers would slow our side alone. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/bench',
    rolldownOptions: {
      input: { speed: 'tests/bench/speed.ts', difficulty: 'tests/bench/difficulty.ts', worker: 'src/cli/worker.ts' },
      // As in vite.node.config.ts.
      output: { topLevelVar: false, entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
