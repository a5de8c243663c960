import { type AST, RegExpParser } from '@eslint-community/regexpp';
import type { Pattern } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';

/** Whether a pattern with these flags takes a character above U+FFFF whole, and not as two halves. */
export const readsCodePoints = (flags: string): boolean =>
  flags.includes('u') || flags.includes('v');

/** The syntax tree of a pattern. It is shared, so nothing may change it. */
export const parsePattern = /* @__PURE__ */ memoize(({ source, flags }: Pattern): AST.Pattern => {
  const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  const ast = new RegExpParser().parsePattern(source, 0, source.length, mode);
  flagsByPattern.set(ast, flags);
  return ast;
});

const flagsByPattern = new WeakMap<AST.Node, string>();

/** The flags of the pattern that a node is part of. */
export const flagsAt = (node: AST.Node): string =>
  node.parent ? flagsAt(node.parent) : (flagsByPattern.get(node) ?? '');

/** An element that matches exactly one character. */
export type Single =
  AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

export const isSingle = (node: AST.Node): node is Single =>
  node.type === 'Character' ||
  node.type === 'CharacterClass' ||
  node.type === 'CharacterSet' ||
  node.type === 'ExpressionCharacterClass';

function childrenOf(node: AST.Node): readonly AST.Node[] {
  if ('alternatives' in node) return node.alternatives;
  if ('elements' in node) return node.elements;
  if ('element' in node) return [node.element];
  if ('expression' in node) return [node.expression];
  if ('left' in node) return [node.left, node.right];
  return node.type === 'CharacterClassRange' ? [node.min, node.max] : [];
}

/** A node and all that it holds, in the order of the source, down to the members of classes. */
export const partsOf: (node: AST.Node) => readonly AST.Node[] = /* @__PURE__ */ memoize((node) => [
  node,
  ...childrenOf(node).flatMap(partsOf),
]);

/** The elements under a node that match one character, without the members of classes. */
export const singlesIn = (root: AST.Node): Single[] =>
  partsOf(root)
    .filter(isSingle)
    .filter(({ parent }) => parent.type === 'Alternative' || parent.type === 'Quantifier');

/** The groups that a backreference may repeat. */
export const groupsOf = ({ resolved }: AST.Backreference): AST.CapturingGroup[] =>
  [resolved].flat();

export interface Span {
  readonly min: number;
  readonly max: number;
}

type Part = AST.Pattern | AST.Alternative | AST.Element;

function measure(node: Part): Span {
  if (isSingle(node)) return { min: 1, max: 1 };
  switch (node.type) {
    case 'Assertion':
      return { min: 0, max: 0 };
    case 'Backreference': {
      const group = groupsOf(node).find(({ end }) => end <= node.start);
      return group ? spanOf(group) : { min: 0, max: 0 };
    }
    case 'Quantifier': {
      const { min, max } = spanOf(node.element);
      return { min: min * node.min, max: max && node.max && max * node.max };
    }
    case 'Alternative':
      return node.elements
        .map(spanOf)
        .reduce((sum, { min, max }) => ({ min: sum.min + min, max: sum.max + max }), {
          min: 0,
          max: 0,
        });
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return node.alternatives.map(spanOf).reduce((all, { min, max }) => ({
        min: Math.min(all.min, min),
        max: Math.max(all.max, max),
      }));
  }
}

/** The shortest and the longest text that a part of a pattern matches. */
export const spanOf: (node: Part) => Span = /* @__PURE__ */ memoize(measure);
