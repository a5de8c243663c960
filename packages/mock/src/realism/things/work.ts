import { DAY } from '../moments.js';
import { fullName, jobTitle } from '../people.js';
import { PLACE_NAMES } from '../senses/business.js';
import { price } from '../senses/numbers.js';
import {
  english,
  hundredths,
  isIdentifier,
  phrase,
  round,
  vocabulary,
  whole,
} from '../senses/sense.js';
import { company } from '../texts.js';
import { HOUR, lasting, MINUTE } from '../ties/sequences.js';
import { PERSONAL, someone } from './people.js';
import type { Thing } from './thing.js';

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
