import { DAY } from '../moments.js';
import { fullName, jobTitle } from '../people.js';
import { PLACE_NAMES } from '../senses/business.js';
import { price } from '../senses/numbers.js';
import {
  catalog,
  code,
  english,
  hundredths,
  isIdentifier,
  phrase,
  round,
  vocabulary,
  whole,
} from '../senses/sense.js';
import { CHANNELS } from '../senses/vocabularies.js';
import { company } from '../texts.js';
import { HOUR, lasting, MINUTE } from '../ties/sequences.js';
import { PERSONAL, someone } from './people.js';
import type { Thing } from './thing.js';

const problem = catalog([
  'Login fails after a password reset | The new password is refused until the page is reloaded. | account',
  'Invoice shows the wrong tax rate | The March invoice uses the rate of our old address. | billing',
  'Export to CSV times out | Exports of more than a few thousand rows never finish. | reports',
  'Search ignores accented letters | Searching for "Müller" finds nothing, although the contact exists. | search',
  'Notification emails arrive twice | Since Monday, every comment sends two identical emails. | notifications',
  'App crashes when uploading a photo | Choosing a large photo closes the app without a message. | mobile',
  'Card was charged twice | There are two charges for one order on the statement. | billing',
  'Dashboard is slow to load | The overview takes over ten seconds on large accounts. | performance',
]);

const ticket: Thing = {
  names: 'ticket | bug | bug report | support case | support request | user story | defect',
  keys: 'story point | sprint | epic | issue type | steps to reproduce | sla | first response at | ticket number',
  aliases: 'issue | case',
  hints:
    'priority | severity | assignee | assignee id | reporter | requester | resolution | resolved at | subject | agent | channel | satisfaction rating | ticket',
  parts: { 'reporter | agent': someone },
  texts: {
    description: english(problem(1)),
    'component | area': problem(2),
    'type | issue type | kind': 'bug | task | story | question',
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

const employee: Thing = {
  names: 'employee | staff member',
  keys: 'hire date | hired at | employee number | employment type',
  hints: 'salary | department | manager | manager id | job title | position | employee id',
  parts: { 'manager | supervisor': someone },
  mention: fullName,
  texts: {
    'position | designation': jobTitle,
    'manager | supervisor': fullName,
    level: 'junior | mid | senior | lead',
    office: phrase(PLACE_NAMES, 'Office'),
  },
  corrections: { ...PERSONAL, title: jobTitle },
  numbers: {
    bonus: round(1000, 12_000, [0, Infinity]),
    'hours per week | weekly hours': whole(32, 40, [8, 60]),
    level: whole(1, 7, [1, 12]),
  },
};

const vacancy: Thing = {
  names: 'job posting | job listing | job offer | job opening | vacancy',
  keys: 'salary min | salary max | min salary | max salary | salary range | experience level',
  aliases: 'job',
  hints: 'remote | employment type | requirements | company | skills',
  texts: {
    description: english(
      'Join a small team that ships every week. | Lead projects from first idea to launch. | Help our customers get more done.',
    ),
    requirement: english(
      'Three years in a similar role | Clear written English | Experience with SQL | Willing to travel',
    ),
    benefit: 'health insurance | remote work | 401(k) | paid leave | training budget',
    type: 'full-time | part-time | contract',
  },
  corrections: { title: jobTitle },
};

const leave: Thing = {
  names: 'leave request | time off | time off request | absence',
  keys: 'leave type',
  hints: 'employee id',
  texts: { type: 'vacation | sick | parental | unpaid' },
  corrections: { reason: english('Family holiday | Medical appointment | Moving house') },
};

const shift: Thing = {
  names: 'timesheet | time entry | work shift',
  keys: 'billable | hours worked | clock in | break minutes',
  aliases: 'shift',
  hints: 'hours | rate | hourly rate | employee id',
  texts: {
    'description | task | activity': english(
      'Client meeting | Design review | Bug fixing | Writing the report',
    ),
  },
  numbers: { rate: price(25, 150), 'hours | hours worked': whole(1, 8, [1, 60]) },
  sequences: lasting([4 * HOUR, 8 * HOUR], 16 * HOUR),
};

const payslip: Thing = {
  names: 'payslip | pay stub | paycheck',
  keys: 'gross pay | net pay | pay period | pay date',
  hints: 'deductions | hours worked | hourly rate | employee',
  numbers: {
    'hours | hours worked': whole(120, 176, [80, 220]),
    'deductions | tax withheld': price(300, 900),
  },
  sequences: [{ first: 'start', then: 'end', gap: [27 * DAY, 30 * DAY], shortest: 6 * DAY }],
};

const meetingTitle = english(
  'Weekly planning | Design review | Quarterly business review | Customer onboarding | Team retrospective',
);

const meeting: Thing = {
  names: 'meeting | calendar event | webinar',
  keys: 'meeting url | all day | is all day | agenda',
  aliases: 'event',
  hints: 'attendees | organizer | room | recurrence',
  texts: {
    'title | subject | summary': meetingTitle,
    participant: fullName,
    'agenda | description': english(
      'Review progress and agree on next steps. | Walk through the proposal.',
    ),
  },
  corrections: { name: meetingTitle, host: fullName },
  sequences: lasting([30 * MINUTE, 2 * HOUR], 12 * HOUR),
};

const project: Thing = {
  aliases: 'project',
  hints: 'budget | deadline | progress | milestone | spent | project manager | client',
  corrections: {
    name: {
      make: phrase('Website | Billing | Office | Warehouse', 'Redesign | Migration | Upgrade'),
      suits: isIdentifier,
    },
  },
  numbers: { 'spent | actual cost': round(5000, 30_000, [500, Infinity]) },
};

const deal: Thing = {
  names: 'opportunity | sales lead',
  keys: 'expected close date | close date | deal value | lead source',
  aliases: 'deal | lead',
  hints: 'stage | probability | account name',
  texts: {
    'account | account name': company,
    source: vocabulary('website | referral | event | outbound', 'partner | search'),
  },
  corrections: {
    stage: 'prospecting | qualified | proposal | negotiation | closed won',
    title: phrase('Annual | Enterprise | Regional', 'renewal | expansion | rollout'),
  },
  numbers: { 'amount | value | deal value': round(5000, 90_000, [100, Infinity]) },
};

const campaign: Thing = {
  names: 'ad campaign | marketing campaign',
  keys: 'impressions | ctr | cpc | cpm',
  aliases: 'campaign',
  hints: 'clicks | conversions | budget | spend | channel',
  texts: {
    channel: vocabulary('email | search | social | display', 'mobile | partner'),
    'objective | goal': 'awareness | traffic | conversions',
  },
  corrections: {
    name: phrase('Spring | Summer | Holiday | Back to School', 'Sale | Launch | Newsletter'),
    platform: 'google | facebook | linkedin',
  },
  numbers: { impressions: whole(5000, 400_000, [100, Infinity]), cpc: hundredths(0.2, 4, [0, 20]) },
};

export const WORK: readonly Thing[] = [
  ticket,
  incident,
  vacancy,
  leave,
  payslip,
  shift,
  employee,
  meeting,
  project,
  deal,
  campaign,
];
