import { compile, formats, is, parseSpec, safeParse } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { generateMocks } from '@plainspec/mock';
import { specs } from './libraries/specs.js';
import { validPool } from './workloads.js';

/** Some work at a size. `prepare` makes the input, and gives the work, which must give something truthy. */
export interface Growth {
  readonly size: number;
  readonly prepare: (size: number) => () => unknown;
}

const times = <T>(size: number, make: (index: number) => T): T[] =>
  Array.from({ length: size }, (_, index) => make(index));

const listOf = (items: unknown, more?: object): unknown => ({
  $: { type: 'array', items, ...more },
});

/** Reads a new copy of a spec, and checks values until its code has been generated and run. */
const fromScratch = (spec: unknown, values: readonly unknown[]) => (): unknown => {
  const check = compile({ $: { base: spec } });
  return times(20, () => values.every((value) => check.is(value))).every(Boolean) && check;
};

/** Two branches that both enter the child, and differ only after it. */
const FORKED: unknown = {
  $: {
    defs: {
      Step: {
        $: {
          anyOf: ['left', 'right'].map((side) => ({
            'next?': '#Step',
            marks$: listOf({ [`${side}$`]: 'number' }),
          })),
        },
      },
    },
    type: '#Step',
  },
};

const chain = (depth: number, last: object): object =>
  depth > 1 ? { next: chain(depth - 1, last), marks: [{ right: depth }] } : last;

/** Each definition refers twice to the next, so that expanding them would never end. */
function ringOfDefinitions(size: number): object {
  const definitions = times(size, (index) => {
    const next = { $ref: `#/$defs/D${(index + 1) % size}` };
    const properties = { id: { type: 'integer' }, left: { ...next }, right: { ...next } };
    return [`D${index}`, { type: 'object', properties, required: ['id'] }];
  });
  return { $ref: '#/$defs/D0', $defs: Object.fromEntries(definitions) };
}

export const GROWTHS: Record<string, Growth> = {
  'orders in one array': {
    // With fewer, only the larger array would miss the processor's cache.
    size: 50_000,
    prepare(size) {
      const orders = validPool('order', size);
      const spec = listOf(specs.order);
      return () => is(orders, spec);
    },
  },
  'fields of a new spec': {
    size: 1000,
    prepare: (size) =>
      fromScratch(
        Object.fromEntries(times(size, (index) => [`field${index}$`, `integer(${index}..)`])),
        [Object.fromEntries(times(size, (index) => [`field${index}`, index]))],
      ),
  },
  'branches of a new tagged union': {
    size: 200,
    prepare: (size) =>
      fromScratch(
        {
          $: {
            tag: 'kind',
            cases: Object.fromEntries(
              times(size, (index) => [`kind${index}`, { value$: `integer(${index}..)` }]),
            ),
          },
        },
        times(size, (index) => ({ kind: `kind${index}`, value: index })),
      ),
  },
  'definitions of an imported schema': {
    size: 500,
    prepare(size) {
      const schema = ringOfDefinitions(size);
      return () => parseSpec(fromJsonSchema(schema));
    },
  },
  'objects under `uniqueItems`': {
    size: 10_000,
    prepare(size) {
      const objects = times(size, (index) => ({
        id: index,
        name: `item ${index}`,
        tags: [index % 7],
      }));
      const spec = listOf('object', { uniqueItems: true });
      return () => is(objects, spec);
    },
  },
  'characters under every format': {
    size: 1_000_000,
    prepare(size) {
      const texts = [
        ['', 'a'],
        ['a@', 'a.'],
        ['a://', 'a:'],
        ['/', '~0'],
        ['P', '1'],
        ['00:00:00.', '1'],
        ['', '{a}'],
      ].map(([start = '', part = '']) =>
        JSON.parse(JSON.stringify(`${start}${part.repeat(size / part.length)}\\`)),
      );
      const each = Object.keys(formats).map((format) =>
        compile<unknown>({ $: { type: 'string', format } }),
      );
      return () => each.map((check) => texts.map((text) => check.is(text)));
    },
  },
  'levels of unions under recursion, valid': {
    size: 90,
    prepare(size) {
      const value = chain(size, { marks: [] });
      return () => is(value, FORKED);
    },
  },
  'levels of unions under recursion, with issues': {
    size: 90,
    prepare(size) {
      const value = chain(size, { marks: 0 });
      return () => safeParse(value, FORKED).error?.issues[0]?.code === 'invalid_type';
    },
  },
  mocks: { size: 2000, prepare: (count) => () => generateMocks(specs.order, { seed: 1, count }) },
};

/** Uses specs of both engines once each, and drops them. */
export function throwAwaySpecs(count: number): void {
  for (let index = 0; index < count; index++) {
    const spec: unknown = { [`field${index % 1000}$`]: `integer(${index}..)` };
    if (index % 20 === 0) compile(spec).is({});
    else is(index, index % 2 ? spec : `integer(${index}..)`);
  }
}
