import { readFileSync } from 'node:fs';
import type { Options } from 'tsup';
import library from '../../tsup.shared.js';

const PARSER = '@eslint-community/regexpp';
const licence = readFileSync(new URL(`node_modules/${PARSER}/LICENSE`, import.meta.url), 'utf8');

// Only the export parses patterns, but a synchronous API cannot wait to load the parser. Bundled, it
// loads in about half the time, and a user's bundler still drops it if nothing is exported.
export default {
  ...library,
  entry: ['src/index.ts', 'src/internal.ts'],
  splitting: false,
  noExternal: [PARSER],
  footer: { js: `/*! Includes ${PARSER}.\n\n${licence}*/` },
} satisfies Options;
