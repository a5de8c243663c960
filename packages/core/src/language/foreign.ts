import { type Bag, isPrimitive } from '../values/objects.js';

/** Which library made a schema. It is told by shape, since core depends on none of them. */
export function libraryOf(value: unknown): 'zod' | 'superstruct' | undefined {
  const { _zod, _def, safeParse, validator, refiner } = Object(value);
  if (typeof safeParse === 'function' ? _zod || _def : _zod?.traits instanceof Set) return 'zod';
  return typeof validator === 'function' && typeof refiner === 'function'
    ? 'superstruct'
    : undefined;
}

const KNOWN_SCHEMAS = {
  zod: { found: 'a Zod schema', advice: 'convert it with fromZod' },
  superstruct: { found: 'a Superstruct struct', advice: 'convert it with fromSuperstruct' },
};

const OTHER_SCHEMA = {
  found: 'a schema of another library',
  advice: 'if it can give a JSON Schema, convert that with fromJsonSchema',
};

const WITHOUT_SPEC = {
  found: 'a validator that holds no spec',
  advice: 'give the source that it was made from',
};

/** What to tell someone who has put this value in a spec's place, if it is another library's schema. */
export function foreignSchema(value: unknown): { found: string; advice: string } | undefined {
  if (isPrimitive(value)) return undefined;
  const library = libraryOf(value);
  if (library) return KNOWN_SCHEMAS[library];
  const { validate, vendor } = Object((value as Bag)['~standard']);
  if (typeof validate !== 'function') return undefined;
  return vendor === 'plainspec' ? WITHOUT_SPEC : OTHER_SCHEMA;
}
