import { childrenOf, type Definition, type Node } from '@plainspec/core';
import type { Expression, Program } from '../expression.js';
import { definitionsUnder, isSimple, oversized } from './annotations.js';
import { commentLayout } from './comments.js';
import { declareType, globalsIn } from './declarations.js';
import {
  type ExpressionContext,
  expressionLayout,
  leadingComment,
  partsOf,
} from './expression-layout.js';
import { type Import, importsLayout } from './imports.js';
import { join, type Layout, newline, renderFile } from './layout.js';
import { createScope, identifierFor, nameDefinitions, typeNameFor } from './names.js';
import { createTyper } from './node-type.js';
import { countUses, sharedParts } from './sharing.js';
import { enclosed } from './type-syntax.js';
import { printValidators } from './validators.js';
import { type Report, withoutLosses } from './value.js';

export interface ModuleOptions {
  /** The name of the root's constant and type. `Schema` unless given. */
  readonly name?: string;
  /** Leaves the root out. */
  readonly definitionsOnly?: boolean;
  /** The root's node, whose type is written out if the inferred one is too large for tsc. */
  readonly node?: Node;
  /** The library's type of a schema, whose first parameter is the output: `z.ZodType`. */
  readonly schemaType: Expression;
  /** The library's type that gives a schema's output: `z.infer`. */
  readonly inferType: Expression;
  /** A schema is assignable to `schemaType` of a wider output, so simple recursion needs no cast. */
  readonly covariant?: boolean;
  /** Saves lines: brackets open where a schema starts, and fewer types are written out. */
  readonly compact?: boolean;
  /** How often the type of an object's schema spells out its shape. Once, unless given. */
  readonly shapeRepeats?: number;
  /** The comment of a field in a type that is written out. All that its annotations say, unless given. */
  readonly fieldComment?: (node: Node) => string | undefined;
}

const fromCore = (name: string): Import => ({
  kind: 'import',
  from: '@plainspec/core',
  name,
  value: undefined,
});

const importsAmong = (parts: readonly Expression[]): Import[] =>
  parts.filter((part) => part.kind === 'import');

/** The definition that the root only refers to, if it has the root's name and so stands for it. */
function namesakeOf({ root }: Program, { name = 'Schema' }: ModuleOptions): Definition | undefined {
  const same =
    root.kind === 'variable' && typeNameFor(root.definition.name) === identifierFor(name);
  return same ? root.definition : undefined;
}

/** What a module needs besides its constants. */
function survey(program: Program, options: ModuleOptions) {
  const roots = [
    ...program.definitions.values(),
    ...(options.definitionsOnly ? [] : [program.root]),
  ];
  const parts = [...countUses(roots, partsOf).keys()];
  const validated = parts.flatMap((part) => (part.kind === 'validator' ? [part.node] : []));
  const { large, deep } = oversized(program, parts, options.shapeRepeats);
  const annotated = [
    ...parts.flatMap((part) =>
      part.kind === 'thunk' && part.body.kind === 'variable' ? [part.body.definition] : [],
    ),
    ...[...program.definitions].flatMap(([one, expression]) =>
      large.has(expression) ? [one] : [],
    ),
  ];
  const rootNode = large.has(program.root) ? options.node : undefined;
  const stated = [
    ...annotated.map((definition): Node => ({ kind: 'ref', definition })),
    ...(rootNode ? [rootNode] : []),
  ];
  const typed = [
    ...stated,
    ...parts.flatMap((part) => (part.kind === 'call' && part.typeOf) || []),
  ];
  const declared = definitionsUnder(typed, options.compact ? new Set(annotated) : undefined);

  const values = importsAmong(parts);
  const infersRoot = !options.definitionsOnly && !rootNode && !namesakeOf(program, options);
  const infers = infersRoot || [...program.definitions.keys()].some((one) => !declared.has(one));
  const named = [
    ...(infers ? [options.inferType] : []),
    ...(stated.length > 0 ? [options.schemaType] : []),
  ];
  const types = importsAmong([...countUses(named, partsOf).keys()]);
  if (validated.length > 0) {
    values.push(fromCore('compile'));
    types.push(fromCore('Spec'));
  }
  const inlineParts = (whole: Expression) => partsOf(whole).filter((part) => !deep.has(part));
  // A literal in a constant of its own would lose its tuple and literal types.
  const repeated = sharedParts([...roots, ...deep], inlineParts, ({ kind }) => kind === 'call');
  const unstated = parts.flatMap((part) => {
    const statement =
      part.kind === 'variable' && part.needsClass && program.definitions.get(part.definition);
    return statement && large.has(statement) ? [statement] : [];
  });
  return {
    imports: { values, types },
    locals: parts.filter((part) => part.kind === 'local'),
    shared: new Set([...deep, ...repeated, ...unstated]),
    validated: [...new Set(validated)],
    large,
    deep,
    declared,
    /** The nodes whose types are written out. */
    typed: [...new Set([...typed, ...[...declared].map(({ node }) => node)])],
  };
}

