import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ConversionError, type Path } from '@plainspec/core';
import type { FromOpenApiOptions, ImportWarning } from '@plainspec/json-schema';
import { unescapeKey } from '@plainspec/json-schema/internal';
import { Failure, placeOf } from '../failure.js';
import { warn } from '../write/terminal.js';
import { createNeighbours, type Neighbours, pathOfUri } from './neighbours.js';
import type { Origin } from './origin.js';

/** The library's advice, and the same in the command's words. */
const RESTATEMENTS: readonly (readonly [RegExp, string])[] = [
  [/lenient: \['([\w-]+)'\]/g, '--lenient=$1'],
  [/(so )?pass (it|its meta-schema) in documents/, '$1put $2 in a file beside this one'],
  [/in \$schema or dialect/, 'in $schema or --dialect'],
  [/take all with fromOpenApi/, 'take all with convert --all'],
  [/fromOpenApi gives the parts of operations/, 'name a part as in #createOrder/request'],
  [/with pointer: '#\/components\/schemas\/Name'/, 'with #Name'],
  [/\(at [^#\s]*#/, '(at #'],
];

/** Puts what the importer says in the words of files: where it is, and flags in place of options. */
function restate(
  { uri, path, text }: { uri: string; path: Path; text: string },
  origin: Origin,
  { found }: Neighbours,
): string {
  const { files, host } = origin;
  const { file, locate } = found.get(uri) ?? origin;
  const words = RESTATEMENTS.reduce((said, [old, now]) => said.replace(old, now), text).replace(
    /file:\/\/\/[^\s#]*/g,
    (other) => files.nameOf(pathOfUri(other, host.cwd())),
  );
  return `${placeOf(files.nameOf(file), locate?.(path, 'value'))}: ${words}`;
}

function failureOf(error: ConversionError, origin: Origin, neighbours: Neighbours): Failure {
  const lines = error.losses.map(({ path, reason }) => {
    const unread = [...neighbours.failures].find(([uri]) => reason.includes(`${uri} is missing`));
    const uri = /\(at ([^#\s]*)#/.exec(reason)?.[1] ?? '';
    return unread?.[1].message ?? restate({ uri, path, text: reason }, origin, neighbours);
  });
  return new Failure(lines.join('\n'));
}

function describe({ pointer, message }: ImportWarning, origin: Origin, neighbours: Neighbours) {
  const cut = pointer.indexOf('#');
  const path = pointer.slice(cut).split('/').slice(1).map(unescapeKey);
  // A module has no lines to point at.
  const text = origin.locate ? message : `${pointer.slice(cut)}: ${message}`;
  return restate({ uri: pointer.slice(0, cut), path, text }, origin, neighbours);
}

/**
 * Runs `read` with the importer's options for an origin, and reports its faults and warnings. It may
 * run twice, and must itself ask for each lazy part that is needed.
 */
export function importing<Result>(
  origin: Origin,
  read: (options: FromOpenApiOptions) => Result,
): Result {
  const { file, options, host } = origin;
  const neighbours = createNeighbours(origin);

  function attempt() {
    const warnings: ImportWarning[] = [];
    try {
      const result = read({
        baseUri: pathToFileURL(resolve(host.cwd(), file)).href,
        dialect: options.dialect,
        formats: options.ignoreFormats ? 'annotate' : 'assert',
        lenient: options.lenient,
        view: options.view,
        documents: neighbours.load,
        onWarning: (warning) => warnings.push(warning),
      });
      return { result, warnings };
    } catch (error) {
      if (error instanceof ConversionError) return error;
      throw error;
    }
  }

  let outcome = attempt();
  // Reading the whole folder is slow, so it waits until something is broken or was passed over.
  const isBroken =
    outcome instanceof ConversionError || outcome.warnings.some(({ kind }) => kind === 'malformed');
  if (isBroken && neighbours.searchFolder()) outcome = attempt();
  if (outcome instanceof ConversionError) throw failureOf(outcome, origin, neighbours);

  for (const { warning } of neighbours.found.values()) if (warning) warn(host, warning);
  for (const { message } of neighbours.failures.values()) warn(host, message);
  for (const warning of outcome.warnings) {
    origin.warnings.add(warning.kind, () => describe(warning, origin, neighbours));
  }
  return outcome.result;
}
