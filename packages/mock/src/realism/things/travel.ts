import { city, fullName, street } from '../people.js';
import {
  airlineCode,
  airlineName,
  airportCode,
  airportName,
  airportZone,
  flightNumber,
} from '../senses/airports.js';
import { clock, notes, PLACE_NAMES, roomNumber } from '../senses/business.js';
import { guests, price } from '../senses/numbers.js';
import { among, code, english, phrase, tenths, vocabulary, whole } from '../senses/sense.js';
import { HOUR, lasting, MINUTE, type Sequence, STAY } from '../ties/sequences.js';
import { LOCATED, someone } from './people.js';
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
  numbers: { 'surge multiplier': tenths(1, 2, [1, 5]) },
  sequences: lasting([10 * MINUTE, 50 * MINUTE], 6 * HOUR),
};

export const JOURNEY: Thing = {
  names: 'trip | itinerary | journey | tour | voyage',
  hints: `origin | destination | departure | arrival | departure time | arrival time | departure date | return date | departs at | arrives at |
    departure at | arrival at | travelers | passengers | distance km`,
  corrections: { 'origin | destination': city },
  texts: { 'from | to': city },
};

const hotelName = phrase(PLACE_NAMES, 'Hotel | Inn | Suites | Resort | Lodge');
/** A guest checks in at a later hour than out. */
const OVERNIGHT: Sequence[] = [{ ...STAY, isOvernight: true }];
const ROOMS = vocabulary('single | double | twin | deluxe | suite', 'standard | basic');
const STAY_NUMBERS = {
  'rate | price': price(80, 320),
  'capacity | occupancy | guests': guests,
  floor: whole(1, 12, [0, 60]),
};

const room: Thing = {
  names: 'hotel room',
  keys: 'bed type',
  aliases: 'room',
  hints:
    'room number | room type | beds | price per night | nightly rate | max occupancy | amenity',
  texts: {
    'type | room type': ROOMS,
    view: vocabulary('sea | city | garden', 'harbor | ocean | river | forest | valley'),
  },
  corrections: {
    number: roomNumber,
    name: phrase('Deluxe | Classic | Superior', 'King Room | Twin Room | Suite'),
  },
  numbers: { ...STAY_NUMBERS, beds: whole(1, 2, [1, 3]), number: whole(101, 620, [1, 9999]) },
};

const hotel: Thing = {
  names: 'hotel | hostel | resort | accommodation',
  keys: 'star rating',
  hints: 'amenity | stars | rooms | check in time | check out time | price per night',
  parts: { room },
  mention: hotelName,
  texts: {
    description: english(
      'Quiet rooms a short walk from the old town. | A family-run house with a rooftop terrace. | Modern rooms next to the station.',
    ),
  },
  corrections: {
    name: hotelName,
    'check in time': clock(14, 16),
    'check out time': clock(10, 11),
    ...LOCATED,
  },
  numbers: { rooms: whole(20, 320, [5, 3000]) },
  sequences: OVERNIGHT,
  hasEmail: true,
};

const stay: Thing = {
  names: 'hotel booking | hotel reservation',
  keys: 'room type | hotel name | hotel id | nights',
  aliases: 'booking | reservation | stay',
  hints:
    'check in | check out | check in date | check out date | guests | guest name | adults | room number | nightly rate | room',
  parts: { room, property: hotel, host: someone },
  texts: {
    'room type': ROOMS,
    'property name': hotelName,
    board: 'room only | breakfast | half board',
  },
  corrections: {
    'host | host name': fullName,
    'meal plan': 'room only | breakfast | half board',
    note: notes('Arriving late in the evening. | Asked for a quiet room.'),
  },
  numbers: { ...STAY_NUMBERS, rooms: whole(1, 2, [1, 6]) },
  sequences: OVERNIGHT,
};

export const TRAVEL: readonly Thing[] = [
  flight,
  airport,
  airline,
  aircraft,
  train,
  ride,
  hotel,
  stay,
  room,
];
