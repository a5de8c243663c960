import { formats, type Node } from '@plainspec/core';
import {
  isPrimitive,
  KINDS,
  type Linker,
  reachable,
  successorsOf,
  testPlan,
  type UnitPlan,
  writeUnit,
} from '@plainspec/core/internal';
import * as runtime from '@plainspec/core/runtime';
import { type Layout, list, render } from '../print/layout.js';
import { propertyName } from '../print/literals.js';
import { printValue } from '../print/value.js';
import { Constants, PURE } from './constants.js';
import { formatCode } from './format-code.js';
import { Trees } from './trees.js';

const EXPORT_NAMES = new Map<unknown, string>(
  Object.entries(runtime).map(([name, helper]) => [helper, name]),
);

const table = (entries: readonly (readonly [key: string, code: string])[]): Layout =>
  list(
    '{}',
    entries.map(([key, code]) => `${propertyName(key)}: ${code}`),
  );

/** Collects what the generator's code refers to, as the imports and constants of one module. */
export class ModuleLinker implements Linker {
  /** The names that the module imports from core's runtime. */
  readonly imports = new Set<string>();
  readonly trees = new Trees();
  private readonly data = new Constants('data');
  private readonly symbols = new Map<symbol, string>();
  private readonly runs = new Constants('run');
  private readonly interpreted = new Set<Node>();
  private readonly tests = new Map<Node, string>();

  constant(value: unknown): string {
    const helper = EXPORT_NAMES.get(value);
    if (helper) {
      this.imports.add(helper);
      return helper;
    }
    if (typeof value === 'symbol') {
      if (!this.symbols.has(value)) this.symbols.set(value, this.data.add(`${PURE}Symbol()`));
      return this.symbols.get(value) as string;
    }
    const source = printValue(value);
    // A string would not be JSON's, which alone `formatCode` can read.
    if (isPrimitive(value) && typeof value !== 'string') return source;
    return this.data.share(source.startsWith('new ') ? PURE + source : source);
  }

  made<Data>(helper: (data: Data) => unknown, data: Data): string {
    return this.data.share(this.call(helper, printValue(data)));
  }

  /** The code of a call that a bundler may drop. */
  call(helper: unknown, argument: string): string {
    return `${PURE}${this.constant(helper)}(${argument})`;
  }

  run(node: Node): string {
    this.interpreted.add(node);
    return this.runs.share(`${PURE}runOf(${this.trees.nameOf(node)})`);
  }

  test(node: Node): string {
    if (!this.tests.has(node)) this.tests.set(node, `test${this.tests.size + 1}`);
    return this.tests.get(node) as string;
  }

  /** The source of one function. */
  unit(plan: UnitPlan): string {
    return formatCode(writeUnit(this, plan).code);
  }

  /** An interpreter of only the kinds and formats that the interpreted nodes lead to. */
  private interpreter(): string {
    const nodes = [...reachable(this.interpreted, successorsOf)];
    const used = new Set(nodes.flatMap((node) => (node.kind === 'string' && node.format) || []));
    const tests = [...used].sort().map((name) => [name, this.constant(formats[name])] as const);
    const meaningOf = (kind: Node['kind']): string =>
      kind === 'string'
        ? this.call(runtime.stringRunWith, render(table(tests)))
        : this.constant(KINDS[kind]);
    const kinds = [...new Set(nodes.map(({ kind }) => kind))].sort();
    const meanings = render(table(kinds.map((kind) => [kind, meaningOf(kind)])), 50);
    return `const runOf = ${this.call(runtime.interpreter, meanings)};`;
  }

  /** All that the units so far refer to, in blocks, each after those that it needs while it loads. */
  blocks(): string[] {
    const tests: string[] = [];
    // The loop also reaches the tests that it adds.
    for (const [node, name] of this.tests)
      tests.push(`const ${name} = ${this.unit(testPlan(node))};`);
    const runs = this.interpreted.size > 0 ? [this.interpreter(), ...this.runs.statements] : [];
    const constants = [this.trees.statements(), runs, this.data.statements];
    return [...constants.map((block) => block.join('\n')), ...tests].filter(Boolean);
  }
}
