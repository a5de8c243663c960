import { ConversionError, parseSpec, type Spec } from '@plainspec/core';
import { typeNameFor } from '@plainspec/emit';
import { fromJsonSchema, type ImportWarning } from '@plainspec/json-schema';
import { detectKind, namedSchemas, type SourceKind } from '@plainspec/json-schema/internal';
import type { SourceState, State } from '../state.js';
import { readDocument } from './document.js';
import { type Problem, warningAt } from './problem.js';
import { problemOfWarning, problemsOfError } from './schema-problems.js';

/** What a schema editor holds. */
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
    problems.push(warningAt(document.locate([]), message));
  }
  const onWarning = (warning: ImportWarning) => problems.push(problemOfWarning(warning, document));
  let api: ReturnType<typeof chooseSchema> | undefined;
  try {
    if (kind === 'openapi') api = chooseSchema(value, state.schema);
    const options = { pointer: api?.pointer, lenient: state.lenient, onWarning };
    const spec = kind === 'spec' ? (value as Spec) : fromJsonSchema(value, options);
    const { title } = parseSpec(spec).annotations ?? {};
    const given = api?.schemas.chosen ?? title;
    const name = typeof given === 'string' && given ? typeNameFor(given) : 'Schema';
    const reading = { kind, usable: true, problems, schemas: api?.schemas };
    return { reading, named: { spec, name } };
  } catch (error) {
    problems.unshift(...problemsOfError(error, document));
    return { reading: { kind, usable: false, problems, schemas: api?.schemas } };
  }
}

/** One for each schema editor. */
const KEPT = 2;
const recent = new Map<string, ReturnType<typeof load>>();

/** A large schema takes far longer to import than data takes to check, so the last ones are kept. */
function loadOnce(state: SourceState): ReturnType<typeof load> {
  const key = JSON.stringify([state.source, state.kind, state.schema, state.lenient]);
  const loaded = recent.get(key) ?? load(state);
  recent.delete(key);
  recent.set(key, loaded);
  for (const old of [...recent.keys()].slice(0, -KEPT)) recent.delete(old);
  return loaded;
}

export const readSource = (state: SourceState): Reading => loadOnce(state).reading;

/** The spec that an editor gives, if it gives one. */
export const specOf = (state: SourceState): Named | undefined => loadOnce(state).named;

/** The second schema's text, and how to read it. */
export const afterOf = (state: State): SourceState => ({
  source: state.after,
  kind: state.afterKind,
  schema: state.afterSchema || (readSource(state).schemas?.chosen ?? ''),
  lenient: state.lenient,
});

export function readAfter(state: State): Reading {
  const after = afterOf(state);
  const reading = readSource(after);
  const chosen = reading.schemas?.chosen;
  if (!chosen || !after.schema || chosen === after.schema) return reading;
  const message = `This document has no schema named ${after.schema}, so ${chosen} is compared.`;
  return { ...reading, problems: [...reading.problems, warningAt({ from: 0, to: 0 }, message)] };
}
