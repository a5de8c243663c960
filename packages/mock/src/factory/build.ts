import type { Path } from '@plainspec/core';
import { ANY, copyValue } from '@plainspec/core/internal';
import { mockAt } from '../construct/mock.js';
import { markWithin } from '../construct/relations.js';
import type { Spot } from '../construct/spot.js';
import { call, Supplier, supplied } from '../construct/supply.js';
import { Failure, type Trial } from '../construct/trial.js';
import type { Directive } from '../control/directives.js';
import { MockError } from '../control/error.js';
import type { MockContext, MockGenerator } from '../control/options.js';
import { ANY_KEY } from '../control/spec-paths.js';
import type { Plan } from '../plan/plan.js';
import { fitContainer } from './fit.js';
import {
  childrenOf,
  effectiveLayers,
  holdsFactory,
  isContainer,
  isPartial,
  type Layer,
  withValue,
} from './layers.js';
import { describes, membersOfType } from './members.js';
import { type Recipe, recipeOf, type Series } from './recipe.js';

const MOST_NESTED_FACTORIES = 50;
/** After so many candidates of an outer value, what a factory supplies may be what is refused. */
const MOST_ATTEMPTS_WITH_ONE_ITEM = 20;

/** The making of one value by one factory. */
interface Build {
  readonly series: Series;
  /** How many factories it lies within. */
  readonly level: number;
  /** The positions that it has taken, by series and place. A part that is made again keeps its own. */
  readonly positions: Map<Series, Map<string, number>>;
  /** Where each series stood before the outermost build. */
  readonly starts: Map<Series, number>;
}

function nextPosition(series: Series, starts: Build['starts']): number {
  if (!starts.has(series)) starts.set(series, series.position);
  return series.position++;
}

function positionAt(spot: Spot, series: Series, build: Build): number {
  const isRefused = spot.isRetried || spot.attempt > MOST_ATTEMPTS_WITH_ONE_ITEM;
  const place = JSON.stringify([spot.path, isRefused ? spot.attempt : 0]);
  const taken = build.positions.get(series) ?? new Map<string, number>();
  const position = taken.get(place) ?? nextPosition(series, build.starts);
  build.positions.set(series, taken.set(place, position));
  build.series.drawn.add(series);
  return position;
}

/** Whether some layer gives the value at a path, or a whole value around it. */
function isGiven(layers: readonly Layer[], [key, ...rest]: Path): boolean {
  if (key === undefined || !layers.every(isPartial)) return layers.length > 0;
  const children = layers.flatMap(childrenOf).filter(([own]) => own === String(key));
  return isGiven(
    children.map(([, child]) => child),
    rest,
  );
}

/** A factory that builds no array, given for an array, supplies its items. */
const suppliesItems = ({ subject }: Recipe, plan: Plan, last: Layer): boolean =>
  membersOfType(subject.plan, 'array').length === 0 &&
  (Array.isArray(last.value) ||
    (!isContainer(last.value) &&
      membersOfType(plan, 'array').length > 0 &&
      membersOfType(plan, 'object').length === 0));

/** The override through which layers reach the solver. Each part of a container gets its own. */
class Layered extends Supplier {
  constructor(
    readonly layers: readonly Layer[],
    private readonly build: Build,
  ) {
    super();
  }

  supply(plan: Plan, spot: Spot, trial: Trial): unknown {
    const layers = effectiveLayers([...this.beneath(spot), ...this.layers], (layer) => {
      // Where the spec asks for a function, one among the changes is the value itself.
      if (!layer.isWhole && describes(plan, 'function')) return layer;
      const context = { ...trial, index: layer.index };
      const value = call(layer.value as MockGenerator, plan.nodes[0] ?? ANY, spot, context);
      return value instanceof Layered ? (value.layers[0] as Layer) : withValue(layer, value);
    });
    const [first, last] = [layers[0], layers.at(-1)] as [Layer, Layer];
    const recipe = recipeOf(first.value);
    const changes = layers.slice(1);
    const isDelegated = recipe && !suppliesItems(recipe, plan, last);
    if (!isDelegated && (isPartial(last) || holdsFactory(last.value))) {
      const supplierOf = (parts: readonly Layer[]) => new Layered(parts, this.build);
      return fitContainer(plan, { layers, spot, trial, supplierOf });
    }
    const made = isDelegated ? this.draw(recipe, changes, spot) : copyValue(last.value);
    if (made instanceof Failure) return made;
    const value = supplied(made, first.source, plan, spot);
    markWithin(value, plan, spot, trial, (path) => !isDelegated || isGiven(changes, path));
    return value;
  }

