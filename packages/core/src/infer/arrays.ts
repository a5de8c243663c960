import type { Keyword, Scope, Side } from './forms.js';
import type { Read } from './read.js';

/**
 * TypeScript defers the items of a tuple only when it is written out, and a definition that recurs
 * through a tuple (`Expr = number | ['+', Expr, Expr]`) needs that.
 */
// biome-ignore format: a table.
type ReadTuple<Items, Io extends Side, In extends Scope> =
  Items extends readonly [infer A] ? [Read<A, Io, In>] :
  Items extends readonly [infer A, infer B] ? [Read<A, Io, In>, Read<B, Io, In>] :
  Items extends readonly [infer A, infer B, infer C] ? [Read<A, Io, In>, Read<B, Io, In>, Read<C, Io, In>] :
  Items extends readonly [infer A, infer B, infer C, infer D] ? [Read<A, Io, In>, Read<B, Io, In>, Read<C, Io, In>, Read<D, Io, In>] :
  { -readonly [Index in keyof Items]: Read<Items[Index], Io, In> };

/** The items before `Least` are required, and the others optional. */
type ReadPrefix<
  Items,
  Least,
  Io extends Side,
  In extends Scope,
  Done extends unknown[] = [],
> = Items extends readonly [infer First, ...infer Rest]
  ? Done['length'] extends Least
    ? [...Done, ...{ -readonly [Index in keyof Items]?: Read<Items[Index], Io, In> }]
    : ReadPrefix<Rest, Least, Io, In, [...Done, Read<First, Io, In>]>
  : Done;

/** A prefix and any number of `Rest`. The short ones are written out, as in `ReadTuple`. */
// biome-ignore format: a table.
type ReadOpen<Prefix, Least, Rest, Io extends Side, In extends Scope> =
  Prefix extends readonly [] ? Read<Rest, Io, In>[] :
  [Prefix, Least] extends [readonly [infer A], 0] ? [Read<A, Io, In>?, ...Read<Rest, Io, In>[]] :
  [Prefix, Least] extends [readonly [infer A], 1] ? [Read<A, Io, In>, ...Read<Rest, Io, In>[]] :
  [Prefix, Least] extends [readonly [infer A, infer B], 2] ? [Read<A, Io, In>, Read<B, Io, In>, ...Read<Rest, Io, In>[]] :
  [...ReadPrefix<Prefix, Least, Io, In>, ...Read<Rest, Io, In>[]];

type EndsAfter<Keywords, Length> = [Keyword<Keywords, 'items', true>] extends [false | 'never']
  ? true
  : [Keyword<Keywords, 'maxItems', 'none'>] extends [Length]
    ? true
    : false;

/** The array that a node's array keywords describe. */
export type ReadArray<Keywords, Io extends Side, In extends Scope> =
  Keyword<Keywords, 'prefixItems', []> extends infer Prefix extends readonly unknown[]
    ? number extends Prefix['length']
      ? Read<Prefix[number] | Keyword<Keywords, 'items', true>, Io, In>[]
      : EndsAfter<Keywords, Prefix['length']> extends true
        ? Keyword<Keywords, 'minItems', 0> extends Prefix['length']
          ? ReadTuple<Prefix, Io, In>
          : ReadPrefix<Prefix, Keyword<Keywords, 'minItems', 0>, Io, In>
        : ReadOpen<
            Prefix,
            Keyword<Keywords, 'minItems', 0>,
            Keyword<Keywords, 'items', true>,
            Io,
            In
          >
    : unknown[];
