import { isoDate, isoDateTime } from '../moments.js';
import * as people from '../people.js';
import * as prose from '../prose.js';
import type { TextMaker } from '../scene.js';
import { cardNumber, company, digits } from '../texts.js';
import {
  catalog,
  code,
  english,
  numeral,
  phrase,
  type Table,
  type TextEntry,
  type TextSense,
  vocabulary,
} from './sense.js';

const { fullName } = people;

/** A name that suits a hotel, a school or a clinic, before the word that says which. */
export const PLACE_NAMES =
  'Riverside | Lakeview | Oakwood | Highland | Fairmount | Westbrook | Cedar Grove | Northgate';

export const diagnosis = catalog([
  'Essential hypertension | I10',
  'Type 2 diabetes | E11.9',
  'Asthma | J45.909',
  'Pneumonia | J18.9',
  'Migraine | G43.909',
  'Acute bronchitis | J20.9',
  'Atrial fibrillation | I48.91',
  'Hypothyroidism | E03.9',
]);
export const drug = catalog([
  'Lisinopril | 10 mg',
  'Metformin | 500 mg',
  'Atorvastatin | 20 mg',
  'Amoxicillin | 500 mg',
  'Omeprazole | 20 mg',
  'Ibuprofen | 400 mg',
  'Sertraline | 50 mg',
  'Amlodipine | 5 mg',
]);
export const stock = catalog([
  'AAPL | Apple Inc. | NASDAQ',
  'MSFT | Microsoft Corporation | NASDAQ',
  'KO | The Coca-Cola Company | NYSE',
  'NKE | Nike, Inc. | NYSE',
  'COST | Costco Wholesale Corporation | NASDAQ',
  'DIS | The Walt Disney Company | NYSE',
]);

export const plate = code('???-#### | %???###');
export const roomNumber = code('%0% | %1#');
export const insurer = phrase(PLACE_NAMES, 'Mutual | Insurance | Assurance');
export const clock =
  (earliest: number, latest: number): TextMaker =>
  ({ random }) =>
    `${String(random.int(earliest, latest)).padStart(2, '0')}:${random.pick(['00', '30'])}`;

/** Notes of one kind, in place of those that are about a delivery. */
export const notes = (texts: string): TextSense =>
  english(
    vocabulary(
      texts,
      'Follow up next week. | Confirmed by phone. | Waiting on approval. | Details were updated on request.',
    ),
  );

const reference = code('??-%##### | %#######');
const [longCode, shortCode] = [code('******'), code('??? | ?? | ****')];
const anyCode: TextMaker = (scene, variant) => (variant > 0 ? shortCode : longCode)(scene, 0);
const stateCode: TextMaker = (scene) => people.region(scene, 1);

