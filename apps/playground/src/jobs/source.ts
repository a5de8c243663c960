import { ConversionError, formatPath, parseSpec, type Spec, SpecError } from '@plainspec/core';
import { typeNameFor } from '@plainspec/emit';
import { fromJsonSchema } from '@plainspec/json-schema';
import { detectKind, namedSchemas, type SourceKind } from '@plainspec/json-schema/internal';
import type { SourceState } from '../state.js';
import { type Document, readDocument } from './document.js';
import { errorAt, type Problem } from './problem.js';

/** What the first editor holds. */
export interface Reading {
  /** How it was read; absent if the text is blank or is not JSON5. */
  readonly kind?: SourceKind;
  /** Whether it gave a spec. */
  readonly usable: boolean;
  readonly problems: readonly Problem[];
  /** The schemas of an OpenAPI document, and the one that was read. */
  readonly schemas?: { readonly names: readonly string[]; readonly chosen: string };
}

/** A spec, and what to call it in source code. */
export interface Named {
  readonly spec: Spec;
  readonly name: string;
}

const KIND_NAMES = { spec: 'a spec', 'json-schema': 'a JSON Schema', openapi: 'OpenAPI' };

function problemsOf(error: unknown, { locate }: Document): Problem[] {
  if (error instanceof SpecError) {
    const { path, column, reason, suggestion } = error;
    const message = suggestion ? `${reason}; ${suggestion}` : reason;
    return [errorAt(locate(path, { column }), message, formatPath(path))];
  }
  if (!(error instanceof ConversionError)) throw error;
  // The importer's advice names an option that the page does not have.
  const reword = (reason: string): string =>
    reason.replace(/pass (it|its meta-schema) in documents/, 'paste $1 into this schema');
  return error.losses.map(({ path, reason }) => errorAt(locate(path), reword(reason)));
}

function chooseSchema(api: unknown, wanted: string) {
  const pointers = namedSchemas(api);
  const names = [...pointers.keys()];
  const chosen = names.includes(wanted) ? wanted : names[0];
  if (chosen === undefined) {
    const reason = 'This OpenAPI document has nothing under components.schemas.';
    throw new ConversionError([{ path: ['components'], reason }]);
  }
  return { schemas: { names, chosen }, pointer: pointers.get(chosen) };
}

function load(state: SourceState): { reading: Reading; named?: Named } {
  const { document, problems } = readDocument(state.source);
  if (!document) return { reading: { usable: false, problems } };
  const { value } = document;
  const detected = detectKind(value);
  const isDetected = state.kind === 'auto' || (state.kind !== 'spec' && detected === 'openapi');
  const kind = isDetected ? detected : state.kind;
  if (kind === 'ambiguous') return { reading: { kind, usable: false, problems } };
  if (detected !== kind && detected !== 'ambiguous') {
    const message = `This looks like ${KIND_NAMES[detected]}, but "Read as" says ${KIND_NAMES[kind]}.`;
    problems.push({ ...document.locate([]), severity: 'warning', path: '', message });
  }
  let api: ReturnType<typeof chooseSchema> | undefined;
  try {
    if (kind === 'openapi') api = chooseSchema(value, state.schema);
    const spec =
      kind === 'spec' ? (value as Spec) : fromJsonSchema(value, { pointer: api?.pointer });
    const { title } = parseSpec(spec).annotations ?? {};
    const given = api?.schemas.chosen ?? title;
    const name = typeof given === 'string' && given ? typeNameFor(given) : 'Schema';
    const reading = { kind, usable: true, problems, schemas: api?.schemas };
    return { reading, named: { spec, name } };
  } catch (error) {
    problems.push(...problemsOf(error, document));
    return { reading: { kind, usable: false, problems, schemas: api?.schemas } };
  }
}

let last: { key: string; loaded: ReturnType<typeof load> } | undefined;

/** A large schema takes far longer to import than data takes to check, so the last one is kept. */
function loadOnce(state: SourceState): ReturnType<typeof load> {
  const key = JSON.stringify([state.source, state.kind, state.schema]);
  if (last?.key !== key) last = { key, loaded: load(state) };
  return last.loaded;
}

export const readSource = (state: SourceState): Reading => loadOnce(state).reading;

/** The spec that the first editor gives, if it gives one. */
export const specOf = (state: SourceState): Named | undefined => loadOnce(state).named;
