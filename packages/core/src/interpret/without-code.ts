import type { DetailedIssue } from '../errors/issue.js';
import type { Node } from '../tree/nodes.js';
import { createContext } from './context.js';
import { execute } from './execute.js';
import { Address } from './journal.js';
import { runOf } from './run.js';

/**
 * The issues that a value has whatever the user's checks and transforms would say, none of which is
 * called. It is for choosing how to read a value before the real check, which may be async.
 */
export function issuesWithoutCode(node: Node, value: unknown, issueLimit = 1): DetailedIssue[] {
  const context = createContext({ mode: 'issues', issueLimit, address: Address.withoutCalls() });
  execute(runOf(node), value, context);
  return context.issues;
}
