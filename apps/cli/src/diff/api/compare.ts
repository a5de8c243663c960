import type { Node, Path } from '@plainspec/core';
import type { Direction } from '@plainspec/diff';
import type { OperationTrees } from '@plainspec/json-schema/internal';
import { addressOf, PARAMETER_PLACES, responseFor } from '../../source/operations.js';
import type { Subject } from '../findings.js';
import type { Job } from '../job.js';
import { type Event, eventOf, type Thing } from './events.js';
import { parametersOf, successorsIn } from './pairs.js';
import { changeOfStyle, refusedCredentials, typesBeyond } from './wire.js';

const subjectOf = (operation: OperationTrees): Subject => ({
  name: operation.name,
  route: addressOf(operation),
});

/**
 * Records what is found in one part of an operation, whose schemas are compared in `direction`. What
 * reads the same in that part of other operations is one change, as that of a shared parameter is.
 */
function partOf(operation: OperationTrees, part: string, direction: Direction, job: Job) {
  const subject = { ...subjectOf(operation), part };

  function record({ verdict, message }: Event, path: Path = []): void {
    const id = JSON.stringify([part, path, message]);
    job.findings.add({ id, direction, verdict, path, message }, subject);
  }

  /** `was` and `is` say whether each version has the thing. */
  function note(thing: Thing, was: unknown, is: unknown, path: Path = []): void {
    if (Boolean(was) !== Boolean(is)) record(eventOf(thing, Boolean(is), job.direction), path);
  }

  /** A client may use any media type of its own version. */
  function compareTypes(before?: readonly string[], after?: readonly string[]): void {
    const [client, server, verb] =
      job.direction === 'backward' ? [before, after, 'removed'] : [after, before, 'added'];
    for (const type of typesBeyond(client, server, { isResponse: part !== 'request' })) {
      record({ verdict: 'breaking', message: `the media type ${type} was ${verb}` });
    }
  }

  function compare(before: Node, after: Node): void {
    for (const change of job.comparer.compare(before, after, direction)) {
      const { id, definition, path, message } = change;
      const inline = JSON.stringify([part, path, message, direction]);
      job.findings.add({ ...change, id: definition === undefined ? inline : id }, subject);
    }
  }

  return { record, note, compare, compareTypes };
}

function compareRequests(before: OperationTrees, after: OperationTrees, job: Job): void {
  const isBackward = job.direction === 'backward';
  for (const place of PARAMETER_PLACES) {
    const { record, note, compare } = partOf(after, place, job.direction, job);
    const [was, is] = parametersOf(place, before, after);
    compare(was, is);
    // The objects are open, so neither rejects a parameter that only the client knows.
    const [sent, known] = isBackward ? [was, is] : [is, was];
    for (const field of sent.fields) {
      const isKnown = known.fields.some(({ key }) => key === field.key);
      if (!isKnown) note('parameter', isBackward, !isBackward, [field.key]);
      const message = changeOfStyle(place, field, [before, after]);
      if (message) record({ verdict: 'breaking', message }, [field.key]);
    }
  }
  const { note, compare, compareTypes } = partOf(after, 'request', job.direction, job);
  const server = isBackward ? after : before;
  if (server.request) note('needOfBody', before.needsBody, after.needsBody);
  if (!server.needsBody) note('requestBody', before.request, after.request);
  if (!before.request || !after.request) return;
  compareTypes(before.wire.mediaTypes.get('request'), after.wire.mediaTypes.get('request'));
  compare(before.request, after.request);
}

const isSuccess = (status: string): boolean => status.startsWith('2');

/** The response that describes a status. Beside a listed success, `default` describes only errors. */
function coverOf(status: string, { responses }: OperationTrees): string | undefined {
  const statuses = [...responses.keys()];
  const cover = responseFor(status, statuses);
  return cover === 'default' && isSuccess(status) && statuses.some(isSuccess) ? undefined : cover;
}

function compareResponses(before: OperationTrees, after: OperationTrees, job: Job): void {
  const direction = job.direction === 'backward' ? 'forward' : 'backward';
  const all = [...before.responses.keys(), ...after.responses.keys()];
  for (const status of new Map(all.map((one) => [one.toLowerCase(), one])).values()) {
    const { note, compare, compareTypes } = partOf(after, status, direction, job);
    const [was, is] = [coverOf(status, before), coverOf(status, after)];
    if (was === undefined || is === undefined) {
      note(isSuccess(status) ? 'success' : 'failure', was, is);
      continue;
    }
    const [earlier, later] = [before.responses.get(was), after.responses.get(is)];
    note('responseBody', earlier, later);
    if (!earlier || !later) continue;
    compareTypes(before.wire.mediaTypes.get(was), after.wire.mediaTypes.get(is));
    compare(earlier, later);
  }
}

function compareCredentials(before: OperationTrees, after: OperationTrees, job: Job): void {
  const { direction, findings } = job;
  const [client, server, verb] =
    direction === 'backward' ? [before, after, 'no longer'] : [after, before, 'now'];
  for (const held of refusedCredentials(client, server)) {
    const message = `a client with ${held} is ${verb} let in`;
    findings.add(
      { id: message, direction, verdict: 'breaking', path: [], message },
      subjectOf(after),
    );
  }
}

/** Compares two API documents by operation: what clients send one way, and what they get the other. */
export function compareApis(
  before: readonly OperationTrees[],
  after: readonly OperationTrees[],
  job: Job,
): void {
  const { direction, findings } = job;
  const successors = successorsIn(before, after);
  const kept = new Set(successors.values());
  const added = after.filter((operation) => !kept.has(operation));

  function note(operation: OperationTrees, { verdict, message }: Event): void {
    const id = `${addressOf(operation)} ${message}`;
    findings.add({ id, direction, verdict, path: [], message }, subjectOf(operation));
  }

  for (const operation of before) {
    const { name } = operation;
    const successor = successors.get(operation);
    if (!successor) {
      const event = eventOf('operation', false, direction);
      const moved = added.find((one) => one.name === name);
      const message = moved ? `the operation moved to ${addressOf(moved)}` : event.message;
      note(operation, { ...event, message });
      continue;
    }
    if (name !== successor.name && name !== addressOf(operation)) {
      const message = `the operationId is no longer ${name}, which only generated code uses`;
      note(successor, { verdict: 'compatible', message });
    }
    compareCredentials(operation, successor, job);
    compareRequests(operation, successor, job);
    compareResponses(operation, successor, job);
  }
  for (const operation of added) note(operation, eventOf('operation', true, direction));
}
