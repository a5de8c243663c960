import { fullName } from '../people.js';
import { catalog, code, english, vocabulary, whole } from '../senses/sense.js';
import { CHANNELS } from '../senses/vocabularies.js';
import { someone } from './people.js';
import type { Thing } from './thing.js';

const problem = catalog([
  'Login fails after a password reset | The new password is refused until the page is reloaded. | account | bug',
  'Invoice shows the wrong tax rate | The March invoice uses the rate of our old address. | billing | bug',
  'Export to CSV times out | Exports of more than a few thousand rows never finish. | reports | bug',
  'Search ignores accented letters | Searching for "Müller" finds nothing, although the contact exists. | search | bug',
  'Notification emails arrive twice | Since Monday, every comment sends two identical emails. | notifications | bug',
  'App crashes when uploading a photo | Choosing a large photo closes the app without a message. | mobile | bug',
  'Card was charged twice | There are two charges for one order on the statement. | billing | bug',
  'Dashboard is slow to load | The overview takes over ten seconds on large accounts. | performance | bug',
  'Let admins export the audit log | Our auditors ask for a monthly file of all changes. | reports | story',
  'Upgrade the payment library | The current version loses support in June. | billing | task',
]);

const reply: Thing = {
  corrections: {
    'body | text | content | message': english(
      'I can reproduce this on staging. | Could you attach a screenshot? | This is ready for review. | Thanks, that works for us.',
    ),
  },
};

const ticket: Thing = {
  names: 'ticket | bug | bug report | support case | support request | user story | defect',
  keys: 'story point | sprint | epic | issue type | steps to reproduce | sla | first response at | ticket number',
  aliases: 'issue | case',
  hints:
    'priority | severity | assignee | assignee id | reporter | requester | resolution | resolved at | subject | agent | channel | satisfaction rating | ticket',
  parts: { 'reporter | agent': someone, 'comment | reply | message': reply },
  texts: {
    description: english(problem(1)),
    'component | area': problem(2),
    'type | issue type | kind': problem(3),
    key: code('WEB-%## | API-%### | OPS-%#'),
    'reporter | agent | agent name | watcher': fullName,
    label: 'bug | regression | frontend | backend | needs-triage | customer',
    resolution: 'fixed | duplicate | cannot reproduce | workaround',
    sprint: code('Sprint %#'),
    epic: 'Onboarding | Billing revamp | Mobile app | Search',
    'channel | source': vocabulary(CHANNELS, 'portal | mobile'),
    sla: '4h | 8h | 24h',
  },
  corrections: {
    'title | subject | summary': english(problem(0)),
    body: english(problem(1)),
    category: problem(2),
  },
  numbers: {
    'point | estimate': whole(1, 8, [1, 21]),
    'estimate hours | hours': whole(1, 16, [1, 200]),
    sprint: whole(1, 40, [1, 200]),
  },
};

const outage = catalog([
  'Elevated error rate on the API | A bad deploy was rolled back.',
  'Database replica is lagging | A long migration held a lock.',
  'Checkout is unavailable | A TLS certificate had expired.',
  'Disk almost full on a worker | Log rotation was turned off.',
]);

const incident: Thing = {
  names: 'outage',
  keys: 'root cause | acknowledged at | affected services | on call | runbook',
  aliases: 'incident | alert',
  hints: 'severity | resolved at | detected at | service | impact',
  texts: {
    'root cause | cause | description': english(outage(1)),
    'commander | on call': fullName,
  },
  corrections: { 'title | summary': english(outage(0)) },
};

export const SUPPORT: readonly Thing[] = [ticket, incident];
