import Format from 'typebox/format';
import Schema from 'typebox/schema';
import type { Library, Verdict } from '../library.js';
import { jsonSchemas } from './json-schemas.js';

Format.Clear();

const schemas = jsonSchemas((anyOf) => ({ anyOf }));

function real(schema: object): Verdict {
  const validator = Schema.Compile(schema);
  return (value) => validator.Check(value);
}

export const library: Library = {
  is: (workload) => real(schemas[workload]),
  jitless(workload) {
    const schema = schemas[workload];
    return (value) => Schema.Check(schema, value);
  },
  issues(workload) {
    const validator = Schema.Compile(schemas[workload]);
    return (value) => (validator.Check(value) ? 0 : validator.Errors(value)[1].length);
  },
  real,
  once: (schema, value) => Schema.Check(schema, value),
};
