import { city, fullName, street } from '../people.js';
import {
  airlineCode,
  airlineName,
  airportCode,
  airportName,
  airportZone,
  flightNumber,
} from '../senses/airports.js';
import { PLACE_NAMES } from '../senses/business.js';
import { price } from '../senses/numbers.js';
import { among, code, phrase, tenths, vocabulary, whole } from '../senses/sense.js';
import { HOUR, lasting, MINUTE } from '../ties/sequences.js';
import { someone } from './people.js';
import type { Thing } from './thing.js';

const ENDS = 'origin | destination | from | to | departure | arrival';
const GATES = {
  'gate | departure gate | arrival gate | gate number': code('A% | B1# | C2# | D%'),
  'terminal | departure terminal | arrival terminal': '1 | 2 | 3 | 4',
};
const PLANES = 'Airbus A320 | Airbus A321neo | Boeing 737-800 | Boeing 787-9 | Embraer E175';

const airport: Thing = {
  names: 'airport',
  keys: 'icao | icao code',
  hints: 'iata | iata code | runway | terminal | city',
  texts: GATES,
  corrections: { name: airportName, code: airportCode, 'time zone | tz': airportZone },
};

const airline: Thing = {
  names: 'airline',
  corrections: { name: airlineName, 'code | iata | iata code': airlineCode },
};

const aircraft: Thing = {
  names: 'aircraft | airplane',
  corrections: { 'name | model | type': PLANES, 'registration | tail number': code('N%##??') },
  numbers: { 'capacity | seats': whole(76, 290, [50, 850]) },
};

const flight: Thing = {
  names: 'flight | boarding pass | flight segment | flight leg',
  keys: 'flight number | flight no | airline | departure airport | arrival airport | origin airport | aircraft | aircraft type | cabin class',
  hints: 'gate | terminal | seat | cabin | pnr | layover',
  parts: { [ENDS]: airport, carrier: airline },
  texts: {
    ...GATES,
    class: 'economy | premium economy | business | first',
    'aircraft | aircraft type | equipment': PLANES,
    'tail number': code('N%##??'),
    'boarding group': 'A | B | C',
    'origin code | destination code | via | stop | layover': airportCode,
    status: vocabulary('scheduled | boarding | departed | delayed | landed', 'active | completed'),
  },
  corrections: {
    [ENDS]: airportCode,
    'number | code': flightNumber,
    carrier: airlineName,
    'carrier code': airlineCode,
  },
  numbers: {
    'duration | duration minutes | duration min | flight time | flight minutes': whole(
      65,
      390,
      [45, 1100],
    ),
    'duration hours': whole(1, 6, [1, 18]),
    'distance | distance km | distance miles': whole(300, 2800, [100, 16_000]),
    'price | fare | base fare': price(210, 780),
    'capacity | seats': whole(76, 290, [50, 850]),
    'altitude | altitude ft': whole(28_000, 39_000, [1000, 45_000]),
    'baggage allowance | baggage kg | baggage allowance kg': among([15, 20, 23, 32], [7, 46]),
    'bags | checked bags': whole(0, 2, [0, 4]),
    terminal: whole(1, 5, [1, 8]),
    gate: whole(1, 60, [1, 150]),
    number: whole(100, 2999, [10, 9999]),
  },
  sequences: [
    ...lasting([HOUR, 6 * HOUR], 18 * HOUR),
    {
      first: 'boarding',
      then: 'departure | departs',
      gap: [30 * MINUTE, 45 * MINUTE],
      longest: 2 * HOUR,
      moves: 'first',
    },
  ],
};

const station = phrase(PLACE_NAMES, 'Station | Central | Junction');

const train: Thing = {
  names: 'train | bus trip | ferry',
  keys: 'train number | departure station | arrival station | bus number',
  texts: {
    'departure station | arrival station | from station | to station | station | stop': (scene) =>
      station(scene, 1),
    'train number | bus number': code('%##'),
    'coach | carriage': code('%'),
    class: 'first | second',
  },
  corrections: { [ENDS]: city, platform: code('% | 1#') },
  sequences: lasting([HOUR, 5 * HOUR], 24 * HOUR),
};

const ride: Thing = {
  names: 'ride | taxi',
  keys: 'rider id | surge multiplier',
  aliases: 'trip',
  hints:
    'driver | driver id | driver name | fare | pickup | dropoff | pickup location | dropoff location | pickup address | dropoff address',
  parts: { driver: someone },
  texts: { 'driver | driver name': fullName, 'pickup | dropoff': street },
  // Without a town, since the two ends would be in different ones.
  corrections: { 'origin | destination | pickup address | dropoff address': street },
  numbers: {
    'surge multiplier': tenths(1, 2, [1, 5]),
    'distance km | distance miles': tenths(2, 18, [0.5, 40]),
  },
  sequences: lasting([10 * MINUTE, 50 * MINUTE], 6 * HOUR),
};

export const JOURNEY: Thing = {
  names: 'trip | itinerary | journey | tour | voyage',
  hints: `origin | destination | departure | arrival | departure time | arrival time | departure date | return date | departs at | arrives at |
    departure at | arrival at | travelers | passengers | distance km`,
  corrections: { 'origin | destination': city },
  texts: { 'from | to': city },
};

export const TRAVEL: readonly Thing[] = [flight, airport, airline, aircraft, train, ride];
