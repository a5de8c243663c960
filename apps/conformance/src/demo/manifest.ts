import { defineSpec, record, union } from '@plainspec/core';

const Person = union('string', { name$: 'string', 'email?': 'string', 'url?': 'string' });
const Ranges = record('string');

/** An npm package's `package.json`. */
export const Manifest = defineSpec({
  name$: 'string(..214, /^(@[a-z0-9~][\\w.~-]*\\/)?[a-z0-9~][\\w.~-]*$/)',
  version$: 'string(/^\\d+\\.\\d+\\.\\d+(-[\\w.-]+)?$/)',
  'description?': 'string',
  'type?': 'string = commonjs|module',
  'license?': 'string',
  'keywords?': 'string[]',
  'author?': Person,
  'repository?': union('string', { 'type?': 'string', url$: 'string' }),
  'main?': 'string',
  'bin?': union('string', record('string')),
  'sideEffects?': 'boolean | string[]',
  'engines?': Ranges,
  'dependencies?': Ranges,
});
