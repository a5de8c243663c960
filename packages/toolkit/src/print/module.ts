import { childrenOf, type Definition, type Node } from '@plainspec/core';
import type { Expression, Program } from '../expression.js';
import { declareType, globalsIn } from './declarations.js';
import {
  type ExpressionContext,
  expressionLayout,
  leadingComment,
  partsOf,
} from './expression-layout.js';
import { type Import, importsLayout } from './imports.js';
import { type Layout, newline, renderFile } from './layout.js';
import { createScope, identifierFor, typeNameFor } from './names.js';
import { createTyper } from './node-type.js';
import { sharedParts } from './sharing.js';
import { enclosed } from './type-syntax.js';
import { printValidators } from './validators.js';
import { type Report, withoutLosses } from './value.js';

export interface ModuleOptions {
  /** The name of the root's constant and type. `Schema` unless given. */
  readonly name?: string;
  /** The library's type of a schema, whose first parameter is the output: `z.ZodType`. */
  readonly schemaType: Expression;
  /** The library's type that gives a schema's output: `z.infer`. */
  readonly inferType: Expression;
  /** A schema is assignable to `schemaType` of a wider output, so simple recursion needs no cast. */
  readonly covariant?: boolean;
}

const fromCore = (name: string): Import => ({
  kind: 'import',
  from: '@plainspec/core',
  name,
  value: undefined,
});

/** Every part of these expressions that is not in `seen` yet, outer ones first. */
function walk(roots: readonly Expression[], seen = new Set<Expression>()): Expression[] {
  const found: Expression[] = [];
  const visit = (part: Expression) => seen.has(part) || (seen.add(part) && found.push(part));
  roots.forEach(visit);
  for (const part of found) partsOf(part).forEach(visit);
  return found;
}

const importsAmong = (parts: readonly Expression[]): Import[] =>
  parts.filter((part) => part.kind === 'import');

/** Whether every library infers just the type that we declare for this definition. */
function isSimple({ node: root }: Definition): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (node.kind === 'ref') nodes.add(node.definition.node);
    for (const child of childrenOf(node)) nodes.add(child);
    const keys = Object.keys(node).filter((key) => Reflect.get(node, key) !== undefined);
    if (nodes.size > 200 || !SIMPLE_KINDS.has(node.kind)) return false;
    if (!keys.every((key) => SIMPLE_KEYS.test(key))) return false;
    if (node.kind === 'enum' && node.values.some((one) => typeof one !== 'string')) return false;
    if (node.kind === 'object' && node.fields.some(({ key }) => key in Object.prototype))
      return false;
  }
  return true;
}

const SIMPLE_KINDS = new Set<Node['kind']>([
  'null',
  'boolean',
  'string',
  'number',
  'enum',
  'array',
  'object',
  'union',
  'ref',
]);
const SIMPLE_KEYS =
  /^(kind|annotations|definitions?|values|fields|items|members|integer|format|(min|max)(imum|Length|Items))$/;

function moduleLayout(program: Program, options: ModuleOptions, report: Report): Layout[] {
  const { root } = program;
  const definitions = [...program.definitions.keys()];
  const roots = [...program.definitions.values(), root];
  const parts = walk(roots);
  const validated = [
    ...new Set(parts.flatMap((part) => (part.kind === 'validator' ? [part.node] : []))),
  ];
  const valueImports = importsAmong(parts);
  const lazy = new Set(
    parts.flatMap((part) =>
      part.kind === 'thunk' && part.body.kind === 'variable' ? [part.body.definition] : [],
    ),
  );
  const typeImports = importsAmong(
    walk([options.inferType, ...(lazy.size > 0 ? [options.schemaType] : [])]),
  );
  if (validated.length > 0) {
    valueImports.push(fromCore('compile'));
    typeImports.push(fromCore('Spec'));
  }

  const typed = [
    ...[...lazy].map(({ node }) => node),
    ...parts.flatMap((part) => (part.kind === 'call' && part.typeOf) || []),
  ];
  const claim = createScope([
    ...[...valueImports, ...typeImports].map(({ name }) => name),
    ...globalsIn(typed),
  ]);
  const rootName = claim(identifierFor(options.name ?? 'Schema'));
  const namesake =
    root.kind === 'variable' && typeNameFor(root.definition.name) === rootName && root.definition;
  const names = new Map<Definition | Expression | Node, string>();
  for (const definition of definitions) {
    names.set(definition, definition === namesake ? rootName : claim(typeNameFor(definition.name)));
  }
  const shared = sharedParts(roots, partsOf);
  for (const part of shared) names.set(part, claim('shared'));
  const sharedTypes = [...sharedParts(typed, childrenOf)];
  for (const node of sharedTypes) names.set(node, claim('Shared'));

  const nameOf = (target: Definition | Expression | Node) => names.get(target);
  const typeOf = createTyper({ io: 'output', nameOf, explicitUndefined: true });
  const defsName = claim('defs');
  const validators = printValidators(validated, defsName, report);
  const write = (expression: Expression, path: string[] = []): Layout =>
    expressionLayout(expression, path, context);
  const context: ExpressionContext = {
    report,
    nameOf,
    lazy(definition) {
      const name = nameOf(definition);
      const cast = options.covariant && isSimple(definition) ? '' : ' as never';
      return ['(): ', write(options.schemaType), `<${name}> => ${name}${cast}`];
    },
    validator: (node, path) => ['compile<Spec>(', validators.specOf(node, path), ')'],
    typeArgument: (node) => enclosed('<', typeOf(node), '>'),
  };

  const statements: Layout[] = [importsLayout(valueImports, typeImports)];
  if (validators.definitions) {
    statements.push([
      `const ${defsName}: Record<string, Spec | boolean> = `,
      validators.definitions,
      ';',
    ]);
  }
  for (const node of sharedTypes) statements.push(declareType(`${nameOf(node)}`, typeOf(node)));

  const order = new Map([...shared].map((part, index) => [part, index]));
  const seen = new Set<Expression>();
  function declare(name: string, expression: Expression, definition?: Definition): void {
    const needed = walk([expression], seen).filter((part) => shared.has(part));
    for (const part of needed.sort((a, b) => Number(order.get(a)) - Number(order.get(b)))) {
      statements.push([`const ${nameOf(part)} = `, write(part), ';']);
    }
    const type =
      definition && declared.has(definition)
        ? declareType(name, typeOf(definition.node))
        : [`type ${name} = `, write(options.inferType), `<typeof ${name}>;`];
    const path = definition ? ['$', 'defs', definition.name] : [];
    const constant = [
      `export const ${name} = `,
      nameOf(expression) ?? write(expression, path),
      ';',
    ];
    statements.push([leadingComment(expression), constant, newline, 'export ', type]);
  }
  const declared = declaredTypes(lazy, typed);
  for (const [definition, expression] of program.definitions) {
    declare(`${nameOf(definition)}`, expression, definition);
  }
  if (!namesake) declare(rootName, root);
  return statements;
}

/**
 * The definitions whose types are written out. Annotations refer to them, so inferring them from
 * their constants could go round in a circle.
 */
function declaredTypes(lazy: ReadonlySet<Definition>, typed: readonly Node[]): Set<Definition> {
  const declared = new Set(lazy);
  const nodes = new Set(typed);
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.add(child);
    if (node.kind !== 'ref') continue;
    declared.add(node.definition);
    nodes.add(node.definition.node);
  }
  return declared;
}

/** A TypeScript module that exports a constant and a type for the root and for each definition. */
export function printModule(program: Program, options: ModuleOptions): string {
  return renderFile(withoutLosses((report) => moduleLayout(program, options, report)));
}
