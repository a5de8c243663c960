import { compile } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { specs } from '../src/libraries/specs.js';
import { LIBRARIES } from '../src/library.js';
import { invalidOrders, nearMisses, validPool } from '../src/workloads.js';

describe.each(['flat', 'order'])('the %s workload', (workload) => {
  test.each(Object.keys(LIBRARIES).filter((name) => !name.includes('JSON Schema')))(
    'gives %s the same rules',
    async (name) => {
      const { library } = await LIBRARIES[name]();
      if (library.mock) {
        expect(compile(specs[workload]).safeParse(library.mock(workload)(1)).error).toBeUndefined();
        return;
      }
      for (const is of [library.is(workload), library.jitless?.(workload)].filter(Boolean)) {
        expect(validPool(workload).filter((value) => !is(value))).toEqual([]);
        expect(nearMisses(workload).filter((value) => is(value))).toEqual([]);
      }
    },
  );
});

test('each invalid order has three faults', () => {
  const { safeParse } = compile(specs.order);
  expect(new Set(invalidOrders().map((order) => safeParse(order).error.issues.length))).toEqual(
    new Set([3]),
  );
});
