import type { Spec } from '@plainspec/core';
import {
  checkOptions,
  deferSpec,
  type Expectations,
  ofType,
  printDraft,
} from '@plainspec/core/internal';
import { openDocument } from './open.js';
import { type FromOpenApiOptions, OPTIONS, policyOf } from './options.js';
import { readDraft } from './read-tree.js';
import { select } from './select.js';

/** Options of `fromJsonSchema`. */
export interface FromJsonSchemaOptions extends FromOpenApiOptions {
  /** Imports only the schema at this JSON pointer, such as `'#/components/schemas/Order'`. */
  readonly pointer?: string;
}

const EXPECTATIONS: Expectations<FromJsonSchemaOptions> = { ...OPTIONS, pointer: ofType('string') };

/**
 * Converts a JSON Schema to a spec of plain data that gives the same verdicts. Nothing is fetched.
 *
 * @throws ConversionError with the JSON pointer of a malformed keyword, a reference that leads
 * nowhere, or a loop of references that consumes no data.
 */
export function fromJsonSchema(schema: unknown, options: FromJsonSchemaOptions = {}): Spec {
  checkOptions(options, EXPECTATIONS);
  const document = openDocument(schema, options, policyOf(options));
  const draft = readDraft(select(document, options.pointer));
  return document.resource.catalog.mayExceedCore ? printDraft(draft) : deferSpec(draft);
}
