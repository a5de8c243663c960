import type { ArrayNode, Field, MapNode, ObjectNode, Presence, SetNode } from '@plainspec/core';
import type { Bag, Handled } from '@plainspec/core/internal';
import {
  childRule,
  inPlace,
  type Rule,
  sizeRules,
  type Translator,
  throughOutput,
  typeRule,
} from './rule.js';
import { matching } from './scalar-rules.js';
import { ALL_SORTS, OBJECTS, Sort } from './sorts.js';
import type { Term } from './term.js';
import type { Terms } from './terms.js';

const PROTO = '__proto__';

/** Whether the node finds something under this key of every object. */
const inherits = (node: ObjectNode, key: string): boolean =>
  !!node.inherited && key in Object.prototype;

/** The key holds something other than `undefined`. */
export const hasKey = (terms: Terms, node: ObjectNode, key: string): Term =>
  terms.at(key, inherits(node, key) ? terms.not(terms.sorts(Sort.undefined)) : terms.defined);

/** The keys that each pattern judges, and those that are left to `additionalProperties`. */
export function keyTermsOf(terms: Terms, node: ObjectNode): { patterns: Term[]; rest: Term } {
  const names = node.fields.map(({ key }) => key);
  const ignored = terms.among(node.ignoreProto && !names.includes(PROTO) ? [PROTO] : []);
  const patterns = (node.patternProperties ?? []).map(({ pattern }) => matching(terms, pattern));
  return {
    patterns: patterns.map((pattern) => terms.and(pattern, terms.not(ignored))),
    rest: terms.not(terms.join('or', [terms.among(names), ignored, ...patterns])),
  };
}

/** What a field's node makes of the member that an object inherits in place of a key of its own. */
function inheritedRule({ terms, termOf }: Translator, { key, node }: Field): Rule {
  const makers = [() => ({ value: ({} as Bag)[key] })];
  const output = { id: terms.idOf(`inherited ${key}`), sorts: ALL_SORTS, runsCode: false, makers };
  const term = terms.at(key, terms.or(terms.present, throughOutput(terms, output, termOf(node))));
  return { is: 'other', subject: `the rule for an inherited ${key}`, term };
}

function fieldRules(translator: Translator, owner: ObjectNode, field: Field): Rule[] {
  const { terms } = translator;
  const { key, presence, node } = field;
  const isInherited = inherits(owner, key);
  const judged: Record<Presence, Term> = {
    required: terms.defined,
    optional: terms.defined,
    present: terms.present,
    checked: isInherited ? terms.present : terms.any,
  };
  const rules = [childRule(translator, node, { in: 'key', key, when: judged[presence] })];
  if (isInherited) rules.push(inheritedRule(translator, field));
  if (presence === 'required')
    rules.unshift({ is: 'required', key, term: hasKey(terms, owner, key) });
  if (presence === 'present' && !isInherited)
    rules.unshift({ is: 'required', key, term: terms.at(key, terms.present) });
  return rules;
}

function objectType(terms: Terms, only: ObjectNode['only']): Term {
  if (!only) return terms.sorts(OBJECTS);
  const callable = terms.sorts(Sort.function);
  if (only === 'ordinary') {
    const promised = terms.and(terms.at('then', callable), terms.at('catch', callable));
    return terms.and(terms.sorts(Sort.object | Sort.instance), terms.not(promised));
  }
  const subject = 'a key named constructor';
  const test = (made: unknown): boolean =>
    !Object.hasOwn((made as () => void).prototype ?? {}, 'isPrototypeOf');
  const isClass = terms.atom(subject, { op: 'opaque', subject, test }, Sort.function);
  return terms.and(terms.sorts(Sort.object), terms.not(terms.at('constructor', isClass)));
}

