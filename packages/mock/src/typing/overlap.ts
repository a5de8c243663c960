import type { Source } from '../factory/types.js';
import type { AnyFunction, Collection, IsOpen, Primitive } from './paths.js';

/** Two recursive types could be compared without end. What lies deeper is left to the run. */
type MostLevels = 3;

type RequiredKeys<T> = keyof {
  [Key in keyof T as Record<never, never> extends Pick<T, Key> ? never : Key]: 0;
};

/** The keys under which the two have nothing in common. */
type Clashes<Given, T, Keys, Levels extends 0[]> = Keys extends keyof Given
  ? true extends Overlaps<Given[Keys], Keys extends keyof T ? T[Keys] : unknown, [...Levels, 0]>
    ? never
    : Keys
  : never;

type IsNone<Faults> = [Faults] extends [never] ? true : false;

type ListsOverlap<
  Given extends readonly unknown[],
  T extends readonly unknown[],
  Levels extends 0[],
> = number extends Given['length']
  ? Overlaps<Given[number], T[number], [...Levels, 0]>
  : IsNone<
      Clashes<
        Given,
        number extends T['length'] ? Record<keyof Given, T[number]> : T,
        keyof Given & `${number}`,
        Levels
      >
    >;

type ObjectsOverlap<Given, T, Levels extends 0[]> = true extends
  | IsNone<keyof Given>
  | IsOpen<keyof Given>
  ? true
  : IsNone<Exclude<RequiredKeys<T>, keyof Given> | Clashes<Given, T, keyof Given, Levels>>;

/** Pairs whose insides are not compared. A branded type is a primitive and an object at once. */
type Alike =
  | [AnyFunction, AnyFunction]
  | [Date, Date]
  | [ReadonlyMap<unknown, unknown>, ReadonlyMap<unknown, unknown>]
  | [ReadonlySet<unknown>, ReadonlySet<unknown>]
  | [string, string, object]
  | [number, number, object];

type IsEitherWithin<One, Other> = One extends Other ? true : Other extends One ? true : false;

/**
 * For one member of each. Objects are compared key by key: a test of assignability would ask for
 * the result of a function inside the argument, while that waits for the argument's type.
 */
type MembersOverlap<Given, T, Levels extends 0[]> = [
  Extract<[Given, T] | [Given, T, T], Alike>,
] extends [never]
  ? Given extends Source<infer Built>
    ? Overlaps<Built | Built[], T, [...Levels, 0]>
    : [Given, T] extends [
          infer List extends readonly unknown[],
          infer Other extends readonly unknown[],
        ]
      ? ListsOverlap<List, Other, Levels>
      : [Extract<Given | T, Primitive | Collection>] extends [never]
        ? ObjectsOverlap<Given, T, Levels>
        : IsEitherWithin<Given, T>
  : true;

/**
 * Has `true` in it if a value of the type `Given` may be a `T`. That asks less than assignability:
 * in `const overrides = { status: 'paid' }` the status is a `string`, and yet it is a valid one.
 */
export type Overlaps<Given, T, Levels extends 0[] = []> = unknown extends Given
  ? true
  : unknown extends T
    ? true
    : [Given] extends [never]
      ? true
      : Levels['length'] extends MostLevels
        ? true
        : Given extends unknown
          ? T extends unknown
            ? MembersOverlap<Given, T, Levels>
            : never
          : never;
