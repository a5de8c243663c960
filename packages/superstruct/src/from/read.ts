import { ConversionError, changesValue, type Node } from '@plainspec/core';
import { mayAccept } from '@plainspec/logic';
import { originOf } from '../origin.js';
import type { AnyStruct } from '../runtime/outcome.js';
import { asValue, type Reading, readAbsence, trial } from './absence.js';
import { createCode } from './code.js';
import { type Coercion, NO_COERCION, readCoercion } from './coercion.js';
import { Effect, either, type Reader } from './containers.js';
import { mayRefine, typeName, validates } from './probe.js';
import { NO_RULES, type Rules, readRules } from './rules.js';
import { readShape, type Shape } from './shape.js';
import { createStructures } from './structure.js';

const DEEPEST = 256;

const TRIMMED: Node = { kind: 'transform', inner: { kind: 'string' }, step: { transform: 'trim' } };

function domainOf(shape: Shape): Node['kind'] {
  if (shape.kind === 'carried' && changesValue(shape.node) && shape.node.kind !== 'array')
    return 'any';
  if ('node' in shape) return shape.node.kind;
  return shape.kind === 'tuple' ? 'array' : shape.kind;
}

/** Does the shape itself take this value, without `optional` or `nullable`? */
function takes(shape: Shape, value: null | undefined): boolean {
  if ('node' in shape) return mayAccept(shape.node, value === null ? 'null' : 'undefined');
  return shape.kind === 'union' && shape.parts.some((part) => trial(part, value, false).passed);
}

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
  const readings = [new Map(), new Map()] as Map<AnyStruct, Reading & { effect: number }>[];
  const facts = new Map<AnyStruct, { shape?: Shape; rules: Rules }>();
  let effect: number = Effect.none;
  let depth = 0;
  const note = (found: number): void => {
    effect = Math.max(effect, found);
  };

  const reader: Reader = {
    code,
    read(struct, coerce) {
      const known = readings[Number(coerce)];
      let reading = known?.get(struct);
      if (!reading) {
        if (++depth > DEEPEST) {
          const reason = `the struct is nested more than ${DEEPEST} deep`;
          throw new ConversionError([{ path: [], reason }]);
        }
        const outer = effect;
        effect = Effect.none;
        reading = { ...readNew(struct, coerce), effect };
        effect = outer;
        depth--;
        known?.set(struct, reading);
      }
      note(reading.effect);
      return reading;
    },
  };
  const structures = createStructures(reader);

  function factsOf(struct: AnyStruct): { shape?: Shape; rules: Rules } {
    const known = facts.get(struct);
    if (known) return known;
    const shape = readShape(struct);
    const found = { shape, rules: shape ? readRules(struct, domainOf(shape)) : NO_RULES };
    facts.set(struct, found);
    return found;
  }

  /** For a node that is code, and so judges `undefined` itself. */
  function asCode(struct: AnyStruct, coerce: boolean, node: Node): Reading {
    if (coerce) note(Effect.reshapes);
    const { passed, isUnsure } = trial(struct, undefined, coerce);
    return { absence: { kind: passed || isUnsure ? 'asks the node' : 'fails' }, node: () => node };
  }

  function readOwn(struct: AnyStruct, node: Node, coerce: boolean): Reading {
    const absence = readAbsence(struct, coerce);
    if (changesValue(node) || 'value' in absence) note(Effect.fills);
    const inner: Node = node.default ? { ...node, default: undefined } : node;
    const lacksUndefined = !mayAccept(node, 'undefined');
    return {
      absence,
      node: (takesUndefined) =>
        takesUndefined && lacksUndefined ? either([inner, { kind: 'undefined' }]) : inner,
    };
  }

  function readNew(struct: AnyStruct, coerce: boolean): Reading {
    const origin = originOf(struct);
    if (origin) return readOwn(struct, origin.node, coerce);
    const whole = (): Reading => asCode(struct, coerce, code.whole(struct, coerce));
    const { shape, rules } = factsOf(struct);
    if (!shape) return whole();
    const found = coerce ? readCoercion(struct, shape) : NO_COERCION;
    const coercion = found && fits(found, shape) ? found : undefined;
    // Behind `lazy`, code that looks at the value may be a `dynamic` that chose this shape.
    if (!found && struct.type === 'lazy' && shape.kind === 'union') return whole();

    const { trims, hasDefault, merged } = coercion ?? NO_COERCION;
    // A union's coercer has already coerced its member.
    const coercesChildren = coerce && (coercion !== undefined || shape.kind !== 'union');
    let base = structures.nodeOf({ struct, shape, rules, merged, coerce: coercesChildren });
    if (!base) return whole();
    if (trims) {
      const isPlain = base.kind === 'string' && Object.keys(base).length === 1;
      base = isPlain ? TRIMMED : { kind: 'pipe', inner: TRIMMED, next: base };
    }
    const seen = shape.isPartial ? typeName(struct.type) : rules.seen;
    if (trims || Object.keys(merged).length > 0 || (seen && effect)) note(Effect.reshapes);
    if (shape.kind === 'carried' && changesValue(shape.node)) note(Effect.fills);

    function admits(value: null | undefined): boolean {
      const { passed, isUnsure } = trial(struct, value, false);
      if (isUnsure) code.needContext();
      return passed || (isUnsure && validates(struct, value));
    }
    const step = seen !== undefined || mayRefine(struct) ? code.check(struct, seen) : undefined;
    const members = [base];
    if (admits(null) && !takes(shape, null)) members.push({ kind: 'null' });
    const admitsUndefined = admits(undefined);
    const lacksUndefined = !takes(shape, undefined);
    const node = (takesUndefined: boolean): Node => {
      const extra: Node[] = takesUndefined && lacksUndefined ? [{ kind: 'undefined' }] : [];
      const inner = either([...members, ...extra]);
      return step ? { kind: 'refine', inner, step } : inner;
    };
    if (!coercion) {
      return asCode(struct, coerce, {
        kind: 'pipe',
        inner: code.coercer(struct),
        next: node(admitsUndefined),
      });
    }

    const absence = readAbsence(struct, coerce);
    if ('value' in absence) note(Effect.fills);
    if (absence.kind === 'passes' && !admitsUndefined) return { absence: { kind: 'fails' }, node };
    if (absence.kind !== 'fails' || !hasDefault || !admitsUndefined) return { absence, node };
    // The default is not valid, so `undefined` fails only when it is coerced.
    note(Effect.reshapes);
    const defined: Node = { kind: 'not', inner: { kind: 'undefined' } };
    return { absence, node: () => ({ kind: 'pipe', inner: defined, next: node(false) }) };
  }

  const origin = originOf(root);
  if (origin && !origin.isVariant) return origin.node;
  const node = asValue(reader.read(root, true));
  structures.finish();
  return code.finish(node);
}
