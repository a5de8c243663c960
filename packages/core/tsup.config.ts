import type { Options } from 'tsup';
import library, { sharedChunk } from '../../tsup.shared.js';

export default {
  ...library,
  ...sharedChunk,
  entry: ['src/index.ts', 'src/internal.ts', 'src/runtime.ts'],
} satisfies Options;
