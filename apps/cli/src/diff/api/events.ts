import type { Direction, Verdict } from '@plainspec/diff';

export interface Event {
  readonly message: string;
  /** For those who were written against the version before it. */
  readonly verdict: Verdict;
}

/** What may come or go outside any schema. */
const EVENTS = {
  operation: {
    added: { message: 'the operation was added', verdict: 'compatible' },
    removed: { message: 'the operation was removed', verdict: 'breaking' },
  },
  needOfBody: {
    added: { message: 'the request body became required', verdict: 'breaking' },
    removed: { message: 'the request body is no longer required', verdict: 'compatible' },
  },
  // A server passes over what it no longer knows, so the request succeeds and may do something else.
  requestBody: {
    added: { message: 'a request body was added', verdict: 'compatible' },
    removed: { message: 'the request body was removed', verdict: 'risky' },
  },
  parameter: {
    added: { message: 'the parameter was added', verdict: 'compatible' },
    removed: { message: 'the parameter was removed', verdict: 'risky' },
  },
  success: {
    added: { message: 'the response was added', verdict: 'breaking' },
    removed: { message: 'the response was removed', verdict: 'breaking' },
  },
  // Clients have to expect errors that no document lists.
  failure: {
    added: { message: 'the response was added', verdict: 'risky' },
    removed: { message: 'the response was removed', verdict: 'compatible' },
  },
  responseBody: {
    added: { message: 'the response gained a body', verdict: 'compatible' },
    removed: { message: 'the response lost its body', verdict: 'breaking' },
  },
} satisfies Record<string, Record<'added' | 'removed', Event>>;

export type Thing = keyof typeof EVENTS;

/** A new client of an old server meets each event undone, so `forward` has the verdict of the reverse. */
export function eventOf(thing: Thing, isAdded: boolean, clients: Direction): Event {
  const { added, removed } = EVENTS[thing];
  const { message } = isAdded ? added : removed;
  const { verdict } = isAdded === (clients === 'backward') ? added : removed;
  return { message, verdict };
}
