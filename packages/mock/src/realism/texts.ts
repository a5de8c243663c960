import { Fact } from './facts.js';
import { ageOf, isoDate, isoDateTime, isoDuration } from './moments.js';
import * as people from './people.js';
import * as prose from './prose.js';
import type { TextMaker } from './scene.js';
import * as web from './web.js';
import { slugOf } from './words.js';

const oneOf = (text: string): TextMaker => {
  const texts = text.split('|');
  return ({ random }) => random.pick(texts);
};

const PAIRS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0'));

/** Joins digits from a table, which is several times quicker than printing a number. */
function digitsOf(number: number): string {
  return number < 10
    ? String(number)
    : number < 100
      ? (PAIRS[number] as string)
      : digitsOf(Math.floor(number / 100)) + PAIRS[number % 100];
}

export const digits = (length: number): TextMaker => {
  const least = 10 ** (length - 1);
  return ({ random }) => digitsOf(random.int(least, least * 10 - 1));
};

export const company: TextMaker = (scene) =>
  scene.fakerOn(scene.shared(Fact.company)).company.name();

export const productSlug: TextMaker = (scene) => slugOf(prose.productOf(scene).name);

const sku: TextMaker = (scene, variant) =>
  prose.productOf(scene).skuPrefix +
  digitsOf(variant > 0 ? scene.random.int(10, 999) : scene.random.int(1000, 9999));

const CURRENCIES: Readonly<Record<string, string>> = {
  US: 'USD',
  GB: 'GBP',
  JP: 'JPY',
  CH: 'CHF',
  CA: 'CAD',
  AU: 'AUD',
  CN: 'CNY',
  BR: 'BRL',
  IN: 'INR',
};

export const currency: TextMaker = (scene) =>
  scene.spot.isField
    ? (CURRENCIES[scene.locale.country] ?? 'EUR')
    : scene.faker.finance.currencyCode();

export const cardNumber: TextMaker = ({ faker }) =>
  faker.finance.creditCardNumber('4##############L');
/** A German one, with its check digits. */
export const iban: TextMaker = ({ random }) => {
  const parts = [random.int(1e7, 9e7), random.int(1e9, 9e9)] as const;
  // The letters DE count as 1314, and the two check digits as 00.
  const remainder = ((((parts[0] % 97) * 1e10 + parts[1]) % 97) * 1e6 + 131_400) % 97;
  return `DE${PAIRS[98 - remainder]}${digitsOf(parts[0])}${digitsOf(parts[1])}`;
};

const anyStatus = oneOf('active|pending|completed|archived');
const anyType = oneOf('standard|basic|custom|default|advanced');

/** The makers that say next to nothing about their key, and so give way to any closer reading. */
export const VAGUE: ReadonlySet<TextMaker> = new Set([
  prose.word,
  prose.identifier,
  prose.label,
  prose.purpose,
  anyStatus,
  anyType,
]);

const PERSON =
  /^$|\b(user|customer|author|person|people|contact|owner|member|employee|client|buyer|seller|recipient|sender|manager|maintainer|contributor|student|teacher|patient|guest|profile|assignee|reviewer|admin|friend|holder|cardholder|passenger|driver|player|creator|commenter|staff|parent|child|children|account|address|billing|shipping|ship to|bill to)$/;
const PRODUCT = /\b(product|item|line|variant|good|cart|catalog|inventory)$/;
const COMPANY =
  /\b(company|organi[sz]ation|org|vendor|supplier|publisher|employer|brand|manufacturer|merchant|business|bank)$/;
const WRITING =
  /^$|\b(post|article|blog|book|story|page|entry|chapter|talk|video|episode|course|event|task|todo|issue|document)$/;
const REPLY = /\b(comment|review|reply|feedback|message)$/;
const ADDRESS = /\b(address|location|shipping|billing|ship to|bill to|place|office|venue)$/;

/** A pattern for a key's words, its maker, and a pattern that the owner's words must match, if any. */
type Row = readonly [key: RegExp, make: TextMaker, owner?: RegExp];

/** What a URL under this key points at. */
export const LINKS: readonly Row[] = [
  [/avatar|profile (pic|image|photo)/, web.avatarUrl],
  [
    /\b(image|img|photo|picture|thumbnail|logo|icon|cover|banner|screenshot)( (url|uri|src|link))?$/,
    web.imageUrl,
  ],
  [/\b(repo|repository|git)( url| uri)?$/, web.repositoryUrl],
  [
    /\b(web ?site|home ?page|site|origin|base|server)( ?url| uri)$|\b(web ?site|home ?page|origin)$/,
    web.siteUrl,
  ],
  [/ur[il]$|\b(link|href|endpoint|webhook|callback|documentation)$/, web.pageUrl],
  [/^schema$/, () => 'https://example.com/schema.json'],
];

