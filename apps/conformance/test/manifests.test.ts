import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const at = (path) => new URL(`../../../${path}`, import.meta.url);
const read = (path) => JSON.parse(readFileSync(at(path), 'utf8'));

const umbrella = read('package.json');
const published = ['packages', 'apps']
  .flatMap((group) =>
    readdirSync(at(group), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => read(`${group}/${name}/package.json`)),
  )
  .filter((manifest) => !manifest.private);

const needs = (field) =>
  published
    .flatMap((manifest) => Object.entries(manifest[field] ?? {}))
    .filter(([name]) => !name.startsWith('@plainspec/'));

test('the umbrella has the dependencies and the peers of the packages in it', () => {
  const peers = needs('peerDependencies');
  const others = needs('dependencies').filter(([name]) => !peers.some(([peer]) => peer === name));
  const listed = (entries) => new Set(entries.map((entry) => entry.join('@')));
  expect(listed(Object.entries(umbrella.peerDependencies))).toEqual(listed(peers));
  expect(listed(Object.entries(umbrella.dependencies))).toEqual(listed(others));
});

test('the umbrella has a subpath for each entry of each library', () => {
  const names = published.flatMap(({ name, exports = {} }) =>
    Object.keys(exports)
      .filter((entry) => entry !== './package.json')
      .map((entry) => name.replace('@plainspec/', '') + entry.slice(1)),
  );
  expect(new Set(Object.keys(umbrella.typesVersions['*']))).toEqual(new Set(names));
  expect(Object.keys(umbrella.exports)).toEqual(
    expect.arrayContaining(names.map((name) => `./${name}`)),
  );
});

test('the umbrella has no specifier that only pnpm reads', () => {
  expect(JSON.stringify(umbrella)).not.toMatch(/"(workspace|catalog):/);
});

test('the published packages are released together', () => {
  const [together] = read('.changeset/config.json').fixed;
  expect(new Set(together)).toEqual(new Set(published.map(({ name }) => name)));
});

test('the packages pin each other exactly, since an internal entry may change in any release', () => {
  const ranges = published
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => name.startsWith('@plainspec/'))
    .map(([, range]) => range);
  expect(new Set(ranges)).toEqual(new Set(['workspace:*']));
});
