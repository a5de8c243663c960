import { type Format, formats, type Node, type NumberNode, type StringNode } from '@plainspec/core';
import { BASE64 } from '@plainspec/logic';

const ofItsType = (rules: StringNode | NumberNode): Node => ({ kind: 'perType', cases: [rules] });

const matching = (source: string, flags = 'u'): Node =>
  ofItsType({ kind: 'string', patterns: [{ source, flags }] });

/** Past 2⁵³ a limit rounds outward, and so do the digits that JSON has for it. */
const wholes = (minimum: number, maximum: number): Node =>
  ofItsType({
    kind: 'number',
    multipleOf: 1,
    ...(Number.isSafeInteger(minimum) ? { minimum } : { exclusiveMinimum: minimum }),
    ...(Number.isSafeInteger(maximum) ? { maximum } : { exclusiveMaximum: maximum }),
  });

const signed = (bits: number): Node => wholes(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1);
const unsigned = (bits: number): Node => wholes(0, 2 ** bits - 1);

const ZONE = String.raw`[Zz]|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?`;
/** Ajv reads the seconds as a number, which many nines would round up to 60. */
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.(?!9{14})\d+)?(?:${ZONE})?`;
const COMMON_YEAR = String.raw`\d\d(?:[02468][1235679]|[13579][01345789])|(?!2000)\d\d00`;
const NO_DAY = String.raw`\d{4}-(?:02-3|(?:0[469]|11)-31)|(?:${COMMON_YEAR})-02-29`;
const DAY = String.raw`(?!${NO_DAY})\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;

const LETTERS = String.raw`a-z\u00c0-\ud7ff`;
const NAME = String.raw`(?:[${LETTERS}\d]+(?:-[${LETTERS}\d]+)*\.)+[${LETTERS}]{2,}`;
const OCTET = String.raw`(?:[1-9]?\d|1\d\d|2[0-4]\d|25[0-4])`;
const PRIVATE = String.raw`(?:0|10|127|169\.254|192\.168|172\.(?:1[6-9]|2\d|3[01])|22[4-9]|2[3-5]\d)\.`;
const ADDRESS = String.raw`(?!${PRIVATE})(?:${OCTET}\.){3}(?!0)${OCTET}`;
/** To Ajv, a `url` is one that the public can open. */
const PUBLIC_URL = String.raw`^(?:https?|ftp)://(?:[^\s/@]+@)?(?:${NAME}|${ADDRESS})(?::\d{2,5})?(?:/\S*)?$`;

/** What the formats that core does not check mean to OpenAPI's tools and to Ajv. */
const UNCHECKED = new Map<unknown, Node>(
  Object.entries({
    int8: signed(8),
    int16: signed(16),
    int32: signed(32),
    int64: signed(64),
    uint8: unsigned(8),
    uint16: unsigned(16),
    uint32: unsigned(32),
    uint64: unsigned(64),
    byte: ofItsType({ kind: 'string', patterns: [BASE64] }),
    url: matching(PUBLIC_URL, 'iu'),
    'iso-time': matching(`^${CLOCK}$`),
    'iso-date-time': matching(`^${DAY}[Tt ]${CLOCK}$`),
    'json-pointer-uri-fragment': matching(
      String.raw`^#(?:/(?:[\w\-.!$&'()*+,;:=@]|%[\dA-Fa-f]{2}|~[01])*)*$`,
    ),
  }),
);

/** For a format that core knows, and that an import was told to keep as an annotation. */
const CHECKED = new Map<unknown, Node>(
  (Object.keys(formats) as Format[]).map((format) => [
    format,
    ofItsType({ kind: 'string', format }),
  ]),
);

/** The rules of the format that a node has only as an annotation, if that is a well-known one. */
export function formatRulesOf(node: Node): Node | undefined {
  const format = node.annotations?.format;
  // `fromZod` states Zod's own idea of a format as a pattern or a step, and names it in the annotation.
  const isSpelledOut = node.kind === 'string' ? node.patterns !== undefined : 'inner' in node;
  return UNCHECKED.get(format) ?? (isSpelledOut ? undefined : CHECKED.get(format));
}
