import { Fact } from './facts.js';
import { givenNameAt } from './given-names.js';
import { word } from './prose.js';
import type { Scene, TextMaker } from './scene.js';
import { slugOf } from './words.js';

/** Reserved for examples by RFC 2606, so that no mock reaches anyone. */
export const DOMAINS = ['example.com', 'example.org', 'example.net'];

/** The one person that an object's names, email and username are about. */
export function personOf(scene: Scene) {
  const random = scene.shared(Fact.person);
  const sex = random.next() < 0.5 ? 'female' : 'male';
  const { female, male } = scene.locale.names;
  const { first, last } = sex === 'female' ? female : male;
  const person = { sex, first: random.pick(first), last: random.pick(last), isGiven: false };
  const given = givenNameAt(scene);
  return given ? { ...person, ...given, isGiven: true } : person;
}

const sceneFor = (scene: Scene, variant: number): Scene => (variant > 0 ? scene.apart() : scene);

export const firstName: TextMaker = (scene, variant) => personOf(sceneFor(scene, variant)).first;
export const lastName: TextMaker = (scene, variant) => personOf(sceneFor(scene, variant)).last;

export const fullName: TextMaker = (scene, variant) => {
  const { first, last } = personOf(sceneFor(scene, variant));
  const { language, isEnglish } = scene.locale;
  if (isEnglish) return `${first} ${last}`;
  if (language === 'zh' || language === 'ko') return last + first;
  return language === 'ja' || language === 'hu' || language === 'vi'
    ? `${last} ${first}`
    : `${first} ${last}`;
};

export const username: TextMaker = (scene, variant) => {
  const person = personOf(scene);
  const [first, last] = [slugOf(person.first, ''), slugOf(person.last, '')];
  const { random } = scene;
  // A name in another script has no spelling in an address.
  if (!first || !last) return word(scene, 0) + random.int(10, variant > 0 ? 99 : 9999);
  if (variant > 1) return first;
  // Many builds may be given one name, so a number keeps them apart.
  if (person.isGiven) return `${first}_${last}${random.int(2, variant > 0 ? 99 : 9999)}`;
  return random.next() < 0.5 ? `${first}_${last}` : `${first[0]}${last}${random.int(2, 99)}`;
};

export const email: TextMaker = (scene, variant) =>
  `${username(scene, variant).replaceAll('_', '.')}@${scene.random.pick(DOMAINS)}`;

/** In North America, 555-0100 to 555-0199 are kept for fiction. */
export const phone: TextMaker = (scene, variant) => {
  const { random, locale } = scene;
  if (locale.country !== 'US') return scene.faker.phone.number({ style: 'international' });
  const parts = [townOf(scene)[4], '555', `01${random.text('0123456789', 2)}`];
  return [`+1 ${parts.join(' ')}`, `+1${parts.join('')}`, parts.join('-'), parts.join('')][
    variant % 4
  ] as string;
};

export const jobTitle: TextMaker = ({ faker }) => faker.person.jobTitle();

export const password: TextMaker = (scene) => {
  const random = scene.shared(Fact.secret);
  const letters = random.text('abcdefghijkmnpqrstuvwxyz', 7);
  return `${random.pick('BDFGKMRTW')}${letters}${random.pick('!#$%&*')}${random.int(100, 999)}`;
};

