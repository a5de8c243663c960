import { type Bag, isPlainObject, reachable } from '@plainspec/core/internal';
import { recipeOf } from './recipe.js';

/** What one source, such as a trait, says about the value at one path. Later layers win. */
export interface Layer {
  readonly value: unknown;
  /** Ends the sentence "the value from …". */
  readonly source: string;
  /** It is all of the value, rather than some of its parts. */
  readonly isWhole: boolean;
  /** What its functions get as `index`: the position of the build that it was given to. */
  readonly index: number;
}

export type Container = Bag | readonly unknown[];

/** Only these are merged. A Date, a Map, a Set or an instance of a class is taken whole. */
export const isContainer = (value: unknown): value is Container =>
  Array.isArray(value) || (isPlainObject(value) && !recipeOf(value));

const partsOf = (value: unknown): unknown[] => (isContainer(value) ? Object.values(value) : []);

/** The value, and all that lies in its objects and arrays. */
export const everythingIn = (value: unknown): unknown[] => [...reachable([value], partsOf)];

export const holdsFactory = (value: unknown): boolean => everythingIn(value).some(recipeOf);

const built = new WeakSet<object>();

/** Given as a change, what a factory built is whole: the optional keys that it lacks stay out. */
export function rememberBuilt(value: unknown): void {
  for (const part of everythingIn(value)) if (isContainer(part)) built.add(part);
}

export const withValue = (layer: Layer, value: unknown): Layer => ({
  ...layer,
  value,
  isWhole: layer.isWhole || built.has(value as object),
});

/** What a layer says under each key or index. A hole in an array says nothing. */
export function childrenOf(layer: Layer): [key: string, Layer][] {
  if (!isContainer(layer.value)) return [];
  return Object.entries(layer.value).map(([key, value]) => {
    // In a whole value a function is data, and in a layer it would be called.
    const isData = layer.isWhole && typeof value === 'function';
    return [key, withValue(layer, isData ? () => value : value)];
  });
}

/** Whether the layer leaves the rest of its value to earlier layers, or to the seed. */
export const isPartial = ({ value, isWhole }: Layer): boolean => !isWhole && isContainer(value);

/**
 * The layers that count, each with its function's result in place of the function. They go back
 * from the last for as long as they merge, so all but the first of them are partial.
 */
export function effectiveLayers(
  layers: readonly Layer[],
  compute: (layer: Layer) => Layer,
): Layer[] {
  const effective: Layer[] = [];
  for (const given of layers.toReversed()) {
    const [later] = effective;
    if (later && !isPartial(later)) break;
    const layer = typeof given.value === 'function' ? compute(given) : given;
    const merges =
      !later ||
      recipeOf(layer.value) ||
      (isContainer(layer.value) && Array.isArray(layer.value) === Array.isArray(later.value));
    if (!merges) break;
    effective.unshift(layer);
  }
  return effective;
}
