import type { IssueCode, Node } from '@plainspec/core';
import { ANY, isData, isPrimitive, NEVER, NULL } from '@plainspec/core/internal';
import {
  annotated,
  builtin,
  frozen,
  literals,
  pipe,
  transformed,
  UNDEFINED,
  union,
} from '../build.js';
import { createChain, type Texts } from '../chain.js';
import { orNullish } from '../nullish.js';
import { caughtBySource, opaque } from '../outlines.js';
import type { Dialect, Reader } from '../reader.js';
import { isAnyKey, mayRename, recordOf } from '../records.js';
import { readsItsArgument, standIn } from '../stand-ins.js';
import { addChecks, numberNode } from './checks.js';
import { effectNode } from './code.js';
import { intersectionNode, ORDINARY, objectNode, taggedNode, tupleNode } from './composites.js';
import type { Def, Schema } from './internals.js';
import { sourceRunner } from './source.js';

const SIMPLE: Readonly<Record<string, Node>> = {
  ZodString: { kind: 'string' },
  ZodBigInt: { kind: 'bigint' },
  ZodBoolean: { kind: 'boolean' },
  ZodDate: { kind: 'date' },
  ZodSymbol: { kind: 'symbol' },
  ZodNull: { kind: 'null' },
  ZodUndefined: UNDEFINED,
  ZodVoid: UNDEFINED,
  ZodAny: ANY,
  ZodUnknown: ANY,
  ZodNever: NEVER,
  ZodNaN: literals([Number.NaN]),
};

/** TypeScript gives a numeric enum a second entry, from each number back to its name. */
function nativeValues(entries: Readonly<Record<string, unknown>>): unknown[] {
  return Object.values(entries).filter((value) => typeof entries[String(value)] !== 'number');
}

function baseOf(schema: Schema, reader: Reader): Node {
  const def = schema._def;
  switch (def.typeName) {
    case 'ZodNumber':
      return numberNode(def.checks ?? []);
    case 'ZodLiteral':
      if (!isPrimitive(def.value) || !isData(def.value)) return opaque(sourceRunner(schema));
      return Number.isNaN(def.value) ? NEVER : literals([def.value]);
    case 'ZodEnum':
      return literals(Object.values(def.values));
    case 'ZodNativeEnum':
      return literals(nativeValues(def.values as Record<string, unknown>));
    case 'ZodArray':
      return { kind: 'array', items: reader.part('*', def.type) };
    case 'ZodTuple':
      return tupleNode(def, reader);
    case 'ZodObject':
      return objectNode(def, reader);
    case 'ZodRecord': {
      const keys = reader.part('*', def.keyType);
      const values = reader.part('*', def.valueType);
      // Zod 3 judges `__proto__` and then drops it, unless the key comes out as another.
      const takesAll = isAnyKey(keys) && values.kind === 'any';
      const proto = takesAll ? { ignoreProto: true } : !mayRename(keys) && { dropProto: true };
      return recordOf({ ...ORDINARY, inherited: true, ...proto }, keys, values);
    }
    case 'ZodMap':
      return {
        kind: 'map',
        keys: reader.part('*', def.keyType),
        values: reader.part('*', def.valueType),
      };
    case 'ZodSet':
      return { kind: 'set', values: reader.part('*', def.valueType) };
    case 'ZodUnion':
      return union(def.options.map(reader.read));
    case 'ZodDiscriminatedUnion':
      return taggedNode(def, reader);
    case 'ZodIntersection':
      return intersectionNode(schema, reader);
    case 'ZodOptional':
      return orNullish(reader.read(def.innerType), UNDEFINED);
    case 'ZodNullable':
      return orNullish(reader.read(def.innerType), NULL);
    case 'ZodDefault':
      return standIn(
        'prefault',
        reader.read(def.innerType),
        () => def.defaultValue(),
        def.defaultValue,
      );
    case 'ZodCatch': {
      const inner = reader.read(def.innerType);
      if (!readsItsArgument(def.catchValue))
        return standIn('catch', inner, () => def.catchValue({}), def.catchValue);
      return caughtBySource(sourceRunner(schema), inner);
    }
    case 'ZodEffects':
      return effectNode(def, reader);
    case 'ZodPipeline':
      return pipe(reader.read(def.in), reader.read(def.out));
    case 'ZodBranded':
      return reader.read(def.type);
    case 'ZodReadonly':
      return annotated(frozen(reader.read(def.innerType)), { readOnly: true });
    case 'ZodLazy':
      return reader.read(reader.resolve(def.getter));
    case 'ZodFunction': {
      const { args, returns } = def;
      const open = [returns, args._def.rest].every((one) => one?._def.typeName === 'ZodUnknown');
      const node: Node = { kind: 'function' };
      return open && args._def.items.length === 0
        ? node
        : transformed(node, { transform: sourceRunner(schema) });
    }
    case 'ZodPromise':
      // The input itself is the output, since core takes a new promise for an async transform.
      return { kind: 'refine', inner: ANY, step: { name: 'promise', check: isPromiseLike } };
    default:
      if (Object.hasOwn(SIMPLE, def.typeName)) return SIMPLE[def.typeName] as Node;
      return reader.fail(`Zod 3's type "${def.typeName}" is unknown`);
  }
}

