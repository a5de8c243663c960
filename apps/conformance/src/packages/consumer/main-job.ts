// A user's module. It is compiled and run as ESM and as CommonJS, against each way to install.
import Classic, {
  ConversionError,
  defineSpec,
  type Infer,
  is,
  refine,
  SpecError,
  StructValidator,
  ValidationError,
  validate,
} from '@plainspec/core';
import { diff } from '@plainspec/diff';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import { generateMock, serializeMock } from '@plainspec/mock';
import { fromSuperstruct, toSuperstruct } from '@plainspec/superstruct';
import { fromZod, toZod } from '@plainspec/zod';
// biome-ignore lint/suspicious/noTsIgnore: it is an error in one of the four compilations.
// @ts-ignore: Superstruct has CommonJS code but ESM types, which node16 refuses in CommonJS.
import * as s from 'superstruct';
import * as z from 'zod';

function expect(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Expected ${what}`);
}

function expectThrow(kind: new (...args: never[]) => Error, action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (error instanceof kind) return;
    throw error;
  }
  throw new Error(`Expected a ${kind.name}`);
}

// Exported, so that the compiler must be able to name their types in a declaration file.
export const User = defineSpec({ id$: 'uuid', role: 'string = member|admin', tags$: 'string[]' });
export type User = Infer<typeof User>;
export const zodUser = toZod(User);
export const structUser = toSuperstruct(User);
export const jsonUser = toJsonSchema(User);
export const mock = generateMock(User, { seed: 7 });
export const zodSpec = fromZod(z.object({ id: z.uuid(), tags: z.array(z.string()) }));
export const structSpec = fromSuperstruct(s.type({ id: s.string(), tags: s.array(s.string()) }));

export const ids: string[] = [
  validate(mock, User).id,
  zodUser.parse(mock).id,
  s.create(mock, structUser).id,
  validate(mock, zodSpec).id,
  validate(mock, structSpec).id,
];
// @ts-expect-error: the types are not `any`.
export const fromMock: number = mock.id;
// @ts-expect-error: nor are those of a converted schema.
export const fromParse: number = zodUser.parse(mock).id;
// @ts-expect-error: nor are faker's.
export const name = generateMock('any', { overrides: { '': ({ faker }) => faker.nothing ?? 1 } });

const judges: Record<string, (data: unknown) => boolean> = {
  core: (data) => is(data, User),
  toZod: (data) => zodUser.safeParse(data).success,
  toSuperstruct: (data) => s.is(data, structUser),
  fromJsonSchema: (data) => is(data, fromJsonSchema(jsonUser)),
  fromZod: (data) => is(data, zodSpec),
  fromSuperstruct: (data) => is(data, structSpec),
};
for (const [route, accepts] of Object.entries(judges)) {
  expect(accepts(mock), `${route} to accept the mock`);
  expect(!accepts({ ...mock, tags: [1] }), `${route} to reject a bad tag`);
}
expect(is(generateMock(User, { seed: 7, locale: 'de' }), User), 'a locale to load by name');

expect(diff(User, fromJsonSchema(jsonUser)).backward === 'compatible', 'a round trip to be proved');
const refined = (least: number) =>
  fromZod(
    z
      .string()
      .min(least)
      .refine((text) => text !== 'x'),
  );
expect(diff(refined(2), refined(1)).backward === 'compatible', "diff to read an importer's steps");

expectThrow(ValidationError, () => validate({}, User));
expectThrow(ValidationError, () => StructValidator.validate({}, { id$: 'string' }));
expect(Classic === StructValidator, 'StructValidator to be the default export');

// Every package throws the classes of the one core.
for (const convert of [toZod, toSuperstruct, toJsonSchema, generateMock]) {
  expectThrow(SpecError, () => (convert as (spec: unknown) => unknown)({ id$: 'no-such-type' }));
}
expectThrow(ConversionError, () => toJsonSchema(refine('number', 'even', (n) => n % 2 === 0)));
expectThrow(SpecError, () => diff('string', 'no-such-type'));
expectThrow(ConversionError, () => serializeMock(Symbol()));

expect(zodUser.constructor === z.ZodObject, "the user's own Zod");
expect(structUser instanceof s.Struct, "the user's own Superstruct");
