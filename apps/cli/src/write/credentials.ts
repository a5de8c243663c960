import { withoutCredentials } from '@plainspec/core/internal';

/** Text with the credentials of each URL in it masked. */
export const withoutUrlCredentials = (text: string): string =>
  text.includes('://') ? text.replace(/:\/\/\S+/g, withoutCredentials) : text;