  /** What the next override of this very value says: one among the options, or a factory of items. */
  private beneath({ directives, level }: Spot): readonly Layer[] {
    const [, next] = directives.filter(
      ({ kind, steps }) => kind === 'override' && steps.length === level,
    );
    if (next?.kind !== 'override') return [];
    if (next.value instanceof Layered) return next.value.layers;
    return [layerOf(next, (this.layers[0] as Layer).index)];
  }

  /** The next item of another factory, with the changes that lie over it. */
  private draw(recipe: Recipe, changes: readonly Layer[], spot: Spot): unknown {
    const { level, starts } = this.build;
    if (level >= MOST_NESTED_FACTORIES) {
      return new Failure(spot, 'its factories supply each other without end', 'supplied');
    }
    try {
      const position = positionAt(spot, recipe.series, this.build);
      return buildAt(recipe, position, changes, { level: level + 1, starts });
    } catch (error) {
      if (!(error instanceof MockError)) throw error;
      const within = error.path.reduce((outer: Spot, key) => outer.item(key), spot);
      return new Failure(within, error.reason, 'supplied');
    }
  }
}

type Override = Extract<Directive, { kind: 'override' }>;

const layerOf = ({ value, text }: Override, index: number): Layer => ({
  value,
  source: `the override "${text}"`,
  isWhole: true,
  index,
});

/** The override, ready for a factory in its value or in what its function returns. */
function withFactories(override: Override, index: number, build: Build): Override {
  const { value } = override;
  const layered = (whole: unknown): unknown =>
    holdsFactory(whole)
      ? new Layered([{ ...layerOf(override, index), value: whole }], build)
      : whole;
  if (typeof value !== 'function') return { ...override, value: layered(value) };
  return { ...override, value: (context: MockContext) => layered(value({ ...context, index })) };
}

/** Whether the layers may rule out the path of an override. */
function mayOverrule(layers: readonly Layer[], { steps: [key] }: Override, plan: Plan): boolean {
  const mayName = (layer: Layer): boolean =>
    !isPartial(layer) || key === ANY_KEY || Object.hasOwn(layer.value as object, key ?? '');
  return layers.some((layer) => plan.unions.length > 0 || mayName(layer));
}

function buildAt(
  { subject, settings, series, presets }: Recipe,
  index: number,
  changes: readonly Layer[],
  within: Pick<Build, 'level' | 'starts'>,
): unknown {
  const build: Build = { ...within, series, positions: new Map() };
  const layers = [
    ...presets.map(({ value, source }) =>
      withValue({ value, source, isWhole: false, index }, value),
    ),
    ...changes,
  ];
  const directives = settings.directives.map((directive): Directive => {
    if (directive.kind !== 'override') return directive;
    const mayYield = mayOverrule(layers, directive, subject.plan);
    return { ...withFactories(directive, index, build), mayYield };
  });
  if (layers.length > 0) {
    directives.unshift({
      kind: 'override',
      text: '',
      steps: [],
      value: new Layered(layers, build),
    });
  }
  return mockAt(subject, { ...settings, directives }, index);
}

/** Builds the next `count` items of a series. If one fails, every series stays where it was. */
export function buildNext(recipe: Recipe, count: number): unknown[] {
  const starts = new Map<Series, number>();
  try {
    return Array.from({ length: count }, () =>
      buildAt(recipe, nextPosition(recipe.series, starts), [], { level: 0, starts }),
    );
  } catch (error) {
    for (const [series, position] of starts) series.position = position;
    throw error;
  }
}
