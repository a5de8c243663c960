import type { Definition } from '@plainspec/core';
import type { Job } from './job.js';

/** Compares two modules by export, or two sets of definitions by name. */
export function compareNames(
  before: readonly Definition[],
  after: readonly Definition[],
  { direction, comparer, findings }: Job,
): void {
  const added = new Map(after.map((definition) => [definition.name, definition]));
  for (const definition of before) {
    const { name } = definition;
    const successor = added.get(name);
    added.delete(name);
    if (!successor) {
      const message = 'the schema was removed';
      findings.add(
        { id: `- ${name}`, direction, verdict: 'breaking', path: [], message },
        { name },
      );
      continue;
    }
    const changes = comparer.compare(
      { kind: 'ref', definition },
      { kind: 'ref', definition: successor },
      direction,
    );
    for (const change of changes) findings.add(change, { name });
  }
  for (const name of added.keys()) {
    const message = 'the schema was added';
    findings.add(
      { id: `+ ${name}`, direction, verdict: 'compatible', path: [], message },
      { name },
    );
  }
}
