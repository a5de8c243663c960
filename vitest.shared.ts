import { defineConfig } from 'vitest/config';
import { sourceAliases } from './source-aliases.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  // The limit only ends a hang. Property tests take minutes on a busy machine, and none is about speed.
  test: { include: ['test/**/*.test.ts'], testTimeout: 600_000 },
});
