import { memoize } from '@plainspec/core/internal';
import { aroundParse } from '../../runtime/hook.js';
import { after } from '../../waiting.js';
import type { DefOf, Schema } from './internals.js';

/** The keys under which a definition holds a schema, or a list of them. */
const PARTS = [
  'innerType',
  'element',
  'items',
  'rest',
  'catchall',
  'keyType',
  'valueType',
  'options',
  'left',
  'right',
  'in',
  'out',
];

const waitingIfItMust = ({ transform }: DefOf<'transform'>) =>
  aroundParse(
    {},
    () => (payload) =>
      after(transform(payload.value, payload), (output) => {
        payload.value = output;
        return payload;
      }),
  );

function changesFor(schema: Schema): PropertyDescriptorMap {
  const { def } = schema._zod;
  const changes: PropertyDescriptorMap = {};
  const change = (key: string, value: unknown) => {
    changes[key] = { value, enumerable: true, configurable: true, writable: true };
  };
  const copy = (part: unknown) => withWaitingTransforms(part as Schema);
  for (const key of PARTS) {
    const part: unknown = Reflect.get(def, key);
    if (part) change(key, Array.isArray(part) ? part.map(copy) : copy(part));
  }
  if (def.type === 'transform') change('checks', [waitingIfItMust(def), ...(def.checks ?? [])]);
  if (def.type === 'lazy') change('getter', () => copy(def.getter()));
  if (def.type === 'object') {
    // A field may lead back to this object, or on without end, so it is copied when Zod reads it.
    const shape = {};
    for (const key of Reflect.ownKeys(def.shape)) {
      const get = () => copy(def.shape[key as string]);
      Object.defineProperty(shape, key, { get, enumerable: true, configurable: true });
    }
    change('shape', shape);
  }
  return changes;
}

/**
 * A transform of `zod/mini` throws at a promise in a sync parse, and always gives one in an async
 * parse. In this copy of a schema it gives a promise when its function does, as classic Zod's does.
 */
export const withWaitingTransforms: (schema: Schema) => Schema = /* @__PURE__ */ memoize(
  (schema: Schema): Schema => {
    const { def, traits, constr } = schema._zod;
    const changes = traits.has('ZodType') ? {} : changesFor(schema);
    if (Object.keys(changes).length === 0) return schema;
    // Descriptors, since a default is a getter. Zod keeps a lazy's result under a name with `_`.
    const kept = Object.entries(Object.getOwnPropertyDescriptors(def)).filter(
      ([key]) => !key.startsWith('_'),
    );
    const SameType = constr as new (def: object) => Schema;
    return new SameType(Object.defineProperties({}, { ...Object.fromEntries(kept), ...changes }));
  },
);
