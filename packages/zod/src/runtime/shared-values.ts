// Zod notes each object that a recursive schema meets, and takes one that it is still parsing for a
// cycle, which passes. In an async parse that is also an object that is only met twice, by two members
// or in two places. The notes are on the context, so here each value gets a context of its own.
import { type Context, mayWait, type Schema } from './hook.js';

/** A value that is being parsed, and those that it is inside of. */
interface Visit {
  readonly schema: Schema;
  readonly value: unknown;
  readonly context: Context;
  readonly outer: Visit | undefined;
  /** The context as it was before Zod noted anything. */
  readonly blank: Context;
}

const visits = new WeakMap<Context, Visit>();
const changed = new WeakSet<Schema>();

/** Changes the schema in place, since Zod would refuse `.pick` on an object with one more check. */
export function tellingSharedFromCyclic(schema: Schema): Schema {
  if (changed.has(schema)) return schema;
  changed.add(schema);
  const { run } = schema._zod;
  schema._zod.run = (payload, given) => {
    if (!mayWait(given)) return run(payload, given);
    const { value } = payload;
    const outer = visits.get(given);
    const blank = outer?.blank ?? { ...given };
    let cycle = outer;
    while (cycle && (cycle.value !== value || cycle.schema !== schema)) cycle = cycle.outer;
    const context = { ...(cycle?.context ?? blank) };
    visits.set(context, { schema, value, context, outer, blank });
    return run(payload, context);
  };
  return schema;
}
