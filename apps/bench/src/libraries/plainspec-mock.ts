import { generateMock } from '@plainspec/mock';
import type { Library } from '../library.js';
import { specs } from './specs.js';

export const library: Library = {
  mock: (workload) => (seed) => generateMock(specs[workload], seed),
};
