import type { Definition, Node, Spec } from '@plainspec/core';
import * as runtime from '@plainspec/core/runtime';
import { globalsUnder, type NamedType, nameTypes } from './print/declarations.js';
import { type Layout, list, render, renderFile } from './print/layout.js';
import { createScope } from './print/names.js';
import { sourceTree } from './source-tree.js';
import { partSources, verdictSource } from './validator/checks.js';
import { ModuleLinker } from './validator/linker.js';
import { declareBothSides } from './validator/types.js';

export interface ValidatorOptions {
  /** The name of the root's checks and type. `Schema` unless given. */
  readonly name?: string;
  /** Writes the checks of each definition, and none for the root. */
  readonly definitionsOnly?: boolean;
  /** The default of the `coerce` option of `parse`. Without one, that option is left out. */
  readonly coerce?: true | 'form';
}

/** One module, as TypeScript or as JavaScript with its declarations. */
export interface ValidatorSource {
  /** The name of the first type. The root gets another than was asked for if the module needs that one. */
  readonly name: string | undefined;
  readonly typescript: string;
  readonly javascript: string;
  readonly declarations: string;
}

interface Export {
  readonly name: string;
  readonly type: string;
  readonly code: string;
}

const RUNTIME = "'@plainspec/core/runtime'";

/** The generator's code has no types, and follows nobody's style. The exports state their types. */
const UNCHECKED = [
  '/* eslint-disable */',
  '// biome-ignore-all lint: generated',
  '// @ts-nocheck',
].join('\n');

const FUNCTIONS = ['validate', 'parse', 'safeParse'];

/** The module's other names, and the globals that generated code reads. */
const TAKEN = [
  ...['is', ...FUNCTIONS, 'data', 'options', 'plainspec', 'runOf', 'Number'],
  ...Object.keys(runtime),
];

/** The linker numbers its constants, so `--name node1` must become another name. */
const NUMBERED = /^(?:node|definition|data|run|test)\d+$/;

const isDefinition = (target: NamedType['target']): target is Definition =>
  !!target && !('kind' in target);

/** A module that checks data as `compile(spec)` does, from the same generated code. The spec may hold no function. */
export function toValidatorSource(spec: Spec, options: ValidatorOptions = {}): ValidatorSource {
  const { definitionsOnly, coerce } = options;
  const root = sourceTree(spec, options);
  const scope = createScope([...TAKEN, ...globalsUnder(root)]);
  const claim = (name: string): string => scope(NUMBERED.test(name) ? `${name}Schema` : name);
  const types = nameTypes(root, options, claim);
  const checked = definitionsOnly
    ? types.filter(({ target }) => isDefinition(target))
    : types.slice(0, 1);
  const { statements, inputNames } = declareBothSides(types, new Set(checked), claim);
  const linker = new ModuleLinker();

  function exportsFor(named: NamedType): Export[] {
    const { name, target } = named;
    // Through a reference, the code of a definition is written once.
    const tree: Node = definitionsOnly ? { kind: 'ref', definition: target as Definition } : root;
    const isName = definitionsOnly ? claim(`is${name}`) : 'is';
    const input = inputNames.get(named);
    const type = `plainspec.Validator<${name}, ${input}${coerce ? ', plainspec.ParseOptions' : ''}>`;
    const verdict = verdictSource(tree, linker);
    const parts = [definitionsOnly ? `is: ${isName}` : 'is', ...partSources(tree, linker, coerce)];
    const body = parts.map((part) => `  ${part.replaceAll('\n', '\n  ')},\n`).join('');
    const functions = FUNCTIONS.map((one) => ({
      name: one,
      type: `${type}['${one}']`,
      code: `(data, options) => ${name}.${one}(data, options)`,
    }));
    return [
      { name: isName, type: `(data: unknown) => data is ${input}`, code: verdict },
      { name, type, code: linker.call(runtime.validator, `{\n${body}}`) },
      ...(definitionsOnly ? [] : functions),
    ];
  }

  const exports = checked.flatMap(exportsFor);
  const blocks = linker.blocks();
  const imports = `import ${render(list('{}', [...linker.imports].sort()), 40)} from ${RUNTIME};`;
  const typeImport = `import type * as plainspec from ${RUNTIME};`;
  const each = (write: (one: Export) => string): Layout[] => exports.map(write);
  return {
    name: types[0]?.name,
    typescript: renderFile([
      `${UNCHECKED}\n${typeImport}\n${imports}`,
      ...statements,
      ...blocks,
      ...each(({ name, type, code }) => `export const ${name}: ${type} = ${code};`),
    ]),
    javascript: renderFile([
      `${UNCHECKED}\n${imports}`,
      ...blocks,
      ...each(({ name, code }) => `export const ${name} = ${code};`),
    ]),
    declarations: renderFile([
      typeImport,
      ...statements,
      ...each(({ name, type }) => `export declare const ${name}: ${type};`),
    ]),
  };
}
