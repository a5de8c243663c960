import {
  defineSpec,
  extend,
  type Infer,
  intersection,
  list,
  map,
  nullable,
  partial,
  record,
  tagged,
  tuple,
  union,
} from '@plainspec/core';
import { output, type } from './assert.js';

export const Tree = defineSpec({
  $: { defs: { Node: { label$: 'string', kids$: '#Node[]' } }, type: '#Node' },
});
type TreeNode = { label: string; kids: TreeNode[] };
output(Tree).is<TreeNode>();

export const Mutual = defineSpec({
  $: {
    defs: { 'a team': { members$: list('#Person') }, Person: { team$: nullable("#'a team'") } },
  },
  boss$: '#Person',
});
type Team = { members: Person[] };
type Person = { team: Team | null };
output(Mutual).is<{ boss: Person }>();

export const Json = defineSpec({
  $: {
    defs: { Json: union('string | number | boolean | null', list('#Json'), record('#Json')) },
    type: '#Json',
  },
});
type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };
output(Json).is<JsonValue>();

export const Expression = defineSpec({
  $: {
    defs: {
      Expr: tagged('op', {
        value: { value$: 'number' },
        add: { left$: '#Expr', right$: '#Expr' },
      }),
    },
    type: '#Expr',
  },
});
export function evaluate(expression: Infer<typeof Expression>): number {
  if (expression.op === 'value') return expression.value;
  // @ts-expect-error: only the other case has it.
  expression.value;
  return evaluate(expression.left) + evaluate(expression.right);
}

type Sum = number | ['+', Sum, Sum];
output(
  defineSpec({ $: { defs: { Sum: union('number', tuple("'+'", '#Sum', '#Sum')) }, type: '#Sum' } }),
).is<Sum>();

type Markup = [string, ...Markup[]];
output(
  defineSpec({
    $: {
      defs: {
        Markup: { $: { type: 'array', prefixItems: ['string'], minItems: 1, items: '#Markup' } },
      },
      type: '#Markup',
    },
  }),
).is<Markup>();

type Nest = number | Nest[];
output(defineSpec({ $: { defs: { Nest: 'number | #Nest[]' }, type: '#Nest' } })).is<Nest>();
output(defineSpec({ $: { defs: { Nest: union('number', ['#Nest']) }, type: '#Nest' } })).is<Nest>();

type Trie = Map<string, Trie>;
output(defineSpec({ $: { defs: { Trie: map('string', '#Trie') }, type: '#Trie' } })).is<Trie>();

type Link = { id?: string; next?: Link };
output(
  defineSpec({
    $: { defs: { Link: partial(extend({ id$: 'uuid' }, { next$: '#Link' })) }, type: '#Link' },
  }),
).is<Link>();
output(
  defineSpec({
    $: { defs: { Link: intersection({ 'id?': 'uuid' }, { 'next?': '#Link' }) }, type: '#Link' },
  }),
).is<Link>();

// A name is found in the nearest defs, and a definition is read where it was written.
export const Scoped = defineSpec({
  $: { defs: { A: 'string', B: '#A' } },
  inner$: { $: { defs: { A: 'number' } }, a$: '#A', b$: '#B' },
});
type<Infer<typeof Scoped>['inner']>().is<{ a: number; b: string }>();

// A part may name a definition that it gets later.
output(defineSpec({ next$: '#Later' })).is<{ next: unknown }>();
