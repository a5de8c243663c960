import { Ajv, type Options } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';
import type { Library } from '../library.js';
import { jsonSchemas } from './json-schemas.js';

const schemas = jsonSchemas((oneOf) => ({
  type: 'object',
  discriminator: { propertyName: 'kind' },
  oneOf,
}));

const LEAN: Options = {
  strict: false,
  logger: false,
  validateFormats: false,
  validateSchema: false,
  meta: false,
};

export const library: Library = {
  is: (workload) => new Ajv({ discriminator: true }).compile(schemas[workload]),
  issues(workload) {
    const validate = new Ajv({ discriminator: true, allErrors: true }).compile(schemas[workload]);
    return (value) => (validate(value) ? 0 : (validate.errors?.length ?? 0));
  },
  real(schema) {
    const dialect = String(Reflect.get(schema, '$schema'));
    const Later = dialect.includes('2019-09') ? Ajv2019 : Ajv2020;
    const Draft = dialect.includes('draft-04') ? Ajv04 : dialect.includes('draft-0') ? Ajv : Later;
    return new Draft(LEAN).compile(schema);
  },
};
