import { type ArrayNode, formats, type Node } from '@plainspec/core';
import { isEqual, isPrimitive, memoize, reaching, successorsOf } from '@plainspec/core/internal';
import { jsonFormOf, NOT_JSON } from '../to/values.js';

/** RFC 3339, and the space and the short offsets that Ajv's `date-time` allows besides. */
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)[t\s](\d\d:\d\d):(\d\d)(?:\.(\d+))?(?:z|([+-]\d\d)(?::?(\d\d))?)$/i;

/** The date that a `date-time` names. A `Date` has no leap second, so that is the second after it. */
export function readDateTime(text: string): Date | undefined {
  const [, day, clock, seconds, fraction = '', hours = '+00', minutes = '00'] =
    DATE_TIME.exec(text) ?? [];
  const offset = `${hours}:${minutes}`;
  if (!day || !formats['date-time'](`${day}T${clock}:${seconds}${offset}`)) return undefined;
  const milliseconds = Number(seconds) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
  return new Date(Date.parse(`${day}T${clock}:00${offset}`) + milliseconds);
}

/** The listed values of a node that an export writes as something else, each with that form. */
export const listedForms = /* @__PURE__ */ memoize((node: Node) =>
  (node.kind === 'enum' ? node.values : [])
    .filter((value) => !isPrimitive(value))
    .map((value) => ({ value, form: jsonFormOf(value) }))
    .filter(({ value, form }) => form !== NOT_JSON && !isEqual(value, form)),
);

/** Whether the node itself takes a value that is exported as another: a date, or a listed one. */
export const hasJsonForm = (node: Node): boolean =>
  node.kind === 'date' || listedForms(node).length > 0;

export const reachesJsonForm = /* @__PURE__ */ reaching(hasJsonForm, successorsOf);

/** The node, if any, that an array's item at this index must fit. */
export function judgesOfItem(node: ArrayNode, index: number): Node[] {
  const judge = node.prefixItems?.[index] ?? node.items;
  return judge ? [judge] : [];
}
