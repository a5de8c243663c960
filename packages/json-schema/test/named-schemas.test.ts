import { expect, test } from 'vitest';
import { namedSchemas } from '../src/internal.js';

test('gives an escaped pointer for each name, from the first holder that has it', () => {
  const document = {
    components: { schemas: { Order: {}, 'a/b~c': {} } },
    $defs: { Order: {}, Line: {} },
    definitions: { Old: {} },
  };
  expect([...namedSchemas(document)]).toEqual([
    ['Order', '/components/schemas/Order'],
    ['a/b~c', '/components/schemas/a~1b~0c'],
    ['Line', '/$defs/Line'],
    ['Old', '/definitions/Old'],
  ]);
});

test.each([null, true, { components: null }, { definitions: 'text' }])(
  'finds no name in %j',
  (document) => expect(namedSchemas(document).size).toBe(0),
);
