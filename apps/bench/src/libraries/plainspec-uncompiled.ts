import { is } from '@plainspec/core';
import type { Library } from '../library.js';
import { specs } from './specs.js';

export const library: Library = {
  is(workload) {
    const spec = specs[workload];
    return (value) => is(value, spec);
  },
};
