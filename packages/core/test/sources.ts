import { vi } from 'vitest';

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
