import type { FallbackNode, Node } from '@plainspec/core';
import {
  everyPart,
  hiding,
  isData,
  isPrimitive,
  isSameData,
  wrapping,
} from '@plainspec/core/internal';

const TWO_DAYS = 2 * 24 * 60 * 60 * 1000;

/** A clock reads equal twice within a tick, yet is no constant. */
function mayBeNow(part: unknown): boolean {
  const times =
    typeof part === 'number' || typeof part === 'bigint'
      ? [Number(part), Number(part) * 1000]
      : [typeof part === 'string' && /\d{4}/.test(part) ? Date.parse(part) : Number.NaN];
  return times.some((time) => Math.abs(time - Date.now()) < TWO_DAYS);
}

/** The value that `make` gives, if it is data and reads equal twice; else `make` itself. */
function constantOr(make: () => unknown): unknown {
  try {
    const [first, second] = [make(), make()];
    const sameObject = first === second && !isPrimitive(first);
    const steady = sameObject || everyPart(first, (part) => !mayBeNow(part));
    return steady && isData(first) && isSameData(first, second) ? first : make;
  } catch {
    // It may need something that exists only when data is parsed.
    return make;
  }
}

/** `original` is the function that the schema holds, where Zod shows it. */
export function standIn(
  mode: FallbackNode['mode'],
  inner: Node,
  make: () => unknown,
  original?: object,
): Node {
  const read = (): unknown => make();
  // Around a constant, Zod puts a function of its own that is written alike for all.
  const isOwn = original && !/^\(\)\s*=>\s*[\w$]+$/.test(String(original));
  const marked = isOwn ? wrapping(read, 'stand-in', original) : hiding(read, 'stand-in', original);
  return { kind: 'fallback', mode, inner, value: constantOr(marked) };
}

/** Whether a catch's function wants its context. A rest or default parameter shows only in a call. */
export function readsItsArgument(make: (context: never) => unknown): boolean {
  let reads = make.length > 0;
  const get = () => {
    reads = true;
  };
  try {
    if (!reads) make(new Proxy({}, { get }) as never);
  } catch {
    // It found nothing in the context, or needs something that exists only when data is parsed.
  }
  return reads;
}
