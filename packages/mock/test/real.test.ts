import { allFakers, allLocales, de, de_AT } from '@faker-js/faker';
import * as germanModule from '@faker-js/faker/locale/de';
import { list, refine } from '@plainspec/core';
import { expect, test, vi } from 'vitest';
import { generateMock } from '../src/index.js';
import { $, mocksOf } from './support.js';

const valuesOf = (key: string, spec: unknown) =>
  mocksOf({ [`${key}$`]: spec }).map((mock) => mock[key]);

test.each([
  [
    ['email', 'Email', 'e_mail', 'contactEmail', 'EMAIL_ADDRESS'],
    /^[\w.]+@example\.(com|org|net)$/,
  ],
  [['first_name', 'firstName', 'FirstName', 'first-name', 'firstname'], /^[A-Z][\w']+$/],
  [['avatarUrl', 'avatar_url', 'imageURL'], /^https:\/\/cdn\.example\.com\/.*\.(png|jpg)$/],
  [['createdAt', 'updated_at'], /^2025-\d\d-\d\dT/],
  [['host', 'domain'], /\.example\.(com|org|net)$/],
  [['phone', 'mobileNumber'], /^\+1 \d{3} 555 01\d\d$/],
  [['zip', 'postal_code'], /^\d{5}$/],
  [['ipAddress'], /^(192\.0\.2|198\.51\.100|203\.0\.113)\./],
])('a string named %j looks like %s', (keys, pattern) => {
  for (const key of keys)
    for (const value of valuesOf(key, 'string')) expect(value).toMatch(pattern);
});

test.each([
  ['country', '[A-Z]{2}', /^US$/],
  ['country', '[a-z]{2}', /^us$/],
  ['createdAt', '[\\d:T-]{19}[.]\\d{3}Z', /^2025-/],
])('%s under the pattern %s takes another real form', (key, pattern, real) => {
  for (const value of valuesOf(key, `string(/^${pattern}$/)`)) expect(value).toMatch(real);
});

test.each([
  ['age', 'integer', 18, 80],
  ['age', 'integer(-9007199254740991..9007199254740991)', 18, 80],
  ['age', 'integer(0..12)', 0, 12],
  ['price', 'number(>0)', 5, 250],
  ['price', 'number(1000..)', 1000, 1500],
  ['qty', 'integer(1..)', 1, 5],
  ['latitude', 'number', -90, 90],
  ['createdAt', 'integer', 1.7e9, 1.8e9],
  ['unheardOf', 'number', 1, 100],
])('%s as %s is of a plausible size, and varies', (key, spec, min, max) => {
  const values = valuesOf(key, spec);
  expect(values.filter((value) => value < min || value > max)).toEqual([]);
  expect(new Set(values).size).toBeGreaterThan(2);
});

test('a price has at most two decimals', () => {
  for (const price of valuesOf('price', 'number')) expect(String(price)).toMatch(/^\d+(\.\d\d?)?$/);
});

test("an object's fields tell one story", () => {
  const spec = {
    firstName$: 'string',
    lastName$: 'string',
    name$: 'string',
    email$: 'email',
    age$: 'integer',
    birthDate$: 'date',
    createdAt$: 'date',
    shippedAt$: 'date',
    updatedAt$: 'date',
  };
  const now = new Date('2026-01-01');
  for (const user of mocksOf(spec)) {
    expect(user.name).toBe(`${user.firstName} ${user.lastName}`);
    expect(user.email).toContain(user.lastName.toLowerCase().replace(/\W/g, ''));
    expect(Math.floor((+now - user.birthDate) / (365.25 * 864e5))).toBe(user.age);
    expect(
      user.createdAt < user.shippedAt && user.shippedAt < user.updatedAt && user.updatedAt < now,
    ).toBe(true);
  }
});

test.each([
  ['minGuests', 'integer', 'maxGuests', 'integer'],
  ['minGuests', 'integer(1..)', 'maxGuests', 'integer(1..6)'],
  ['minGuests', 'integer(50..)', 'maxGuests', 'integer | null'],
  ['min', 'number', 'max', 'number'],
  ['min_age', 'integer', 'max_age', 'integer'],
  ['priceMin', 'number', 'priceMax', 'number'],
  ['minimumWidth', '1 | 2 | 3', 'maximumWidth', '1 | 2 | 3'],
  ['lowerBound', 'integer default 90', 'upperBound', 'integer'],
  ['startLine', 'integer', 'endLine', 'integer'],
  ['yearFrom', 'integer', 'yearTo', 'integer'],
])('%s as %s is not above %s as %s, whichever comes first', (low, lowSpec, high, highSpec) => {
  const fields = [
    [`${low}$`, lowSpec],
    [`${high}$`, highSpec],
  ];
  for (const entries of [fields, fields.toReversed()]) {
    for (const mock of mocksOf(Object.fromEntries(entries)))
      expect(mock[low]).toBeLessThanOrEqual(mock[high] ?? Infinity);
  }
});

test('the ends of a range give way to an override and to the spec', () => {
  const Range = { min$: 'integer', max$: 'integer' };
  for (const { max } of mocksOf(Range, { overrides: { min: 500 } }))
    expect(max).toBeGreaterThanOrEqual(500);
  expect(mocksOf(Range, { overrides: { min: 9, max: 1 } })[0]).toEqual({ min: 9, max: 1 });
  expect(mocksOf({ min$: '9', max$: 'integer(1..1)' })[0]).toEqual({ min: 9, max: 1 });
  expect(mocksOf(refine(Range, 'reversed', ({ min, max }) => min > max))).toHaveLength(30);
});

test('two people in one object differ', () => {
  for (const { senderEmail, recipientEmail } of mocksOf({
    senderEmail$: 'email',
    recipientEmail$: 'email',
  })) {
    expect(senderEmail).not.toBe(recipientEmail);
  }
});

test('a pattern gets the real-looking value if that matches', () => {
  for (const value of valuesOf('x', 'string(/^[^@ ]+@[^@ ]+\\.[a-z]+$/)'))
    expect(value).toMatch(/@example\./);
  for (const value of valuesOf('x', 'string(/^\\d{4}-\\d\\d-\\d\\d$/)'))
    expect(value).toMatch(/^2025-[01]/);
  for (const value of valuesOf('x', $({ type: 'string', format: 'byte' })))
    expect(atob(value)).toMatch(/^[a-z-]+$/);
});

test('text built from a pattern is spelled as people spell it', () => {
  for (const value of valuesOf('x', 'string(/^[0-9a-fA-F]{40}$/)'))
    expect(value).toMatch(/^[\da-f]+$/);
  for (const value of valuesOf('x', 'string(/\\.json$/)')) expect(value).toMatch(/^[a-z]+\.json$/);
});

test('an email keeps to reserved domains at any length', () => {
  for (const spec of ['email(..10)', 'email(70..)', 'email(/^admin/)']) {
    for (const value of mocksOf(spec, {}, 5))
      expect(value).toMatch(/(example\.(com|org|net)|\.test)$/);
  }
});

test('examples are used where they fit, and only there', () => {
  const spec = $({ type: 'string(..5)', examples: ['red', 'green', 'far too long', 7] });
  expect(new Set(mocksOf(spec))).toEqual(new Set(['red', 'green']));
  expect(mocksOf(list(spec, { minItems: 6, uniqueItems: true }), {}, 3)).toHaveLength(3);
});

const Person = {
  name$: 'string',
  email$: 'email',
  phone$: 'string',
  bio$: 'string',
  company$: 'string',
  job$: 'string',
  product$: 'string',
  address$: {
    street$: 'string',
    line2$: 'string',
    city$: 'string',
    state$: 'string',
    zip$: 'string',
    country$: 'string',
  },
};

test('a locale is given by name, module, faker or definitions', () => {
  const german = generateMock(Person, { seed: 1, locale: 'de' });
  expect(german.address.country).toBe('Germany');
  expect(german.name).not.toBe(generateMock(Person, 1).name);
  for (const locale of [germanModule, germanModule.faker, de, [de]])
    expect(generateMock(Person, { seed: 1, locale })).toEqual(german);
  expect(generateMock(Person, { seed: 1, locale: 'de-at' })).toEqual(
    generateMock(Person, { seed: 1, locale: [de_AT, de] }),
  );
});

test("every one of faker's locales works", () => {
  for (const [name, locale] of Object.entries(allFakers)) {
    for (const { name: person, email } of mocksOf(Person, { locale }, 4)) {
      expect(person, name).not.toContain('undefined');
      expect(email, name).toMatch(/@example\./);
    }
  }
});

test('every locale survives JSON, by which it reaches the realm of a Jest test', () => {
  for (const [name, definitions] of Object.entries(allLocales))
    expect(JSON.parse(JSON.stringify(definitions)), name).toEqual(definitions);
});

test('a wrong locale is refused with help', () => {
  expect(() => generateMock('string', { locale: 'de_DE' })).toThrow('Did you mean "de"?');
  expect(() => generateMock('string', { locale: '../index' })).toThrow('Unknown locale');
  expect(() => generateMock('string', { locale: { name: 'de' } })).toThrow('neither a faker');
});

test('where nothing can be loaded by name, the error says what to import', () => {
  vi.stubGlobal('process', undefined);
  try {
    expect(() => generateMock('string', { locale: 'fi' })).toThrow('@faker-js/faker/locale/fi');
  } finally {
    vi.unstubAllGlobals();
  }
});
