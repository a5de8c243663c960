import { ConversionError, changesValue, type Node } from '@plainspec/core';
import { isBare, memoize, NULL } from '@plainspec/core/internal';
import { mayAccept } from '@plainspec/logic';
import { originOf } from '../origin.js';
import { type AnyStruct, COERCING, type Mode, NOT_COERCING } from '../runtime/outcome.js';
import { readAbsence, readAbsenceInParent } from './absence.js';
import { createCode } from './code.js';
import { type Coercion, NO_COERCION, readCoercion } from './coercion.js';
import { domainOf, readFacts } from './facts.js';
import { either } from './joins.js';
import { contextUseOf, mayRefine, ODD_VALUE, typeName } from './probe.js';
import { asValue, Effect, type Reader, type Reading } from './reading.js';
import type { Shape } from './shape.js';
import { createStructures } from './structure.js';
import { ContextUse } from './surroundings.js';
import { admits, passesAsRoot, takes, trial } from './trials.js';

const DEEPEST = 256;

const UNDEFINED: Node = { kind: 'undefined' };

const TRIMMED: Node = { kind: 'transform', inner: { kind: 'string' }, step: { transform: 'trim' } };

/** Can the spec say what the coercer does to this shape? */
function fits({ trims, merged }: Coercion, shape: Shape): boolean {
  if (Object.keys(merged).length > 0 && shape.kind !== 'object') return false;
  if (!trims) return true;
  if (!('node' in shape) || shape.node.kind !== 'enum') return domainOf(shape) === 'string';
  return shape.node.values.every((value) => typeof value === 'string');
}

