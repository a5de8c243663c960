import type { Constructor, Node } from '@plainspec/core';
import { ANY, isData, isPrimitive, NEVER, NULL } from '@plainspec/core/internal';
import { behaviourOf } from '../../versions.js';
import { annotated, builtin, frozen, literals, UNDEFINED } from '../build.js';
import { createChain } from '../chain.js';
import { boundCount } from '../constraints.js';
import { orNullish } from '../nullish.js';
import { opaque } from '../outlines.js';
import { patternOf } from '../patterns.js';
import type { Dialect, Reader } from '../reader.js';
import { mayRename } from '../records.js';
import { standIn } from '../stand-ins.js';
import { addCheck } from './checks.js';
import { sourceRunner } from './code.js';
import { registeredFor } from './globals.js';
import { bagOf, checksOf, type DefOf, listedValuesOf, type Schema } from './internals.js';
import { intersectionNode } from './intersections.js';
import { ownMessages } from './messages.js';
import { objectNode } from './objects.js';
import { carriedRule, withOwnRules } from './own-checks.js';
import { recordNode } from './records.js';
import { tupleNode } from './tuples.js';
import { unionNode } from './unions.js';
import {
  catchNode,
  defaultNode,
  nonOptionalNode,
  optionalNode,
  pipeNode,
  successNode,
  transformNode,
} from './wrappers.js';

/** A global class goes by its name, which keeps the spec pure data. */
function instanceNode(of: Constructor): Node {
  return { kind: 'instance', of: Reflect.get(globalThis, of.name) === of ? of.name : of };
}

/** Zod wraps a function to check its arguments and result, if there is anything to check. */
function functionNode(schema: Schema, { input, output }: DefOf<'function'>): Node {
  const open = (part: unknown): boolean => {
    const def = (part as Schema | undefined)?._zod.def;
    if (def?.checks?.length) return false;
    return (
      !def ||
      def.type === 'unknown' ||
      def.type === 'any' ||
      (def.type === 'array' && part === input && open(def.element))
    );
  };
  const node: Node = { kind: 'function' };
  return open(input) && open(output)
    ? node
    : { kind: 'transform', inner: node, step: { transform: sourceRunner(schema) } };
}

/** The node of a schema's type, before its checks. */
function baseOf(schema: Schema, reader: Reader): Node {
  const { def } = schema._zod;
  switch (def.type) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'symbol':
    case 'null':
    case 'date':
      return { kind: def.type };
    case 'undefined':
    case 'void':
      return UNDEFINED;
    case 'any':
    case 'unknown':
      return ANY;
    case 'never':
      return NEVER;
    case 'nan':
      return literals([Number.NaN]);
    case 'enum':
    case 'literal': {
      const listed = listedValuesOf(schema);
      const spelled = listed.every((one) => isPrimitive(one) && isData(one));
      return spelled ? literals(listed) : opaque(sourceRunner(schema));
    }
    case 'template_literal':
      return { kind: 'string', patterns: [patternOf(schema._zod.pattern as RegExp)] };
    case 'file':
      return { kind: 'instance', of: 'File' };
    case 'custom': {
      const of = bagOf(schema, 'Class') as Constructor | undefined;
      return of ? instanceNode(of) : ANY;
    }
    case 'array':
      return { kind: 'array', items: reader.part('*', def.element) };
    case 'tuple':
      return tupleNode(schema, def, reader);
    case 'object':
      return objectNode(schema, def, reader);
    case 'record':
      return recordNode(schema, def, reader);
    case 'map':
      return {
        kind: 'map',
        keys: reader.part('*', def.keyType),
        values: reader.part('*', def.valueType),
      };
    case 'set':
      return { kind: 'set', values: reader.part('*', def.valueType) };
    case 'union':
      return unionNode(schema, def, reader);
    case 'intersection':
      return intersectionNode(schema, def, reader);
    case 'optional':
      return optionalNode(schema, def, reader);
    case 'nullable':
      return orNullish(reader.read(def.innerType), NULL);
    case 'nonoptional':
      return nonOptionalNode(def, reader);
    case 'default':
      return defaultNode(def, reader);
    case 'prefault':
      return standIn('prefault', reader.read(def.innerType), () => def.defaultValue);
    case 'catch':
      return catchNode(schema, def, reader);
    case 'success':
      return successNode(schema, def, reader);
    case 'readonly':
      return annotated(frozen(reader.read(def.innerType)), { readOnly: true });
    case 'transform':
      return transformNode(schema, def);
    case 'pipe':
      return pipeNode(schema, def, reader);
    case 'lazy':
      return reader.read(reader.resolve(def.getter));
    case 'function':
      return functionNode(schema, def);
    case 'promise':
      return opaque(sourceRunner(schema));
    default:
      // A type of the user's own, or of another release than the one whose types are read here.
      def satisfies never;
      return opaque(sourceRunner(schema));
  }
}

function metadataOf(schema: Schema): Record<string, unknown> {
  const entries = Object.entries(registeredFor(schema) ?? {});
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && isData(value)));
}

function nodeOf(schema: Schema, reader: Reader): Node {
  const { def } = schema._zod;
  const base = baseOf(schema, reader);
  const messages = ownMessages(schema);
  const coerces = 'coerce' in def && def.coerce;
  const chain = createChain(base, {
    messages,
    general: messages.invalid_type === messages.required ? messages.required : undefined,
    before: coerces ? builtin(ANY, `to-${def.type}` as 'to-string') : undefined,
  });
  const checks = checksOf(schema).filter(
    (one) => base.kind !== 'instance' || (one as object) !== schema,
  );
  if (checks.length > 0 && (base.kind === 'map' || base.kind === 'set')) {
    // Zod counts the output, in which two changed keys may have become one.
    if (mayRename(base.kind === 'map' ? base.keys : base.values)) {
      for (const check of behaviourOf(schema).capsInputSize ? checks : []) {
        if (check._zod.def.check === 'max_size' || check._zod.def.check === 'size_equals') {
          const { maximum, size } = check._zod.def;
          chain.constrain({ keywords: { maxSize: maximum ?? size }, codes: [] });
        }
      }
      chain.advance((node) => node);
    }
  }
  const { min, max } = carriedRule(schema, 'codePoints') ?? {};
  if (min !== undefined) boundCount(chain, 'min', min, undefined);
  if (max !== undefined) boundCount(chain, 'max', max, undefined);
  for (const check of checks) addCheck(check, schema, chain, reader);
  const { id: _, ...annotations } = metadataOf(schema);
  return annotated(withOwnRules(chain.build(), schema, reader), annotations);
}

export const zod4: Dialect = {
  nodeOf: (schema, reader) => nodeOf(schema as Schema, reader),
  idOf(schema) {
    const { id } = metadataOf(schema as Schema);
    return typeof id === 'string' ? id : undefined;
  },
  signatureOf(schema) {
    const { def } = (schema as Schema)._zod;
    if (def.type === 'lazy') return String(def.getter);
    return def.type === 'object' ? JSON.stringify(Object.keys(def.shape)) : undefined;
  },
  asCode: (schema) => opaque(sourceRunner(schema as Schema)),
};
