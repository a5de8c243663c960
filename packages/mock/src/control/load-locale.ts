import type { Faker, LocaleDefinition } from '@faker-js/faker';
import { suggest } from '@plainspec/core';

interface NodeModules {
  module: {
    createRequire(
      from: string,
    ): ((id: string) => { faker: Faker }) & { resolve(id: string): string };
  };
  fs: { readdirSync(folder: string): string[] };
  vm: { runInThisContext(source: 'process'): NodeProcess };
}

interface NodeProcess {
  getBuiltinModule<K extends keyof NodeModules>(id: K): NodeModules[K];
}

declare const __filename: string;
declare const process: Partial<NodeProcess> | undefined;

/** Faker's spelling of a locale's name, among the files of its locales. */
function findLocale(name: string, files: readonly string[]): string {
  const names = files.flatMap((file) => /^(?!base\.)(\w+)\.js$/.exec(file)?.[1] ?? []);
  const wanted = name.replaceAll('-', '_').toLowerCase();
  const found = names.find((known) => known.toLowerCase() === wanted);
  if (found) return found;
  const language = wanted.split('_')[0];
  const close = names.find((known) => known.split('_')[0] === language) ?? suggest(name, names);
  throw new TypeError(
    `Unknown locale "${name}". ${close ? `Did you mean "${close}"? ` : ''}Faker has ${names.join(', ')}.`,
  );
}

/**
 * The definitions of one of the installed Faker's locales. They are loaded through `process`, which
 * a bundler for browsers neither follows nor trips over.
 */
export function loadLocale(name: string): LocaleDefinition {
  if (typeof process === 'undefined' || !process.getBuiltinModule) {
    throw new TypeError(
      `The locale "${name}" cannot be loaded by name here. Import { faker } from '@faker-js/faker/locale/${name}' and pass that.`,
    );
  }
  // Jest runs tests in another realm than Node's, with a `process` that leads to Jest's `require`.
  // That one cannot load an ES module, which Faker is, and Node's own can.
  const vm = process.getBuiltinModule('vm');
  const isNodesRealm = Object.getPrototypeOf(vm) === Object.prototype;
  const node = isNodesRealm ? (process as NodeProcess) : vm.runInThisContext('process');
  const require = node.getBuiltinModule('module').createRequire(import.meta.url ?? __filename);
  const folder = require.resolve('@faker-js/faker/locale/en').replace(/en\.js$/, '');
  const found = findLocale(name, node.getBuiltinModule('fs').readdirSync(folder));
  const { rawDefinitions } = require(`@faker-js/faker/locale/${found}`).faker;
  // Faker hands out some of these objects as they are, so they must be of the test's realm.
  return isNodesRealm ? rawDefinitions : JSON.parse(JSON.stringify(rawDefinitions));
}
