import type { Options } from 'tsup';
import library, { fakerInCommonJs, sharedChunk } from '../../tsup.shared.js';

export default {
  ...library,
  ...fakerInCommonJs,
  ...sharedChunk,
  entry: ['src/index.ts', 'src/fast-check.ts'],
} satisfies Options;
