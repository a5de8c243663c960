import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const instances = new Map();

/** Ajv's verdict, after it has checked the schema against its meta-schema. */
export function ajv(schema, options = {}) {
  const isDraft7 = String(schema.$schema).includes('draft-07');
  const key = JSON.stringify([isDraft7, options]);
  if (!instances.has(key)) {
    const settings = { strict: false, ownProperties: true, code: { optimize: false }, ...options };
    instances.set(key, addFormats(new (isDraft7 ? Ajv : Ajv2020)(settings)));
  }
  const validate = instances.get(key).compile(schema);
  return (data) => validate(data);
}
