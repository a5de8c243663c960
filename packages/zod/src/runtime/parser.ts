import type { Compiled, Spec } from '@plainspec/core';

/** What Zod 3 and Zod 4 both give to a transform. */
interface IssueTaker {
  addIssue(issue: {
    code: 'custom';
    message: string;
    path: (string | number)[];
    fatal: true;
  }): void;
}

/** The function for `.transform` that leaves verdict and output to core, in any version of Zod. */
export function parser({
  safeParse,
}: Pick<Compiled<Spec>, 'safeParse'>): (value: unknown, context: IssueTaker) => never {
  return (value, context) => {
    const result = safeParse(value);
    for (const { message, path } of result.success ? [] : result.error.issues) {
      context.addIssue({ code: 'custom', message, path: [...path], fatal: true });
    }
    return (result.success ? result.data : value) as never;
  };
}
