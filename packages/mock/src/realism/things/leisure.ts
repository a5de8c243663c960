import { isoDateTime } from '../moments.js';
import { fullName, username } from '../people.js';
import type { TextMaker } from '../scene.js';
import { PLACE_NAMES } from '../senses/business.js';
import { among, code, english, phrase, tenths, vocabulary, whole } from '../senses/sense.js';
import { HOUR, lasting, MINUTE } from '../ties/sequences.js';
import { BODY, LOCATED } from './people.js';
import type { Thing } from './thing.js';

const anyClub = phrase(PLACE_NAMES, 'United | Rovers | Falcons | Wolves | Athletic');
/** Drawn apart from its siblings, since a match has two. */
const club: TextMaker = (scene) => anyClub(scene, 1);
const venueName = phrase(PLACE_NAMES, 'Arena | Hall | Stadium | Park');
const SPORT = {
  'league | competition | tournament': 'Premier Division | National Cup | Regional League',
  season: '2023/24 | 2024/25 | 2025/26',
};
const goals = whole(0, 4, [0, 9]);

const venue: Thing = {
  names: 'venue | stadium | arena',
  mention: venueName,
  corrections: { name: venueName, ...LOCATED },
  numbers: { capacity: whole(500, 40_000, [40, 150_000]) },
};

const side: Thing = {
  names: 'home team | away team | sports team',
  aliases: 'team | club',
  hints: 'coach | stadium | league | wins | losses | players',
  texts: SPORT,
  corrections: { name: club },
  numbers: {
    'score | goals': goals,
    points: whole(10, 80, [0, 120]),
    'wins | losses | draws': whole(0, 20, [0, 100]),
  },
};

const match: Thing = {
  keys: 'home team | away team | home score | away score | home team id | kickoff | kickoff at | kickoff time',
  aliases: 'match | fixture | game',
  hints: 'referee | league | attendance | venue',
  parts: { 'home | away': side },
  texts: {
    ...SPORT,
    'home | away': club,
    kickoff: isoDateTime,
    score: '1-0 | 2-1 | 0-0 | 3-2',
    status: vocabulary('scheduled | live | finished', 'active | pending | completed'),
  },
  corrections: { 'home team | away team | home team name | away team name': club },
  numbers: {
    'home score | away score | home goals | away goals | home | away': goals,
    attendance: whole(3000, 45_000, [100, 150_000]),
    round: whole(1, 34, [1, 46]),
  },
  sequences: lasting([90 * MINUTE, 2 * HOUR], 8 * HOUR),
};

const athlete: Thing = {
  names: 'athlete | footballer',
  keys: 'jersey number | shirt number | assists | preferred foot',
  aliases: 'player',
  hints: 'position | goals | team | club | height cm',
  parts: { 'team | club': side },
  ages: [18, 39],
  texts: {
    ...SPORT,
    name: fullName,
    position: 'goalkeeper | defender | midfielder | forward',
    club,
    'preferred foot': 'left | right',
  },
  corrections: { 'team | team name': club },
  numbers: {
    ...BODY,
    'goals | assists': whole(0, 22, [0, 40]),
    'appearances | games played': whole(5, 38, [0, 900]),
    number: whole(1, 45, [0, 99]),
  },
};

const workout: Thing = {
  names: 'workout | exercise',
  keys: 'calories burned | reps | muscle group | avg heart rate | average heart rate | elevation gain',
  hints: 'sets | pace | steps | distance km | activity type',
  texts: {
    'type | activity | activity type': 'run | ride | swim | walk | strength',
    exercise: 'Squat | Bench press | Deadlift | Pull-up',
    equipment: 'barbell | dumbbell | none',
  },
  corrections: { name: 'Squat | Bench press | Deadlift | Interval run | Rowing' },
  numbers: {
    sets: whole(3, 5, [1, 10]),
    reps: among([5, 8, 10, 12], [1, 30]),
    steps: whole(3000, 14_000, [200, 60_000]),
    'distance km | distance': tenths(3, 21, [0.5, 45]),
  },
  sequences: lasting([20 * MINUTE, 90 * MINUTE], 8 * HOUR),
};

const loot: Thing = {
  names: 'weapon',
  keys: 'rarity',
  hints: 'damage | durability',
  texts: { type: 'weapon | armor | trinket' },
  corrections: {
    name: phrase('Iron | Enchanted | Ancient | Shadow', 'Sword | Shield | Bow | Amulet'),
  },
  numbers: { 'damage | durability': whole(5, 100, [0, Infinity]) },
};

const hero: Thing = {
  keys: 'xp | experience points | mana | hit points | guild | gamertag | character class',
  aliases: 'character | player',
  hints: 'level | health | hp | inventory | achievements | gold | high score | strength',
  parts: { 'inventory | item | equipment': loot },
  texts: {
    'class | character class': 'warrior | mage | rogue | ranger | cleric',
    race: 'human | elf | dwarf | orc',
    'guild | clan': phrase('Iron | Crimson | Silent', 'Wolves | Order | Legion'),
    gamertag: username,
    rank: 'bronze | silver | gold | platinum',
    achievement: 'First Blood | Explorer | Speedrunner | Collector | Untouchable',
    'inventory | item': 'health potion | iron sword | torch | rope | map',
  },
  numbers: {
    'xp | experience | experience points | gold | coins | high score': whole(100, 50_000, [
      0,
      Infinity,
    ]),
    'health | hp | mana | hit points | stamina | strength | agility': whole(10, 100, [0, Infinity]),
  },
};

const videoGame: Thing = {
  names: 'video game | board game',
  keys: 'esrb | esrb rating | multiplayer | max players | min players',
  aliases: 'game',
  hints: 'platform | developer | genre | publisher',
  texts: {
    'developer | studio': phrase('Northlight | Pixel Forge | Red Oak', 'Games | Interactive'),
    'esrb | esrb rating': 'E | E10+ | T | M',
  },
  corrections: {
    'title | name': phrase(
      'Star | Dungeon | Shadow | Turbo',
      'Raiders | Legends | Tactics | Quest',
    ),
    genre: 'RPG | strategy | puzzle | racing | platformer',
    platform: vocabulary('PC | PlayStation 5 | Xbox | Switch', 'windows | macos | linux'),
  },
  numbers: { players: whole(1, 8, [1, 100]) },
};

const showName = phrase(
  'Summer | Downtown | Midnight | Harvest',
  'Jazz Night | Food Festival | Comedy Show | Film Gala',
);

const show: Thing = {
  names: 'ticket | concert | festival | conference',
  keys: 'venue | venue id | ticket type | tickets sold | ticket price | doors open',
  aliases: 'event',
  hints: 'event | event id | event name | seat | row | section | price | capacity | organizer',
  texts: {
    'title | event | event name | event title': showName,
    description: english(
      'An evening of live music and local food. | Talks, workshops and time to meet people.',
    ),
    'type | ticket type': vocabulary('general admission | VIP | early bird', 'standard'),
    row: code('?'),
    section: code('1#%'),
    gate: code('A | B | C'),
  },
  corrections: { name: showName, host: fullName },
  sequences: lasting([2 * HOUR, 5 * HOUR], 96 * HOUR),
};

export const LEISURE: readonly Thing[] = [
  match,
  athlete,
  side,
  venue,
  workout,
  hero,
  loot,
  videoGame,
  show,
];
