import { fullName } from '../people.js';
import type { TextMaker } from '../scene.js';
import { plate } from '../senses/business.js';
import { elementName, elementSymbol } from '../senses/faker.js';
import { price } from '../senses/numbers.js';
import {
  among,
  catalog,
  code,
  isIdentifier,
  phrase,
  round,
  tenths,
  whole,
} from '../senses/sense.js';
import { someone } from './people.js';
import type { Thing } from './thing.js';

/** Faker pairs any make with any model. These belong together. */
const car = catalog([
  'Toyota | Corolla | sedan',
  'Toyota | RAV4 | SUV',
  'Honda | Civic | sedan',
  'Ford | F-150 | pickup',
  'Ford | Transit | van',
  'Volkswagen | Golf | hatchback',
  'Subaru | Outback | wagon',
  'Hyundai | Tucson | SUV',
  'BMW | 330i | sedan',
  'Mazda | CX-5 | SUV',
]);
const carName: TextMaker = (scene) => `${car(0)(scene, 0)} ${car(1)(scene, 0)}`;

const vehicle: Thing = {
  names: 'vehicle | car | automobile',
  keys: 'vin | license plate | licence plate | plate number | mileage | odometer | fuel type | horsepower',
  aliases: 'truck',
  hints: 'make | model | year | transmission | doors | trim | plate | fuel',
  parts: { driver: someone },
  mention: (scene) => (scene.spot.isField ? carName(scene, 0) : scene.faker.vehicle.vehicle()),
  texts: {
    model: car(1),
    'type | body type | body style': car(2),
    trim: 'Base | Sport | Limited',
    'registration | registration number': plate,
    condition: 'new | used | certified',
    engine: '1.6L I4 | 2.0L I4 | 3.5L V6',
    'driver | driver name': fullName,
  },
  corrections: {
    name: carName,
    'make | manufacturer | brand': car(0),
    'color | colour | exterior color | interior color':
      'black | white | silver | blue | red | gray',
  },
  numbers: {
    'price | msrp | list price | purchase price': round(9000, 58_000, [1000, Infinity]),
    'seats | seating capacity': among([5], [2, 7]),
    'engine size | displacement | engine size liters': tenths(1.2, 3.5, [0.6, 8]),
    'weight | weight kg | curb weight': whole(1100, 2400, [600, 40_000]),
    'height cm': whole(140, 195, [100, 400]),
    rate: price(35, 120),
    mpg: whole(22, 48, [10, 140]),
  },
};

const measure = catalog([
  'temperature | °C',
  'humidity | %',
  'pressure | kPa',
  'noise | dB',
  'power | W',
]);

const sensor: Thing = {
  names: 'sensor | sensor reading | telemetry | thermostat',
  keys: 'sensor id | sensor type | firmware | firmware version | battery level | rssi',
  aliases: 'device | reading | measurement',
  hints: 'device | device id | reading | unit | value | battery | humidity',
  texts: {
    'type | sensor type | metric | kind': measure(0),
    unit: measure(1),
    model: code('??-%00'),
    quality: 'good | uncertain | bad',
  },
  corrections: {
    name: {
      make: phrase('Lobby | Roof | Warehouse | Lab', 'sensor'),
      suits: isIdentifier,
    },
  },
  numbers: { pressure: tenths(990, 1035, [1, 1100]), voltage: tenths(3, 4.2, [1, 400]) },
};

const element: Thing = {
  keys: 'atomic number | atomic mass | atomic weight',
  corrections: { name: elementName, symbol: elementSymbol },
  numbers: { 'atomic number': whole(1, 118) },
};

export const MACHINES: readonly Thing[] = [vehicle, sensor, element];
