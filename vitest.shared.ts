import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

export default defineConfig({
  // Tests read their siblings' source, so one file can be run without a build.
  resolve: {
    alias: [{ find: /^@plainspec\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }],
  },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});
