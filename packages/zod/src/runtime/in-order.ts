// In an async parse, Zod takes results as they come: a union's later member wins over one that is
// pending, and a Set or a Map is filled out of order. So the parts are run here first, and Zod's own
// parser is then given their results, to make the output and the issues of.
import type * as z from 'zod/v4';
import { type Awaitable, after, all } from '../waiting.js';
import { aroundParse, type Context, mayWait, type Payload, run, type Schema } from './hook.js';

type Def = z.core.$ZodUnionDef | z.core.$ZodSetDef | z.core.$ZodMapDef;

function untilOnePasses(
  options: readonly Schema[],
  input: unknown,
  context: Context,
  results: Payload[] = [],
): Awaitable<Payload[]> {
  while (results.length < options.length && results.at(-1)?.issues.length !== 0) {
    const result = run(options[results.length] as Schema, input, context);
    if (result instanceof Promise) {
      return result.then((last) => untilOnePasses(options, input, context, [...results, last]));
    }
    results.push(result);
  }
  return results;
}

/** The results of the parts, in the order in which Zod asks for them. */
function runParts(def: Def, input: unknown, context: Context): Awaitable<Payload[]> {
  if (def.type === 'union') return untilOnePasses(def.options, input, context);
  if (def.type === 'set') {
    const items = input instanceof Set ? [...input] : [];
    return all(items.map((item) => run(def.valueType, item, context)));
  }
  const entries = input instanceof Map ? [...input] : [];
  return all(
    entries.flatMap(([key, item]) => [
      run(def.keyType, key, context),
      run(def.valueType, item, context),
    ]),
  );
}

/** The same type with no checks, whose parts all answer with `next`. */
function withAnswers(schema: Schema, next: () => unknown): Schema {
  const def = schema._zod.def as Def;
  const part = { _zod: { def: { type: 'unknown' }, run: next } };
  const parts =
    def.type === 'union'
      ? { options: def.options.map(() => part) }
      : { keyType: part, valueType: part };
  const SameType = schema._zod.constr as new (def: object) => Schema;
  return new SameType({ ...def, ...parts, checks: [] });
}

/** A check for a plain union, a Set or a Map, which makes an async parse give what a sync one would. */
export const inOrder = (): z.core.$ZodCheck<unknown> =>
  aroundParse({}, (parse, schema) => {
    let answers: Iterator<Payload>;
    let answered: Schema | undefined;
    return (payload, context) => {
      if (!mayWait(context)) return parse(payload, context);
      return after(runParts(schema._zod.def as Def, payload.value, context), (results) => {
        answers = results.values();
        answered ??= withAnswers(schema, () => answers.next().value);
        return answered._zod.run(payload, context);
      });
    };
  });
