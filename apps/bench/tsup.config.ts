import { defineConfig } from 'tsup';

// Split, so that a worker loads only the library that it measures.
export default defineConfig({
  entry: ['src/main.ts', 'src/worker.ts', 'src/growth-worker.ts', 'src/diff-worker.ts'],
  format: 'esm',
  target: 'node20',
  splitting: true,
  // The compiler is the workspace's own, and reads its libraries from beside itself.
  external: ['typescript'],
  clean: true,
});
