import * as faults from '../errors/faults.js';
import { checkUnique } from '../interpret/collections.js';
import { failing, rejectingKey, reportAt } from '../interpret/entry-points.js';
import { type Messages, messagesIn } from '../interpret/fail.js';
import { soleMember } from '../tree/children.js';
import type { ArrayNode, BuiltinCheck, Field, Node, ObjectNode, UnionNode } from '../tree/nodes.js';
import { hasOnlyRules } from '../tree/rules.js';
import { narrowed, tagOf } from '../tree/tags.js';
import { OBJECT_TYPES, Type } from '../tree/value-types.js';
import { eachItem, isArrayCondition } from './arrays.js';
import { eachKey } from './keys.js';
import { byTag, byType, tagCode } from './members.js';
import { ifValid } from './nodes.js';
import { hasKeyCondition, isObjectCondition, objectCondition, readCode } from './objects.js';
import { hasPlainKeys, hasRoomFor, runCall, runCode } from './parts.js';
import { type Rule, scalarRules } from './scalars.js';
import { onCopy, type Stage, stagesOf, stepCode } from './steps.js';
import {
  between,
  block,
  type Cursor,
  constant,
  freshName,
  inside,
  literal,
  made,
  type UnitPlan,
} from './unit.js';

/** Records the issues that the run whose code is `run` finds, and returns if no more are wanted. */
const reportBy = (run: string, cursor: Cursor, messages: Messages): string =>
  `{if(${runCall(reportAt, run, cursor, messages)})return;}`;

const failure = (fault: faults.Fault, cursor: Cursor, messages: Messages): string =>
  reportBy(made(cursor, failing, fault), cursor, messages);

/** The cursor at a key of the value, where `read` gives what an issue shows. */
const atKey = (cursor: Cursor, key: string, read: string): Cursor => ({
  ...cursor,
  name: read,
  keys: [...cursor.keys, literal(key)],
});

/** Reports the first rule, which is the type's, or else each other that is broken and then the `parts`. */
function rulesReport(
  node: Node,
  rules: readonly Rule[],
  cursor: Cursor,
  messages: Messages,
  parts = '',
): string {
  const [type, ...others] = rules.map(([condition, faultOf, subject = node], index) => {
    if (!condition) return '';
    // A size has one fault, even where the minimum is above the maximum.
    const start = faultOf === faults.tooLong && rules[index - 1]?.[0] ? 'else ' : '';
    return `${start}if(!(${condition}))${failure(faultOf(subject as never), cursor, messages)}`;
  });
  const rest = others.join('') + parts;
  return rest ? `${type}else{${rest}}` : (type ?? '');
}

function arrayReport(node: ArrayNode, cursor: Cursor, messages: Messages): string | undefined {
  const { items } = node;
  const isList = hasOnlyRules(node, ['items', 'minItems', 'maxItems', 'uniqueItems']);
  if (!isList || items?.kind === 'never') return undefined;
  const [longEnough, shortEnough] = between(`${cursor.name}.length`, node.minItems, node.maxItems);
  const rules: Rule[] = [
    [isArrayCondition(cursor), faults.wrongType],
    [longEnough, faults.tooShort],
    [shortEnough, faults.tooLong],
  ];
  let parts = eachItem(cursor, 0, (item) => (items ? reportOf(items, item) : ''));
  if (node.uniqueItems) {
    cursor.unit.guarded = true;
    parts += reportBy(constant(cursor, checkUnique), cursor, messages);
  }
  return rulesReport(node, rules, cursor, messages, parts);
}

function fieldReport(owner: ObjectNode, { key, presence, node }: Field, cursor: Cursor): string {
  return inside(cursor, { key: literal(key), read: readCode(owner, cursor, key) }, (item) => {
    const report = reportOf(node, item);
    if (presence === 'checked') return report;
    if (presence === 'optional') return report && `if(${item.name}!==undefined){${report}}`;
    const absent = presence === 'present' ? `&&!(${hasKeyCondition(owner, cursor, key)})` : '';
    const missing = failure(faults.missing(node), item, messagesIn(node));
    return `if(${item.name}===undefined${absent})${missing}else{${report}}`;
  });
}

function otherKeysReport(node: ObjectNode, cursor: Cursor, messages: Messages): string {
  const { additionalProperties: rest } = node;
  if (!rest) return '';
  const names = node.fields.map(({ key }) => key);
  const key = freshName(cursor);
  const report =
    rest.kind === 'never'
      ? reportBy(made(cursor, rejectingKey, names), { ...cursor, name: key }, messages)
      : inside(cursor, { key }, (item) => reportOf(rest, item));
  const passedOver = new Set(node.ignoreProto ? [...names, '__proto__'] : names);
  const body = `if(!${constant(cursor, passedOver)}.has(${key})){${report}}`;
  return report && eachKey(node, key, cursor, body);
}

