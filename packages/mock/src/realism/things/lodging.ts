import { fullName } from '../people.js';
import { clock, notes, PLACE_NAMES, roomNumber } from '../senses/business.js';
import { guests, price } from '../senses/numbers.js';
import { english, phrase, vocabulary, whole } from '../senses/sense.js';
import { type Sequence, STAY } from '../ties/sequences.js';
import { LOCATED, someone } from './people.js';
import type { Thing } from './thing.js';

const hotelName = phrase(PLACE_NAMES, 'Hotel | Inn | Suites | Resort | Lodge');
/** A guest checks in at a later hour than out. */
const OVERNIGHT: Sequence[] = [{ ...STAY, isOvernight: true }];
const ROOMS = vocabulary('single | double | twin | deluxe | suite', 'standard');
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

export const LODGING: readonly Thing[] = [hotel, stay, room];
