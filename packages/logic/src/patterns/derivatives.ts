import type { AST } from '@eslint-community/regexpp';
import type { Pattern } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import { testOf } from './characters.js';
import {
  flagsAt,
  groupsOf,
  isSingle,
  parsePattern,
  partsOf,
  readsCodePoints,
  spanOf,
} from './syntax.js';

/**
 * What the rest of a text must be like, as in Brzozowski's derivatives. Terms combine with and, or
 * and not, so several patterns, forbidden patterns and lookaheads are all one term.
 */
export type Term = { readonly id: number; readonly min: number; readonly work: number } & (
  | { readonly kind: 'and' | 'or' | 'not'; readonly parts: readonly Term[] }
  /** `node`, which has matched `count` times if it repeats, and then `next`. */
  | {
      readonly kind: 'then';
      readonly node: AST.Element;
      readonly count: number;
      readonly next: Term;
    }
  /** `next`, from here or from any later position. */
  | { readonly kind: 'seek'; readonly next: Term }
);

export const ANYTHING: Term = { id: 0, min: 0, work: 0, kind: 'and', parts: [] };
export const NOTHING: Term = { id: 1, min: Infinity, work: Infinity, kind: 'or', parts: [] };

/** In place of a character: the text ends here. */
export const END = '';

const isNegated = ({ parent }: AST.Node): boolean =>
  parent !== null && (parent.type === 'Assertion' && parent.negate) !== isNegated(parent);

const isLineEnd = (character = ''): boolean => /[\n\r\u2028\u2029]/.test(character);

/** With case folding, the long s and the Kelvin sign are word characters too. */
const isWord = (character = '', flags = ''): boolean =>
  (flags.includes('i') && readsCodePoints(flags) ? /\w/iu : /\w/).test(character);

/** All that `^`, `$` and `\b` can tell about a character next to them, as one sign. */
export function signOf(character: string | undefined): string {
  if (character === undefined) return '^';
  if (isLineEnd(character)) return 'n';
  if (isWord(character)) return 'w';
  return isWord(character, 'iu') ? 'f' : '-';
}

/** Whether a round of a loop can match no text at some positions, but maybe not at all of them. */
const mayBeEmptyByAssertion = memoize(
  ({ element }: AST.Quantifier): boolean =>
    spanOf(element).min === 0 && partsOf(element).some(({ type }) => type === 'Assertion'),
);

/** Where a derivative is taken, and the derivatives that are already known there. */
interface Position {
  readonly before: string;
  readonly character: string;
  readonly derived: Map<Term, Term>;
}

/**
 * Makes terms so that equal ones are identical, and takes their derivatives. They are exact for the
 * patterns that `approximate` writes.
 */
export class Terms {
  private readonly known = new Map<string, Term>();
  private readonly nodeIds = new Map<AST.Node, number>();
  private readonly steps = new Map<string, Term>();
  /** The backreferences entered since the last character, which must not be re-entered. */
  private readonly entered = new Set<AST.Node>();
  /** Whether a step needs all of the text before it, and not only the last character. */
  looksBehind = false;

