import { fullName } from '../people.js';
import { insurer, PLACE_NAMES, stock } from '../senses/business.js';
import { from } from '../senses/faker.js';
import { interest, price } from '../senses/numbers.js';
import { among, catalog, english, phrase, round, vocabulary, whole } from '../senses/sense.js';
import { company, digits } from '../texts.js';
import { YEARLY } from '../ties/sequences.js';
import { someone } from './people.js';
import type { Thing } from './thing.js';

const account: Thing = {
  names: 'bank account',
  keys: 'routing number | sort code | overdraft limit | available balance',
  aliases: 'account',
  hints: 'account number | account type | iban | bic | balance | interest rate | bank name',
  texts: {
    'type | account type': 'checking | savings | money market',
    'account name': from(({ finance }) => finance.accountName()),
  },
  corrections: { 'branch | branch name': phrase(PLACE_NAMES, 'Branch') },
  numbers: { rate: interest, 'overdraft limit': among([250, 500, 1000], [0, Infinity]) },
};

const SPENDING = [
  'groceries | Weekly groceries | debit',
  'dining | Lunch with a client | debit',
  'travel | Train ticket | debit',
  'utilities | Electricity bill | debit',
  'office | Printer paper and toner | debit',
];

/** The texts of a payment that is one of `rows`. */
function paymentAmong(rows: readonly string[]): Thing {
  const column = catalog(rows);
  return {
    texts: {
      'type | direction': column(2),
      'description | narrative': english(column(1)),
      counterparty: company,
      'from account | to account | source account | destination account': digits(10),
      channel: vocabulary('online | atm | branch | pos', 'mobile'),
    },
    corrections: {
      category: { ...vocabulary('travel | food | health | books | music | tech'), make: column(0) },
    },
  };
}

const expense: Thing = { names: 'expense', ...paymentAmong(SPENDING) };

const transaction: Thing = {
  names: 'bank transaction | ledger entry',
  keys: 'transaction type | balance after | running balance | counterparty | mcc | value date',
  aliases: 'transaction | transfer',
  hints:
    'transaction id | merchant | merchant name | account id | amount | posted at | from account | to account',
  ...paymentAmong([
    ...SPENDING,
    'refund | Refund for a returned item | credit',
    'income | Payment from a client | credit',
  ]),
};

const loan: Thing = {
  names: 'mortgage',
  keys: 'loan amount | term months | loan type | loan term | monthly payment | collateral | apr',
  aliases: 'loan',
  hints: 'principal | interest rate | borrower | lender | maturity date',
  texts: {
    'type | loan type': 'personal | auto | mortgage | student',
    purpose: 'home improvement | car purchase | education | debt consolidation',
    collateral: 'vehicle | property | none',
  },
  numbers: {
    'amount | outstanding balance | remaining balance': round(5000, 80_000, [1000, Infinity]),
    rate: interest,
    'term | term months | loan term': among([24, 36, 48, 60, 120], [12, 480]),
    'monthly payment | installment': price(180, 1400),
  },
  sequences: YEARLY,
};

const COVERS = 'auto | home | life | health | travel';

const policy: Thing = {
  names: 'insurance policy | insurance',
  keys: 'policy number | deductible | coverage amount | coverage limit | sum insured | policyholder | policy holder',
  aliases: 'policy',
  hints: 'premium | coverage | insurer | effective date | beneficiary',
  parts: { 'insured | agent | holder': someone },
  texts: {
    'type | policy type': COVERS,
    'coverage | coverage type': 'liability | comprehensive | collision',
    'insured | insured name | agent | agent name': fullName,
    provider: insurer,
  },
  corrections: { carrier: insurer },
  numbers: {
    'premium | annual premium': price(420, 2400),
    'monthly premium': price(35, 220),
    coverage: round(50_000, 500_000, [5000, Infinity]),
  },
  sequences: YEARLY,
};

const loss = catalog([
  'collision | Rear-ended at a traffic light.',
  'water damage | A burst pipe flooded the kitchen.',
  'theft | A bicycle was stolen from the garage.',
  'storm | Hail damaged the roof.',
]);

const claim: Thing = {
  names: 'insurance claim',
  keys: 'claim number | claim amount | claimed amount | amount claimed | claimant | adjuster | date of loss | incident date | claim type',
  aliases: 'claim',
  hints: 'policy number | policy id | deductible | approved amount',
  texts: {
    'type | claim type | cause | incident type': loss(0),
    'description | incident description': english(loss(1)),
  },
  numbers: {
    'amount | claim amount | claimed amount | amount claimed | approved amount': price(900, 12_000),
  },
};

const holding: Thing = {
  names: 'stock quote',
  keys: 'ticker | isin | market cap | dividend yield | pe ratio',
  aliases: 'trade | holding | stock',
  hints: 'symbol | exchange | shares | side | bid | ask | volume | open | close',
  texts: {
    symbol: stock(0),
    exchange: stock(2),
    side: 'buy | sell',
    'order type': 'market | limit | stop',
  },
  corrections: { 'name | company name': stock(1) },
  numbers: {
    volume: whole(100_000, 9_000_000, [1, Infinity]),
    'pe ratio': price(9, 38),
    shares: whole(5, 200, [1, Infinity]),
  },
};

export const FINANCE: readonly Thing[] = [
  claim,
  policy,
  loan,
  account,
  expense,
  transaction,
  holding,
];
