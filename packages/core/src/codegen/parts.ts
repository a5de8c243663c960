import type { runAt } from '../interpret/entry-points.js';
import type { Messages } from '../interpret/fail.js';
import type { Node, ObjectNode } from '../tree/nodes.js';
import { hasOnlyRules } from '../tree/rules.js';
import { isTooWide } from './nodes.js';
import { type Cursor, constant } from './unit.js';

// What the code for issues and the code for outputs share. Both walk the data, inside one `Run`.

/** Past this size, the rest of a spec is left to the interpreter. */
const WALK_SIZE = 400;

/** Counts a node, and tells whether the unit has room for its code. */
export const hasRoomFor = (node: Node, { unit }: Cursor): boolean =>
  unit.size++ < WALK_SIZE && !isTooWide(node);

/** Has `helper` call the run whose code is `run`, on the value in hand. */
export function runCall(
  helper: typeof runAt,
  run: string,
  cursor: Cursor,
  messages?: Messages,
): string {
  const last = messages ? `,${constant(cursor, messages)}` : '';
  return `${constant(cursor, helper)}(${run},${cursor.name},context,[${cursor.keys}]${last})`;
}

/** The code of the interpreter's run for a node. */
export function runCode(node: Node, { unit }: Cursor): string {
  unit.guarded = true;
  return unit.linker.run(node);
}

/** Whether each key of an object is judged by one node: its field's, or that of all other keys. */
export const hasPlainKeys = (node: ObjectNode): boolean =>
  hasOnlyRules(node, [
    'fields',
    'required',
    'additionalProperties',
    'strip',
    'inherited',
    'ignoreProto',
    'dropProto',
    'only',
  ]);
