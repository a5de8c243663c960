import { createGeneratorSync, type JsonSchema } from 'json-schema-faker';
import type { Library } from '../library.js';
import { jsonSchemas } from './json-schemas.js';

const schemas = jsonSchemas((anyOf) => ({ anyOf }));

export const library: Library = {
  mock(workload) {
    const generator = createGeneratorSync({ seed: 1 });
    return () => generator.generate(schemas[workload] as JsonSchema);
  },
};
