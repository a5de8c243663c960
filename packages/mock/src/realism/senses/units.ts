import {
  ANY_NUMBER,
  among,
  hundredths,
  type NumberSense,
  percent,
  ratio,
  type Table,
  tenths,
  whole,
} from './sense.js';

const SHARES = [5, 12, 20, 35, 48, 64, 75, 90];

/** A key's last word as its unit. Each gives what is drawn, and then what already makes sense. */
export const UNITS: Table<NumberSense> = {
  'mm | millimeter | millimetre': tenths(10, 900, [0, 10_000]),
  'cm | centimeter | centimetre': tenths(5, 120, [0.1, 1000]),
  'meters | metres | length m | width m | depth m': tenths(2, 400, [0.1, 100_000]),
  'km | kilometer | kilometre | miles': tenths(1, 400, [0.1, 500_000]),
  'inch | feet | ft': tenths(2, 60, [0.1, 45_000]),
  'px | pixel': whole(8, 640, [0, 8192]),
  'width px | height px | width pixel | height pixel': among(
    [320, 480, 640, 800, 1024, 1280, 1920],
    [16, 8192],
  ),
  'screen width px | screen height px | viewport width px | viewport height px': among(
    [768, 1080, 1280, 1440, 1920],
    [240, 8192],
  ),
  'dpi | ppi': among([72, 96, 150, 300, 600]),
  'sqft | sq ft | square feet | square foot | square footage': whole(550, 3400, [200, 1e6]),
  'sqm | sq m | m 2 | square meter | square metre': whole(40, 260, [15, 1e5]),

  'kg | kilogram | lb | pounds': tenths(1, 40, [0.01, 50_000]),
  'gram | weight g': tenths(50, 900, [0.1, 50_000]),
  'mg | milligram': among([5, 10, 20, 50, 100, 250, 500], [1, 5000]),
  'ml | milliliter | millilitre': among([100, 250, 330, 500, 750, 1000], [1, 10_000]),
  'liter | litre | gallon': tenths(1, 60, [0.1, 50_000]),

  'minutes | mins': whole(5, 120, [0, 525_600]),
  weeks: whole(1, 12, [0, 104]),
  years: whole(1, 15, [0, 100]),
  // Alone, it is a list of years as often as a count of them.
  '= years': ANY_NUMBER,

  'memory mb | memory mib | ram mb': among([256, 512, 1024, 2048, 4096], [64, 1_048_576]),
  'memory gb | memory gib | ram gb': among([2, 4, 8, 16, 32, 64], [1, 1024]),
  'gb | gib | gigabyte': tenths(1, 500, [0, 65_536]),
  'kbps | bitrate | bit rate': among([128, 192, 256, 320], [32, Infinity]),
  ghz: tenths(1, 5, [0.1, 100]),
  'fps | frame rate': among([24, 25, 30, 60], [10, 240]),
  bpm: whole(60, 140, [40, 220]),
  rpm: whole(800, 6000, [30, 30_000]),

  'celsius | temp c | temperature c': tenths(-5, 35, [-60, 60]),
  'fahrenheit | temp f | temperature f': tenths(25, 95, [-40, 130]),
  kelvin: tenths(270, 310, [150, 10_000]),
  'kmh | kph | km h | mph': tenths(5, 110, [0, 1000]),
  'hpa | mbar': whole(990, 1035, [870, 1085]),
  'degrees | deg': tenths(0, 359, [-360, 360]),

  // A rate or a ratio lies between 0 and 1, which leaves a whole number nothing to say.
  'rate | ratio | probability': {
    ...ANY_NUMBER,
    percent: { ...percent(SHARES, 100), suits: (value) => value !== 0 && value !== 1 },
  },
  'ctr | click through rate | click rate | conversion rate | churn rate | error rate | failure rate | refund rate':
    ratio([1.2, 2, 2.5, 3.4, 5, 8], 30),
  'percent off | percent complete': percent([10, 15, 20, 25, 50], 100),
  fraction: hundredths(0, 1),
};
