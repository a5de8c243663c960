/**
 * An importer wraps the user's functions in steps of its own, whose source text is the same
 * whatever they hold. It marks them, so that a comparison can look at what is inside.
 */

/** What a step's function stands for. */
export interface Code {
  /** The user's function, or the schema that the step runs. */
  readonly original: object;
  /** What the wrapper does with it. Empty for a function that is not wrapped. */
  readonly role: string;
  /** The same for code that is written the same. Nothing, where source text cannot tell. */
  readonly text: string | undefined;
}

/** Reads a variable of a closure, which only a host with a debugger can do. */
export type LookInto = (closure: object, variable: string) => unknown;

// In the global registry, since two loads of a module may each have their own core.
const WRAPPED = Symbol.for('plainspec.wrapped');

/** A bound or a built-in function shows no source. */
function sourceTextOf(code: unknown): string | undefined {
  const text = typeof code === 'function' ? Function.prototype.toString.call(code) : undefined;
  return text && !/\{\s*\[native code\]\s*\}$/.test(text) ? text : undefined;
}

/** Marks a wrapper. `describe` gives the text of the original, and is called only by a comparison. */
export function wrapping<Wrapper extends object>(
  wrapper: Wrapper,
  role: string,
  original: object,
  describe: (lookInto?: LookInto) => string | undefined = () => codeBehind(original).text,
): Wrapper {
  const read = (lookInto?: LookInto): Code => {
    const text = describe(lookInto);
    return { original, role, text: text && `${role} ${text}` };
  };
  return Object.defineProperty(wrapper, WRAPPED, { value: read });
}

/** Marks a wrapper of code that is hidden in another library's closure. It is like no other code. */
export const hiding = <Wrapper extends object>(
  wrapper: Wrapper,
  role: string,
  original: object = wrapper,
): Wrapper => wrapping(wrapper, role, original, () => undefined);

export const codeBehind = (code: object, lookInto?: LookInto): Code =>
  (Reflect.get(code, WRAPPED) as ((lookInto?: LookInto) => Code) | undefined)?.(lookInto) ?? {
    original: code,
    role: '',
    text: sourceTextOf(code),
  };

/** The text of a library's closure together with that of the user's function in it, if that is in sight. */
export function textAround(
  closure: object,
  variable: string,
  lookInto?: LookInto,
): string | undefined {
  const inner = sourceTextOf(lookInto?.(closure, variable));
  return inner && `${sourceTextOf(closure)} ${inner}`;
}
