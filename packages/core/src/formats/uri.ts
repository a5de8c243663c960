import { lazyRegExp } from '../lazy-regexp.js';
import { isIpv6 } from './address.js';

// RFC 3986's `URI-reference`, with `%` as an ordinary character. It captures the scheme and what
// stands in a host's brackets. `$-.` is `$%&'()*+,-.`, and `$-;` adds `/`, the digits, `:` and `;`.
const REFERENCE =
  /^(?:([a-z][a-z\d+.-]*):|(?![^/?#]*:))(?:\/\/(?:[\w!$-.:;=~]*@)?(?:\[([\w!$&-.:;=~]*)]|[\w!$-.;=~]*)(?::\d*)?(?![^/?#])|(?!\/\/))[\w!$-;=?@~]*(?:#[\w!$-;=?@~]*)?$/i;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
// Controls, and what lies beyond ASCII but in neither `ucschar` nor `iprivate` of RFC 3987.
const badCharacter = /* @__PURE__ */ lazyRegExp(
  '[\\p{Cc}\\p{Cs}\\p{NChar}\ufff0-\uffff\u{e0000}-\u{e0fff}]',
);
const privateCharacter = /* @__PURE__ */ lazyRegExp('\\p{Co}');
const VARIABLE = /^(?!\.|.*\.\.)[\w%.]*[\w%](?::[1-9]\d{0,3}|\*)?$/;

export function isUri(text: string, mayBeRelative: boolean): boolean {
  const match = REFERENCE.exec(text);
  if (!match || !(mayBeRelative || match[1]) || BAD_ESCAPE.test(text)) return false;
  const host = match[2];
  return host === undefined || isIpv6(host) || /^v[\da-f]+\../i.test(host);
}

/** RFC 3987: other characters may stand wherever an escape may, private ones only in the query. */
export const isIri = (text: string, mayBeRelative: boolean): boolean =>
  !badCharacter().test(text) &&
  !privateCharacter().test(text.replace(/^([^?#]*)\?[^#]*/, '$1')) &&
  isUri(text.replace(/[^ -~]+/g, '%00'), mayBeRelative);

/** RFC 6570. */
export const isUriTemplate = (text: string): boolean =>
  !badCharacter().test(text) &&
  !BAD_ESCAPE.test(text) &&
  !/[ "<>\\^`{|}]/.test(
    text.replace(/{[+#./;?&=,!@|]?([^{}]*)}/g, (expression, variables: string) =>
      variables.split(',').every((variable) => VARIABLE.test(variable)) ? '' : expression,
    ),
  );
