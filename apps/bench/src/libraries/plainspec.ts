import { compile } from '@plainspec/core';
import type { Library } from '../library.js';
import { specs } from './specs.js';

export const library: Library = {
  is: (workload) => compile(specs[workload]).is,
  jitless: (workload) => compile(specs[workload], { jit: false }).is,
  issues(workload) {
    const { safeParse } = compile(specs[workload]);
    return (value) => {
      const result = safeParse(value);
      return result.success ? 0 : result.error.issues.length;
    };
  },
};
