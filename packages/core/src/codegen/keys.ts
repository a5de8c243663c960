import type { Field, Node, ObjectNode } from '../tree/nodes.js';
import { regExpOf } from '../tree/patterns.js';
import { checkOf } from './nodes.js';
import { patternCondition } from './scalars.js';
import { switchOnText } from './switch.js';
import { between, type Cursor, demand, freshName, inside } from './unit.js';

/** A loop over the keys that the interpreter lists, each in the variable `key`. */
export function eachKey(
  { inherited }: Pick<ObjectNode, 'inherited'>,
  key: string,
  { name }: Cursor,
  body: string,
): string {
  // The engine drops this test of a key from `for…in` when it can see that the key is own.
  const own = `if(!Object.prototype.hasOwnProperty.call(${name},${key}))continue;`;
  return `for(const ${key} in ${name}){${inherited ? '' : own}${body}}`;
}

/** What a pass does to judge the fields as it meets them. */
interface Walk {
  /** The statement to run for every key. */
  readonly onKey: string;
  /** Writes the check of a field's value. */
  readonly onField: (field: Field, item: Cursor) => string;
}

/** One pass over the data's keys, for every rule on keys and for the fields if `walk` is given. */
export function keysCheck(node: ObjectNode, cursor: Cursor, walk?: Walk): string {
  const { fields, patternProperties: patterns = [] } = node;
  const keyName = freshName(cursor);
  const key = { ...cursor, name: keyName, keys: [...cursor.keys, keyName] };
  const count = freshName(cursor);
  const judgedBy = (judge?: Node): string =>
    inside(cursor, { key: keyName }, (item) => checkOf(judge, item));

  let unknown = judgedBy(node.additionalProperties);
  if (patterns.length > 0) {
    const known = freshName(cursor);
    const matched = patterns.map(
      (one) => `if(${patternCondition(one.pattern, key)}){${known}=true;${judgedBy(one.node)}}`,
    );
    unknown = `let ${known}=false;${matched.join('')}if(!${known}){${unknown}}`;
  }
  const sized = demand(cursor, ...between(count, node.minProperties, node.maxProperties));
  if (!walk && !unknown && !sized && !node.propertyNames) return '';

  const cases = fields.flatMap((field) => {
    const code = inside(cursor, { key: keyName }, (item) => walk?.onField(field, item) ?? '');
    // A field that no pattern matches is spared the patterns.
    const isDone = unknown && !patterns.some(({ pattern }) => regExpOf(pattern).test(field.key));
    return code || isDone ? [[field.key, isDone ? `${code}continue;` : code] as const] : [];
  });

  let body = (walk?.onKey ?? '') + (sized && `${count}++;`);
  if (node.ignoreProto && !fields.some((field) => field.key === '__proto__'))
    body += `if(${keyName}==="__proto__")continue;`;
  body += checkOf(node.propertyNames, key) + switchOnText(key, cases) + unknown;
  return `${sized && `let ${count}=0;`}${eachKey(node, keyName, cursor, body)}${sized}`;
}
