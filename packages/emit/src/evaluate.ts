import { compileTree, type Definition } from '@plainspec/core';
import type { Expression, Program } from './expression.js';

/** Builds the live objects that a program describes, without generating code. */
export function evaluate(program: Program): unknown {
  const variables = new Map<Definition, unknown>();
  const shared = new Map<Expression, unknown>();

  function run(expression: Expression): unknown {
    if (!shared.has(expression)) shared.set(expression, build(expression));
    return shared.get(expression);
  }

  function build(expression: Expression): unknown {
    switch (expression.kind) {
      case 'value':
      case 'import':
        return expression.value;
      case 'local':
        throw new Error(`${expression.name} exists only in source text`);
      case 'member':
        return (run(expression.target) as Record<string, unknown>)[expression.name];
      case 'call': {
        const { callee, args } = expression;
        const self = callee.kind === 'member' ? run(callee.target) : undefined;
        return Reflect.apply(run(callee) as () => unknown, self, args.map(run));
      }
      case 'array':
        return expression.items.map(run);
      case 'object':
        return Object.fromEntries(expression.entries.map(([key, entry]) => [key, run(entry)]));
      case 'thunk':
        return () => run(expression.body);
      case 'variable':
        return variables.get(expression.definition);
      case 'validator':
        return compileTree(expression.node);
    }
  }

  for (const [definition, expression] of program.definitions) {
    variables.set(definition, run(expression));
  }
  return run(program.root);
}
