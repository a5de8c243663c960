import { timestamp } from '../quantities.js';
import {
  among,
  counted,
  hundredths,
  type NumberSense,
  percent,
  ratio,
  round,
  type Table,
  tenths,
  whole,
  year,
} from './sense.js';

const TAXES = [5, 6, 7, 8, 10, 19, 20];
const INTERESTS = [3, 3.5, 4.25, 5, 5.75, 6.5, 7];
const DISCOUNTS = [5, 10, 15, 20, 25];

export const price = (min: number, max: number): NumberSense => ({
  ...whole(min, max),
  suits: (value) => value >= min / 3,
});
export const interest = ratio(INTERESTS, 20);
export const guests = whole(1, 4, [1, 12]);
export const adultHeight = tenths(152, 195, [140, 210]);

/** What numbers mean in any object. Each gives what is drawn, and then what already makes sense. */
export const NUMBERS: Table<NumberSense> = {
  'tax rate | vat rate | gst rate': ratio(TAXES, 30),
  'tax percent | tax percentage | tax pct | vat percent | vat percentage': percent(TAXES, 30),
  'discount rate | commission rate | tip rate': ratio(DISCOUNTS, 50),
  'discount percent | discount percentage | discount pct | commission percent | tip percent':
    percent(DISCOUNTS, 75),
  'interest rate | annual rate | coupon rate | inflation rate | fee rate': interest,
  'apr | apy | interest percent | interest rate percent | interest rate pct': percent(
    INTERESTS,
    30,
  ),
  'rate per kwh | price per kwh': hundredths(0.12, 0.35, [0.01, 1]),
  'exchange rate | fx rate': hundredths(0.6, 1.6, [0.01, Infinity]),
  'hourly rate | pay rate | billing rate | bill rate | hourly wage | rate per hour': price(25, 150),
  'daily rate | day rate | nightly rate | room rate | rate per night | price per night | nightly price':
    price(80, 320),
  'salary | annual income | compensation': round(35_000, 160_000, [10_000, Infinity]),
  'salary min | salary from': round(45_000, 90_000, [10_000, Infinity]),
  'salary max | salary to': round(100_000, 160_000, [10_000, Infinity]),
  'gross pay | net pay': round(2400, 7500, [300, Infinity]),
  'rent | monthly rent': round(900, 3800, [250, Infinity]),
  'loan amount | principal': round(5000, 80_000, [1000, Infinity]),
  'credit limit': round(2000, 20_000, [200, Infinity]),
  'credit score | fico | fico score': whole(580, 820, [300, 850]),
  deductible: among([250, 500, 1000, 2000], [100, Infinity]),
  'coverage amount | coverage limit | sum insured | insured value': round(50_000, 500_000, [
    5000,
    Infinity,
  ]),
  'market cap | valuation': round(2e7, 9e8, [1e5, Infinity]),

  'heart rate | pulse | pulse rate | heart rate bpm': whole(58, 104, [50, 190]),
  'respiratory rate | respiration rate | breathing rate': whole(12, 20, [8, 35]),
  'systolic | systolic bp | systolic pressure | systolic blood pressure': whole(
    105,
    145,
    [90, 190],
  ),
  'diastolic | diastolic bp | diastolic pressure | diastolic blood pressure': whole(
    62,
    88,
    [50, 110],
  ),
  'spo 2 | sp o 2 | oxygen saturation': whole(94, 100, [85, 100]),
  'body temperature | body temp': tenths(36.2, 38.2, [35, 41]),
  bmi: tenths(19, 32, [15, 45]),
  '= height cm': adultHeight,
  'glucose | blood sugar': whole(75, 140, [55, 400]),
  cholesterol: whole(140, 240, [20, 400]),
  'calories | kcal | calories burned': whole(150, 850, [50, 5000]),

  'story point': among([1, 2, 3, 5, 8, 13], [0, 21]),
  gpa: hundredths(2.4, 4, [1, 4]),
  'years of experience | years experience | tenure': whole(1, 18, [0, 45]),
  'nps | net promoter score': whole(0, 10, [-100, 100]),
  'csat | satisfaction | satisfaction score': whole(3, 5, [0, 100]),
  'bedroom | beds': whole(1, 5, [0, 7]),
  'bathroom | baths': whole(1, 3, [1, 5]),
  'adults | travelers | travellers | party size': guests,
  guests: whole(1, 6, [1, 60]),
  '= children | infants | dependents | = stops | layovers': whole(0, 2, [0, 4]),
  nights: whole(1, 7, [1, 60]),
  'servings | serves | portions': whole(2, 6, [1, 12]),
  doors: among([4, 5], [2, 5]),
  cylinders: among([4, 6, 8], [3, 12]),
  horsepower: whole(110, 400, [70, 1000]),
  'mileage | odometer | odometer km | mileage km | odometer reading': whole(
    4000,
    140_000,
    [500, 400_000],
  ),
  population: whole(20_000, 3_000_000, [200, Infinity]),
  'employees | headcount': whole(5, 900, [1, Infinity]),
  'year built | built year | construction year | founded | year founded | established': year(
    -70,
    -2,
    [1600, 2100],
  ),
  vintage: year(-12, -2, [1900, 2100]),
  'jersey number | shirt number': whole(1, 45, [0, 99]),
  'track number | episode number | chapter number': whole(1, 14, [1, 24]),
  'season number | disc number | edition': whole(1, 4, [1, 12]),
  'room number': whole(101, 620, [1, 9999]),
  'flight number': whole(100, 2999, [10, 9999]),
  'day of week | weekday': whole(1, 6, [0, 7]),
  '= week | week number | week of year': whole(1, 52, [0, 53]),
  '= quarter': whole(1, 4),

  humidity: tenths(30, 90, [0, 100]),
  'air pressure | barometric pressure | atmospheric pressure': whole(990, 1035, [870, 1085]),
  'wind speed | wind gust': tenths(2, 35, [0, 70]),
  'uv | uv index': whole(0, 9, [0, 12]),
  ph: tenths(6, 8.5, [0, 14]),
  'battery | battery level': tenths(15, 100, [0, 100]),
  'rssi | signal strength | dbm': whole(-90, -40, [-120, -10]),
  'co 2 | co 2 ppm': whole(410, 1200, [350, 5000]),
  'bearing | heading | wind direction | azimuth': tenths(0, 359, [0, 360]),

  'sample rate': {
    ...hundredths(0, 1, [0, Infinity]),
    percent: among([22_050, 44_100, 48_000], [2, Infinity]),
  },
  'refresh rate': among([60, 120, 144], [24, 360]),
  'baud rate': among([9600, 57_600, 115_200], [300, Infinity]),
  'replicas | desired replicas': whole(1, 5, [0, 30]),
  'uptime percent | uptime percentage | availability percent': hundredths(99, 100, [90, 100]),
  mtu: among([1400, 1500, 9000], [68, 65_535]),
  asn: whole(64_512, 65_534, [1, Infinity]),
  'zoom level': whole(3, 16, [0, 22]),
  'exit code': among([0, 1, 2, 127], [0, 255]),
  'error code | response code | = code': among(
    [400, 401, 403, 404, 429, 500],
    [-Infinity, Infinity],
  ),
  'expires in': among([300, 900, 3600, 86_400], [1, Infinity]),
  'cpus | vcpus | vcpu | cores | parallelism': among([1, 2, 4, 8, 16], [1, 128]),
  'decimals | decimal places | decimal digits': whole(0, 4, [0, 18]),
  'pid | uid | gid | vlan | sequence | seq': counted(100, 4000),
  [`errors | warnings | failures | users | members | items | files | rows | messages | comments | replies | reviews | episodes | clicks |
  impressions | sessions | conversions | opens | bounces | requests | calls | connections | subscribers | plays | wins | losses | draws |
  forks | commits | additions | deletions | attendees | participants | passengers | students | steps | tokens | records | results | orders`]:
    counted(1, 400),
  [`start time | end time | created time | updated time | creation time | modified time | current time | last update | = nbf | created on | updated on | last seen | last login |
  period start | period end | trial start | trial end | valid until | expiration time | = ts | = epoch | unix time`]:
    {
      quantity: timestamp(1000),
      suits: (value) => value >= 1e9,
    },
};
