import type { Settings } from '../control/settings.js';
import type { Subject } from '../plan/subject.js';

/** How far a factory has come. Those that `with` makes from it share this. */
export interface Series {
  position: number;
  /** The series of the factories that its options and traits hold. */
  readonly declared: readonly Series[];
  /** The series that it has drawn from since it was last reset. */
  readonly drawn: Set<Series>;
}

/** All that a factory builds from. */
export interface Recipe {
  readonly subject: Subject;
  readonly settings: Settings;
  readonly series: Series;
  /** What `with` has added, in order. */
  readonly presets: readonly { readonly value: unknown; readonly source: string }[];
}

const recipes = new WeakMap<object, Recipe>();

/** The recipe of a factory. Any other value has none. */
export const recipeOf = (value: unknown): Recipe | undefined => recipes.get(value as object);

export function withRecipe<T extends object>(factory: T, recipe: Recipe): T {
  recipes.set(factory, recipe);
  return factory;
}
