import { type Fault, freezeParams } from '../errors/faults.js';
import { type Context, isOver, type Run } from './context.js';
import { fail } from './fail.js';
import { rejectKey } from './keys.js';

// How generated code, which walks the data itself, has an issue recorded or a part interpreted.

/** Runs on the part of the data at `path`. `messages` are those of the nodes that are judging it. */
export function runAt(
  run: Run,
  value: unknown,
  context: Context,
  path: (string | number)[],
  messages?: Context['messages'],
): unknown {
  context.path = path;
  context.depth = path.length;
  context.messages = messages;
  return run(value, context);
}

/** Like `runAt`, for the issues alone. Gives whether no more are wanted. */
export const reportAt: typeof runAt = (run, value, context, path, messages) => {
  runAt(run, value, context, path, messages);
  return isOver(context);
};

/** Makes a run that fails any value with this fault. */
export function failing(fault: Fault): Run {
  const faultOf = (): Fault => fault;
  freezeParams(fault);
  return (value, context) => fail(faultOf, undefined, value, context);
}

/** Makes a run that fails an object for the unknown key that it is given. */
export const rejectingKey =
  (known: readonly string[]): Run =>
  (key, context) =>
    rejectKey(key as string, known, context);
