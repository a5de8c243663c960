import { PLACE_NAMES } from '../senses/business.js';
import { dish, ingredient } from '../senses/faker.js';
import { english, phrase, tenths, whole } from '../senses/sense.js';
import { CUISINES } from '../senses/vocabularies.js';
import { HOUR, MINUTE } from '../ties/sequences.js';
import { LOCATED } from './people.js';
import type { Thing } from './thing.js';

const STEPS =
  english(`Preheat the oven to 200 °C. | Chop the vegetables finely. | Fry over medium heat for five minutes. |
  Season with salt and pepper. | Simmer until thickened. | Let it rest, and serve warm.`);
const minutes = whole(10, 45, [0, 240]);
const NUTRIENTS = {
  'protein | fat | carbs | carbohydrates | sugar | fiber': tenths(2, 45, [0, 150]),
};

const part: Thing = {
  names: 'ingredient',
  corrections: { 'name | item': ingredient },
  texts: { unit: 'cup | tbsp | tsp | oz' },
  numbers: { amount: whole(1, 4, [1, 12]) },
};

const step: Thing = { corrections: { 'text | description | instruction': STEPS } };

const meal: Thing = {
  names: 'dish | meal',
  keys: 'ingredients | servings | prep time | cook time | prep minutes | cook minutes | prep time minutes | allergens | is vegetarian | is vegan',
  aliases: 'recipe | food',
  hints: 'calories | cuisine | vegetarian | vegan | spicy | protein',
  parts: { 'step | instruction | direction': step },
  texts: {
    'description | summary': english(
      'A quick weeknight favorite. | Rich, warming and easy to share. | Light and fresh, with seasonal produce.',
    ),
    'step | direction': STEPS,
    course: 'starter | main | dessert',
  },
  corrections: {
    'name | title': dish,
    'instruction | method': STEPS,
    category: 'starter | main | side | dessert',
    'prep time | cook time': '10 minutes | 20 minutes | 45 minutes',
  },
  numbers: {
    ...NUTRIENTS,
    'prep time | cook time': minutes,
    price: tenths(8, 28, [2, 60]),
    'oven temperature': whole(160, 230, [100, 500]),
  },
};

const restaurantName = phrase(PLACE_NAMES, 'Kitchen | Bistro | Grill | Cafe | Diner');

const restaurant: Thing = {
  names: 'restaurant | cafe',
  keys: 'price range | accepts reservations',
  hints: 'cuisine | menu | opening hours | delivery fee | address',
  parts: { 'menu | menu item | item': meal },
  mention: restaurantName,
  texts: {
    'price range': '$ | $$ | $$$',
    type: CUISINES,
    description: english(
      'Seasonal cooking in a relaxed room. | A neighborhood favorite since 1998.',
    ),
  },
  corrections: { name: restaurantName, ...LOCATED },
  hasEmail: true,
};

const delivery: Thing = {
  names: 'food order',
  keys: 'restaurant id | restaurant name | table number',
  hints: 'restaurant | courier | delivery fee | tip',
  parts: { 'item | line': meal },
  sequences: [
    {
      first: 'ordered | placed | created',
      then: 'delivered | ready | served',
      gap: [20 * MINUTE, HOUR],
      longest: 6 * HOUR,
    },
  ],
};

const crop: Thing = {
  keys: 'crop type | soil type | irrigation',
  hints: 'crop | variety | planted on | planted at | harvested on | harvested at | yield kg',
  texts: {
    'crop | crop type': 'wheat | corn | barley | soybeans | potatoes',
    'soil | soil type': 'loam | clay | sandy | silt',
    'irrigation | irrigation type': 'drip | sprinkler | none',
  },
  numbers: { 'soil ph': tenths(5.5, 7.5, [4, 9]), 'yield kg': whole(800, 9000, [20, Infinity]) },
};

const drink: Thing = {
  names: 'wine',
  keys: 'grape | varietal | winery',
  hints: 'vintage | abv',
  texts: {
    'grape | varietal': 'Pinot Noir | Chardonnay | Merlot | Riesling',
    winery: phrase(PLACE_NAMES, 'Vineyards | Cellars'),
  },
  corrections: {
    name: phrase(PLACE_NAMES, 'Reserve | Estate'),
    region: 'Napa Valley | Sonoma | Willamette Valley',
  },
  numbers: { 'abv | alcohol': tenths(11, 15, [5, 22]) },
};

export const FOOD: readonly Thing[] = [meal, part, restaurant, delivery, crop, drink];
