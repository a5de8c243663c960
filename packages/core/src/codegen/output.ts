import { runAt } from '../interpret/entry-points.js';
import { accepts, runOf } from '../interpret/run.js';
import { defaultOf } from '../tree/defaults.js';
import { changesValue } from '../tree/effects.js';
import type { ArrayNode, Field, Node, ObjectNode, UnionNode } from '../tree/nodes.js';
import { tagOf } from '../tree/tags.js';
import { copyValue } from '../values/copy.js';
import { isPrimitive, setKey } from '../values/objects.js';
import { eachKey } from './keys.js';
import { byTag, byType } from './members.js';
import { hasPlainKeys, hasRoomFor, runCall, runCode } from './parts.js';
import { type Stage, stagesOf, stepCode } from './steps.js';
import { switchOn } from './switch.js';
import { type Cursor, constant, freshName, literal, type UnitPlan } from './unit.js';

/** A cursor at a new variable, which is to hold the part under `key` and then its output. */
const partAt = (cursor: Cursor, key: string): Cursor => ({
  ...cursor,
  name: freshName(cursor),
  keys: [...cursor.keys, key],
});

/** Runs `code`, and then `onChange` if that has replaced the part. */
const watching = ({ name }: Cursor, code: string, onChange: string): string =>
  code && `{const ${name}before=${name};${code}if(!Object.is(${name},${name}before)){${onChange}}}`;

function arrayOutput({ items, prefixItems }: ArrayNode, cursor: Cursor): string | undefined {
  if (!items || prefixItems) return undefined;
  const { name } = cursor;
  const [index, copy] = [freshName(cursor), freshName(cursor)];
  const item = partAt(cursor, index);
  const store = `(${copy}??=[...${name}])[${index}]=${item.name};`;
  const body = `let ${item.name}=${name}[${index}];${watching(item, outputOf(items, item), store)}`;
  return `let ${copy};for(let ${index}=0;${index}<${name}.length;${index}++){${body}}${name}=${copy}??${name};`;
}

const fillerOf = ({ presence, node }: Field): Node['default'] =>
  presence === 'optional' ? defaultOf(node) : undefined;

function fieldOutput(field: Field, part: Cursor): string {
  const code = outputOf(field.node, part);
  if (field.presence !== 'optional') return code;
  const filler = fillerOf(field);
  if (!filler) return code && `if(${part.name}!==undefined){${code}}`;
  const value = constant(part, filler.value);
  const copy = isPrimitive(filler.value) ? value : `${constant(part, copyValue)}(${value})`;
  return `if(${part.name}===undefined)${part.name}=${copy};${code}`;
}

/** Whether its key is one that every object inherits, or its default is no valid input. */
function isAwkward(field: Field): boolean {
  const filler = fillerOf(field);
  return field.key in Object.prototype || (!!filler && !accepts(runOf(field.node), filler.value));
}

/** Makes what the interpreter's `withChanges` does: the value's keys in their order, then the other fields. */
function objectOutput(node: ObjectNode, cursor: Cursor): string | undefined {
  if (!hasPlainKeys(node) || node.fields.some(isAwkward)) return undefined;
  const { name } = cursor;
  const [copy, changed, key] = [freshName(cursor), freshName(cursor), freshName(cursor)];
  // A stripped output is always a new object.
  const noting = (part: Cursor, code: string): string =>
    node.strip ? code : watching(part, code, `${changed}=true;`);

  const fields = node.fields.map((field) => {
    const text = literal(field.key);
    const part = partAt(cursor, text);
    const store = `${copy}[${text}]=${part.name};`;
    return {
      read: `let ${part.name}=${name}[${text}];${noting(part, fieldOutput(field, part))}`,
      listed: [field.key, store] as const,
      unlisted: `if(!(${text} in ${copy})&&(${part.name}!==undefined||${text} in ${name}))${store}`,
    };
  });

  function otherKey(): string {
    const { additionalProperties: rest } = node;
    const part = partAt(cursor, key);
    const drops = node.ignoreProto || node.dropProto;
    return [
      drops ? `if(${key}==="__proto__"){${changed}=true;continue;}` : '',
      `let ${part.name}=${name}[${key}];${noting(part, rest ? outputOf(rest, part) : '')}`,
      `${constant(cursor, setKey)}(${copy},${key},${part.name});`,
    ].join('');
  }

  const cases = fields.map(({ listed }) => listed);
  return [
    `const ${copy}={};${node.strip ? '' : `let ${changed};`}`,
    ...fields.map(({ read }) => read),
    eachKey(node, key, cursor, switchOn(cursor, key, cases, node.strip ? '' : otherKey())),
    ...fields.map(({ unlisted }) => unlisted),
    `${node.strip ? '' : `if(${changed})`}${name}=${copy};`,
  ].join('');
}

function unionOutput(node: UnionNode, cursor: Cursor): string {
  const tag = tagOf(node);
  if (tag) return byTag(node, tag, cursor, (named) => outputOf(named, cursor));
  return byType(node, cursor, (candidates) => {
    if (candidates.length === 1) return outputOf(candidates[0] as Node, cursor);
    return candidates.some(changesValue) ? interpretedOutput(node, cursor) : '';
  });
}

const interpretedOutput = (node: Node, cursor: Cursor): string =>
  `${cursor.name}=${runCall(runAt, runCode(node, cursor), cursor)};`;

/** The output of the common kinds and rules. Nothing for any other. */
function ownOutput(node: Node, cursor: Cursor): string | undefined {
  if (node.kind === 'array') return arrayOutput(node, cursor);
  if (node.kind === 'object') return objectOutput(node, cursor);
  if (node.kind === 'union') return unionOutput(node, cursor);
  if (node.kind === 'ref') return outputOf(node.definition.node, cursor);
  const transformCode = (stage: Stage): string =>
    'step' in stage && 'transform' in stage.step ? stepCode(stage.step, cursor, '') : '';
  return stagesOf(node)?.map(transformCode).join('');
}

/** Statements that replace a valid value by its output. */
function outputOf(node: Node, cursor: Cursor): string {
  if (!changesValue(node)) return '';
  const own = hasRoomFor(node, cursor) ? ownOutput(node, cursor) : undefined;
  return own ?? interpretedOutput(node, cursor);
}

/** The `Run` that gives the output of a value that `is` has accepted. The tree may hold no user's code. */
export const outputPlan = (tree: Node): UnitPlan => ({
  parameters: 'value,context',
  write: (cursor) => `${outputOf(tree, cursor)}return value`,
});
