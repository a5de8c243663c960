import { namesSecret } from './secret-names.js';

const MASK = '***';

/** No message shows more of a text than its start. */
const LONGEST_SEARCHED = 200;

/** A host, or an address in brackets, with perhaps a port. */
const HOST_AND_PORT = /^(?:[^:@[]*|\[[^@\]]*\])(?::\d*)?$/;

/** How a host starts, as against a version: with a letter, a bracket or an IPv4 address. */
const HOST_START = /^(?:[a-z[]|\d+\.\d+\.\d+\.\d)/i;

/** The URL is often the broken thing, so `user:password@host` counts even with no scheme before it. */
const isUserAtHost = (text: string, at: number): boolean =>
  at >= 0 &&
  text.lastIndexOf(':', at) >= 0 &&
  !text.startsWith('mailto:') &&
  HOST_START.test(text.slice(at + 1, at + LONGEST_SEARCHED));

function withoutUser(text: string): string {
  const scheme = text.indexOf('://');
  const lastAt = text.lastIndexOf('@');
  if (scheme < 0 || (lastAt >= 0 && lastAt < scheme))
    return isUserAtHost(text, lastAt) ? MASK + text.slice(lastAt) : text;
  const start = scheme + '://'.length;
  const [authority = ''] = text.slice(start, start + LONGEST_SEARCHED).split(/[/?#]/, 1);
  // A password may hold `/` and `@`, and may start like a port, so all up to the last `@` goes.
  if (lastAt >= 0 && /[:@]/.test(authority))
    return text.slice(0, start) + MASK + text.slice(lastAt);
  if (HOST_AND_PORT.test(authority)) return text;
  // What follows the colon is no port, so it may be a password whose host was left out.
  return text.slice(0, text.indexOf(':', start) + 1) + MASK;
}

/** A name and what assigns to it, in a query, a connection string or JSON. */
const ASSIGNMENT = /([\w-]+)(?:\s*=|"\s*:)/g;

/** Names that mean a secret in a URL, though not as a key of an object. */
const SECRET_PARAMETER = /^(?:key|sig|auth)$|signature$/i;

/** A value may hold spaces, so all that follows the first secret name goes. */
function withoutAssignedSecret(text: string): string {
  for (const { 0: assignment, 1: name = '', index } of text.matchAll(ASSIGNMENT))
    if (namesSecret(name) || SECRET_PARAMETER.test(name))
      return text.slice(0, index) + assignment + MASK;
  return text;
}

/** Text without the user and password of a URL in it, and without parameters such as `token=…`. */
export function withoutCredentials(text: string): string {
  // Neither can be written without one of these.
  if (!/[:=]/.test(text)) return text;
  return withoutUser(text)
    .slice(0, LONGEST_SEARCHED)
    .replace(/[^&;]+/g, withoutAssignedSecret);
}
