import { loadZod4 } from '../../load-zod4.js';
import { behaviourOf } from '../../versions.js';
import type { ErrorMap, Schema } from './internals.js';

type Metadata = Record<string, unknown> | undefined;

interface Config {
  readonly customError?: ErrorMap | undefined;
  readonly localeError?: ErrorMap | undefined;
}

/** Later releases share these among all their copies. An earlier one keeps them in its module. */
const shared = globalThis as {
  __zod_globalRegistry?: { get(schema: unknown): Metadata };
  __zod_globalConfig?: Config;
};

/** What `.meta` and `.describe` have said of the schema. */
export function registeredFor(schema: Schema): Metadata {
  if (behaviourOf(schema).sharesMetadata) return shared.__zod_globalRegistry?.get(schema);
  if ('meta' in schema) return (schema.meta as () => Metadata)();
  return loadZod4()?.globalRegistry.get(schema);
}

export const configOf = (schema: Schema): Config | undefined =>
  behaviourOf(schema).sharesConfig ? shared.__zod_globalConfig : loadZod4()?.config();
