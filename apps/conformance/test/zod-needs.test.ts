import { parseSpec, refine, safeParse, union } from '@plainspec/core';
import { fromZod, toZod } from '@plainspec/zod';
import { describe, expect, test, vi } from 'vitest';
import * as latest from 'zod';
import { OLDER_RELEASES } from './zod/releases.js';

const PASSWORDS = { password$: 'string(2..)', confirm$: 'string' };
const OTHERS = { age$: 'integer(0..150)', 'note?': 'string' };
const OPTIONS = { needs: ['password', 'confirm'], path: ['confirm'], message: 'Differs' };
const same = ({ password, confirm }) => password === confirm;

const valid = { kind: 'a', age: 1, password: 'ab', confirm: 'ab' };
const VALUES = [
  valid,
  { ...valid, confirm: 'x' },
  { ...valid, confirm: 'x', age: 'old', note: 'n' },
  { ...valid, confirm: 'x', age: 1.5 },
  { ...valid, confirm: 'x', kind: 'none' },
  { ...valid, age: -1 },
  { ...valid, password: 'a' },
  { ...valid, password: 1, age: 'old' },
  { kind: 'a', password: 'ab' },
  null,
  [],
];

const pathsOf = ({ error }) => [...new Set(error?.issues.map(({ path }) => path.join()))].sort();

describe.each([{ version: 'latest', zod: latest }, ...OLDER_RELEASES])(
  'a check with needs, in zod $version',
  ({ zod }) => {
    describe.each([
      ['an object', { ...PASSWORDS, ...OTHERS }],
      ['an intersection', { $: { allOf: [PASSWORDS, { ...OTHERS, confirm$: 'string' }] } }],
      [
        'a tagged union',
        union({ kind$: "'a'", ...PASSWORDS, ...OTHERS }, { kind$: "'b'", ...PASSWORDS }),
      ],
    ])('on %s', (_, inner) => {
      test('is given what core gives it, and reports beside the same fields', async () => {
        for (const value of VALUES) {
          const [inCore, inZod] = [vi.fn(same), vi.fn(same)];
          const expected = pathsOf(safeParse(value, refine(inner, 'same', inCore, OPTIONS)));
          const schemaWith = (check) => toZod(refine(inner, 'same', check, OPTIONS), { zod });
          expect(pathsOf(schemaWith(inZod).safeParse(value))).toEqual(expected);
          const given = ({ mock }) => mock.calls.map(([fields]) => fields);
          expect(given(inZod)).toEqual(given(inCore));
          const later = schemaWith(async (fields) => same(fields));
          expect(pathsOf(await later.safeParseAsync(value))).toEqual(expected);
        }
      });
    });

    test('comes back from a schema that is built on it', () => {
      const schema = toZod(refine(PASSWORDS, 'same', same, OPTIONS), { zod }).describe('A form');
      expect(parseSpec(fromZod(schema))).toMatchObject({ step: { needs: OPTIONS.needs } });
    });
  },
);
