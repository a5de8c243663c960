import { fullName, region } from '../people.js';
import { clock, PLACE_NAMES } from '../senses/business.js';
import { price } from '../senses/numbers.js';
import { code, english, phrase, round, tenths, whole } from '../senses/sense.js';
import { WEATHER } from '../senses/vocabularies.js';
import { YEARLY } from '../ties/sequences.js';
import { LOCATED, someone } from './people.js';
import type { Thing } from './thing.js';

const homeTitle = english(
  phrase(
    'Bright | Renovated | Spacious | Quiet',
    'home | corner property',
    'near the park | with a garden | close to downtown',
  ),
);

const home: Thing = {
  names: 'apartment | condo | real estate | property listing',
  keys: 'bedrooms | bathrooms | year built | square feet | sqft | lot size | property type | monthly rent | furnished | mls number',
  aliases: 'property | listing | house',
  hints: 'beds | baths | rent | area | garage | landlord',
  parts: { 'agent | tenant | host': someone },
  texts: {
    type: 'house | apartment | condo | townhouse',
    description: english(
      'Freshly painted, with a modern kitchen and plenty of light. | On a quiet street, a short walk from shops and schools.',
    ),
    'agent | agent name | tenant | tenant name': fullName,
    feature: 'garden | garage | fireplace | balcony | hardwood floors',
    heating: 'gas | electric | heat pump',
    parking: 'garage | street | driveway',
    'unit | unit number': code('%? | %0%'),
    'listing type': 'sale | rent',
    'energy rating': 'A | B | C | D',
  },
  corrections: { 'title | name | headline': homeTitle, host: fullName, ...LOCATED },
  numbers: {
    'price | list price | listing price | asking price | sale price | purchase price': round(
      180_000,
      950_000,
      [20_000, Infinity],
    ),
    'area | size | living area | floor area': whole(55, 240, [20, 20_000]),
    'lot size': whole(2000, 12_000, [100, Infinity]),
    rooms: whole(2, 8, [1, 15]),
    'floors | stories | parking spaces | garage spaces | parking spots': whole(1, 3, [0, 4]),
    'deposit | security deposit': round(900, 3800, [200, Infinity]),
    'property tax': price(1800, 9000),
  },
};

const lease: Thing = {
  names: 'tenancy | lease agreement | rental agreement',
  aliases: 'lease',
  keys: 'security deposit | lease start | lease start date',
  hints: 'rent | monthly rent | deposit | tenant | landlord',
  parts: { ...home.parts, 'property | unit': home },
  texts: home.texts,
  corrections: LOCATED,
  numbers: home.numbers,
  sequences: YEARLY,
};

const weather: Thing = {
  names: 'weather | weather forecast | weather report | weather observation',
  keys: 'wind speed | precipitation | uv index | feels like | dew point | cloud cover | wind speed kmh | wind speed kph | precipitation mm',
  aliases: 'forecast',
  hints: 'forecast | humidity | pressure | temperature | sunrise | sunset | condition | wind',
  texts: {
    'condition | summary | description': WEATHER,
    'station | station name': phrase(PLACE_NAMES, 'Station'),
    sunrise: clock(5, 7),
    sunset: clock(17, 20),
    unit: 'metric',
  },
  numbers: {
    pressure: whole(990, 1035, [870, 1085]),
    'wind speed kmh | wind speed kph | wind speed mph': tenths(2, 35, [0, 60]),
    'feels like | feels like c | temperature c | temp c | dew point | high | low | temperature | temp':
      tenths(-5, 30, [-30, 36]),
    'precipitation | precipitation mm | rainfall | rainfall mm | rain | snow': tenths(
      0,
      12,
      [0, 25],
    ),
    'visibility | visibility km': tenths(2, 20, [0, 30]),
  },
};

const shopName = phrase(PLACE_NAMES, 'Market | Store | Outlet');
const shop: Thing = {
  keys: 'opening hours | store number',
  aliases: 'store | shop',
  hints: 'address | phone',
  texts: { manager: fullName },
  corrections: { name: shopName, ...LOCATED },
  hasEmail: true,
};

const depotName = phrase(PLACE_NAMES, 'Warehouse | Distribution Center | Depot');
const warehouse: Thing = {
  aliases: 'warehouse | depot',
  hints: 'address | capacity | docks',
  texts: { name: depotName, manager: fullName },
  corrections: LOCATED,
  hasEmail: true,
};

/** Any other object with the parts of a postal address. */
export const ADDRESS: Thing = {
  aliases: 'address',
  hints: 'postal code | zip code | zip | postcode | city | street | country | address | state',
  texts: { state: region },
  corrections: LOCATED,
};

export const PLACES: readonly Thing[] = [home, lease, weather, shop, warehouse];
