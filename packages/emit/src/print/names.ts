import type { Definition } from '@plainspec/core';
import { uniqueNames } from '@plainspec/core/internal';

/** Keywords, names that no type may have, and the globals that printed source relies on. */
const RESERVED = new Set(
  `abstract any arguments as asserts await bigint boolean break case catch class const continue
  debugger declare default delete do else enum eval export exports extends false finally for
  function globalThis if implements import in infer instanceof interface intrinsic keyof let module
  never new null number object package private protected public readonly require return static
  string super switch symbol this throw true try type typeof undefined unique unknown var void while
  with yield __esModule __proto__ Array BigInt Date Function Infinity InstanceType Map NaN Object
  Promise Record RegExp Set Symbol`.split(/\s+/),
);

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

// Engines and tsc follow different versions of Unicode, and mostly differ in the astral planes.
const isIdentifier = (name: string): boolean =>
  IDENTIFIER.test(name) && !/[\ud800-\udfff\u30fb\uff65]|\u200c|\u200d/.test(name);

function pascalCase(name: string): string {
  const words = name.split(/[^\p{L}\p{Mn}\p{Mc}\d]+/u).filter((word) => isIdentifier(`_${word}`));
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return isIdentifier(joined) ? joined : `Schema${joined}`;
}

/** `name` if a constant and a type may have it, or else the nearest name that they may. */
export function identifierFor(name: string): string {
  if (isIdentifier(name) && !RESERVED.has(name)) return name;
  const identifier = pascalCase(name);
  return RESERVED.has(identifier) ? `${identifier}Schema` : identifier;
}

/** As `identifierFor`, but capitalised as types are: `line-item` gives `LineItem`. */
export const typeNameFor = (name: string): string =>
  identifierFor(/^\p{Lu}/u.test(name) ? name : pascalCase(name));

/** Returns a function that hands out each identifier once, and numbers the repeats. */
export const createScope = (taken: Iterable<string>): ((identifier: string) => string) =>
  uniqueNames(taken, (name, count) => `${name}${/\d$/.test(name) ? '_' : ''}${count}`);

/**
 * Those whose names need no respelling choose first, so `order` never takes the name of `Order`. The
 * others choose by their own spelling, so that a new reference between them renames none.
 */
export function nameDefinitions(
  definitions: readonly Definition[],
  claim: (identifier: string) => string,
): [Definition, string][] {
  const isRespelled = ({ name }: Definition): number => Number(typeNameFor(name) !== name);
  const bySpelling = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return [...definitions]
    .sort((a, b) => isRespelled(a) - isRespelled(b) || bySpelling(a.name, b.name))
    .map((definition) => [definition, claim(typeNameFor(definition.name))]);
}
