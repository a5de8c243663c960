/**
 * The states that texts of one length reach are a *layer*. Each layer follows from the one before,
 * so they come round in a cycle, and a length of millions needs no more of them than a small one.
 */
import type { Span } from '../patterns/syntax.js';
import { GiveUp, spend } from './budget.js';
import type { Product, State } from './product.js';

type States = ReadonlySet<State>;

/** For each position in a text, and its end, the states from which it can be finished. */
export type Corridor = readonly States[];

export const LONGEST_TEXT = 2 ** 21;

const keyOf = (states: readonly State[]): string =>
  String(Uint32Array.from(states, ({ id }) => id).sort());

export class Layers {
  private readonly layers: (readonly State[])[];
  private readonly indexes = new Map<string, number>();
  /** The layer that comes again after the last one, once that is known. */
  private cycleStart: number | undefined;

  constructor(readonly product: Product) {
    this.layers = [[product.start]];
  }

  /** The lengths in code points that some text has, in rising order. */
  *lengths({ min, max }: Span): Generator<number, void> {
    if (min > max || !this.product.hasText(max)) return;
    let misses = 0;
    for (let length = min; length <= max; length++) {
      const layer = this.layers[this.indexAt(length)] ?? [];
      if (layer.some(({ isFinal }) => isFinal)) {
        misses = 0;
        yield length;
      } else if (this.cycleStart !== undefined && length >= this.cycleStart) {
        if (++misses > this.layers.length - this.cycleStart) return;
      }
      // Beyond this, adding one no longer gives the next length.
      if (length >= Number.MAX_SAFE_INTEGER) throw tooLong(length);
    }
  }

  corridor(length: number): Corridor {
    if (length > LONGEST_TEXT) throw tooLong(length);
    const { budget } = this.product;
    spend(budget, length / 64);
    const last = this.layers[this.indexAt(length)] ?? [];
    let states: States = new Set(last.filter(({ isFinal }) => isFinal));
    const corridor = [states];
    // Equal sets are made identical, so that going round the cycle again costs a look-up.
    const sets = new Map<string, States>();
    const earlier = new Map<States, States[]>();
    for (let position = length - 1; position >= 0; position--) {
      const index = this.indexAt(position);
      const byLayer: States[] = earlier.get(states) ?? [];
      earlier.set(states, byLayer);
      if (!byLayer[index]) {
        const leading = this.leadingTo(states, this.layers[index] ?? []);
        const key = keyOf(leading);
        byLayer[index] = sets.get(key) ?? new Set(leading);
        sets.set(key, byLayer[index]);
      }
      states = byLayer[index];
      corridor.push(states);
    }
    return corridor.reverse();
  }

  private successors(state: State): State[] {
    return [...this.product.movesOf(state).values()];
  }

  private leadingTo(targets: States, layer: readonly State[]): State[] {
    spend(this.product.budget, layer.length / 16);
    return layer.filter((state) => this.successors(state).some((next) => targets.has(next)));
  }

  private indexAt(length: number): number {
    const { layers, indexes } = this;
    while (length >= layers.length && this.cycleStart === undefined) {
      const last = layers.at(-1) ?? [];
      spend(this.product.budget, last.length / 16);
      const next = [...new Set(last.flatMap((state) => this.successors(state)))];
      const key = keyOf(next);
      this.cycleStart = indexes.get(key);
      if (this.cycleStart === undefined) indexes.set(key, layers.push(next) - 1);
    }
    const start = this.cycleStart ?? 0;
    if (length < layers.length) return length;
    return start + ((length - start) % (layers.length - start));
  }
}

export const tooLong = (length: number): GiveUp =>
  new GiveUp(`an example would be a string of ${length} characters`);
