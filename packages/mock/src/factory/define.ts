import { type InferInput, suggest } from '@plainspec/core';
import { isPrimitive, type Native, reachable } from '@plainspec/core/internal';
import type { MockOptions } from '../control/options.js';
import { readFactorySettings } from '../control/settings.js';
import { subjectOf } from '../plan/subject.js';
import type { CheckedMockOptions, Unchecked } from '../typing/checked-options.js';
import { buildNext } from './build.js';
import { everythingIn, rememberBuilt } from './layers.js';
import { type Recipe, recipeOf, type Series, withRecipe } from './recipe.js';
import type { Changes, Factory } from './types.js';

/** The options of `generateMock`, and traits. An override may also be a factory. */
export interface FactoryOptions<T = unknown, Trait extends string = string> extends MockOptions {
  /** Changes by name, for `with`. */
  readonly traits?: { readonly [Name in Trait]: Changes<T> };
}

/** Nothing is inferred through this. `NoInfer` would stay around the type, and hide its keys from an editor. */
type InputOf<S> = [InferInput<S>][S extends unknown ? 0 : never];

type Traits = Readonly<Record<string, unknown>>;
type Preset = Recipe['presets'][number];

function presetOf(trait: unknown, traits: Traits): Preset {
  if (!isPrimitive(trait)) return { value: trait, source: 'the changes in with()' };
  if (typeof trait !== 'string') {
    throw new TypeError(`with() takes names of traits, or changes, and got ${String(trait)}`);
  }
  if (Object.hasOwn(traits, trait)) return { value: traits[trait], source: `the trait "${trait}"` };
  const names = Object.keys(traits);
  const close = suggest(trait, names);
  const list = names.length > 0 ? `the traits are ${names.join(', ')}` : 'the factory has none';
  throw new TypeError(`Unknown trait "${trait}"; ${close ? `did you mean "${close}"?` : list}`);
}

function reset(series: Series): void {
  for (const each of reachable([series], ({ declared, drawn }) => [...declared, ...drawn])) {
    each.position = 0;
    each.drawn.clear();
  }
}

function factoryOf(recipe: Recipe, traits: Traits): Factory<unknown, string> {
  const withPresets = (added: readonly Preset[]): Recipe => ({
    ...recipe,
    presets: [...recipe.presets, ...added.filter(({ value }) => value !== undefined)],
  });
  const buildList = (count: number, changes?: unknown): unknown[] => {
    if (!Number.isSafeInteger(count) || count < 0) {
      throw new TypeError('buildList needs a count, a whole number of at least 0: buildList(3)');
    }
    const values = buildNext(withPresets([{ value: changes, source: 'the changes' }]), count);
    for (const value of values) rememberBuilt(value);
    return values;
  };
  const factory: Factory<unknown, string> = {
    build: (changes) => buildList(1, changes)[0],
    buildList,
    with: (...given) => factoryOf(withPresets(given.map((one) => presetOf(one, traits))), traits),
    reset: () => reset(recipe.series),
  };
  return withRecipe(factory, recipe);
}

/**
 * Makes a factory of valid inputs for a spec. A test states the parts that it is about, and the seed
 * fills in the rest.
 *
 * @example
 * const users = defineFactory(User, { seed: 1, traits: { admin: { role: 'admin' } } });
 * users.with('admin').build({ address: { city: 'Oslo' } });
 */
export function defineFactory<
  const S,
  Trait extends string = never,
  const Overrides extends Unchecked<'overrides'> = never,
  const Sizes extends Unchecked<'sizes'> = never,
  const Relations extends Unchecked<'relations'> = never,
>(
  spec: Native<S>,
  options:
    | (CheckedMockOptions<S, Overrides, Sizes, Relations> &
        Pick<FactoryOptions<InputOf<S>, Trait>, 'traits'>)
    | number = {},
): Factory<InferInput<S>, Trait> {
  const subject = subjectOf(spec);
  const given = options as FactoryOptions | number;
  const settings = readFactorySettings(subject.root, given);
  const { traits = {}, overrides }: FactoryOptions = typeof given === 'number' ? {} : given;
  const declared = everythingIn([overrides, traits]).flatMap(
    (value) => recipeOf(value)?.series ?? [],
  );
  const series: Series = { position: 0, declared, drawn: new Set() };
  return factoryOf({ subject, settings, series, presets: [] }, traits) as never;
}
