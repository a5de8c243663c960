import { compile } from '@plainspec/core';
import type { Library, Workload } from '../library.js';
import { specs } from './specs.js';

export const libraryOf = (specOf: (workload: Workload) => unknown): Library => ({
  is: (workload) => compile(specOf(workload)).is,
  jitless: (workload) => compile(specOf(workload), { jit: false }).is,
  issues(workload) {
    const { safeParse } = compile(specOf(workload));
    return (value) => {
      const result = safeParse(value);
      return result.success ? 0 : result.error.issues.length;
    };
  },
});

export const library = libraryOf((workload) => specs[workload]);
