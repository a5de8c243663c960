export type { AST } from '@eslint-community/regexpp';
export { BASE64 } from './base64.js';
export { BUILTIN_RESULTS } from './builtin-results.js';
export { areDisjoint, differInTypeOrValue } from './disjoint.js';
export { lcm } from './multiples.js';
export { charactersOf, classTest, PRINTABLE } from './patterns/characters.js';
export { HARMLESS_LENGTH, matcherOf, mayBacktrack, mayRescan } from './patterns/match.js';
export { type SampleStyle, samplePattern } from './patterns/sample.js';
export { searchText } from './patterns/search.js';
export {
  groupsOf,
  isSingle,
  parsePattern,
  readsCodePoints,
  type Single,
} from './patterns/syntax.js';
export { type FoundTexts, findText, type TextQuery } from './texts/find-text.js';
export { outlineOfFormat } from './texts/formats.js';
export { fixedChance } from './texts/guesses.js';
export { mayAccept, mayAcceptAny } from './types.js';
