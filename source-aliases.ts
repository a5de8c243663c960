import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

/** For Vite and vitest: reads the packages' source, so that nothing need be built first. */
export const sourceAliases = [
  { find: /^@plainspec\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  {
    find: /^@plainspec\/([\w-]+)\/(internal|runtime|validator|fast-check)$/,
    replacement: `${packages}/$1/src/$2.ts`,
  },
];
