import { type Format, formats, type StringNode } from '@plainspec/core';
import { type Expression, method, value } from '@plainspec/emit';
import type { Behaviour } from '../../versions.js';
import { type Mapper, member, paramsOf } from '../syntax.js';
import type { Difference } from './differences.js';
import { HELPERS, local } from './helpers.js';

interface OwnFormat {
  /** The constructor in Zod 4, which is under `z.iso` if the row says so. */
  readonly name: string;
  readonly iso?: boolean;
  readonly options?: Readonly<Record<string, unknown>>;
  /** The method of a string in Zod 3 and its options, where they are not the same. */
  readonly zod3?: Pick<OwnFormat, 'name' | 'options'>;
  readonly differs?: Difference;
}

const ip = (version: string): OwnFormat => ({
  name: `ip${version}`,
  zod3: { name: 'ip', options: { version } },
});

const OWN_FORMATS: Readonly<Partial<Record<Format, OwnFormat>>> = {
  email: { name: 'email', differs: 'email' },
  uuid: { name: 'uuid', differs: 'uuid' },
  uri: { name: 'url', differs: 'url' },
  iri: { name: 'url', differs: 'url' },
  hostname: { name: 'hostname', differs: 'hostname' },
  ipv4: ip('v4'),
  ipv6: ip('v6'),
  date: { name: 'date', iso: true },
  'date-time': { name: 'datetime', iso: true, options: { offset: true }, differs: 'date-time' },
  duration: { name: 'duration', iso: true, differs: 'duration' },
};

const URI = /^[a-z][a-z\d+.-]*:[^ "<>\\^`{|}]*$/i;

/** Each takes every text of its format. */
const OUTLINES: Readonly<Partial<Record<Format, RegExp>>> = {
  uri: URI,
  iri: URI,
  hostname: /^[a-z\d][a-z\d.-]{0,252}$/i,
  'uri-reference': /^[\w!#-;=?@[\]~]*$/,
  'iri-reference': /^[^ "<>\\^`{|}]*$/,
  'uri-template': /^(?:[^ "<>\\^`{|}]+(?=\{|$)|\{[^{}]+\})*$/,
  time: /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(z|[+-]\d\d:\d\d)$/i,
  'json-pointer': /^(?!.*~(?![01]))(?:\/|$)/,
  'relative-json-pointer': /^\d+(?:[+-]\d+)?(?:\/|#?$)/,
};

/** The module's own constant for a format: `uriTemplate` for `uri-template`. */
const constants = new Map<Format, Expression>();

function outlineSchema(format: Format, params: Expression[], { zod }: Mapper): Expression {
  const outline = OUTLINES[format];
  if (!outline || params.length > 0) {
    const [message = value(`Invalid ${format}`)] = params;
    const text = zod('string', ...params);
    return method(
      text,
      outline ? 'regex' : 'refine',
      outline ? value(outline) : HELPERS.isRegex,
      message,
    );
  }
  const name = format.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const source = `z.string().regex(${outline}, 'Invalid ${format}')`;
  if (!constants.has(format)) constants.set(format, local(name, source));
  return constants.get(format) as Expression;
}

function ownFormat(format: Format, behaviour: Behaviour): OwnFormat | undefined {
  const own = OWN_FORMATS[format];
  if (format === 'hostname' && !behaviour.hasHostname) return undefined;
  // Such a Zod 4 would rewrite every URL.
  return own?.name === 'url' && behaviour.hasZod4 && !behaviour.trimsUrls ? undefined : own;
}

function argumentsOf({ options }: Pick<OwnFormat, 'options'>, params: Expression[]): Expression[] {
  if (!options) return params;
  const message = params[0]?.kind === 'value' ? params[0].value : undefined;
  return [value({ ...options, ...(typeof message === 'string' ? { message } : (message ?? {})) })];
}

const KNOWN_VERSION = /^.{14}[1-8].{4}[89ab]/i;

/** Whether an example or the default shows that real ids have no version that `z.uuid()` knows. */
const showsOtherGuid = (node: StringNode): boolean =>
  [node.annotations?.examples, node.default?.value]
    .flat()
    .some((one) => typeof one === 'string' && formats.uuid(one) && !KNOWN_VERSION.test(one));

/** Zod's own construct for a format, or else a pattern that the module declares. */
export function plainFormat(format: Format, node: StringNode, mapper: Mapper): Expression {
  const { zod, z, plain, behaviour } = mapper;
  const params = paramsOf(node, mapper);
  if (format === 'uuid' && behaviour.hasZod4 && showsOtherGuid(node)) return zod('guid', ...params);
  const own = ownFormat(format, behaviour);
  if (!own) {
    plain?.warn('rough-format');
    return outlineSchema(format, params, mapper);
  }
  if (own.differs) plain?.warn(own.differs);
  if (own.zod3 && !behaviour.checksIpv6Alphabet) plain?.warn('ip');
  if (behaviour.hasZod4) {
    return method(own.iso ? member(z, 'iso') : z, own.name, ...argumentsOf(own, params));
  }
  const older = own.zod3 ?? own;
  return method(zod('string', ...params), older.name, ...argumentsOf(older, params));
}