function objectReport(node: ObjectNode, cursor: Cursor, messages: Messages): string | undefined {
  if (!hasPlainKeys(node)) return undefined;
  const demand = (key: string): string =>
    `if(${readCode(node, cursor, key)}===undefined)` +
    failure(faults.missingKey(undefined), atKey(cursor, key, 'undefined'), messages);
  const parts = [
    ...node.fields.map((field) => fieldReport(node, field, cursor)),
    otherKeysReport(node, cursor, messages),
    ...(node.required ?? []).map(demand),
  ];
  const type: Rule = [objectCondition(node, cursor), faults.wrongType];
  return rulesReport(node, [type], cursor, messages, parts.join(''));
}

function unionReport(node: UnionNode, cursor: Cursor, outer: Messages): string | undefined {
  if (!hasOnlyRules(node, ['members', 'exclusive', 'tag'])) return undefined;
  const messages = messagesIn(node, outer);
  const memberReport = (member: Node): string => reportOf(member, cursor, messages);
  const tag = tagOf(node);
  if (tag) {
    const atTag = atKey(cursor, tag.key, tagCode(tag, cursor));
    const unknown = failure(faults.unknownTag(tag), atTag, messages);
    const parts = byTag(node, tag, cursor, memberReport, unknown);
    const type: Rule = [isObjectCondition(cursor), faults.wrongType];
    return rulesReport(node, [type], cursor, messages, parts);
  }
  const sole = soleMember(node);
  const speaker = sole?.message === undefined ? undefined : sole;
  const candidatesReport = (candidates: readonly Node[], type: number): string => {
    const some = narrowed(candidates, node);
    if (candidates.length === 1) return memberReport(some);
    // The interpreter counts the matches, or looks for the nearest member.
    if (node.exclusive || speaker || type & (OBJECT_TYPES | Type.array))
      return interpretedReport(node, cursor, outer);
    return unlessValid(some, cursor, failure(faults.noMatch(node), cursor, messages));
  };
  const noCandidate = speaker
    ? memberReport(speaker)
    : failure(faults.wrongType(node), cursor, messages);
  return byType(node, cursor, candidatesReport, noCandidate);
}

/** Exits once the stage has recorded an issue, since no later one runs on a faulty value. */
function stageReport(stage: Stage, cursor: Cursor): string {
  const { messages } = stage;
  if ('node' in stage) {
    const [count, before] = ['context.issues.length', freshName(cursor)];
    return `const ${before}=${count};${reportOf(stage.node, cursor, messages)}if(${count}>${before})${cursor.exit}`;
  }
  const { step } = stage;
  const fault = 'check' in step ? faults.failedStep(step) : faults.unreadable(step.transform);
  const { message, path = [] } = step as Partial<BuiltinCheck>;
  const at = { ...cursor, keys: [...cursor.keys, ...path.map(literal)] };
  const onFault = failure(fault, at, message === undefined ? messages : [message]);
  return stepCode(step, cursor, onFault + cursor.exit);
}

function stepsReport(node: Node, cursor: Cursor, outer: Messages): string | undefined {
  const stages = stagesOf(node, outer);
  // A check with `needs` also runs after a fault.
  if (!stages || stages.some((stage) => 'step' in stage && 'needs' in stage.step)) return undefined;
  return block(cursor, (trial) =>
    onCopy(trial, (copy) => stages.map((stage) => stageReport(stage, copy)).join('')),
  );
}

const unlessValid = (node: Node, cursor: Cursor, code: string): string =>
  block(cursor, ({ exit }) => ifValid(node, cursor, exit) + code);

/** Passes over a valid value, and gives any other to the interpreter. */
const interpretedReport = (node: Node, cursor: Cursor, outer: Messages): string =>
  block(
    cursor,
    // A test that throws `TOO_DEEP` is left to the interpreter too, which knows the path.
    ({ exit }) =>
      `try{${ifValid(node, cursor, exit)}}catch{}${reportBy(runCode(node, cursor), cursor, outer)}`,
  );

/** The report on the common kinds and rules. Nothing for any other. */
function ownReport(node: Node, cursor: Cursor, outer: Messages): string | undefined {
  const messages = messagesIn(node, outer);
  switch (node.kind) {
    case 'array':
      return arrayReport(node, cursor, messages);
    case 'object':
      return objectReport(node, cursor, messages);
    case 'union':
      return unionReport(node, cursor, outer);
    case 'intersection':
      return node.members.map((member) => reportOf(member, cursor, messages)).join('');
    case 'ref':
      return reportOf(node.definition.node, cursor, messages);
    case 'refine':
    case 'transform':
    case 'pipe':
      return stepsReport(node, cursor, outer);
    case 'map':
    case 'set':
    case 'perType':
    case 'not':
    case 'conditional':
    case 'unevaluated':
    case 'fallback':
      return undefined;
    default:
      return rulesReport(node, scalarRules(node, cursor), cursor, messages);
  }
}

/** Statements that record the value's issues. `outer` are the messages of the nodes around this one. */
function reportOf(node: Node, cursor: Cursor, outer?: Messages): string {
  const own = hasRoomFor(node, cursor) ? ownReport(node, cursor, outer) : undefined;
  return own ?? interpretedReport(node, cursor, outer);
}

/** The `Run` that finds the issues of a value that `is` has rejected. The tree may hold no user's code. */
export const reportPlan = (tree: Node): UnitPlan => ({
  parameters: 'value,context',
  write: (cursor) => `const depth=0;${reportOf(tree, cursor)}`,
});