export function objectRules(translator: Translator, node: ObjectNode): Rule[] {
  node satisfies Handled<
    | 'fields'
    | 'required'
    | 'patternProperties'
    | 'additionalProperties'
    | 'strip'
    | 'propertyNames'
    | 'minProperties'
    | 'maxProperties'
    | 'dependentRequired'
    | 'dependentSchemas'
    | 'inherited'
    | 'ignoreProto'
    | 'dropProto'
    | 'only'
  >;
  const { terms, termOf } = translator;
  const has = (key: string): Term => hasKey(terms, node, key);
  const rules: Rule[] = [
    { is: 'type', term: objectType(terms, node.only) },
    ...node.fields.flatMap((field) => fieldRules(translator, node, field)),
    ...(node.required ?? []).map((key): Rule => ({ is: 'required', key, term: has(key) })),
    ...sizeRules(terms, 'Properties', [node.minProperties, node.maxProperties], (size) =>
      terms.count('keyCount', size),
    ),
  ];
  if (node.patternProperties || node.additionalProperties) {
    const { patterns, rest } = keyTermsOf(terms, node);
    for (const [index, { node: judge }] of (node.patternProperties ?? []).entries())
      rules.push(childRule(translator, judge, { in: 'keys', keys: patterns[index] as Term }));
    if (node.additionalProperties)
      rules.push(childRule(translator, node.additionalProperties, { in: 'keys', keys: rest }));
  }
  if (node.propertyNames) {
    const names = terms.or(
      termOf(node.propertyNames),
      terms.among(node.ignoreProto ? [PROTO] : []),
    );
    const term = terms.not(terms.someKey(terms.not(names), terms.any));
    rules.push({ is: 'other', subject: 'the rule for the names of keys', term });
  }
  for (const { key: by, required } of node.dependentRequired ?? [])
    for (const key of required)
      rules.push({ is: 'required', key, by, term: terms.implies(has(by), has(key)) });
  for (const { key, node: schema } of node.dependentSchemas ?? [])
    rules.push(inPlace(translator, schema, has(key)));
  return rules;
}

export function arrayRules(translator: Translator, node: ArrayNode): Rule[] {
  node satisfies Handled<
    | 'prefixItems'
    | 'items'
    | 'minItems'
    | 'maxItems'
    | 'uniqueItems'
    | 'contains'
    | 'minContains'
    | 'maxContains'
  >;
  const { terms, termOf } = translator;
  const { prefixItems = [], items, contains, minContains = 1, maxContains } = node;
  const isClosed = items?.kind === 'never';
  const maxItems = Math.min(node.maxItems ?? Infinity, isClosed ? prefixItems.length : Infinity);
  const rules = [
    typeRule(terms, Sort.array),
    ...sizeRules(terms, 'Items', [node.minItems, maxItems], (size) =>
      terms.count('itemCount', size),
    ),
    ...prefixItems.map((item, key) =>
      childRule(translator, item, { in: 'key', key, when: terms.present }),
    ),
  ];
  if (items && !isClosed)
    rules.push(childRule(translator, items, { in: 'items', from: prefixItems.length }));
  if (node.uniqueItems)
    rules.push({ is: 'unique', term: terms.atom('', { op: 'unique' }, Sort.array) });
  if (!contains) return rules;
  const matches = (least: number): Term => terms.someItems(termOf(contains), { least });
  return [...rules, ...sizeRules(terms, 'Contains', [minContains, maxContains], matches)];
}

export function collectionRules(translator: Translator, node: MapNode | SetNode): Rule[] {
  node satisfies Handled<'keys' | 'values' | 'minSize' | 'maxSize'>;
  const { terms } = translator;
  return [
    typeRule(terms, Sort[node.kind]),
    ...sizeRules(terms, 'Size', [node.minSize, node.maxSize], (size) =>
      terms.count('itemCount', size),
    ),
    ...(node.kind === 'set'
      ? [childRule(translator, node.values, { in: 'items', from: 0 })]
      : [
          childRule(translator, node.keys, { in: 'entries', side: 0 }),
          childRule(translator, node.values, { in: 'entries', side: 1 }),
        ]),
  ];
}
