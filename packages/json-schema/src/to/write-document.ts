import type { Definition, Node, Path } from '@plainspec/core';
import { dependenciesFirst, isObject, uniqueNames } from '@plainspec/core/internal';
import { changesValue } from '../changes.js';
import { escapeKey } from '../pointer.js';
import { annotationsOf, keepsFormat } from './annotations.js';
import { beside, isReadAndWriteOnly } from './combine.js';
import { repointed } from './discriminator.js';
import { restate } from './restate.js';
import { type Survey, survey, withUsers } from './survey.js';
import { writeNode } from './write-node.js';
import { EACH, type Schema, type Side, type Target, type Writer } from './writer.js';

export interface Settings {
  readonly target: Target;
  readonly side: Side;
  readonly widens: boolean;
  readonly advertises: boolean;
  /** Names a loss of the caller's own at a node, which leaves the schema as it is. */
  readonly lossAt?: (node: Node) => string | undefined;
}

export interface Finding {
  readonly path: Path;
  readonly reason: string;
  /** Only `onLoss` hears of it. */
  readonly minor: boolean;
}

/** A path in the data, linked so that a long chain of definitions costs no copying. */
interface Trail {
  readonly key: Path[number];
  readonly before: Trail | undefined;
}

/** The nodes whose schemas accept more than they do, and those among them for a reported reason. */
interface Inexact {
  readonly all: Set<Node>;
  readonly reported: Set<Node>;
}

const META_SCHEMAS: Readonly<Record<Target, Schema>> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#' },
  'openapi-3.0': {},
};

function pathOf(trail: Trail | undefined): Path {
  const keys: Path[number][] = [];
  for (let at = trail; at; at = at.before) keys.push(at.key);
  return keys.reverse();
}

const trailTo = ({ name }: Definition): Trail => ({ key: `#${name}`, before: undefined });

function nameFor(node: Node, trail: Trail | undefined, suggested: string | undefined): string {
  const label =
    node.annotations?.title ?? suggested ?? pathOf(trail).findLast((key) => key !== EACH);
  return typeof label === 'string' && /^[A-Za-z][\w-]*$/.test(label) ? label : 'Shared';
}

/** A name as the last part of a pointer in a URI. A lone surrogate has no such spelling. */
const escapeName = (name: string): string =>
  encodeURIComponent(escapeKey(name)).replaceAll('%24', '$');

