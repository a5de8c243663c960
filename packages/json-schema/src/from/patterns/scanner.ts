import { hasJavaProperty } from './properties.js';

/** Reads a pattern from left to right, and notes whether JavaScript would read it another way. */
export class Scanner {
  private readonly source: string;
  /** Whether the pattern shows that it is Java's, which settles what is otherwise open. */
  readonly isJava: boolean;
  /** Whether a construct was met that JavaScript refuses or misreads without the `u` flag. */
  isForeign = false;
  private index = 0;

  constructor(source: string) {
    this.source = source;
    this.isJava = hasJavaProperty(source);
  }

  get isAtEnd(): boolean {
    return this.index >= this.source.length;
  }

  /** Matches a sticky expression here, and stays. */
  peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.index;
    return token.exec(this.source);
  }

  /** Matches a sticky expression here, and moves past it. */
  take(token: RegExp): RegExpExecArray | null {
    const match = this.peek(token);
    if (match) this.index += match[0].length;
    return match;
  }

  /** Like `take`, for a construct that only other languages have. */
  takeForeign(token: RegExp): RegExpExecArray | null {
    const match = this.take(token);
    if (match) this.isForeign = true;
    return match;
  }

  /** The error for a pattern that is broken in every language, in the engine's own form. */
  fault(problem: string): SyntaxError {
    return new SyntaxError(`Invalid regular expression: /${this.source}/: ${problem}`);
  }
}

/** The error for a construct that is not translated. */
export const refusal = (construct: string, why = 'which JavaScript cannot say'): Error =>
  new Error(`the pattern has ${construct}, ${why}`);
