import { type Issue, type Node, SpecError } from '@plainspec/core';
import { firstIssueInFull } from '@plainspec/core/internal';
import { forMocks } from '../control/async-step.js';

/** Core's first complaint about a value. A mock holds no secret, so the value shows. */
export function complaintAbout(
  node: Node,
  value: unknown,
): Pick<Issue, 'path' | 'message'> | undefined {
  try {
    return firstIssueInFull(node, value);
  } catch (error) {
    if (error instanceof SpecError) throw forMocks(error);
    return { path: [], message: `its code threw ${String(error)}` };
  }
}