function isPromiseLike(value: Partial<Promise<unknown>> | null): boolean {
  return (
    typeof value === 'object' &&
    typeof value?.then === 'function' &&
    typeof value.catch === 'function'
  );
}

/** Zod 3's wrappers copy the error map of what they wrap, but give no issue of their own. */
const WRAPPERS = [
  'ZodOptional',
  'ZodNullable',
  'ZodDefault',
  'ZodCatch',
  'ZodEffects',
  'ZodPipeline',
  'ZodBranded',
  'ZodReadonly',
  'ZodLazy',
];

function ownMessages({ errorMap, typeName }: Def): Texts {
  if (!errorMap || WRAPPERS.includes(typeName)) return {};
  const defaultError = '\0';
  const probes: [IssueCode, string, unknown[]][] = [
    ['required', 'invalid_type', [undefined]],
    ['invalid_type', 'invalid_type', ['a', 12]],
  ];
  if (typeName === 'ZodEnum' || typeName === 'ZodNativeEnum')
    probes.push(['invalid_value', 'invalid_enum_value', ['a', 'b']]);
  if (typeName === 'ZodLiteral') probes.push(['invalid_value', 'invalid_literal', ['a', 'b']]);
  if (typeName === 'ZodObject') probes.push(['unknown_key', 'unrecognized_keys', [{}]]);
  if (typeName === 'ZodUnion') probes.push(['no_match', 'invalid_union', ['a', 12]]);
  const messages: Texts = {};
  for (const [ours, code, inputs] of probes) {
    try {
      const [first, ...others] = inputs.map(
        (data) => errorMap({ code, path: [], received: data }, { defaultError, data }).message,
      );
      const constant =
        first && !first.includes(defaultError) && others.every((one) => one === first);
      if (constant) messages[ours] = first;
    } catch {
      // The map expects more of an issue than a probe has.
    }
  }
  return messages;
}

function nodeOf(schema: Schema, reader: Reader): Node {
  const { coerce, description } = schema._def;
  const base = baseOf(schema, reader);
  const chain = createChain(base, {
    messages: ownMessages(schema._def),
    before: coerce ? builtin(ANY, `to-${base.kind}` as 'to-string') : undefined,
  });
  addChecks(schema, chain, reader);
  const node = chain.build();
  // A wrapper also copies the description, which needs saying only once.
  const inner = schema._def.innerType ?? schema._def.schema;
  const repeated = description === undefined || description === inner?._def.description;
  return repeated ? node : annotated(node, { description });
}

export const zod3: Dialect = {
  nodeOf: (schema, reader) => nodeOf(schema as Schema, reader),
  idOf: () => undefined,
  signatureOf(schema) {
    const def = (schema as Schema)._def;
    if (def.typeName === 'ZodLazy') return String(def.getter);
    return def.typeName === 'ZodObject' ? JSON.stringify(Object.keys(def.shape())) : undefined;
  },
  asCode: (schema) => opaque(sourceRunner(schema as Schema)),
};
