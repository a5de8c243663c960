import type { Pattern } from '@plainspec/core';
import type { Random } from '../control/random.js';
import type { Plan } from '../plan/plan.js';

/** Returned in place of a value that could not be drawn. */
export const NONE = Symbol('none');

/** What holds for every value of one spec. */
export interface Terms {
  /** The spec's patterns that may be slow to refuse a text. */
  readonly hazards: readonly Pattern[];
  /** Whether a value can meet all conventions. A part that cannot is then left out. */
  readonly isStrict: boolean;
}

/** One value while it is being drawn, with its limits and what it has used of them. */
export interface Sketch extends Terms {
  readonly random: Random;
  /** For the parts of containers, which `draw.ts` imports itself. */
  readonly draw: (plan: Plan, sketch: Sketch) => unknown;
  /** Where the part at hand will be, for an error. */
  readonly path: (string | number)[];
  /** The scalars so far. Some are used again, since equal values in two places are an edge too. */
  readonly scalars: unknown[];
  /** The share of scalars that are. */
  repeats: number;
  /** How many more parts it may get that the spec does not require. */
  room: number;
  /** How many more levels of recursion it may get that the spec does not require. */
  depth: number;
  /** How many more candidates may be tried. */
  effort: number;
}

/** Whether only what the spec requires is drawn from here on. */
export const isFull = ({ room, depth }: Sketch): boolean => room <= 0 || depth <= 0;

/** Draws the part of a container that is under a key or an index. */
export function drawUnder(key: string | number, plan: Plan, sketch: Sketch): unknown {
  sketch.path.push(key);
  const value = sketch.draw(plan, sketch);
  sketch.path.pop();
  return value;
}

/** Runs one of the choices, each as often as its weight says. */
export function weighted<T>(random: Random, ...choices: (readonly [number, () => T])[]): T {
  let left = random.next() * choices.reduce((sum, [weight]) => sum + weight, 0);
  for (const [weight, choice] of choices) {
    left -= weight;
    if (left < 0) return choice();
  }
  throw new RangeError('No choice has any weight.');
}
