import { expect, test } from 'vitest';
import { charactersOf, type SampleStyle, samplePattern, searchText } from '../src/index.js';

const first = <T>(items: readonly T[]): T => items[0] as T;

const shortest: SampleStyle = {
  pick: first,
  character: (single) => first(charactersOf(single).usual),
  count: (_loop, least) => least,
};

test.each([
  [/^(ab|c)-\1$/, 'ab-ab'],
  [/^\d{3}x*$/, '000'],
  [/(?<=\$)\d+/, '$0'],
  [{ source: '^[\\p{Lu}--[A-C]]$', flags: 'v' }, 'D'],
])('a sample of %s follows the choices of its style', ({ source, flags }, text) => {
  expect(samplePattern({ source, flags }, shortest)).toBe(text);
});

test('a sample takes the alternative and the repeats that suit the length asked for', () => {
  const pattern = { source: '^(x|(ab)+)$', flags: '' };
  expect(samplePattern(pattern, shortest, { min: 5, max: 6 })).toBe('ababab');
});

test('a search meets several patterns at once, and gives nothing where they contradict', () => {
  const search = (wanted: string[], forbidden: string[]) =>
    searchText(
      {
        patterns: wanted.map((source) => ({ source, flags: '' })),
        forbidden: forbidden.map((source) => ({ source, flags: '' })),
        min: 3,
        max: 3,
        guide: '',
        fits: () => true,
      },
      { next: () => 0, pick: first },
    );
  expect(search(['^[ab]+$', 'b$'], ['bb', 'aa'])).toBe('bab');
  expect(search(['^a+$'], ['aa'])).toBeUndefined();
});
