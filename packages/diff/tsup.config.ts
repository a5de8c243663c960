import type { Options } from 'tsup';
import library from '../../tsup.shared.js';

export default {
  ...library,
  entry: ['src/index.ts', 'src/internal.ts'],
  splitting: false,
} satisfies Options;
