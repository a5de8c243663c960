// Zod 3 parses either sync, and throws at a promise, or async, and always gives one. So the source is
// parsed sync until one of the user's functions returns a promise, and then again async. The calls
// that were made by then are not repeated: the second parse is given their results.
import { hiding, isSameData, memoize } from '@plainspec/core/internal';
import { after, markHandled } from '../../waiting.js';
import type { SourceRunner } from '../build.js';
import { pathOf } from '../paths.js';
import { report } from './code.js';
import type { Def, EffectContext, Issue, ParseResult, Schema } from './internals.js';

type Effect = Def['effect']['transform'];
type Caller = (effect: Effect, input: unknown, context: EffectContext) => unknown;

interface Call {
  readonly effect: Effect;
  readonly input: unknown;
  readonly issues: readonly Issue[];
  readonly result: unknown;
}

/** These run their parts later, when the function is called or the promise resolves. */
const DEFERRING = ['ZodFunction', 'ZodPromise'];

/** A copy of the schema, made as far as data reaches it, whose effects are all called by `call`. */
function withCaller(root: Schema, call: Caller): Schema {
  function copyPart(part: unknown): unknown {
    if (Array.isArray(part)) return part.map(copyPart);
    if (part instanceof Map) return new Map([...part].map(([tag, one]) => [tag, copyPart(one)]));
    return (part as Partial<Schema> | undefined)?._def ? copy(part as Schema) : part;
  }
  const copyParts = (parts: object): object =>
    Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, copyPart(part)]));

  const copy: (schema: Schema) => Schema = memoize((schema: Schema): Schema => {
    const { typeName, shape, getter, effect } = schema._def;
    if (DEFERRING.includes(typeName)) return schema;
    const def: Record<string, unknown> = { ...copyParts(schema._def) };
    if (shape) def.shape = () => copyParts(shape());
    if (getter) def.getter = () => copy(getter());
    if (effect) {
      const name = effect.type === 'refinement' ? 'refinement' : 'transform';
      const called: Effect = (input, context) => call(effect[name], input, context);
      def.effect = { ...effect, [name]: called };
    }
    return new (schema.constructor as new (def: object) => Schema)(def);
  });
  return copy(root);
}

function startCall(effect: Effect, input: unknown, { path }: EffectContext): Call {
  const issues: Issue[] = [];
  const result = effect(input, { path, addIssue: (issue) => void issues.push(issue) });
  return { effect, input, issues, result };
}

const finishCall = ({ result, issues }: Call, context: EffectContext): unknown =>
  after(result, (output) => {
    for (const issue of issues) context.addIssue(issue);
    return output;
  });

/** The calls that a sync parse made, each with its path. */
type Calls = [path: readonly PropertyKey[], call: Call][];

const placeOf = (path: readonly PropertyKey[]): string => JSON.stringify(pathOf(path));

/** Makes each call that is not among those already made. */
function callerAfter(made: Calls): Caller {
  const byPlace = new Map<string, Call[]>();
  for (const [path, call] of made) {
    byPlace.set(placeOf(path), [...(byPlace.get(placeOf(path)) ?? []), call]);
  }
  return (effect, input, context) => {
    const here = byPlace.get(placeOf(context.path)) ?? [];
    const at = here.findIndex((call) => call.effect === effect && isSameData(call.input, input));
    const [known] = at < 0 ? [] : here.splice(at, 1);
    return known ? finishCall(known, context) : effect(input, context);
  };
}

/** Ends the sync parse. */
const MET_PROMISE = Symbol();

export function sourceRunner(schema: Schema): SourceRunner {
  let calls: Calls = [];
  const sync = withCaller(schema, (effect, input, context) => {
    const call = startCall(effect, input, context);
    calls.push([context.path, call]);
    markHandled(call.result);
    if (call.result instanceof Promise) throw MET_PROMISE;
    return finishCall(call, context);
  });

  function parse(value: unknown, path: (string | number)[]): ParseResult | Promise<ParseResult> {
    // An effect may itself check a value by this spec.
    const outer = calls;
    calls = [];
    try {
      return sync.safeParse(value, { path });
    } catch (error) {
      if (error !== MET_PROMISE) throw error;
      return withCaller(schema, callerAfter(calls)).safeParseAsync(value, { path });
    } finally {
      calls = outer;
    }
  }

  const run: SourceRunner = (value, context) => {
    const path = pathOf(context.path);
    return after(parse(value, path), (result) => {
      if (result.success) return result.data;
      for (const issue of result.error.issues) {
        report({ ...issue, path: issue.path?.slice(path.length) }, context);
      }
      return value;
    });
  };
  return hiding(run, 'schema', schema);
}
