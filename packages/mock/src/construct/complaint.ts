import { type DetailedIssue, type Issue, type Node, SpecError } from '@plainspec/core';
import { NEVER, reaching, successorsOf } from '@plainspec/core/internal';
import { forMocks } from '../control/async-step.js';
import { checksOf } from '../plan/nodes.js';

/** Whether an issue may be about something that a transform made, and not about a part of the input. */
const transforms = reaching((node: Node) => node.kind === 'transform', successorsOf);

export function childOf(value: unknown, key: string | number): unknown {
  if (value instanceof Map) return value.get(key) ?? value.get(Number(key));
  return Reflect.get(value instanceof Set ? [...value] : Object(value), key);
}

/** Core's words for a value that it does not hide, which is how it names a listed one. */
function inFull(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON();
  if (typeof value === 'object') return undefined;
  return checksOf({ kind: 'enum', values: [value] }).safeParse(null).error?.issues[0]?.expected;
}

/** Core hides a value under a key such as `password`, and a URL's credentials. A mock's are no secret. */
function withValueShown(issue: DetailedIssue, whole: unknown): string | undefined {
  const value = issue.path.reduce(childOf, whole);
  const hidden = [false, true]
    .map(
      (showValues) => checksOf(NEVER).safeParse(value, { showValues }).error?.issues[0]?.received,
    )
    .find((words) => words && issue.received.startsWith(words));
  const shown = hidden && inFull(value);
  if (!shown) return undefined;
  return `expected ${issue.expected}, received ${shown}${issue.received.slice(hidden.length)}`;
}

/** Core's first complaint about a value. */
export function complaintAbout(
  node: Node,
  value: unknown,
): Pick<Issue, 'path' | 'message'> | undefined {
  const message = (issue: DetailedIssue) =>
    transforms(node) ? undefined : withValueShown(issue, value);
  try {
    return checksOf(node).safeParse(value, { message }).error?.issues[0];
  } catch (error) {
    if (error instanceof SpecError) throw forMocks(error);
    return { path: [], message: `its code threw ${String(error)}` };
  }
}
