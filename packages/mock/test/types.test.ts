import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

// Types are tested by running the compiler over the files in `types/` and some generated ones.

const folder = fileURLToPath(new URL('./types', import.meta.url));
const pathOf = (name) => join(folder, `${name}.ts`).replaceAll('\\', '/');
const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('\n');

const header = `import type { TypedSpec } from '@plainspec/core';
import { defineFactory, generateMock } from '@plainspec/mock';
import { Order, Tree, User } from './specs.js';\n`;

/** What an editor offers at the `|`, and what it does not. */
const completions = [
  ['generateMock(Order, { overrides: { | } })', ['status', 'buyer.name', 'lines.*.qty'], []],
  ["generateMock(Order, { overrides: { '|' } })", ['payment.iban', 'labels.*.text'], ['id.length']],
  ["generateMock(Order, { overrides: { id: 'a', 'buy|': 1 } })", ['buyer.address'], []],
  ["generateMock(Order, { overrides: { 'buyer.|' } })", ['buyer.address.city'], []],
  ["generateMock(Order, { overrides: { 'buyer.address.g|' } })", ['buyer.address.geo.lat'], []],
  ["generateMock(Order, { overrides: { 'lines.2.|' } })", ['lines.2.qty'], []],
  ["generateMock(Tree, { overrides: { 'next.next.next.|' } })", ['next.next.next.label'], []],
  ["generateMock(Order, { overrides: { status: '|' } })", ['open', 'paid'], ['kg']],
  ["generateMock(Order, { overrides: { 'lines[0].unit': '|' } })", ['kg', 'box'], ['open']],
  ['generateMock(Order, { sizes: { | } })', ['lines', 'buyer.tags', 'labels'], ['id', 'buyer']],
  ['generateMock(Order, { relations: { | } })', ['buyerId', 'lines.*.orderId'], []],
  ["generateMock(Order, { relations: { buyerId: '|' } })", ['buyer.id'], []],
  ["defineFactory(User, { overrides: { '|' } })", ['address.city'], []],
  ['defineFactory(User, { traits: { a: { | } } })', ['role', 'address'], []],
  ['defineFactory(User).build({ address: { | } })', ['city', 'geo'], ['role']],
  ["defineFactory(User).build({ role: '|' })", ['member', 'admin'], []],
  ["defineFactory(User, { traits: { admin: {} } }).with('|')", ['admin'], []],
];

// Sixty types that each hold all the others have 60ⁿ paths of n keys.
const tangle = `${repeat(60, (n) => `interface T${n} { id${n}: string; ${repeat(60, (m) => `t${m}?: T${m};`)} }`)}
declare const spec: TypedSpec<T0>;
generateMock(spec, { overrides: { 't1.t2.t3.t4.t5.t6.id6': ({ key }) => String(key) } });
// @ts-expect-error
generateMock(spec, { overrides: { 't1.t2.t3.t4.t5.t6.id7': 'a' } });
defineFactory(spec).build({ t1: { t2: { t3: { t4: { t5: { t6: { id6: 'a' } } } } } } });`;

const generated = new Map([
  [pathOf('tangle'), header + tangle],
  [
    pathOf('being written'),
    header + completions.map(([call]) => call.replace('|', '')).join(';\n'),
  ],
]);

const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
const readFile = (path) => generated.get(path) ?? ts.sys.readFile(path);
const service = ts.createLanguageService({
  getCompilationSettings: () => ({ ...options, noEmit: false }),
  getScriptFileNames: () => [
    ...['paths', 'factories', 'mistakes'].map(pathOf),
    ...generated.keys(),
  ],
  getScriptVersion: () => '1',
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
  getCurrentDirectory: () => folder,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile,
});

function errorsIn(name) {
  const path = pathOf(name);
  return [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map(
    ({ file, start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start).line + 1,
      text: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }),
  );
}

describe('the compiler', { timeout: 120_000 }, () => {
  test.each(['paths', 'factories'])('takes %s.ts, and declares it by public names', (name) => {
    expect(errorsIn(name)).toEqual([]);
    const [{ text }] = service.getEmitOutput(pathOf(name), true).outputFiles;
    expect(text).toContain('export declare const');
    expect(text.match(/import\("(?!@plainspec\/(core|mock)").*?\)/g)).toBe(null);
  });

  test('refuses each mistake on its own line, with the reason', () => {
    const expected = readFileSync(pathOf('mistakes'), 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const reason = /\S \/\/ (.*)/.exec(text)?.[1];
        return reason ? [{ line: index + 1, text: expect.stringContaining(reason) }] : [];
      });
    expect(expected.length).toBeGreaterThan(30);
    expect(errorsIn('mistakes')).toEqual(expected);
  });

  test('follows a long path through a tangle of types at little cost', () => {
    const count = () => service.getProgram().getInstantiationCount();
    const before = count();
    expect(errorsIn('tangle')).toEqual([]);
    expect(count() - before).toBeLessThan(50_000);
  });

  test.each(completions)('completes %s', (call, offered, withheld) => {
    const path = pathOf('being written');
    const position = readFile(path).indexOf(call.replace('|', '')) + call.indexOf('|');
    const entries = service.getCompletionsAtPosition(path, position, {})?.entries ?? [];
    const names = entries.map(({ name }) => name.replaceAll('"', ''));
    expect(names).toEqual(expect.arrayContaining(offered));
    expect(names.filter((name) => withheld.includes(name))).toEqual([]);
  });
});
