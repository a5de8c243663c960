import { formatPath, is } from '@plainspec/core';
import { expect } from 'vitest';
import { diff } from '../src/index.js';

/** `diff`, with every example put to both specs. */
export function checked(before, after, options?) {
  const result = diff(before, after, options);
  for (const change of result.changes) {
    expect('example' in change).toBe(change.verdict !== 'unknown');
    if (change.verdict === 'unknown') continue;
    const wasValid = change.direction === 'backward';
    expect([is(change.example, before), is(change.example, after)]).toEqual([wasValid, !wasValid]);
  }
  return result;
}

/** Both verdicts, as `backward forward`. */
export function verdicts(before, after) {
  const { backward, forward } = checked(before, after);
  return `${backward} ${forward}`;
}

/** Each change as one line. */
export const lines = (before, after) =>
  checked(before, after).changes.map(
    ({ direction, verdict, path, message }) =>
      `${direction} ${verdict}${path.length > 0 ? ` at ${formatPath(path)}` : ''}: ${message}`,
  );