function moduleLayout(program: Program, options: ModuleOptions, report: Report): Layout[] {
  const { root } = program;
  const { fieldComment } = options;
  const needs = survey(program, options);
  const { imports, locals, shared, validated, large, deep, declared, typed } = needs;
  const imported = [...imports.values, ...imports.types, ...locals].map(({ name }) => name);
  const claim = createScope([...imported, ...globalsIn(typed)]);
  const rootName = options.definitionsOnly
    ? undefined
    : claim(identifierFor(options.name ?? 'Schema'));
  const namesake = namesakeOf(program, options);
  const others = [...program.definitions.keys()].filter((one) => one !== namesake);
  const names = new Map<Definition | Expression | Node, string>(nameDefinitions(others, claim));
  if (namesake && rootName) names.set(namesake, rootName);
  for (const part of shared) names.set(part, claim('part'));
  const sharedTypes = [...sharedParts(typed, childrenOf)];
  for (const node of sharedTypes) names.set(node, claim('Part'));
  const defsName = claim('defs');

  const nameOf = (target: Definition | Expression | Node) => names.get(target);
  const typeOf = createTyper({ io: 'output', nameOf, explicitUndefined: true, fieldComment });
  const validators = printValidators(validated, defsName, report);
  const write = (expression: Expression, path: string[] = []): Layout =>
    expressionLayout(expression, path, context);
  const schemaOf = (name?: string): Layout => [write(options.schemaType), `<${name}>`];
  const context: ExpressionContext = {
    report,
    compact: options.compact,
    nameOf,
    inferredNameOf(definition) {
      const statement = program.definitions.get(definition) as Expression;
      return nameOf(large.has(statement) ? statement : definition);
    },
    lazy(definition) {
      const name = nameOf(definition);
      const cast = options.covariant && isSimple(definition) ? '' : ' as never';
      return ['(): ', schemaOf(name), ` => ${name}${cast}`];
    },
    validator: (node, path) => ['compile<Spec>(', validators.specOf(node, path), ')'],
    typeArgument: (node) => enclosed('<', typeOf(node), '>'),
  };

  const statements: Layout[] = [importsLayout(imports.values, imports.types)];
  for (const { name, source, comment } of locals) {
    const lines = join(newline, `const ${name} = ${source};`.split('\n'));
    statements.push([commentLayout(comment), lines]);
  }
  if (validators.definitions) {
    const type = 'Record<string, Spec | boolean>';
    statements.push([`const ${defsName}: ${type} = `, validators.definitions, ';']);
  }
  for (const node of sharedTypes) {
    statements.push(['export ', declareType(`${nameOf(node)}`, typeOf(node))]);
  }

  const undeclared = new Set(shared);
  function declare(name: string, expression: Expression, definition?: Definition): void {
    const inside = (part: Expression) =>
      nameOf(part) && !undeclared.has(part) ? [] : partsOf(part);
    for (const part of countUses([expression], inside).keys()) {
      if (!undeclared.delete(part)) continue;
      statements.push([
        `const ${nameOf(part)}${deep.has(part) ? ': any' : ''} = `,
        write(part),
        ';',
      ]);
    }
    const node = definition?.node ?? options.node;
    const body =
      nameOf(expression) ?? write(expression, definition && ['$', 'defs', definition.name]);
    const stated = node && large.has(expression);
    const constant = stated ? [': ', schemaOf(name), ' = ', body, ' as never'] : [' = ', body];
    const type =
      node && (stated || (definition && declared.has(definition)))
        ? declareType(name, typeOf(node))
        : [`type ${name} = `, write(options.inferType), `<typeof ${name}>;`];
    statements.push([
      leadingComment(expression),
      `export const ${name}`,
      constant,
      ';',
      newline,
      'export ',
      type,
    ]);
  }
  for (const [definition, expression] of program.definitions) {
    declare(`${nameOf(definition)}`, expression, definition);
  }
  if (rootName && !namesake) declare(rootName, root);
  return statements;
}

/** A TypeScript module that exports a constant and a type for the root and for each definition. */
export function printModule(program: Program, options: ModuleOptions): string {
  return renderFile(withoutLosses((report) => moduleLayout(program, options, report)));
}
