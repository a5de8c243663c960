import { ConversionError, changesValue, type Node } from '@plainspec/core';
import { isBare, memoize, NULL } from '@plainspec/core/internal';
import { mayAccept } from '@plainspec/logic';
import { originOf } from '../origin.js';
import { type AnyStruct, COERCING, type Mode, NOT_COERCING } from '../runtime/outcome.js';
import { readAbsence, trial } from './absence.js';
import { createCode } from './code.js';
import { type Coercion, NO_COERCION, readCoercion } from './coercion.js';
import { either } from './joins.js';
import { mayRefine, typeName, validates } from './probe.js';
import { asValue, Effect, type Reader, type Reading } from './reading.js';
import { NO_RULES, type Rules, readRules } from './rules.js';
import { readShape, type Shape } from './shape.js';
import { createStructures } from './structure.js';

const DEEPEST = 256;

const UNDEFINED: Node = { kind: 'undefined' };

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
  return (
    shape.kind === 'union' && shape.parts.some((part) => trial(part, value, NOT_COERCING).passed)
  );
}

/** Can the spec say what the coercer does to this shape? */
function fits({ trims, merged }: Coercion, shape: Shape): boolean {
  if (Object.keys(merged).length > 0 && shape.kind !== 'object') return false;
  if (!trims) return true;
  if (!('node' in shape) || shape.node.kind !== 'enum') return domainOf(shape) === 'string';
  return shape.node.values.every((value) => typeof value === 'string');
}

function readFacts(struct: AnyStruct): { shape?: Shape; rules: Rules } {
  const shape = readShape(struct);
  return { shape, rules: shape ? readRules(struct, domainOf(shape)) : NO_RULES };
}

/** Reads a struct, and everything under it, into a tree. */
export function readStruct(root: AnyStruct): Node {
  const code = createCode(root);
  const withCoercion = new Map<AnyStruct, Reading & { effect: number }>();
  const withoutCoercion: typeof withCoercion = new Map();
  const factsOf = memoize(readFacts);
  let effect: number = Effect.none;
  let depth = 0;
  const note = (found: number): void => {
    effect = Math.max(effect, found);
  };

  const reader: Reader = {
    code,
    read(struct, mode) {
      const known = mode.coerce ? withCoercion : withoutCoercion;
      let reading = known.get(struct);
      if (!reading) {
        if (++depth > DEEPEST) {
          const reason = `the struct is nested more than ${DEEPEST} deep`;
          throw new ConversionError([{ path: [], reason }]);
        }
        const outer = effect;
        effect = Effect.none;
        reading = { ...readNew(struct, mode), effect };
        effect = outer;
        depth--;
        known.set(struct, reading);
      }
      note(reading.effect);
      return reading;
    },
  };
  const structures = createStructures(reader);

  /** For a node that is code, and so judges `undefined` itself. */
  function asCode(struct: AnyStruct, mode: Mode, node: Node): Reading {
    if (mode.coerce) note(Effect.reshapes);
    const { passed, isUnsure } = trial(struct, undefined, mode);
    const kind = passed || isUnsure ? 'asks the node' : 'fails';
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
    const whole = (): Reading => asCode(struct, mode, code.whole(struct, mode));
    const { shape, rules } = factsOf(struct);
    if (!shape) return whole();
    const found = mode.coerce ? readCoercion(struct, shape) : NO_COERCION;
    const coercion = found && fits(found, shape) ? found : undefined;
    // Behind `lazy`, code that looks at the value may be a `dynamic` that chose this shape.
    if (!found && struct.type === 'lazy' && shape.kind === 'union') return whole();

    const { trims, hasDefault, merged } = coercion ?? NO_COERCION;
    // A union's coercer has already coerced its member.
    const childMode = !coercion && shape.kind === 'union' ? NOT_COERCING : mode;
    let base = structures.nodeOf({ struct, shape, rules, merged, mode: childMode });
    if (!base) return whole();
    if (trims)
      base = isBare(base, 'string') ? TRIMMED : { kind: 'pipe', inner: TRIMMED, next: base };
    const seen = shape.isPartial ? typeName(struct.type) : rules.seen;
    if (trims || Object.keys(merged).length > 0 || (seen && effect !== Effect.none))
      note(Effect.reshapes);
    if (shape.kind === 'carried' && changesValue(shape.node)) note(Effect.fills);

    function admits(value: null | undefined): boolean {
      const { passed, isUnsure } = trial(struct, value, NOT_COERCING);
      if (isUnsure) code.needContext();
      return passed || (isUnsure && validates(struct, value));
    }
    const step = seen !== undefined || mayRefine(struct) ? code.check(struct, seen) : undefined;
    const members = [base];
    if (admits(null) && !takes(shape, null)) members.push(NULL);
    const admitsUndefined = admits(undefined);
    const checked = (inner: Node): Node => (step ? { kind: 'refine', inner, step } : inner);
    const node = checked(either(members));
    const nodeOrUndefined = takes(shape, undefined)
      ? node
      : checked(either([...members, UNDEFINED]));
    if (!coercion) {
      const next = admitsUndefined ? nodeOrUndefined : node;
      return asCode(struct, mode, { kind: 'pipe', inner: code.coercer(struct), next });
    }

    const absence = readAbsence(struct, mode);
    if ('value' in absence) note(Effect.fills);
    if (absence.kind === 'passes' && !admitsUndefined) {
      return { absence: { kind: 'fails' }, node, nodeOrUndefined };
    }
    if (absence.kind === 'fails' && hasDefault && admitsUndefined) {
      // The default is not valid, so `undefined` fails only when it is coerced.
      note(Effect.reshapes);
      const defined: Node = { kind: 'pipe', inner: { kind: 'not', inner: UNDEFINED }, next: node };
      return { absence, node: defined, nodeOrUndefined: defined };
    }
    return { absence, node, nodeOrUndefined };
  }

  const origin = originOf(root);
  if (origin && !origin.isVariant) return origin.node;
  const node = asValue(reader.read(root, COERCING));
  structures.finish();
  return code.finish(node);
}