/** Reads a struct, and everything under it, into a tree. */
export function readStruct(root: AnyStruct): Node {
  const code = createCode(root);
  const withCoercion = new Map<AnyStruct, Reading & { effect: number; isLenient: boolean }>();
  const withoutCoercion: typeof withCoercion = new Map();
  const factsOf = memoize(readFacts);
  let effect: number = Effect.none;
  /** Does the struct being read, or one under it, pass values that only the root will reject? */
  let isLenient = false;
  let depth = 0;
  const note = (found: number): void => {
    effect = Math.max(effect, found);
  };

  const reader: Reader = {
    code,
    readsParent: (struct) => !originOf(struct) && factsOf(struct).use >= ContextUse.ownKey,
    read(struct, mode) {
      const known = mode.coerce ? withCoercion : withoutCoercion;
      let reading = known.get(struct);
      if (!reading) {
        if (++depth > DEEPEST) {
          const reason = `the struct is nested more than ${DEEPEST} deep`;
          throw new ConversionError([{ path: [], reason }]);
        }
        const outer = { effect, isLenient };
        effect = Effect.none;
        isLenient = false;
        reading = { ...readNew(struct, mode), effect, isLenient };
        ({ effect, isLenient } = outer);
        depth--;
        known.set(struct, reading);
      }
      note(reading.effect);
      isLenient ||= reading.isLenient;
      return reading;
    },
  };
  const structures = createStructures(reader);

  /** For a node that is code, and so judges `undefined` itself. */
  function asCode(struct: AnyStruct, mode: Mode, node: Node): Reading {
    if (mode.coerce) note(Effect.reshapes);
    const { passed, use } = trial(struct, undefined, mode);
    const kind =
      passed || use !== ContextUse.none || reader.readsParent(struct) ? 'asks the node' : 'fails';
    return { absence: { kind }, node, nodeOrUndefined: node };
  }

  function readOwn(struct: AnyStruct, node: Node, mode: Mode): Reading {
    const absence = readAbsence(struct, mode);
    if (changesValue(node) || 'value' in absence) note(Effect.fills);
    const inner: Node = node.default ? { ...node, default: undefined } : node;
    const nodeOrUndefined = mayAccept(node, 'undefined') ? inner : either([inner, UNDEFINED]);
    return { absence, node: inner, nodeOrUndefined };
  }

  function readNew(struct: AnyStruct, mode: Mode): Reading {
    const origin = originOf(struct);
    if (origin) return readOwn(struct, origin.node, mode);
    const { shape, rules, use } = factsOf(struct);
    const readsParent = reader.readsParent(struct);
    const coercesByContext = mode.coerce && contextUseOf(struct, 'coercer') !== ContextUse.none;
    if (use === ContextUse.otherData) code.rootMust('judge the input');
    else if (use !== ContextUse.none) code.rootMust('judge the output');
    function whole(): Reading {
      if (mode.coerce && (readsParent || coercesByContext)) code.rootMust('make the output');
      return asCode(struct, mode, code.whole(struct, mode));
    }
    if (!shape || coercesByContext) return whole();
    const found = mode.coerce ? readCoercion(struct, shape) : NO_COERCION;
    const coercion = found && fits(found, shape) ? found : undefined;
    // Behind `lazy`, code that looks at the value may be a `dynamic` that chose this shape.
    if (!found && struct.type === 'lazy' && shape.kind === 'union') return whole();

    const { trims, hasDefault, merged } = coercion ?? NO_COERCION;
    // A union's coercer has already coerced its member.
    const childMode = !coercion && shape.kind === 'union' ? NOT_COERCING : mode;
    let base = structures.nodeOf({ struct, shape, rules, merged, mode: childMode });
    if (!base) return whole();
    // A union picks the member that coerces without a parent, and then judges the result with one.
    const isCoercingUnion = shape.kind === 'union' && effect !== Effect.none;
    if (isCoercingUnion && shape.parts.some(reader.readsParent)) return whole();
    const absence = readsParent ? readAbsenceInParent(struct, mode) : readAbsence(struct, mode);
    if (!absence) return whole();
    if (trims)
      base = isBare(base, 'string') ? TRIMMED : { kind: 'pipe', inner: TRIMMED, next: base };
    const seen = shape.isPartial ? typeName(struct.type) : rules.seen;
    if (trims || Object.keys(merged).length > 0 || (seen && effect !== Effect.none))
      note(Effect.reshapes);
    if (shape.kind === 'carried' && changesValue(shape.node)) note(Effect.fills);

    isLenient ||= use === ContextUse.otherData;
    // A lenient member may take a value that the source leaves to a later one, with another output.
    if (isLenient && isCoercingUnion) code.rootMust('make the output');

    const asksForKey = use === ContextUse.ownKey;
    const hasCode = seen !== undefined || readsParent || mayRefine(struct);
    const step = hasCode ? code.check(struct, { name: seen, asksForKey }) : undefined;
    const members = [base];
    if (admits(struct, null) && !takes(shape, null)) members.push(NULL);
    const admitsUndefined = admits(struct, undefined) || (readsParent && absence.kind !== 'fails');
    const checked = (inner: Node): Node => (step ? { kind: 'refine', inner, step } : inner);
    const node = checked(either(members));
    const nodeOrUndefined = takes(shape, undefined)
      ? node
      : checked(either([...members, UNDEFINED]));
    if (!coercion) {
      const coerced = (next: Node): Node => ({ kind: 'pipe', inner: code.coercer(struct), next });
      const reading = asCode(struct, mode, coerced(admitsUndefined ? nodeOrUndefined : node));
      if (absence.kind !== 'only missing passes') return reading;
      return { ...reading, absence, node: coerced(node) };
    }

    if ('value' in absence) note(Effect.fills);
    if (absence.kind === 'passes' && !admitsUndefined) {
      return { absence: { kind: 'fails' }, node, nodeOrUndefined };
    }
    if (
      absence.kind === 'fails' &&
      hasDefault &&
      (admitsUndefined || takes(shape, undefined, mode))
    ) {
      // The default is not valid, so `undefined` fails although the node, or a member of it, takes it.
      note(Effect.reshapes);
      const defined: Node = { kind: 'pipe', inner: { kind: 'not', inner: UNDEFINED }, next: node };
      return { absence, node: defined, nodeOrUndefined: defined };
    }
    return { absence, node, nodeOrUndefined };
  }

  const origin = originOf(root);
  if (origin && !origin.isVariant) return origin.node;
  // At the root there is no parent, so a struct that passes whatever its parent lacks may pass anything.
  if (reader.readsParent(root) && passesAsRoot(root, ODD_VALUE)) return code.source();
  const node = asValue(reader.read(root, COERCING));
  structures.finish();
  return code.finish(node);
}