function writeOnce(root: Node, settings: Settings, facts: Survey, known: Inexact) {
  const { target, widens, advertises } = settings;
  const holder = target === 'draft-2020-12' ? '$defs' : 'definitions';
  const pointerTo = (name: string): string => `#/${holder}/${escapeName(name)}`;
  const findings: Finding[] = [];
  const found: Inexact = { all: new Set(), reported: new Set() };
  const claim = uniqueNames();
  const reserved = new Map(
    Array.from(facts.definitions, (one) => [one, claim(one.name.replace(/\p{Cs}/gu, '_'))]),
  );
  const names = { input: new Map<object, string>(), output: new Map<object, string>() };
  const pending: { name: string; node: Node; side: Side; trail: Trail | undefined }[] = [];
  const sideOf = (node: Node, side: Side): Side =>
    side === 'output' && changesValue(node) ? side : 'input';

  const byName = new Map(facts.definitions.toReversed().map((one) => [one.name, one]));
  /** The names that the schema being written refers to. */
  let used: string[] = [];

  /** The name under which a definition or a node will be written. */
  function enlist(
    to: Definition | Node,
    wanted: Side,
    trail: Trail | undefined,
    label?: string,
  ): string {
    const node = 'kind' in to ? to : to.node;
    const side = sideOf(node, wanted);
    let name = names[side].get(to);
    if (name === undefined) {
      name = 'kind' in to ? claim(nameFor(node, trail, label)) : (reserved.get(to) as string);
      if (!('kind' in to) && side !== sideOf(node, settings.side)) name = claim(`${name}Input`);
      names[side].set(to, name);
      pending.push({ name, node, side, trail });
    }
    return name;
  }

  function refer(
    to: Definition | Node,
    wanted: Side,
    trail: Trail | undefined,
    label?: string,
  ): Schema {
    const name = enlist(to, wanted, trail, label);
    used.push(name);
    return { $ref: pointerTo(name) };
  }

  function write(node: Node, side: Side, trail: Trail | undefined): Schema {
    const child = (next: Node, wanted: Side, key: Path[number] | undefined): Schema => {
      const onward = key === undefined ? trail : { key, before: trail };
      if (facts.hoisted.has(next)) return refer(next, wanted, onward);
      return write(next, sideOf(next, wanted), onward);
    };
    const report = (reason: string, { minor = false } = {}): void => {
      findings.push({ path: pathOf(trail), reason, minor });
      found.all.add(node);
      found.reported.add(node);
    };
    const writer: Writer = {
      target,
      side,
      widens,
      advertises,
      tracksEvaluation: facts.tracked.has(node),
      write: (next, key) => child(next, side, key),
      judge: (next, key) => child(next, 'input', key),
      define: (next, name) => refer(next, side, trail, name),
      pointerTo(wanted) {
        if (typeof wanted !== 'string') return pointerTo(enlist(wanted, side, trail));
        const named = byName.get(wanted);
        return named && pointerTo(enlist(named, settings.side, trailTo(named)));
      },
      isExact: (next) => !known.all.has(next),
      lose: (reason) => report(reason),
      mention(reason) {
        if (widens) report(reason, { minor: true });
      },
      leaveOut: (reason) => report(reason, { minor: true }),
      standIn: () => found.all.add(node),
      giveUp(keyword, nodes) {
        if (nodes.some((one) => known.reported.has(one))) return;
        report(`under ${keyword}, JSON Schema cannot tell a date from its text`);
      },
    };
    const schema = writeNode(node, writer, (definition) => refer(definition, side, trail));
    const reason = settings.lossAt?.(node);
    if (reason) findings.push({ path: pathOf(trail), reason, minor: false });
    const notes = annotationsOf(node, target);
    if (facts.ownFormats.has(node) && !keepsFormat(notes.format, writer)) delete notes.format;
    if (isObject(notes.discriminator)) {
      notes.discriminator = repointed(node, notes.discriminator, schema.discriminator, writer);
      delete schema.discriminator;
    }
    const annotated = beside(schema, notes, target);
    if (target !== 'openapi-3.0' || !isReadAndWriteOnly(annotated)) return annotated;
    // No verdict rests on the two, so the schema stays exact without them.
    const both = 'OpenAPI 3.0 cannot state readOnly and writeOnly together';
    findings.push({ path: pathOf(trail), reason: both, minor: true });
    const { readOnly: _readOnly, writeOnly: _writeOnly, ...rest } = annotated;
    return rest;
  }

  const body = write(root, sideOf(root, settings.side), undefined);
  const written = new Map<string, { schema: Schema; used: string[] }>();
  // The list grows while it is written, so a chain of definitions takes no stack.
  const drain = (): void => {
    for (let next = pending[written.size]; next; next = pending[written.size]) {
      used = [];
      written.set(next.name, { schema: write(next.node, next.side, next.trail), used });
    }
  };
  drain();
  for (const definition of facts.definitions) {
    enlist(definition, settings.side, trailTo(definition));
    drain();
  }
  // A document is read from its root down. One that only lists definitions has none to start from.
  const order =
    root.kind === 'any'
      ? dependenciesFirst([...written.keys()], (name) => written.get(name)?.used ?? [])
      : [...written.keys()];
  const entries = order.map((name) => [name, written.get(name)?.schema as Schema] as const);
  const definitions = entries.length > 0 && { [holder]: Object.fromEntries(entries) };
  const document = { ...body, ...definitions };
  const targets = new Map(entries.map(([name, schema]) => [pointerTo(name), schema]));
  // OpenAPI's `type` refuses null unless `nullable` goes with it, so it is not repeated there.
  const stated = target === 'openapi-3.0' ? document : restate(document, targets);
  return { schema: { ...META_SCHEMAS[target], ...stated }, findings, found };
}

/** The schema of a tree, and what it leaves out. */
export function writeDocument(
  root: Node,
  settings: Settings,
): { schema: Schema; findings: Finding[] } {
  const facts = survey(root, settings.target);
  const first = writeOnce(root, settings, facts, { all: new Set(), reported: new Set() });
  if (first.found.all.size === 0) return first;
  // Only writing shows which nodes are inexact, and the rules that negate them must know.
  const { all, reported } = first.found;
  const known = { all: withUsers(all, facts), reported: withUsers(reported, facts) };
  return writeOnce(root, settings, facts, known);
}
