import type { Check, Node, ObjectNode } from '@plainspec/core';
import { ANY, defined } from '@plainspec/core/internal';
import { CHECK_KIND } from '../../runtime/hook.js';
import { plainRulesOf, type Rules, readsKeys, treeOf } from '../../runtime/keywords.js';
import { intersection, union } from '../build.js';
import { patternOf } from '../patterns.js';
import type { Reader } from '../reader.js';
import { checksOf, type Schema, type ZodCheck } from './internals.js';

/** What the checks that `toZod` adds carry, so that a schema built on its result reads back as data. */
interface Carried {
  readonly rules?: Rules;
  readonly step?: Check;
  readonly merges?: boolean;
}

export const carriedBy = ({ _zod }: ZodCheck): Carried =>
  _zod.def.check === CHECK_KIND ? (_zod.def as Carried) : {};

const carriedRulesOf = (schema: Schema): Rules[] =>
  checksOf(schema).flatMap((check) => carriedBy(check).rules ?? []);

/** One rule that `toZod` put on the schema, if it did. */
export const carriedRule = <Name extends keyof Rules>(
  schema: Schema,
  name: Name,
): Rules[Name] | undefined => carriedRulesOf(schema).find((rules) => name in rules)?.[name];

/** The keywords of an object that reads its keys as core does, if this is one. */
export function objectKeywordsOf(schema: Schema, reader: Reader): Partial<ObjectNode> | undefined {
  const rules = carriedRulesOf(schema).find(readsKeys);
  if (!rules) return undefined;
  const { additionalProperties: rest, propertyNames: names, dependentSchemas } = rules;
  return defined({
    ...(plainRulesOf(rules)?.cases.find(({ kind }) => kind === 'object') as Partial<ObjectNode>),
    fields: undefined,
    inherited: rules.inherited,
    ignoreProto: rules.ignoreProto,
    dropProto: rules.dropProto,
    additionalProperties: rest && reader.part('*', rest),
    propertyNames: names && reader.part('*', names),
    patternProperties: rules.patternProperties?.map(([pattern, one]) => ({
      pattern: patternOf(pattern),
      node: reader.part('*', one),
    })),
    dependentSchemas:
      dependentSchemas &&
      Object.entries(dependentSchemas).map(([key, one]) => ({ key, node: reader.read(one) })),
  });
}

function judgesOf(rules: Rules, reader: Reader): Node[] {
  const { read } = reader;
  const { contains, minContains, maxContains, not, byType } = rules;
  const plain = readsKeys(rules) ? undefined : plainRulesOf(rules);
  const types = Object.keys(byType ?? {}).map(
    (kind) => (kind === 'object' ? { kind, fields: [] } : { kind }) as Node,
  );
  const judges: (Node | undefined)[] = [
    plain && { ...plain, cases: plain.cases.map(defined) },
    treeOf(rules),
    contains && {
      kind: 'perType',
      cases: [
        defined({ kind: 'array', contains: reader.part('*', contains), minContains, maxContains }),
      ],
    },
    ...(rules.allOf ?? []).map(read),
    not && { kind: 'not', inner: read(not) },
    rules.if &&
      defined<Node>({
        kind: 'conditional',
        if: read(rules.if),
        then: rules.then && read(rules.then),
        else: rules.else && read(rules.else),
      }),
    byType && union([...Object.values(byType).map(read), { kind: 'not', inner: union(types) }]),
  ];
  return judges.map((judge) => judge ?? ANY);
}

/** Adds the rules that `toZod` put on a schema. */
export const withOwnRules = (node: Node, schema: Schema, reader: Reader): Node =>
  intersection([node, ...carriedRulesOf(schema).flatMap((rules) => judgesOf(rules, reader))]);
