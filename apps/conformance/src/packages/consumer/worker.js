// A Cloudflare Worker. Its checks are compiled while it loads, when generating code is allowed, and
// first meet data in a request, when it is not.
import { compile, is } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { toSuperstruct } from '@plainspec/superstruct';
import { toZod } from '@plainspec/zod';
import * as written from './tree.validator.js';

function mayGenerateCode() {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

const tree = { $: { type: '#T', defs: { T: { n: 'integer(1..) default 1', 'kids?': '#T[]' } } } };
const specs = {
  flat: { n$: 'integer(1..)' },
  tree,
  imported: fromJsonSchema({ not: { required: ['kids'] }, properties: { n: { minimum: 1 } } }),
  wide: Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`${n || 'n'}?`, { x: 'any' }])),
};
const compiled = Object.entries(specs).map(([name, spec]) => ({
  name,
  spec,
  checks: compile(spec),
  zod: toZod(spec),
  struct: toSuperstruct(spec),
}));
const whileLoading = mayGenerateCode();

export default {
  async fetch(request) {
    const value = await request.json();
    const results = compiled.map(({ name, spec, checks, zod, struct }) => {
      const { data, error } = checks.safeParse(value);
      const verdicts = [
        checks.is(value),
        is(value, spec),
        zod.safeParse(value).success,
        struct.is(value),
      ];
      return { name, verdicts, data, issues: error?.issues };
    });
    const { data, error } = written.safeParse(value);
    results.push({ name: 'written', verdicts: [written.is(value)], data, issues: error?.issues });
    return Response.json({ whileLoading, inRequest: mayGenerateCode(), results });
  },
};