  matching(pattern: Pattern): Term {
    this.looksBehind ||= /\(\?<[=!]/.test(pattern.source);
    return this.join(
      'or',
      parsePattern(pattern).alternatives.map((choice) => {
        const next = this.choice([choice], ANYTHING);
        const [first] = choice.elements;
        if (first?.type === 'Assertion' && first.kind === 'start' && !pattern.flags.includes('m'))
          return next;
        return this.intern(`s${next.id}`, (id) => ({
          id,
          min: next.min,
          work: next.work,
          kind: 'seek',
          next,
        }));
      }),
    );
  }

  not(term: Term): Term {
    if (term === ANYTHING || term === NOTHING) return term === NOTHING ? ANYTHING : NOTHING;
    return this.intern(`n${term.id}`, (id) => ({
      id,
      min: 0,
      work: 0,
      kind: 'not',
      parts: [term],
    }));
  }

  join(kind: 'and' | 'or', terms: readonly Term[]): Term {
    const [neutral, decisive] = kind === 'and' ? [ANYTHING, NOTHING] : [NOTHING, ANYTHING];
    if (terms.includes(decisive)) return decisive;
    const parts = [...new Set(terms.flatMap((term) => (term.kind === kind ? term.parts : term)))];
    if (parts.length < 2) return parts[0] ?? neutral;
    parts.sort((one, other) => one.id - other.id);
    return this.intern(kind + parts.map(({ id }) => id), (id) => {
      const mins = parts.map(({ min }) => min);
      const works = parts.map(({ work }) => work);
      return kind === 'or'
        ? { id, kind, parts, min: Math.min(...mins), work: Math.min(...works) }
        : {
            id,
            kind,
            parts,
            min: Math.max(...mins),
            work: works.reduce((sum, work) => sum + work),
          };
    });
  }

  /** What remains of a term once `character` has followed `before`. */
  step(term: Term, before: string, character: string): Term {
    const derive = (): Term => this.derive(term, { before, character, derived: new Map() });
    if (this.looksBehind) return derive();
    const key = `${term.id}${signOf(before.at(-1))}${character}`;
    const next = this.steps.get(key) ?? derive();
    this.steps.set(key, next);
    return next;
  }

  private intern(key: string, create: (id: number) => Term): Term {
    const term = this.known.get(key) ?? create(this.known.size + 2);
    this.known.set(key, term);
    return term;
  }

  private followedBy(node: AST.Element, next: Term, count = 0): Term {
    if (!this.nodeIds.has(node)) this.nodeIds.set(node, this.nodeIds.size);
    return this.intern(`${this.nodeIds.get(node)} ${count} ${next.id}`, (id) => {
      const own =
        node.type === 'Quantifier'
          ? Math.max(0, node.min - count) * spanOf(node.element).min
          : spanOf(node).min;
      return { id, min: own + next.min, work: own + next.work, kind: 'then', node, count, next };
    });
  }

  private choice(choices: readonly AST.Alternative[], next: Term): Term {
    return this.join(
      'or',
      choices.map(({ elements }) =>
        elements.reduceRight((rest, node) => this.followedBy(node, rest), next),
      ),
    );
  }

  private derive(term: Term, position: Position): Term {
    const next = position.derived.get(term) ?? this.deriveAnew(term, position);
    position.derived.set(term, next);
    return next;
  }

  private deriveAnew(term: Term, position: Position): Term {
    const { before, character } = position;
    const derive = (part: Term): Term => this.derive(part, position);
    if (term.kind === 'seek')
      return this.join('or', [derive(term.next), character ? term : NOTHING]);
    if (term.kind === 'not') return this.not(derive(term.parts[0] as Term));
    if (term.kind !== 'then') return this.join(term.kind, term.parts.map(derive));
    const { node, count, next } = term;
    if (isSingle(node)) return character && testOf(node)(character) ? next : NOTHING;
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup':
        return derive(this.choice(node.alternatives, next));
      case 'Backreference': {
        // What the group did match is not tracked. So this errs towards letting a text through, and
        // leaves the rest to the caller's own test.
        if (isNegated(node) || this.entered.has(node)) return NOTHING;
        this.entered.add(node);
        const choices = groupsOf(node).flatMap((group) => group.alternatives);
        const repeated = derive(this.choice(choices, next));
        this.entered.delete(node);
        return repeated;
      }
      case 'Quantifier': {
        if (count >= node.max) return derive(next);
        const counted = node.max === Infinity ? Math.min(count + 1, node.min) : count + 1;
        const rest = this.followedBy(node, next, counted);
        const round = this.followedBy(node.element, rest);
        if (count < node.min && mayBeEmptyByAssertion(node)) return derive(round);
        // A round that matches no text adds nothing to stopping here, and would never end.
        const again = this.derive(round, { ...position, derived: new Map([[rest, NOTHING]]) });
        const mayStop = count >= node.min || spanOf(node.element).min === 0;
        return this.join('or', [again, mayStop ? derive(next) : NOTHING]);
      }
      case 'Assertion': {
        if (node.kind !== 'lookahead')
          return holds(node, before, character) ? derive(next) : NOTHING;
        const ahead = derive(this.choice(node.alternatives, ANYTHING));
        return this.join('and', [node.negate ? this.not(ahead) : ahead, derive(next)]);
      }
    }
  }
}

function holds(
  node: Exclude<AST.Assertion, AST.LookaheadAssertion>,
  before: string,
  character: string,
): boolean {
  const flags = flagsAt(node);
  switch (node.kind) {
    case 'start':
      return before === '' || (flags.includes('m') && isLineEnd(before.at(-1)));
    case 'end':
      return character === END || (flags.includes('m') && isLineEnd(character));
    case 'word':
      return (isWord(before.at(-1), flags) !== isWord(character, flags)) !== node.negate;
    case 'lookbehind': {
      // A backreference means nothing outside its pattern, and is left to the caller's test.
      if (partsOf(node).some(({ type }) => type === 'Backreference')) return true;
      const regExp = new RegExp(node.raw, `${flags}y`);
      regExp.lastIndex = before.length;
      return regExp.test(before + character);
    }
  }
}
