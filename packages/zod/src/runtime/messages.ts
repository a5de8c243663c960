import type { IssueCode, Node } from '@plainspec/core';
import type * as z from 'zod/v4';

export type Messages = Exclude<Node['message'], string | undefined>;

export const messageFor = (message: Node['message'], code: IssueCode): string | undefined =>
  typeof message === 'string' ? message : message?.[code];

function codeOf(issue: z.core.$ZodRawIssue): IssueCode {
  switch (issue.code) {
    case 'invalid_format':
      return issue.format === 'regex' ? 'invalid_pattern' : 'invalid_format';
    case 'unrecognized_keys':
      return 'unknown_key';
    case 'invalid_union':
      if ('discriminator' in issue || 'note' in issue) return 'unknown_tag';
      return issue.inclusive === false ? 'many_matches' : 'no_match';
    case 'invalid_type':
      return issue.expected === 'never' ? 'forbidden' : 'invalid_type';
    case 'invalid_value':
      // `z.literal(undefined)` stands in for `z.undefined()` in a Zod where that is optional.
      return issue.values.every((one) => one === undefined) ? 'invalid_type' : 'invalid_value';
    case 'invalid_element':
    // The only refinement that is left to the schema's messages is the test for an integer.
    case 'custom':
      return 'invalid_type';
    default:
      return issue.code;
  }
}

/** A Zod error map that gives the messages by plainspec's issue codes. */
export function messages(byCode: Messages): (issue: z.core.$ZodRawIssue) => string | undefined {
  return (issue) => (issue.input === undefined && byCode.required) || byCode[codeOf(issue)];
}
