import type { Definition, Node, Path } from '@plainspec/core';
import { isPlainObject } from '@plainspec/core/internal';
import type { Expression } from '../expression.js';
import { commentLayout } from './comments.js';
import { breaks, gap, group, indent, join, type Layout, list, render } from './layout.js';
import { isPlainName, literalKey, stringLiteral } from './literals.js';
import { type Report, valueLayout } from './value.js';

/** What only the whole module knows. */
export interface ExpressionContext {
  readonly report: Report;
  /** Keeps the opening bracket of a schema on the line where it starts, which saves a level or two. */
  readonly compact?: boolean;
  /** The constant that holds a definition, or an expression that is declared on its own. */
  nameOf(target: Definition | Expression): string | undefined;
  /** The constant that holds a definition's schema with the type that tsc infers for it. */
  inferredNameOf(definition: Definition): string | undefined;
  /** The thunk that gives a definition, with the annotation that ends tsc's inference there. */
  lazy(definition: Definition): Layout;
  validator(node: Node, path: Path): Layout;
  typeArgument(node: Node): Layout;
}

export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'value':
    case 'import':
    case 'variable':
    case 'validator':
      return [];
    case 'local':
      return expression.uses;
    case 'member':
      return [expression.target];
    case 'call':
      // A method is no part of its own: held in a constant, it would lose its `this`.
      return [targetOf(expression) ?? expression.callee, ...expression.args];
    case 'array':
      return expression.items;
    case 'object':
      return expression.entries.map(([, entry]) => entry);
    case 'thunk':
      return [expression.body];
  }
}

const targetOf = (expression: Expression): Expression | undefined =>
  expression.kind === 'call' && expression.callee.kind === 'member'
    ? expression.callee.target
    : undefined;

/** The comment of an expression, or of the one that its chain of methods starts from. */
export function leadingComment(expression: Expression): Layout {
  let link: Expression | undefined = expression;
  while (link && link.comment === undefined) link = targetOf(link);
  return commentLayout(link?.comment);
}

const LONG_LINK = 60;

const access = (name: string): string =>
  isPlainName(name) ? `.${name}` : `[${stringLiteral(name)}]`;

function isBracketed(expression: Expression): boolean {
  if (expression.kind !== 'value')
    return expression.kind === 'object' || expression.kind === 'array';
  const { value } = expression;
  return Array.isArray(value) || isPlainObject(value);
}

const isShort = (expression: Expression): boolean =>
  expression.kind === 'variable' ||
  (expression.kind === 'value' &&
    typeof expression.value === 'string' &&
    expression.value.length < 30);

/** Lays out one statement's expression. `base` starts the path of anything that cannot be printed. */
export function expressionLayout(root: Expression, base: Path, context: ExpressionContext): Layout {
  const path = [...base];
  let above = render(leadingComment(root));

  const nested = (expression: Expression): Layout =>
    context.nameOf(expression) ?? write(expression);

  /** `shown` is a comment that already stands above, which an inner part need not repeat. */
  function commented(expression: Expression, shown: string, label: Layout = ''): Layout {
    const comment = leadingComment(expression);
    const text = render(comment);
    const outer = above;
    above = text || shown;
    const layout = [text === shown ? '' : comment, label, nested(expression)];
    above = outer;
    return layout;
  }

  /** Lines of its own would not help a long text, nor a schema that takes several anyway. */
  const staysOnLine = (argument: Expression, layout: Layout = ''): boolean =>
    !!context.compact && (argument.kind === 'value' || breaks(layout));

  function argumentsOf({ args, typeOf }: Expression & { kind: 'call' }): Layout {
    const layouts = args.map((argument) => commented(argument, above));
    const last = args.at(-1);
    const uncommented = args.every((one) => ['', above].includes(render(leadingComment(one))));
    const hugs =
      last !== undefined &&
      uncommented &&
      (isBracketed(last) || last.kind === 'validator' || staysOnLine(last, layouts.at(-1))) &&
      args.slice(0, -1).every(isShort);
    return [
      typeOf ? context.typeArgument(typeOf) : '',
      hugs ? ['(', join(', ', layouts), ')'] : list('()', layouts),
    ];
  }

  /** Reads a chain of methods in a loop, since one can be thousands long. */
  function chain(last: Expression & { kind: 'call' }): Layout {
    const links: Layout[] = [];
    let head: Expression = last;
    while (head.kind === 'call' && head.callee.kind === 'member') {
      if (head !== last && context.nameOf(head)) break;
      links.push([access(head.callee.name), argumentsOf(head)]);
      head = head.callee.target;
    }
    links.reverse();
    if (links.length < 2) return [nested(head), links];
    const [first = ''] = links;
    // The methods after a closing bracket follow it on its line.
    const mayBreak = context.compact && (breaks(first) || render(first).length > LONG_LINK);
    if (mayBreak) return [nested(head), links];
    const staying = context.compact && head.kind !== 'call' ? links.splice(0, 1) : [];
    return [nested(head), staying, group(indent(links.map((link) => [gap, link])))];
  }

  function write(expression: Expression): Layout {
    switch (expression.kind) {
      case 'value':
        return [
          valueLayout(expression.value, path, context.report),
          expression.unchecked ? ' as never' : '',
        ];
      case 'import':
      case 'local':
        return expression.name;
      case 'member':
        return [nested(expression.target), access(expression.name)];
      case 'call':
        if (targetOf(expression)) return chain(expression);
        return [nested(expression.callee), argumentsOf(expression)];
      case 'array':
        return list(
          '[]',
          expression.items.map((item) => commented(item, above)),
        );
      case 'object': {
        const entries = expression.entries.map(([key, entry]) => {
          path.push(key);
          const layout = commented(entry, '', [literalKey(key), ': ']);
          path.pop();
          return layout;
        });
        const schemas = expression.entries.filter(([, entry]) => entry.kind !== 'value');
        return list('{}', entries, { expand: schemas.length > 1 });
      }
      case 'thunk': {
        const { body } = expression;
        if (body.kind === 'variable') return context.lazy(body.definition);
        return body.kind !== 'array' && isBracketed(body)
          ? ['() => (', nested(body), ')']
          : ['() => ', nested(body)];
      }
      case 'variable': {
        const { definition, needsClass } = expression;
        return (needsClass ? context.inferredNameOf : context.nameOf)(definition) ?? 'undefined';
      }
      case 'validator':
        return context.validator(expression.node, path);
    }
  }

  return write(root);
}
