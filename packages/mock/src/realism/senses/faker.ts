import type { Faker } from '@faker-js/faker';
import { Fact } from '../facts.js';
import { personOf } from '../people.js';
import type { TextMaker } from '../scene.js';
import { currency } from '../texts.js';
import { airlineCode, airlineName, airportCode, flightNumber, icaoCode } from './airports.js';
import type { Table, TextEntry } from './sense.js';

export const from =
  (make: (faker: Faker) => string): TextMaker =>
  ({ faker }) =>
    make(faker);

/** A part of a fact that the fields of one object take from one draw. */
const partOf =
  (make: (faker: Faker) => string): TextMaker =>
  (scene) =>
    make(scene.fakerOn(scene.shared(Fact.entry)));

export const recordLocator = from(({ airline }) => airline.recordLocator());
export const seat = from(({ airline }) => airline.seat());
export const dish = from(({ food }) => food.dish());
export const ingredient = from(({ food }) => food.ingredient());
export const bookTitle = from(({ book }) => book.title());
export const song = from(({ music }) => music.songName());
export const album = from(({ music }) => music.album());
export const artist = from(({ music }) => music.artist());
export const musicGenre = from(({ music }) => music.genre());
export const petName = from(({ animal }) => animal.petName());
export const colorName = from(({ color }) => color.human());
export const commitMessage = from(({ git }) => git.commitMessage());
export const elementName = partOf(({ science }) => science.chemicalElement().name);
export const elementSymbol = partOf(({ science }) => science.chemicalElement().symbol);

/** Faker throws for a locale that has no such titles. */
export const salutation: TextMaker = (scene) => {
  const { sex } = personOf(scene);
  if (scene.faker.rawDefinitions.person?.prefix)
    return scene.faker.person.prefix(sex as 'female' | 'male');
  return sex === 'female' ? 'Ms.' : 'Mr.';
};

const currencyPart =
  (currencyDisplay: 'narrowSymbol' | 'name'): TextMaker =>
  (scene) =>
    new Intl.NumberFormat('en', {
      style: 'currency',
      currency: currency(scene, 0),
      currencyDisplay,
      maximumFractionDigits: 0,
    })
      .format(1)
      .replace('1', '')
      .trim();

/** The keys that name something in one of faker's modules. */
export const FAKER_TEXTS: Table<TextEntry> = {
  'airline | airline name': airlineName,
  'airline code | airline iata': airlineCode,
  'airport | iata | iata code | airport iata': airportCode,
  'icao | icao code': icaoCode,
  'flight number | flight no | flight num | flight code | = flight': flightNumber,
  'aircraft | airplane | aircraft model': from(({ airline }) => airline.airplane().name),
  'record locator | pnr | booking reference | booking ref | booking code | confirmation code | confirmation number':
    recordLocator,
  '= seat | seat number | seat no': seat,

  '= animal | animal type': from(({ animal }) => animal.type()),
  'breed | dog breed | = dog': from(({ animal }) => animal.dog()),
  'cat breed': from(({ animal }) => animal.cat()),
  'horse breed | = horse': from(({ animal }) => animal.horse()),
  'cattle breed | cow breed | = cow': from(({ animal }) => animal.cow()),
  'bird | bird species': from(({ animal }) => animal.bird()),
  '= fish | fish species': from(({ animal }) => animal.fish()),
  insect: from(({ animal }) => animal.insect()),
  '= snake': from(({ animal }) => animal.snake()),
  'pet name | dog name | cat name': petName,

  '= book | book title | book name': bookTitle,
  '= album | album name | album title': album,
  'track name | track title': song,
  'book series': from(({ book }) => book.series()),
  'color name | colour name': colorName,
  'color space': from(({ color }) => color.space()),
  rgb: from(({ color }) => color.rgb({ format: 'css' })),
  hsl: from(({ color }) => color.hsl({ format: 'css' })),
  cmyk: from(({ color }) => color.cmyk({ format: 'css' })),

  'material | fabric': from(({ commerce }) => commerce.productMaterial()),
  'upc | barcode | bar code | gtin | upc code': from(({ commerce }) => commerce.upc()),
  // A UPC with a leading zero is an EAN with the same check digit.
  'ean | ean 13 | gtin 13 | ean code': from(({ commerce }) => `0${commerce.upc()}`),
  'catch phrase | slogan | tagline | motto': from(({ company }) => company.catchPhrase()),
  buzzword: from(({ company }) => company.buzzNoun()),

  collation: from(({ database }) => database.collation()),
  'column type | sql type': from(({ database }) => database.type()),
  'storage engine | database engine | db engine': from(({ database }) => database.engine()),

  'routing number | routing no | aba | aba number': from(({ finance }) => finance.routingNumber()),
  'bitcoin | btc': from(({ finance }) => finance.bitcoinAddress()),
  '= wallet | ethereum': from(({ finance }) => finance.ethereumAddress()),
  'currency symbol | currency sign': currencyPart('narrowSymbol'),
  'currency name': currencyPart('name'),
  'transaction type': from(({ finance }) => finance.transactionType()),

  'dish | dish name | meal name': dish,
  'ingredient | ingredient name': ingredient,
  'dish description | food description': from(({ food }) => food.description()),
  fruit: from(({ food }) => food.fruit()),
  vegetable: from(({ food }) => food.vegetable()),
  spice: from(({ food }) => food.spice()),
  meat: from(({ food }) => food.meat()),

  'abbreviation | acronym | abbr': from(({ hacker }) => hacker.abbreviation()),
  'tld | domain suffix': from(({ internet }) => internet.domainSuffix()),
  'jwt algorithm | = alg': from(({ internet }) => internet.jwtAlgorithm()),
  'network interface': from(({ system }) => system.networkInterface()),
  'file type | file format': from(({ system }) => system.commonFileExt()),

  continent: from(({ location }) => location.continent()),
  'house number | building number | street number | house no': from(({ location }) =>
    location.buildingNumber(),
  ),
  'wind direction | compass direction | cardinal direction': from(({ location }) =>
    location.direction({ abbreviated: true }),
  ),
  'language name': from(({ location }) => location.language().name),

  'salutation | honorific | = name prefix': salutation,
  'zodiac | zodiac sign | star sign': from(({ person }) => person.zodiacSign()),

  'chemical element | element name': elementName,
  'chemical symbol | element symbol': elementSymbol,
  'si unit': from(({ science }) => science.unit().name),

  'vin | vin number | chassis number': from(({ vehicle }) => vehicle.vin()),
  'vrm | registration plate | number plate': from(({ vehicle }) => vehicle.vrm()),
  'bicycle | bicycle type | bike type': from(({ vehicle }) => vehicle.bicycle()),

  'weekday | day of week | week day': from(({ date }) => date.weekday()),
  'month name': from(({ date }) => date.month()),
  imei: from(({ phone }) => phone.imei()),
  noun: from(({ word }) => word.noun()),
  adjective: from(({ word }) => word.adjective()),
  adverb: from(({ word }) => word.adverb()),
  ulid: from(({ string }) => string.ulid()),
};
