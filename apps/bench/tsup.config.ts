import { defineConfig } from 'tsup';

// Split, so that a worker loads only the library that it measures.
export default defineConfig({
  entry: ['src/main.ts', 'src/worker.ts', 'src/growth-worker.ts'],
  format: 'esm',
  target: 'node20',
  splitting: true,
  clean: true,
});
