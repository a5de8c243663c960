import { expect, vi } from 'vitest';
import { compile } from '../src/index.js';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const fields = (count, make) => Object.fromEntries(times(count, make));

/** The code that is generated while `work` runs. */
export function sourcesDuring(work) {
  const spy = vi.spyOn(globalThis, 'Function');
  try {
    work();
    return spy.mock.calls.map((parts) => parts.at(-1)).filter(Boolean);
  } finally {
    spy.mockRestore();
  }
}

/** Generates a spec's code and runs it on the values. Gives the verdicts, and all of that code. */
export function generated(spec, values) {
  let verdicts = [];
  const code = sourcesDuring(() => {
    const checks = compile({ $: { base: spec } });
    times(20, () => checks.is(null));
    verdicts = values.map((value) => checks.is(value));
  }).join('\n');
  expect(verdicts).toEqual(values.map(compile(spec, { jit: false }).is));
  return { verdicts, code };
}
