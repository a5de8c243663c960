import type { Random } from '../../control/random.js';

/** The keys that an object may have, with the words of each. */
export type Keys = ReadonlyMap<string, readonly string[]>;

/** A value of a finished object, which a tie may ask to change. */
export interface Cell {
  readonly value: unknown;
  /** It came from the user or from the spec's examples, so it stays and the others give way. */
  readonly isFixed: boolean;
  /** The spec allows only whole numbers here. */
  readonly isWhole: boolean;
  /** Whether it now holds the value. It does not if it is fixed or the spec refuses. */
  set(value: unknown): boolean;
  /** Another value such as it could have had, different for each `count` from 1. */
  another(count: number): unknown;
  /** A field of the object that it holds. */
  inner(key: string): Cell;
}

export interface Fields {
  readonly values: Readonly<Record<string, unknown>>;
  /** A check of the object turned these values down. */
  readonly isRefused: boolean;
  cell(key: string): Cell;
  /** Randomness from the object's path, which no value of it has drawn on. */
  random(label: string): Random;
}

/** Makes some fields of an object agree. It changes nothing where they already do. */
export type Tie = (fields: Fields) => void;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
