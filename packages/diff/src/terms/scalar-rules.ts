import type {
  BigintNode,
  Constructor,
  DateNode,
  InstanceNode,
  NumberNode,
  Pattern,
  StringNode,
} from '@plainspec/core';
import { type BoundName, defined, type Handled } from '@plainspec/core/internal';
import type { Identities } from './identities.js';
import { type Rule, sizeRules, typeRule } from './rule.js';
import { DATES, OBJECTS, Sort } from './sorts.js';
import type { Term } from './term.js';
import type { Terms } from './terms.js';

export const matching = (terms: Terms, { source, flags }: Pattern): Term =>
  terms.text({ patterns: [{ source, flags }] });

export function stringRules(terms: Terms, node: StringNode): Rule[] {
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const { minLength, maxLength, lengthUnit, patterns = [], format } = node;
  const atLeast = (size: number): Term => terms.text(defined({ minLength: size, lengthUnit }));
  return [
    typeRule(terms, Sort.string),
    ...sizeRules(terms, 'Length', [minLength, maxLength], atLeast),
    ...(format ? [{ is: 'format', format, term: terms.text({ format }) } as const] : []),
    ...patterns.map(
      (pattern): Rule => ({ is: 'pattern', pattern, term: matching(terms, pattern) }),
    ),
  ];
}

/** A bound says that the value is above its limit, or that it is not. */
const BOUNDS: Record<BoundName, { readonly isLower: boolean; readonly open: boolean }> = {
  minimum: { isLower: true, open: false },
  exclusiveMinimum: { isLower: true, open: true },
  maximum: { isLower: false, open: true },
  exclusiveMaximum: { isLower: false, open: false },
};

export function amountRules(terms: Terms, node: NumberNode | BigintNode | DateNode): Rule[] {
  node satisfies Handled<BoundName | 'multipleOf' | 'integer' | 'allowInfinity'>;
  const { integer, multipleOf: step, allowInfinity } = node as NumberNode;
  const rules = [typeRule(terms, Sort[node.kind] | (allowInfinity ? Sort.infinity : 0))];
  if (integer) rules.push({ is: 'integer', term: terms.multiple(1) });
  for (const name of Object.keys(BOUNDS) as BoundName[]) {
    const limit = node[name];
    if (limit === undefined) continue;
    const above = terms.above(limit, BOUNDS[name].open);
    rules.push({ is: 'limit', name, limit, term: BOUNDS[name].isLower ? above : terms.not(above) });
  }
  if (step) rules.push({ is: 'multiple', step, term: terms.multiple(step) });
  return rules;
}

/** The classes whose instances are whole sorts. `Object` is last, since the others extend it. */
const CLASS_SORTS: ReadonlyMap<Constructor, number> = new Map<Constructor, number>([
  [Array, Sort.array],
  [Date, DATES],
  [Map, Sort.map],
  [Set, Sort.set],
  [Function, Sort.function],
  [Object, OBJECTS | Sort.array | Sort.function],
]);

export const classOf = ({ of }: InstanceNode): Constructor | undefined => {
  const found = typeof of === 'string' ? Reflect.get(globalThis, of) : of;
  return typeof found === 'function' ? found : undefined;
};

/** The sorts that the instances of a class can have. */
export function sortsOfClass(of: Constructor | undefined): number {
  if (!of) return Sort.instance;
  if (of[Symbol.hasInstance] !== Function.prototype[Symbol.hasInstance])
    return CLASS_SORTS.get(Object) as number;
  for (const [base, sorts] of CLASS_SORTS)
    if (of === base || (base !== Object && of.prototype instanceof base)) return sorts;
  return Sort.instance;
}

export function instanceTerm(terms: Terms, identities: Identities, node: InstanceNode): Term {
  node satisfies Handled<'of'>;
  const of = classOf(node);
  const sorts = sortsOfClass(of);
  if (!of) {
    // The class may be global where the spec is used, as `HTMLElement` is in a browser.
    const subject = `the class ${node.of}`;
    return terms.atom(subject, { op: 'opaque', subject, test: () => false }, sorts);
  }
  if (CLASS_SORTS.has(of)) return terms.sorts(sorts);
  return terms.atom(identities.idOf(of), { op: 'instance', of }, sorts);
}