/** The first row that matches wins. */
export const TEXTS: readonly Row[] = [
  [/e ?mail( address)?$|^mail$/, people.email],
  [/\b(first|given|fore|middle) ?name$|^first$/, people.firstName],
  [/\b(last|family|sur) ?name$|^last$/, people.lastName],
  [/\b(user ?name|login|handle|nick ?name|screen name)$/, people.username],
  [/\b(pass ?word|passphrase|pwd)\b(?! (hash|file|key))|^confirm$/, people.password],
  [/\b(phone|telephone|mobile|tel|fax|cell)( ?number| no)?$/, people.phone],
  [/\b(gender|sex)$/, (scene) => people.personOf(scene).sex],
  [/\b(job( title)?|occupation|profession)$/, people.jobTitle],
  [/\b(bio|biography|about)$/, prose.bio],
  ...LINKS,
  [/\bip( ?v ?4)?( address| addr)?$/, web.ipv4],
  [/\bip ?v ?6( address)?$/, web.ipv6],
  [/\bmac( address)?$/, web.mac],
  [/\b(host ?name|host|domain( name)?|server|fqdn)$/, web.hostname],
  [/\b(line|address) 2$|\b(apartment|suite)$/, ({ faker }) => faker.location.secondaryAddress()],
  [/\bstreet( address| name| 1)?$|\b(line|address) 1$/, people.street],
  [/\b(billing|shipping|delivery|home|postal|mailing|work|full) address$/, people.address],
  [
    /^address$/,
    people.address,
    /^$|user|customer|contact|person|order|company|store|shop|venue|employee|client|profile/,
  ],
  [/\b(address|addr)$/, web.hostname],
  [/\b(city|town|locality|location)( name)?$/, people.city],
  [/\b(state|region)$/, people.region, ADDRESS],
  [/\b(province|county)$|^state$/, people.region, /^$|user|customer|contact/],
  [/\b(zip|post ?code|postal)( ?code)?$/, people.postcode],
  [/\bcountry ?code$/, people.countryCode],
  [/\bcountry( name)?$/, people.country],
  [/\bregion$/, oneOf('us-east-1|us-west-2|eu-west-1|eu-central-1|ap-southeast-2')],
  [
    /\b(time ?zone|tz)$/,
    oneOf(
      'America/New_York|America/Chicago|America/Los_Angeles|Europe/London|Europe/Berlin|Asia/Tokyo|Australia/Sydney',
    ),
  ],
  [/\blocale$/, oneOf('en-US|en-GB|de-DE|fr-FR|es-ES|ja-JP|pt-BR')],
  [/\b(language|lang)( code)?$/, oneOf('en|de|fr|es|ja|pt|it')],
  [/\bcurrency( code)?$/, currency],
  [/\biban$/, iban],
  [/\b(bic|swift)( code)?$/, ({ faker }) => faker.finance.bic()],
  [/\b(credit card|card number|pan)( number)?$/, cardNumber],
  [/\blast ?(4|four)$|\bpin$/, digits(4)],
  [/\b(cvv|cvc)$/, digits(3)],
  [/^brand$|^network$/, oneOf('Visa|Mastercard|Amex'), /card|payment/],
  [/\baccount( number| no)$/, digits(10)],
  [/^account$/, iban, /bank|payment|transfer/],
  [/\b(carrier|courier)$/, oneOf('UPS|FedEx|DHL|USPS')],
  [/\btracking( number| code| id)?$/, (scene) => `1Z9${digits(15)(scene, 0)}`],
  [/\bsku$/, sku],
  [/\bisbn/, ({ faker }) => faker.commerce.isbn()],
  [
    /\b(coupon|promo|voucher|discount)( code)?$/,
    (scene) => `${oneOf('WELCOME|SPRING|SAVE|THANKS')(scene, 0)}${scene.random.pick([10, 15, 20])}`,
  ],
  [/\b(order|invoice|ticket|booking|reference) (number|no)$|^(number|reference)$/, digits(7)],
  [
    /\b(uu|gu)?id$/,
    (scene, variant) => (variant > 0 ? web.hex(14 - 2 * variant)(scene, 0) : web.uuid(scene, 0)),
  ],
  [/\b(sha ?256|hash|checksum|digest|fingerprint|signature)$/, web.hex(64)],
  [/\b(sha( ?1)?|commit|revision)$/, web.hex(40)],
  [/\bjwt$/, web.jwt()],
  [/\b(token|secret|nonce|(api|access|secret|private|license) ?key)$/, web.token],
  [/\bslug$/, prose.titleSlug, WRITING],
  [/\bslug$/, productSlug, PRODUCT],
  [/\b(version|semver|dependency)$/, web.version],
  [/\b(colou?r|background|foreground)( hex| code)?$/, web.hexColor],
  [
    /\b(mime|content|media) ?type$|^mime$/,
    oneOf('application/json|text/html|text/plain|image/png|application/pdf'),
  ],
  [/\bfile ?name$/, web.fileName],
  [
    /\b(dir|directory|folder|root|cwd|dest|destination|output|workspace)( path| name)?$/,
    web.folderPath,
  ],
  [/\b(file|path|filepath|src|main)$/, web.filePath],
  [/\b(glob|include|exclude|ignore|pattern)$/, web.glob],
  [/\b(extension|ext)$/, oneOf('.js|.ts|.json|.md|.yaml')],
  [
    /\b(command|cmd|script|run|exec)$/,
    oneOf('npm test|npm run build|make all|./scripts/deploy.sh|cargo build --release|pytest -q'),
  ],
  [/\b(arg|argument|flag)$/, oneOf('--verbose|--quiet|--force|--no-cache|--watch|--dry-run')],
  [/\bfont( family| name)?$/, oneOf('Inter|Helvetica|Georgia|Roboto|Menlo')],
  [/\bcopyright$/, (scene) => `Copyright ${company(scene, 0)}`],
  [/\b(lot|batch|serial|po|part) (number|no)$/, digits(7)],
  [/\bbranch( name)?$/, oneOf('main|develop|release|staging|next')],
  [/\b(env|environment|stage)$/, oneOf('production|staging|development|test')],
  [/\blicen[sc]e$/, oneOf('MIT|Apache-2.0|BSD-3-Clause|ISC|MPL-2.0')],
  [/\b(os|platform)$/, oneOf('linux|macos|windows')],
  [/\b(encoding|charset)$/, oneOf('utf-8|utf-16|ascii')],
  [/\bmethod$/, oneOf('GET|POST|PUT|DELETE'), /^(?!.*(pay|ship|deliver))/],
  [/\b(cron|schedule)$/, oneOf('0 6 * * *|*/15 * * * *|30 2 * * 1|0 0 1 * *')],
  [/\buser ?agent$/, ({ faker }) => faker.internet.userAgent()],
  [/\bemoji$/, ({ faker }) => faker.internet.emoji()],
  [/\b(status|state)$/, anyStatus],
  [/\brole$/, oneOf('member|admin|editor|viewer|owner')],
  [/\b(plan|tier)$/, oneOf('free|starter|pro|enterprise')],
  [/\b(type|kind|mode)$/, anyType],
  [/\b(department|team)( name)?$/, oneOf('Engineering|Design|Sales|Support|Finance|Marketing')],
  [/\bcategory$/, (scene) => prose.productOf(scene).category, PRODUCT],
  [/\b(tag|keyword|topic|category|interest|genre)$/, ({ random }) => random.pick(prose.TAGS)],
  [/\b(timeout|interval|delay|ttl)$/, oneOf('10s|30s|1m|5m|1h')],
  [/\bduration$/, isoDuration],
  [/birth ?(day|date)$|\b(dob|birth)$|\b(date|on)$/, isoDate],
  [
    /\b(at|time|timestamp|datetime|created|updated|modified|since|until|expire|expiry|deadline|last (login|seen))$/,
    isoDateTime,
  ],
  [/\bage$/, (scene) => String(ageOf(scene))],
  [/\b(price|amount|total|cost)$/, (scene) => (prose.priceInCents(scene) / 100).toFixed(2)],
  [/\b(product|item) ?(name|title)$|^product$/, prose.productName],
  [/^(name|title|label)$/, prose.productName, PRODUCT],
  [
    /\b(company|organi[sz]ation|vendor|supplier|publisher|employer|brand|manufacturer|merchant|bank)( ?name)?$/,
    company,
  ],
  [/^(legal |display )?name$/, company, COMPANY],
  [
    /\b(full ?name|author|owner|assignee|recipient|sender|customer|maintainer|contributor|reviewer|holder|by)$/,
    people.fullName,
  ],
  [
    /\b(customer|contact|author|owner|recipient|sender|holder|person|employee|real) name$/,
    people.fullName,
  ],
  [/^(display ?)?name$/, people.fullName, PERSON],
  [/^user$/, people.username],
  [/\b(title|headline|subject|heading)$/, prose.title, WRITING],
  [/\b(title|headline|subject|heading|label|caption|display ?name)$/, prose.label],
  [/\b(description|summary)$/, prose.productPitch, PRODUCT],
  [/^(body|text|content|message)$/, prose.comment, REPLY],
  [/\b(comment|review|reply|feedback)$/, prose.comment],
  [/\b(note|instruction|remark|memo|reason|message)$/, prose.note],
  [/\b(body|content|text)$/, prose.paragraph],
  [
    /\b(description|summary|excerpt|abstract|subtitle)$/,
    prose.sentence,
    /\b(post|article|blog|story|talk|video|episode)$/,
  ],
  [/\b(description|desc|summary|detail|help)$/, prose.purpose],
  [/^code$/, ({ random }) => random.text('ABCDEFGHJKLMNPQRSTUVWXYZ23456789', 6)],
  [
    /^entry name$/,
    (scene) => slugOf(prose.identifier(scene, 0), '_').toUpperCase(),
    /\b(env|environment|var|variable|secret)$/,
  ],
  [
    /^entry name$/,
    oneOf('Accept|Authorization|Cache-Control|Content-Type|User-Agent|X-Request-Id'),
    /\bheader$/,
  ],
  [
    /^entry name$/,
    oneOf('build|test|lint|start|deploy|clean|release'),
    /\b(script|command|task|job)$/,
  ],
  [/^entry name$/, prose.word],
  [/\b(name|slug|key|identifier|alias|namespace|package|project|service)$/, prose.identifier],
];
