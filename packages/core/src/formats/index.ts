import { isEmail, isHostname, isIpv4, isIpv6 } from './address.js';
import { isRegex } from './regex.js';
import { isDate, isDateTime, isDuration, isTime } from './time.js';
import { isIri, isUri, isUriTemplate } from './uri.js';

/** The string formats that are checked, by their JSON Schema names. */
export type Format =
  | 'email'
  | 'uuid'
  | 'hostname'
  | 'ipv4'
  | 'ipv6'
  | 'uri'
  | 'uri-reference'
  | 'iri'
  | 'iri-reference'
  | 'uri-template'
  | 'date'
  | 'time'
  | 'date-time'
  | 'duration'
  | 'json-pointer'
  | 'relative-json-pointer'
  | 'regex';

// Throughout this folder, only a single character class is ever repeated over text of unbounded
// length. A repeated group costs the regex engine stack for each round, and overflows on megabytes.

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;
const POINTER_START = /^(?:\/|$)/;
const RELATIVE_POINTER_START = /^(?:0|[1-9]\d*)(?:[+-](?:0|[1-9]\d*))?(?:\/|#?$)/;
const BAD_POINTER_ESCAPE = /~(?![01])/;

export const isUuid = (text: string): boolean => UUID.test(text);
export const isAbsoluteUri = (text: string): boolean => isUri(text, false);
export const isUriReference = (text: string): boolean => isUri(text, true);
export const isAbsoluteIri = (text: string): boolean => isIri(text, false);
export const isIriReference = (text: string): boolean => isIri(text, true);

export const isJsonPointer = (text: string): boolean =>
  POINTER_START.test(text) && !BAD_POINTER_ESCAPE.test(text);

export const isRelativeJsonPointer = (text: string): boolean =>
  RELATIVE_POINTER_START.test(text) && !BAD_POINTER_ESCAPE.test(text);

/** The test of each string format. All run in linear time. */
export const formats: Readonly<Record<Format, (text: string) => boolean>> = {
  email: isEmail,
  uuid: isUuid,
  hostname: isHostname,
  ipv4: isIpv4,
  ipv6: isIpv6,
  uri: isAbsoluteUri,
  'uri-reference': isUriReference,
  iri: isAbsoluteIri,
  'iri-reference': isIriReference,
  'uri-template': isUriTemplate,
  date: isDate,
  time: isTime,
  'date-time': isDateTime,
  duration: isDuration,
  'json-pointer': isJsonPointer,
  'relative-json-pointer': isRelativeJsonPointer,
  regex: isRegex,
};
