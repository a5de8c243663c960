import { type Node, type ObjectNode, suggest } from '@plainspec/core';
import { type Bag, copyValue, isPlainObject, isPrimitive } from '@plainspec/core/internal';
import { listedValuesOf } from '../construct/listed.js';
import { objectShapeOf } from '../construct/object-shape.js';
import { Spot } from '../construct/spot.js';
import { type Supplier, supplied } from '../construct/supply.js';
import { Failure, moreTelling, type Trial } from '../construct/trial.js';
import { type Directive, listKeys, spellPath } from '../control/directives.js';
import { Draw } from '../control/random.js';
import { ANY_KEY, follow, keysOf, type PathStep } from '../control/spec-paths.js';
import { and, type Plan, planOfAll } from '../plan/plan.js';
import { childrenOf, isContainer, type Layer } from './layers.js';
import { type Claim, chooseMembers, describes, membersOfType } from './members.js';
import { givenNames, nameFieldsOf } from './names.js';
import { recipeOf } from './recipe.js';

/** An object or an array that is to be built around its layers. */
export interface Fitting {
  /** The last is a container, or a factory for the items of an array. */
  readonly layers: readonly Layer[];
  readonly spot: Spot;
  readonly trial: Trial;
  /** Makes the override for one of its parts. */
  readonly supplierOf: (layers: readonly Layer[]) => Supplier;
}

/** The layers of each key or index, the earliest first. */
type Parts = ReadonlyMap<PathStep, readonly Layer[]>;

const OBJECT: ObjectNode = { kind: 'object', fields: [] };
const ARRAY: Node = { kind: 'array' };

function directiveAt(spot: Spot, ...further: PathStep[]) {
  const steps = [...spot.path.map(String), ...further];
  return { text: spellPath(steps), steps };
}

/** Makes the container with an override for each of its parts, ahead of the `kept` directives. */
function makeAround(
  plan: Plan,
  parts: Parts,
  kept: readonly Directive[],
  { spot, trial, supplierOf }: Fitting,
  known?: Pick<Extract<Directive, { kind: 'given' }>, 'names' | 'valueAt'>,
): unknown {
  const directives: Directive[] = [
    { ...directiveAt(spot), kind: 'given', ...known },
    ...Array.from(parts, ([key, layers]) => ({
      ...directiveAt(spot, key),
      kind: 'override' as const,
      value: supplierOf(layers),
    })),
    ...kept,
  ];
  const at = new Spot(spot, spot.parent, spot.key, spot.level, directives);
  return trial.make(plan, Object.assign(at, spot, { directives }), trial);
}

/** Says what is wrong with a key that the spec lacks. */
function unknownKey(plan: Plan, key: string, { source }: Layer, spot: Spot): Failure {
  const keys = keysOf(plan.nodes);
  const close = suggest(key, keys);
  let help = keys.length > 0 ? `; the keys there are ${listKeys(keys)}` : '';
  if (close) help = `; did you mean "${close}"?`;
  else if (key.includes('.')) help = '; changes are nested objects, and only overrides take paths';
  const reason = `the key "${key}" from ${source} is one that the spec lacks${help}`;
  return new Failure(spot.field(key), reason, 'supplied');
}

function makeObject(member: Plan, given: Parts, kept: Directive[], fitting: Fitting): unknown {
  const { layers, spot } = fitting;
  const { slots, isRecord, isExtensible, title } = objectShapeOf(member);
  const parts = new Map(given);
  const lastOf = (key: string): unknown => parts.get(key)?.at(-1)?.value;
  const [first] = layers as [Layer];
  // What a whole value lacks stays out.
  for (const { key, isRequired } of first.isWhole ? slots : []) {
    if (!isRequired && !parts.has(key)) parts.set(key, [{ ...first, value: undefined }]);
  }
  const keys = slots.map(({ key }) => key);
  // A key that only a condition's branch lists is built if it is required.
  const required = ([...parts.keys()] as string[]).filter(
    (key) => !isRecord && !isExtensible && !keys.includes(key) && lastOf(key) !== undefined,
  );
  const plan = and(member, required.length > 0 ? { ...OBJECT, required } : OBJECT);
  // A record gets no key beyond those that are given, unless `sizes` or the spec asks for more.
  const directives = [...kept, { ...directiveAt(spot), kind: 'size' as const, size: 0 }];

  spot.name ??= title;
  const fields = nameFieldsOf(spot, keys);
  const make = (): unknown =>
    makeAround(plan, parts, directives, fitting, {
      names: givenNames(fields, lastOf),
      valueAt: lastOf,
    });
  const object = make();
  // A full name that is computed beside its parts is taken to be made from them.
  const computed = fields.filter(
    ({ key, part, party }) =>
      typeof lastOf(key) === 'function' &&
      (part !== 'full' || fields.every((other) => other.party !== party || other.part === 'full')),
  );
  if (computed.length === 0 || !isPlainObject(object)) return object;
  // A computed name is known only now, so the object is made again around it.
  for (const { key } of computed) {
    parts.set(key, [{ ...(parts.get(key)?.at(-1) as Layer), value: object[key] }]);
  }
  return make();
}

