import type { Pattern } from '@plainspec/core';
import { ANYTHING, NOTHING, type Term } from '../patterns/derivatives.js';
import { type Letter, lettersOf } from './alphabet.js';
import { type Automaton, automatonOf, type Progress } from './automaton.js';
import { type Budget, spend } from './budget.js';

/** How far each of the patterns has come. */
export interface State {
  readonly id: number;
  readonly parts: readonly Progress[];
  /** After a lone high surrogate no lone low one can come, as the two would be one character. */
  readonly isAfterHigh: boolean;
  /** Whether a text may end here. */
  readonly isFinal: boolean;
  moves?: ReadonlyMap<Letter, State>;
}

const sizeOf = (term: Term): number => ('parts' in term ? term.parts.length : 1);

/** The automaton of the texts that match some regular patterns, and none of some others. */
export class Product {
  readonly start: State;
  private readonly automata: readonly Automaton[];
  private readonly matchedCount: number;
  private readonly letters: readonly Letter[];
  private readonly known = new Map<string, State>();

  constructor(
    matched: readonly Pattern[],
    unmatched: readonly Pattern[],
    readonly budget: Budget,
  ) {
    this.automata = [...matched, ...unmatched].map(automatonOf);
    this.matchedCount = matched.length;
    const alphabets = this.automata.map(({ alphabet }) => alphabet);
    spend(budget, 2 + (alphabets.flat().length * alphabets.length) / 64);
    this.letters = lettersOf(alphabets);
    const parts = this.automata.map(({ start }) => start);
    this.start = this.state(parts, { isAfterHigh: false });
  }

  /** Where each letter leads, but for those after which some pattern is sure to be wrong. */
  movesOf(state: State): ReadonlyMap<Letter, State> {
    if (state.moves) return state.moves;
    const size = state.parts.reduce((sum, { term }) => sum + sizeOf(term), 0);
    spend(this.budget, 1 + (size * this.letters.length) / 128);
    const moves = new Map<Letter, State>();
    for (const letter of this.letters) {
      const next =
        state.isAfterHigh && letter.half === 'low' ? undefined : this.move(state, letter);
      if (next) moves.set(letter, next);
    }
    state.moves = moves;
    return moves;
  }

  /** Whether there is a text of at most this many code points. It visits each state once. */
  hasText(maxLength: number): boolean {
    const distances = new Map([[this.start, 0]]);
    for (const [state, distance] of distances) {
      if (state.isFinal) return true;
      if (distance >= maxLength) continue;
      for (const next of this.movesOf(state).values()) {
        if (!distances.has(next)) distances.set(next, distance + 1);
      }
    }
    return false;
  }

  private move(state: State, { samples, half }: Letter): State | undefined {
    const parts: Progress[] = [];
    for (const [index, automaton] of this.automata.entries()) {
      const next = automaton.step(state.parts[index] as Progress, samples[index] as string);
      if (next.term === (index < this.matchedCount ? NOTHING : ANYTHING)) return undefined;
      parts.push(next);
    }
    return this.state(parts, { isAfterHigh: half === 'high' });
  }

  private state(parts: readonly Progress[], { isAfterHigh }: { isAfterHigh: boolean }): State {
    const key = `${isAfterHigh} ${parts.map(({ id }) => id)}`;
    const state = this.known.get(key) ?? {
      id: this.known.size,
      parts,
      isAfterHigh,
      isFinal: parts.every(({ matches }, index) => matches === index < this.matchedCount),
    };
    this.known.set(key, state);
    return state;
  }
}
