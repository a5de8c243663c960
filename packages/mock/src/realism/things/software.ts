import { email } from '../people.js';
import { identifier } from '../prose.js';
import { commitMessage } from '../senses/faker.js';
import { english, vocabulary, whole } from '../senses/sense.js';
import {
  containerImage,
  EVENT_NAMES,
  failure,
  LOG_LEVELS,
  PROGRAMMING_LANGUAGES,
} from '../senses/technical.js';
import { HOUR, lasting, MINUTE } from '../ties/sequences.js';
import type { Thing } from './thing.js';

/** For a machine or a service at the root, whose `name` would otherwise be a person's. */
const NAMED = { name: identifier };

const repository: Thing = {
  names: 'repository | repo',
  keys: 'default branch | stargazers count | forks count | clone url',
  hints: 'forks | stars | open issues | license',
  corrections: { ...NAMED, language: PROGRAMMING_LANGUAGES },
};

const commit: Thing = {
  names: 'pull request | merge request',
  keys: 'committer | committed at | source branch | target branch | merged at',
  aliases: 'commit',
  hints: 'sha | additions | deletions | branch',
  corrections: { 'message | title': commitMessage },
};

const run: Thing = {
  keys: 'commit sha | build number | pipeline id | exit code | triggered by',
  aliases: 'build | deployment | pipeline | run',
  hints: 'pipeline | commit | branch | environment | trigger | runner',
  texts: {
    trigger: vocabulary(
      'push | schedule | manual | pull_request',
      'nightly | daily | weekly | release',
    ),
    'result | conclusion': 'success | failure | cancelled',
    strategy: 'rolling | blue-green | canary',
  },
  corrections: { ...NAMED, image: containerImage },
  sequences: lasting([2 * MINUTE, 25 * MINUTE], 12 * HOUR, 1000),
};

const queuedJob: Thing = {
  keys: 'enqueued at',
  hints: 'queue | attempts | max attempts',
  corrections: NAMED,
};

const server: Thing = {
  keys: 'replicas | instance type | cpu cores | memory gb | memory mb | restart policy',
  aliases: 'container | pod | server',
  hints: 'cpu | memory | image | namespace | port | cluster | hostname',
  texts: {
    cpu: '250m | 500m | 1 | 2',
    memory: '256Mi | 512Mi | 1Gi | 2Gi',
    'restart policy': 'Always | OnFailure | Never',
    strategy: 'rolling | blue-green | canary',
  },
  corrections: { ...NAMED, image: containerImage },
  numbers: { cpu: whole(1, 8, [0, 100]) },
};

const logLine: Thing = {
  names: 'log entry | log line | log record',
  keys: 'logger | log level',
  aliases: 'log',
  hints: 'level | trace id | span id | timestamp | service',
  texts: { level: LOG_LEVELS },
  corrections: {
    'message | msg': english(
      'Request completed. | Connection closed by peer. | Cache miss, loading from the database. | Retrying after a timeout.',
    ),
  },
};

const error: Thing = {
  names: 'error | exception | problem details',
  texts: { 'detail | description': english(failure(1)), type: failure(0) },
  corrections: { 'message | reason': english(failure(1)) },
};

const visit: Thing = {
  names: 'analytics event | page view',
  keys: 'utm source | anonymous id | utm campaign',
  aliases: 'event',
  hints:
    'event | event name | event type | session id | user agent | browser | properties | page | referrer',
  texts: {
    'event | event name | type': vocabulary(EVENT_NAMES, 'custom | search | checkout'),
    device: 'desktop | mobile | tablet',
    page: '/ | /pricing | /docs | /checkout',
  },
  corrections: { name: EVENT_NAMES },
  sequences: lasting([MINUTE, 40 * MINUTE], 24 * HOUR, 1000),
};

const mail: Thing = {
  keys: 'cc | bcc | reply to',
  aliases: 'email | mail',
  hints: 'from | to | subject',
  texts: { 'from | to': email },
};

export const SOFTWARE: readonly Thing[] = [
  commit,
  repository,
  run,
  queuedJob,
  server,
  logLine,
  error,
  visit,
  mail,
];
