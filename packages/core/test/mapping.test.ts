import { describe, expect, it } from 'vitest';
import {
  compile,
  parseSpec,
  printSpec,
  type Spec,
  SpecError,
  strict,
  strip,
} from '../src/index.js';

const Cat = { kind$: 'string', lives$: 'integer' };
const Dog = { kind$: 'string', bark$: 'string' };
const mapping = { cat: 0, dog: 1, puppy: 1 };
const pets = (list: 'anyOf' | 'oneOf', members: Spec[] = [Cat, Dog]): Spec => ({
  $: { tag: 'kind', mapping, [list]: members },
});

describe.each([true, false])('a mapping, with jit %s', (jit) => {
  const issuesOf = (spec: Spec, value: unknown): string[] => {
    const result = compile(spec, { jit }).safeParse(value);
    return result.success ? [] : result.error.issues.map(({ code, path }) => `${code} ${path}`);
  };

  it.each<[string, Spec, unknown, string[]]>([
    [
      'reports in the mapped member, though another is closer',
      pets('anyOf'),
      { kind: 'puppy', lives: 'x' },
      ['required bark'],
    ],
    ['does so for oneOf', pets('oneOf'), { kind: 'cat', bark: 1 }, ['required lives']],
    [
      'does so below the root',
      { pets$: [pets('anyOf')] },
      { pets: [{ kind: 'dog', lives: 'x' }] },
      ['required pets,0,bark'],
    ],
    [
      'reports in the closest member for a value that it lacks',
      pets('anyOf'),
      { kind: 'eel', bark: 1 },
      ['invalid_type bark'],
    ],
    ['accepts what only another member fits', pets('oneOf'), { kind: 'dog', lives: 9 }, []],
    [
      'still rejects what two members of a oneOf fit',
      pets('oneOf'),
      { kind: 'dog', lives: 9, bark: 'x' },
      ['many_matches '],
    ],
    [
      'chooses among the members that share a listed tag',
      pets('anyOf', [
        { ...Cat, kind$: "'cat' | 'dog'" },
        { ...Dog, kind$: "'dog'" },
      ]),
      { kind: 'dog', lives: 'x' },
      ['required bark'],
    ],
    [
      'beats another key that tells the members apart',
      pets('anyOf', [
        { ...Cat, legs$: '4' },
        { ...Dog, legs$: '3' },
      ]),
      { kind: 'dog', legs: 4, bark: 'x' },
      ['invalid_value legs'],
    ],
    [
      'leaves the verdict to that other key',
      pets('anyOf', [
        { ...Cat, legs$: '4' },
        { ...Dog, legs$: '3' },
      ]),
      { kind: 'dog', legs: 4, lives: 9 },
      [],
    ],
    [
      'survives strict',
      strict(pets('anyOf')),
      { kind: 'dog', lives: 'x' },
      ['required bark', 'unknown_key lives'],
    ],
  ])('%s', (_, spec, value, issues) => {
    expect(issuesOf(spec, value)).toEqual(issues);
  });

  it('leaves the output to the first member that fits', () => {
    const spec = pets('anyOf', [strip(Cat), strip(Dog)]);
    const output = compile(spec, { jit }).parse({ kind: 'dog', lives: 9, bark: 'x' });
    expect(output).toEqual({ kind: 'dog', lives: 9 });
  });
});

describe('the spelling of a mapping', () => {
  it.each<[string, Spec]>([
    ['anyOf', pets('anyOf')],
    ['oneOf', pets('oneOf')],
    ['members that could be cases', pets('anyOf', [{ kind$: "'cat'" }, { kind$: "'dog'" }])],
    ['a union beside another', { $: { allOf: [{ $: { anyOf: [Cat, Dog] } }, pets('oneOf')] } }],
    [
      'a value named __proto__',
      { $: { tag: 'kind', mapping: { ['__proto__']: 1 }, anyOf: [Cat, Dog] } },
    ],
  ])('survives printing and JSON for %s', (_, spec) => {
    const tree = parseSpec(spec);
    const saved = JSON.stringify(printSpec(tree));
    expect(saved).toContain('"mapping"');
    expect(parseSpec(JSON.parse(saved))).toEqual(tree);
  });

  const needsUnion = 'a mapping needs a tag, and either anyOf or oneOf';
  it.each<[Record<string, unknown>, string]>([
    [{ mapping, anyOf: [Cat, Dog] }, needsUnion],
    [{ mapping, tag: 'kind' }, needsUnion],
    [{ mapping, tag: 'kind', cases: { cat: Cat, dog: Dog } }, needsUnion],
    [{ mapping, tag: 'kind', anyOf: [Cat, Dog], oneOf: [Cat, Dog] }, needsUnion],
    [{ mapping, tag: 'kind', anyOf: [Cat] }, "expected a member's index, below 1"],
    [{ mapping: { cat: '#Cat' }, tag: 'kind', anyOf: [Cat] }, 'expected a whole number'],
    [{ mapping: [0], tag: 'kind', anyOf: [Cat] }, 'expected an object'],
  ])('refuses %j', (keywords, message) => {
    const read = () => parseSpec({ $: keywords } as Spec);
    expect(read).toThrow(SpecError);
    expect(read).toThrow(message);
  });
});
