// Between dots, `\b` says that a label neither starts nor ends with a hyphen.
const HOSTNAME = /^\b[a-z\d-]{1,63}\b(?:\.\b[a-z\d-]{1,63}\b)*$/i;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const IPV6 =
  /^(?:(?:[\da-f]{1,4}:){7}[\da-f]{1,4}|(?!(?::*\w+\b){8})(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?::(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?)$/i;
const SHORT_EMAIL =
  /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*@\b[a-z\d-]{1,63}\b(?:\.\b[a-z\d-]{1,63}\b)*$/i;
const DOTTED_NAME = /^(?!\.|.*\.(?:\.|$))[.\w!#-'*+/=?^`{-~-]+$/;
const QUOTED_NAME = /^"[ !#-[\]-~]*"$/;

/** RFC 1123. */
export const isHostname = (text: string): boolean => text.length < 254 && HOSTNAME.test(text);

/** Without leading zeros, which some parsers read as octal. */
export const isIpv4 = (text: string): boolean => IPV4.test(text);

/** RFC 4291. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  if (IPV6.test(text)) return true;
  const last = text.lastIndexOf(':') + 1;
  return isIpv4(text.slice(last)) && IPV6.test(`${text.slice(0, last)}0:0`);
}

/** A hostname, or an address in brackets. */
function isMailDomain(domain: string): boolean {
  const [, ipv6Mark, address] = /^\[(ipv6:)?(.*)]$/i.exec(domain) ?? [];
  if (address === undefined) return isHostname(domain);
  return ipv6Mark ? isIpv6(address) : isIpv4(address);
}

/** RFC 5321's `Mailbox`. */
export function isEmail(text: string): boolean {
  if (text.length < 254 && SHORT_EMAIL.test(text)) return true;
  const at = text.lastIndexOf('@');
  if (at < 0) return false;
  const name = text.slice(0, at);
  const domain = text.slice(at + 1);
  const isName = DOTTED_NAME.test(name) || QUOTED_NAME.test(name.replace(/\\[ -~]/g, '_'));
  return isName && isMailDomain(domain);
}