/** People, places, documents and their numbers, for keys that would otherwise get filler. */
export const BUSINESS_TEXTS: Table<TextEntry> = {
  [`emergency contact | next of kin | contact person | line manager | hiring manager | account manager | project manager | manager name |
  reports to | assigned to | guardian | spouse | beneficiary | payee | payer | signer | signatory | witness | = creator | = seller | = buyer |
  supervisor | supervisor name | driver name | courier name | member name | player name | buyer name | seller name | assignee name | = contact`]:
    fullName,
  'about me': prose.bio,
  designation: people.jobTitle,
  linkedin: (scene) => `https://example.com/in/${people.username(scene, 0)}`,
  'maiden name': people.lastName,
  'preferred name': people.firstName,
  initials: (scene) => people.firstName(scene, 0).charAt(0) + people.lastName(scene, 0).charAt(0),
  'business name | trading name | doing business as | dba | = agency | = sponsor | = distributor | = lender | = retailer':
    company,
  'insurer | insurer name | insurance provider | insurance company | underwriter': insurer,
  'reply to | = cc | = bcc': people.email,
  'contact number | whatsapp | msisdn | caller number | from number | to number': people.phone,
  'twitter | instagram': people.username,
  'area code': (scene) => people.townOf(scene)[4],
  'calling code | dial code | dialing code': '+1 | +44 | +49 | +33 | +81',

  'birth place | hometown | headquarters | municipality': people.city,
  'state code | province code | region code | state abbreviation | state abbr': stateCode,
  'province | state name | state province | state or province': people.region,
  'county | county name': phrase('Franklin | Jefferson | Madison | Lake | Marion | Clay', 'County'),
  'district | neighborhood | neighbourhood | suburb | borough':
    'Downtown | Old Town | Riverside | Midtown | West End | Northside',
  'address line | street line': people.street,
  'street 2 | address 3 | address 4 | line 3 | line 4': code('Suite %## | Unit %? | Floor %'),
  'po box': code('PO Box %##'),
  'country iso | country iso code | iso country | country iso 2 | iso 2': people.countryCode,

  'number | no | nr': digits(8),
  'reference | reference code | external ref | order ref | payment ref': reference,
  code: anyCode,
  'room number | room no | = room': roomNumber,
  'policy number | policy no': code('POL-%######'),
  'claim number | claim no': code('CLM-%######'),
  'employee number | employee no | staff number | badge number': code('E%####'),
  'mrn | medical record number': code('MRN-%######'),
  'passport | passport number | passport no': code('?%#######'),
  // No social security number starts with 9, and no EIN with 00.
  'ssn | social security number': code('9##-0%-%###'),
  'ein | tin | tax number | tax no': code('00-%######'),
  'vat number | vat no': code('DE%######## | GB%########'),
  'cc number': cardNumber,
  'sort code': code('%#-##-##'),
  'otp | passcode | verification code | pin code | sms code': digits(6),
  'security code': digits(3),
  'mcc | merchant category code': '5411 | 5812 | 5541 | 4111 | 5732 | 7011',
  'card bin | = bin | = iin': code('4#####'),
  'license plate | licence plate | plate number | = plate': plate,
  'container number': code('MSKU####### | TCLU#######'),
  'hs code | tariff code': '6109.10 | 8471.30 | 9403.60 | 0901.21',
  '= serial | serial code': code('??########'),
  'cost center | cost centre': code('CC-%##0'),
  'ticker | ticker symbol | stock symbol': stock(0),
  isin: 'US0378331005 | US5949181045 | US1912161007',
  mpn: code('??-####?'),
  isrc: code('US???2######'),
  doi: code('10.5555/%######'),

  'diagnosis | diagnoses | diagnosis name | medical condition': diagnosis(0),
  'diagnosis code | icd | icd code | icd 10 | icd 10 code': diagnosis(1),
  'medication | medication name | medicine | drug | drug name | active ingredient': drug(0),
  'dosage | dose': drug(1),
  'blood pressure': ({ random }) => `${random.int(105, 140)}/${random.int(65, 90)}`,

  '= check in | = check out | last update | last used | last activity | last sync | time stamp | estimated delivery | estimated arrival | scheduled departure | scheduled arrival | actual departure | actual arrival | = eta | = etd | valid from | valid to | expiration | effective from | effective to':
    isoDateTime,
  'period start | period end | best before | anniversary': isoDate,
  'opening hours | business hours | office hours': '09:00-17:00 | 08:00-18:00 | 10:00-20:00',
  [`latitude | longitude | lat | lng | lon | year | month | quantity | qty | count | percent | percentage | rating | score | port |
  weight | height | width | balance | fee | salary | temperature | distance | altitude | page size | file size | exchange rate | tax rate | interest rate`]:
    numeral,

  'excerpt | = abstract | = subtitle | terms and conditions | synopsis | explanation | disclaimer | overview | additional info | additional information | more info | = answer | justification':
    english(prose.sentence),
  'special request': english(
    'A quiet room, please. | Arriving late in the evening. | We are celebrating a birthday.',
  ),
  'cancellation policy | refund policy | return policy': english(
    'Free cancellation up to 24 hours before. | Full refund within 30 days. | Non-refundable.',
  ),
  'question | question text': english(
    'How do I reset my password? | Can I change my plan later? | Where can I find my invoices? | How long does delivery take?',
  ),
  'search term | search query': 'running shoes | desk lamp | gift ideas | rain jacket',
};
