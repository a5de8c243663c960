import { TOO_DEEP } from '../limits.js';
import type { Node } from '../tree/nodes.js';
import { entriesOf, entryOf } from './entries.js';
import { expectedTypes, KEYED_TYPES, LIST_TYPES } from './expected.js';
import { readPart, readShaped } from './parts.js';
import type { Reading } from './reading.js';
import { shapesOf } from './shapes.js';

/** How many skipped indexes one form may have filled in, over all its arrays. */
const MAX_GAPS = 10_000;

/**
 * Reads a form, a query or an environment as the data that the tree asks for. It runs no step and
 * finds no fault: what it cannot read stays as it is, for the check that follows to report.
 */
export function readForm(tree: Node, input: unknown): unknown {
  const reading: Reading = { depth: 0, cost: 0, given: 0, gapsLeft: MAX_GAPS, filling: new Set() };
  const entries = expectedTypes([tree]) & (KEYED_TYPES | LIST_TYPES) && entriesOf(input);
  try {
    if (entries) return readShaped(shapesOf([tree], entries, reading), entries, reading) ?? {};
    return input === undefined ? input : readPart([tree], [entryOf(input)], 'required', reading);
  } catch (error) {
    // Objects that are too deep to read are too deep for the check as well, which says so.
    if (error === TOO_DEEP) return input;
    throw error;
  }
}