/** Faker pairs any city with any state and any ZIP code. These belong together. */
const TOWNS = [
  ['Portland', 'Oregon', 'OR', '972', '503'],
  ['Austin', 'Texas', 'TX', '787', '512'],
  ['Denver', 'Colorado', 'CO', '802', '303'],
  ['Seattle', 'Washington', 'WA', '981', '206'],
  ['Chicago', 'Illinois', 'IL', '606', '312'],
  ['Boston', 'Massachusetts', 'MA', '021', '617'],
  ['Atlanta', 'Georgia', 'GA', '303', '404'],
  ['Madison', 'Wisconsin', 'WI', '537', '608'],
  ['Raleigh', 'North Carolina', 'NC', '276', '919'],
  ['San Diego', 'California', 'CA', '921', '619'],
  ['Sacramento', 'California', 'CA', '958', '916'],
  ['Phoenix', 'Arizona', 'AZ', '850', '602'],
  ['Minneapolis', 'Minnesota', 'MN', '554', '612'],
  ['Nashville', 'Tennessee', 'TN', '372', '615'],
  ['Columbus', 'Ohio', 'OH', '432', '614'],
  ['Pittsburgh', 'Pennsylvania', 'PA', '152', '412'],
  ['Brooklyn', 'New York', 'NY', '112', '718'],
  ['Tampa', 'Florida', 'FL', '336', '813'],
  ['Baltimore', 'Maryland', 'MD', '212', '410'],
  ['Richmond', 'Virginia', 'VA', '232', '804'],
  ['Omaha', 'Nebraska', 'NE', '681', '402'],
  ['Boise', 'Idaho', 'ID', '837', '208'],
  ['Albuquerque', 'New Mexico', 'NM', '871', '505'],
  ['Salt Lake City', 'Utah', 'UT', '841', '801'],
] as const;

const STREETS =
  'Maple Oak Cedar Elm Park Lake Hill Washington Lincoln Church Mill Spring Highland Sunset Franklin Willow'.split(
    ' ',
  );

export type Town = (typeof TOWNS)[number][0];

export const townOf = (scene: Scene) => scene.shared(Fact.address).pick(TOWNS);

export const isAmerican = ({ locale }: Scene): boolean =>
  locale.isEnglish && locale.country === 'US';

/** Our own in the United States, and faker's elsewhere. */
const local =
  (american: TextMaker, elsewhere: (scene: Scene) => string): TextMaker =>
  (scene, variant) =>
    isAmerican(scene) ? american(scene, variant) : elsewhere(scene);

export const street = local(
  ({ random }) =>
    `${random.int(12, 4800)} ${random.pick(STREETS)} ${random.pick(['Street', 'Avenue', 'Road', 'Drive', 'Lane'])}`,
  ({ faker }) => faker.location.streetAddress(),
);
export const city = local(
  (scene, variant) => townOf(sceneFor(scene, variant))[0],
  ({ faker }) => faker.location.city(),
);
export const region = local(
  (scene, variant) => townOf(scene)[variant > 0 ? 2 : 1],
  // Faker throws for a country that has no states.
  ({ faker }) =>
    faker.rawDefinitions.location?.state ? faker.location.state() : faker.location.city(),
);
export const postcode = local(
  (scene) => townOf(scene)[3] + String(scene.random.int(1, 29)).padStart(2, '0'),
  ({ faker }) =>
    faker.rawDefinitions.location?.postcode ? faker.location.zipCode() : faker.string.numeric(5),
);
export const address = local(
  (scene, variant) =>
    variant > 0
      ? street(scene, 0)
      : `${street(scene, 0)}, ${city(scene, 0)}, ${region(scene, 1)} ${postcode(scene, 0)}`,
  (scene) => `${street(scene, 0)}, ${postcode(scene, 0)} ${city(scene, 0)}`,
);

export const countryCode: TextMaker = (scene, variant) =>
  variant > 1
    ? scene.faker.location.countryCode('alpha-3')
    : scene.spot.attempt > 0 || !scene.spot.isField
      ? scene.faker.location.countryCode()
      : scene.locale.country;

const COUNTRY_NAMES = new Map<string, string | undefined>([['US', 'United States']]);

export const country: TextMaker = (scene, variant) => {
  if (variant > 0) return countryCode(scene, variant);
  if (!scene.spot.isField) return scene.faker.location.country();
  const code = scene.locale.country;
  if (!COUNTRY_NAMES.has(code))
    COUNTRY_NAMES.set(code, new Intl.DisplayNames('en', { type: 'region' }).of(code));
  return COUNTRY_NAMES.get(code) ?? code;
};
