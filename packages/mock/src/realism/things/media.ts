import { firstName, fullName } from '../people.js';
import { album, artist, bookTitle, from, musicGenre, song } from '../senses/faker.js';
import { among, code, english, phrase, round, vocabulary, whole } from '../senses/sense.js';
import type { Thing } from './thing.js';

const PLOTS =
  english(`Two estranged sisters inherit a failing vineyard. | A retired detective takes one last case. |
  A small town wakes up to find its lake gone. | A young pilot must cross the ocean alone.`);
const recordLabel = phrase('Blue Door | Northern | Paper Moon | Red Oak', 'Records | Music');

const track: Thing = {
  names: 'song',
  keys: 'isrc | track number | bpm | lyrics | album',
  aliases: 'track',
  hints:
    'artist | artist id | album id | genre | explicit | duration | duration ms | duration seconds',
  mention: song,
  texts: { 'label | record label': recordLabel, key: 'C major | G major | A minor | E minor' },
  corrections: { 'title | name': song, genre: musicGenre },
  numbers: {
    'duration | duration seconds | duration sec | length | length seconds': whole(
      140,
      340,
      [60, 900],
    ),
    'duration ms': whole(140_000, 340_000, [60_000, 900_000]),
    tempo: whole(70, 160, [50, 220]),
  },
};

const record: Thing = {
  keys: 'tracks | track count | total tracks | record label',
  aliases: 'album',
  hints: 'artist | genre | release date | label',
  parts: { track },
  texts: { 'label | record label': recordLabel, track: song, format: 'CD | vinyl | digital' },
  corrections: { 'title | name': album, genre: musicGenre },
  numbers: { tracks: whole(8, 16, [1, 40]) },
};

const musician: Thing = {
  names: 'artist | musician | singer',
  mention: artist,
  texts: { name: artist },
  corrections: { genre: musicGenre },
};

const filmTitle = phrase(
  'The Last | The Silent | Beyond the | Return to the | The Hidden',
  'Harbor | Summer | Frontier | Garden | Signal | Kingdom',
);
const cast: Thing = {
  texts: { 'name | actor': fullName, character: firstName },
  corrections: { role: firstName },
};

const film: Thing = {
  names: 'movie | film | tv show',
  keys: 'box office | imdb id | imdb rating | mpaa rating | runtime minutes | cast',
  hints:
    'director | genre | runtime | release year | release date | studio | poster | poster url | seasons | actors',
  parts: { 'cast | actor': cast },
  mention: filmTitle,
  texts: {
    'cast | actor | writer | producer | star': fullName,
    'description | synopsis | plot | overview | summary': PLOTS,
    'rating | certification | rated': 'G | PG | PG-13 | R',
    studio: phrase('Northlight | Silver Lake | Red Oak', 'Pictures | Studios'),
    tagline: english(
      'Some doors should stay closed. | Every journey has a price. | Home is where it ends.',
    ),
  },
  corrections: { 'title | name | original title': filmTitle },
  numbers: {
    'runtime | runtime minutes | duration | duration minutes | length | running time': whole(
      85,
      165,
      [60, 240],
    ),
    'budget | box office | revenue | gross': round(5e6, 9e7, [5e5, Infinity]),
    seasons: whole(1, 6, [1, 35]),
  },
};

const book: Thing = {
  names: 'ebook | novel | audiobook',
  keys: 'isbn | isbn 13 | isbn 10',
  aliases: 'book',
  hints:
    'author | publisher | pages | page count | genre | edition | published year | publication year',
  texts: {
    title: bookTitle,
    'description | synopsis | summary | blurb': PLOTS,
    'format | binding': from(({ book }) => book.format()),
    series: from(({ book }) => book.series()),
    edition: '1st | 2nd | 3rd',
  },
  corrections: {
    name: bookTitle,
    genre: {
      ...vocabulary('travel | food | health | music | finance | design'),
      make: from(({ book }) => book.genre()),
    },
  },
  numbers: {
    pages: whole(120, 720, [24, 2000]),
    'copies | available copies | copies available': whole(1, 8, [0, Infinity]),
  },
};

const episode: Thing = {
  names: 'podcast',
  aliases: 'episode',
  keys: 'episode number | show notes',
  hints: 'season | host | guest | audio url',
  corrections: { host: fullName },
  numbers: {
    season: whole(1, 6, [1, 35]),
    'duration | duration seconds': whole(1200, 3600, [300, 20_000]),
  },
};

const picture: Thing = {
  aliases: 'image | photo | picture',
  keys: 'camera model | exif',
  hints: 'width px | height px | alt | alt text | mime type | file name',
  texts: { 'camera | camera model': 'Canon EOS R6 | Nikon Z6 | Sony A7 IV', format: 'jpeg' },
  corrections: {
    'mime type | content type': vocabulary('image/jpeg', 'image/png'),
    'file name': code('IMG_%###.jpg'),
  },
  numbers: { iso: among([100, 200, 400, 800, 1600]) },
};

export const MEDIA: readonly Thing[] = [film, book, record, track, musician, episode, picture];