function makeArray(member: Plan, given: Parts, kept: Directive[], fitting: Fitting): unknown {
  const { layers, spot } = fitting;
  const [first, last] = [layers[0], layers.at(-1)] as [Layer, Layer];
  const plan = and(member, ARRAY);
  const length = Array.isArray(last.value) ? last.value.length : undefined;
  const isPastEnd = (step: PathStep | undefined): boolean =>
    typeof step === 'string' && Number(step) >= (length ?? Infinity);
  const parts = new Map([...given].filter(([index]) => !isPastEnd(index)));
  if (recipeOf(first.value)) parts.set(ANY_KEY, [first]);
  const directives = kept.filter(({ steps }) => !isPastEnd(steps[spot.level]));
  if (length !== undefined)
    directives.unshift({ ...directiveAt(spot), kind: 'size', size: length });
  const array = makeAround(plan, parts, directives, fitting);
  if (!Array.isArray(array) || array.length === (length ?? array.length)) return array;
  const limit = array.length > (length as number) ? 'needs more' : 'takes fewer';
  const reason = `the array from ${last.source} has a length of ${length}, and the spec ${limit} items`;
  return new Failure(spot, reason, 'supplied');
}

/** The overrides among the options that reach further in, each as a claim on a member. */
function claimsOfOptions({ layers, spot }: Fitting): Map<Directive, Claim> {
  const [first] = layers as [Layer];
  const claims = new Map<Directive, Claim>();
  for (const directive of spot.directives) {
    if (directive.kind !== 'override' || directive.steps.length === spot.level) continue;
    const source = `the override "${directive.text}"`;
    const layer = { ...first, value: directive.value, source, isWhole: true };
    claims.set(directive, { steps: directive.steps.slice(spot.level), layer });
  }
  return claims;
}

/** A value that no member takes, such as an unknown tag, is refused in the words of them all. */
function refusalByAll(plan: Plan, parts: Parts, { spot }: Failure): Failure | undefined {
  const layer = parts.get(String(spot.key))?.at(-1);
  if (layer?.value === undefined || !isPrimitive(layer.value)) return undefined;
  const members = follow(plan.nodes, String(spot.key));
  const verdict = supplied(
    layer.value,
    layer.source,
    planOfAll([{ kind: 'union', members }]),
    spot,
  );
  return verdict instanceof Failure ? verdict : undefined;
}

/** Builds the container in the first member that takes its layers, or returns a `Failure`. */
export function fitContainer(plan: Plan, fitting: Fitting): unknown {
  const { layers, spot, trial } = fitting;
  const [first, last] = [layers[0], layers.at(-1)] as [Layer, Layer];
  const type = isContainer(last.value) && !Array.isArray(last.value) ? 'object' : 'array';
  const all = membersOfType(plan, type).filter((member) => !listedValuesOf(member));
  // Either the spec lists whole values here, or it takes no such container and will say so.
  if (all.length === 0) return supplied(copyValue(last.value), last.source, plan, spot);

  const groups = layers.map((layer) =>
    childrenOf(layer).map(([key, child]): Claim => ({ steps: [key], layer: child })),
  );
  for (const layer of layers) {
    if (type === 'array' || layer.isWhole || !describes(plan, 'object')) continue;
    const keys = Object.keys(layer.value as Bag);
    const unknown = keys.find((key) => follow(plan.nodes, key).length === 0);
    if (unknown !== undefined) return unknownKey(plan, unknown, layer, spot);
  }
  const ofOptions = claimsOfOptions(fitting);
  const { members, overruled, clash } = chooseMembers(all, [[...ofOptions.values()], ...groups]);
  if (clash) {
    const key = spellPath(clash.steps);
    const reason = `no member of its union has the key "${key}" together with the other keys from ${clash.layer.source}`;
    return new Failure(spot, reason, 'supplied');
  }

  const parts = new Map<PathStep, Layer[]>();
  for (const claim of groups.flat()) {
    const key = claim.steps[0] as PathStep;
    if (!overruled.has(claim)) parts.set(key, [...(parts.get(key) ?? []), claim.layer]);
  }
  const kept = spot.directives.filter((directive) => {
    if (directive.kind !== 'override') return true;
    const claim = ofOptions.get(directive);
    return claim !== undefined && !first.isWhole && !overruled.has(claim);
  });

  // The solver's own draw, so that a change which rules out no member leaves the seed's choice.
  const start = Math.floor(spot.random(Draw.member).next() * members.length);
  const before = trial.values;
  let failure: Failure | undefined;
  for (const member of [...members.slice(start), ...members.slice(0, start)]) {
    trial.values = before;
    const value = (type === 'object' ? makeObject : makeArray)(member, parts, kept, fitting);
    if (!(value instanceof Failure)) return value;
    failure = moreTelling(failure, value);
  }
  if (members.length > 1 && failure?.spot.level === spot.level + 1)
    failure = refusalByAll(plan, parts, failure) ?? failure;
  // An optional field that cannot be made is left out, which one that was given must not be.
  return failure?.kind === 'unmet'
    ? new Failure(failure.spot, failure.reason, 'supplied')
    : failure;
}
