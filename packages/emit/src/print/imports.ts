import type { Expression } from '../expression.js';
import { type Layout, list, newline } from './layout.js';
import { stringLiteral } from './literals.js';

export type Import = Expression & { readonly kind: 'import' };

/** The import statements, sorted. A name that is only among `types` is imported as a type. */
export function importsLayout(values: readonly Import[], types: readonly Import[]): Layout {
  const all = [...values, ...types];
  const asValue = new Set(values.map(({ name }) => name));
  const statements: Layout[] = [];
  for (const from of [...new Set(all.flatMap((one) => one.from ?? []))].sort()) {
    const namesOf = (namespace: boolean): string[] => {
      const chosen = all.filter((one) => one.from === from && Boolean(one.namespace) === namespace);
      return [...new Set(chosen.map(({ name }) => name))].sort((a, b) => a.localeCompare(b, 'en'));
    };
    const clauses: Layout[] = namesOf(true).map((name) => `* as ${name}`);
    const named = namesOf(false);
    if (named.some((name) => asValue.has(name))) {
      clauses.push(
        list(
          '{}',
          named.map((name) => (asValue.has(name) ? name : `type ${name}`)),
        ),
      );
    } else if (named.length > 0) clauses.push(['type ', list('{}', named)]);
    for (const clause of clauses) {
      statements.push([
        statements.length > 0 ? newline : '',
        'import ',
        clause,
        ` from ${stringLiteral(from)};`,
      ]);
    }
  }
  return statements;
}
