import type { Node, Path } from '@plainspec/core';
import type { Direction } from '@plainspec/diff';
import type { OperationTrees } from '@plainspec/json-schema/internal';
import { PARAMETER_PLACES, responseFor } from '../../source/operations.js';
import type { Subject } from '../findings.js';
import type { Job } from '../job.js';
import { type Event, eventOf, type Thing } from './events.js';
import { addressOf, parametersOf, successorsIn } from './pairs.js';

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

  /** `was` and `is` say whether each version has the thing. */
  function note(thing: Thing, was: unknown, is: unknown, path: Path = []): void {
    if (Boolean(was) === Boolean(is)) return;
    const event = eventOf(thing, Boolean(is), job.direction);
    const id = JSON.stringify([part, path, event.message]);
    job.findings.add(
      { id, direction, verdict: event.verdict, path, message: event.message },
      subject,
    );
  }

  function compare(before: Node | undefined, after: Node | undefined): void {
    if (!before || !after) return;
    for (const change of job.comparer.compare(before, after, direction)) {
      const { id, definition, path, message } = change;
      const inline = JSON.stringify([part, path, message, direction]);
      job.findings.add({ ...change, id: definition === undefined ? inline : id }, subject);
    }
  }

  return { note, compare };
}

function compareRequests(before: OperationTrees, after: OperationTrees, job: Job): void {
  const isBackward = job.direction === 'backward';
  for (const place of PARAMETER_PLACES) {
    const { note, compare } = partOf(after, place, job.direction, job);
    const [was, is] = parametersOf(place, before, after);
    compare(was, is);
    // The objects are open, so neither rejects a parameter that only the client knows.
    const [sent, known] = isBackward ? [was, is] : [is, was];
    for (const { key } of sent.fields) {
      const isKnown = known.fields.some((field) => field.key === key);
      if (!isKnown) note('parameter', isBackward, !isBackward, [key]);
    }
  }
  const { note, compare } = partOf(after, 'request', job.direction, job);
  const server = isBackward ? after : before;
  if (server.request) note('needOfBody', before.needsBody, after.needsBody);
  if (!server.needsBody) note('requestBody', before.request, after.request);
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
    const { note, compare } = partOf(after, status, direction, job);
    const [was, is] = [coverOf(status, before), coverOf(status, after)];
    if (was === undefined || is === undefined) {
      note(isSuccess(status) ? 'success' : 'failure', was, is);
      continue;
    }
    note('responseBody', before.responses.get(was), after.responses.get(is));
    compare(before.responses.get(was), after.responses.get(is));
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
    compareRequests(operation, successor, job);
    compareResponses(operation, successor, job);
  }
  for (const operation of added) note(operation, eventOf('operation', true, direction));
}
