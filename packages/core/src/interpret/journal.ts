// An async check is the ordinary interpreter, run in rounds. See docs/architecture.md.
import { isStackOverflow } from '../limits.js';

/** What stands in place of a result that is not known yet. */
export const PENDING: unique symbol = Symbol();

/** One call of the user's code. */
interface Call {
  state: 'pending' | 'returned' | 'threw';
  /** What it returned or threw. */
  result?: unknown;
  /** Resolves, and never rejects, when it is no longer pending. */
  settled?: Promise<void>;
}

/** What the rounds so far have learned at one address, and below it. */
interface Entry {
  below?: Map<unknown, Entry>;
  call?: Call;
  wasRetried?: boolean;
  kept?: { readonly value: unknown };
}

function startCall(make: () => unknown): Call {
  let made: unknown;
  try {
    made = make();
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return { state: 'threw', result: error };
  }
  if (!(made instanceof Promise)) return { state: 'returned', result: made };
  const call: Call = { state: 'pending' };
  call.settled = made.then(
    (result) => void Object.assign(call, { state: 'returned', result }),
    (error) => void Object.assign(call, { state: 'threw', result: error }),
  );
  return call;
}

/**
 * Names a value by the way to it from the root, which is the same in every round. The value itself
 * would not do: a default or a getter gives a new object each time.
 */
export class Address {
  private entry: Entry | undefined;

  private constructor(
    /** The calls that this round has met and must wait for, in the order that it met them. */
    readonly pending: Call[],
    /** Whether the user's code is called at all. If not, all its results are pending for good. */
    private readonly makesCalls: boolean,
    private readonly parent?: Address,
    private readonly key?: unknown,
  ) {}

  /** The root's address in a new round: of a new check, or of the one that `before` belongs to. */
  static root(before?: Address): Address {
    const root = new Address([], true);
    root.entry = before?.entry ?? {};
    return root;
  }

  /** The root's address in a round that finds only what holds whatever the user's code would say. */
  static withoutCalls(): Address {
    const root = new Address([], false);
    root.entry = {};
    return root;
  }

  /** The address of a part, by its key; or of a value made from this one, by what makes it. */
  at(key: unknown): Address {
    return new Address(this.pending, this.makesCalls, this, key);
  }

  /** Entries are made only on the way to a call, as most of the data has none. */
  private findEntry(): Entry {
    if (!this.entry) {
      const above = (this.parent as Address).findEntry();
      above.below ??= new Map();
      this.entry = above.below.get(this.key) ?? {};
      above.below.set(this.key, this.entry);
    }
    return this.entry;
  }

  /** What `make` gave in the first round that came here. It is for the interpreter's own findings. */
  keep<Value>(make: () => Value): Value {
    const entry = this.findEntry();
    entry.kept ??= { value: make() };
    return entry.kept.value as Value;
  }

  /** Calls `make` in the first round that comes here, and in each gives what is known of it by then. */
  once<Result>(make: () => Result | Promise<Result>): Result | typeof PENDING {
    if (!this.makesCalls) return PENDING;
    const entry = this.findEntry();
    entry.call ??= startCall(make);
    const { call } = entry;
    if (call.state === 'returned') return call.result as Result;
    if (call.state === 'pending') this.pending.push(call);
    // An error waits for the calls before it, after which a sync check might never have come here.
    if (this.pending.length > 0) return PENDING;
    // An async function rejects where a sync one overflows. After the restart there is stack for it.
    if (isStackOverflow(call.result) && !entry.wasRetried) {
      entry.wasRetried = true;
      entry.call = undefined;
    }
    throw call.result;
  }
}

type Round<Result> = (root: Address) => Result;

async function laterRounds<Result>(round: Round<Result>, first: Address): Promise<Result> {
  for (let root = first; ; ) {
    for (const call of root.pending) {
      await call.settled;
      if (call.state === 'threw') break;
    }
    root = Address.root(root);
    const result = round(root);
    if (root.pending.length === 0) return result;
  }
}

/** The result of the first round that waits for nothing: itself if that is the first, else a promise. */
export function inRounds<Result>(round: Round<Result>): Result | Promise<Result> {
  const root = Address.root();
  const result = round(root);
  return root.pending.length === 0 ? result : laterRounds(round, root);
}
