import { fileURLToPath } from 'node:url';
import { compile } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { generateMock } from '@plainspec/mock';
import { toSuperstruct } from '@plainspec/superstruct';
import { toZod } from '@plainspec/zod';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { installedManifests } from './installed.js';
import { Manifest } from './manifest.js';

const DAMAGES: [field: string, value: unknown][] = [
  ['name', 'Not A Name'],
  ['version', undefined],
  ['type', 'esm'],
  ['keywords', ['cli', 7]],
  ['author', { email: 'team@example.com' }],
  ['sideEffects', 'false'],
  ['dependencies', { zod: 4 }],
];

const SHOWN_ERRORS = 5;

const core = compile(Manifest);
const zod = toZod(Manifest);
const struct = toSuperstruct(Manifest);
const ajv = new Ajv2020({ strict: true, allowUnionTypes: true }).compile(toJsonSchema(Manifest));

const judges: Record<string, (value: unknown) => boolean> = {
  core: core.is,
  Zod: (value) => zod.safeParse(value).success,
  Superstruct: (value) => struct.is(value),
  Ajv: (value) => ajv(value),
};

const installed = installedManifests(fileURLToPath(new URL('../../../..', import.meta.url)));
const damaged = installed.map((manifest, index) => {
  const [field, value] = DAMAGES[index % DAMAGES.length] as [string, unknown];
  return JSON.parse(JSON.stringify({ ...manifest, [field]: value }));
});
const mock = generateMock(Manifest, { seed: 7 });

const nameOf = (index: number): string => `${installed[index]?.name}@${installed[index]?.version}`;

function report(title: string, manifests: readonly unknown[]): void {
  const counts = Object.entries(judges).map(
    ([name, judge]) => `${name} ${manifests.filter((each) => judge(each)).length}`,
  );
  console.log(`\n${title}. Valid, of ${manifests.length}: ${counts.join(', ')}`);
  const errors = manifests.flatMap((manifest, index) => {
    const { error } = core.safeParse(manifest, { maxIssues: 1 });
    return error ? [`  ${nameOf(index)}  ${error.message.split('\n')[0]}`] : [];
  });
  for (const line of errors.slice(0, SHOWN_ERRORS)) console.log(line);
}

console.log('One spec of an npm manifest, and the package.json of every installed dependency.');
report('As installed', installed);
report('With one field damaged', damaged);
console.log(`\nA mock from the same spec:\n${JSON.stringify(mock, null, 2)}\n`);

const all = [...installed, ...damaged, mock];
const disputed = all.filter(
  (value) => new Set(Object.values(judges).map((judge) => judge(value))).size > 1,
);
for (const value of disputed) console.error(`The judges disagree on ${JSON.stringify(value)}`);
console.log(`${disputed.length} disagreements on ${all.length} values.`);
if (disputed.length > 0 || installed.length === 0 || damaged.some((value) => core.is(value)))
  process.exitCode = 1;
