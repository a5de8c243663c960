import type { Random } from '../control/random.js';
import { Fact } from './facts.js';
import type { Scene, TextMaker } from './scene.js';
import { capitalised, listOf, slugOf } from './words.js';

// Faker's English sentences are Latin or jargon, and its nouns obscure, so these are our own.

const WORDS =
  `account agenda album alpha amber anchor apollo archive aspen atlas audit aurora backup badge banner
  basic batch beacon billing birch border branch bridge bundle cache canvas catalog cedar channel checkout client
  cloud cobalt comet compass console content coral core custom daily dashboard delta design digest docs draft
  editor ember engine export falcon feature feed field filter forest frontend gallery garden gateway global granite
  harbor header horizon import inbox index insight internal inventory ivory journal juniper kernel label launch
  layout ledger legacy library local lumen main maple market meadow media metrics mobile monitor native network
  nightly north nova ocean office onyx orbit orchard partner payments pilot pine planner platform portal preview
  primary prism profile public quartz queue radar release remote report review river router sandbox search secure
  server session shared signal slate source spruce staging standard storage stream studio summit support sync
  system team theme ticket timber tools tracker update upload valley vector vista weekly widget willow worker zenith`.split(
    /\s+/,
  );

const SUBJECTS =
  listOf(`remote work | home baking | trail running | personal finance | street photography |
  container gardening | code review | public speaking | city cycling | language learning | product design |
  meal planning | user research | winter hiking | home automation | technical writing | night trains | birdwatching`);

const TITLES =
  listOf(`A beginner's guide to % | What five years of % taught me | Getting started with % |
  Seven common mistakes in % | Notes on % | Why % is harder than it looks | How to make time for % |
  The case for % | A simpler approach to % | Rethinking % | % on a budget | % in practice`);

const SENTENCES =
  listOf(`It took a few weeks to settle into a routine. | The first attempt did not go as planned. |
  Small changes made the biggest difference. | Most of the work happens before anyone notices. |
  We kept what worked and dropped the rest. | The results were better than we expected. |
  Start with the basics and build from there. | A short checklist saves a lot of time. |
  There is no single right way to do it. | It helps to write things down as you go. |
  The cheapest option turned out to be good enough. | Next month we will try something different. |
  Good habits matter more than good tools. | Ask for feedback early and often. |
  Not every problem needs solving today. | The details are easy to overlook at first.`);

const COMMENTS = listOf(`Thanks, this was really helpful. | I had the same experience last year. |
  Could you say more about the second point? | Bookmarked for later. | Not sure I agree, but well argued. |
  This is exactly what I was looking for. | Tried it over the weekend and it worked. | Any plans for a follow-up? |
  Clear and to the point. | I wish I had read this sooner. | Sharing this with my team. | Good overview, thank you.`);

const NOTES =
  listOf(`Please leave it with the front desk. | Call before delivery. | Customer asked for an update by Friday. |
  Follow up next week. | Confirmed by phone. | This is a gift, so no receipt please. | Waiting on approval. |
  Ring the bell twice. | Details were updated on request. | No rush on this one.`);

const PURPOSES = listOf(
  'Settings for | A summary of | Keeps track of | Shared files for | An overview of | The latest changes to',
);
const THINGS = listOf('service | project | team | workspace | release | account');

export const TAGS =
  listOf(`featured | new | popular | sale | seasonal | guide | howto | news | opinion | travel | food |
  design | tech | health | finance | outdoors | music | books | productivity | community`);

const PRODUCTS = (
  [
    ['Coffee Mug', 'Stoneware | Enamel | Insulated', 'Kitchen', 9, 24],
    ['Chef Knife', 'Carbon Steel | 8-Inch | Forged', 'Kitchen', 35, 120],
    ['Cutting Board', 'Walnut | Bamboo | Maple', 'Kitchen', 18, 60],
    ['Kettle', 'Gooseneck | Electric | Stovetop', 'Kitchen', 29, 89],
    ['Desk Lamp', 'Brass | LED | Adjustable', 'Home', 25, 95],
    ['Throw Blanket', 'Wool | Cotton | Fleece', 'Home', 30, 110],
    ['Bath Towel', 'Linen | Waffle | Organic Cotton', 'Home', 14, 42],
    ['Candle', 'Cedar | Beeswax | Lavender', 'Home', 8, 32],
    ['Backpack', 'Canvas | Waterproof | Roll-Top', 'Outdoors', 45, 140],
    ['Water Bottle', 'Steel | Glass | Collapsible', 'Outdoors', 12, 38],
    ['Headlamp', 'Rechargeable | Ultralight | Trail', 'Outdoors', 19, 65],
    ['Headphones', 'Wireless | Studio | Noise-Cancelling', 'Electronics', 49, 249],
    ['Keyboard', 'Mechanical | Compact | Ergonomic', 'Electronics', 39, 159],
    ['Charger', 'USB-C | Travel | Magnetic', 'Electronics', 15, 49],
    ['Notebook', 'Dotted | Hardcover | Pocket', 'Stationery', 6, 22],
    ['Fountain Pen', 'Aluminium | Classic | Fine-Nib', 'Stationery', 18, 75],
    ['Socks', 'Merino | Hiking | Striped', 'Clothing', 8, 24],
    ['Rain Jacket', 'Packable | Hooded | Lightweight', 'Clothing', 60, 180],
  ] as const
).flatMap(([noun, kinds, category, low, high]) => {
  const skuPrefix = `${noun.replace(/.* /, '').slice(0, 3).toUpperCase()}-`;
  return listOf(kinds).map((kind) => ({
    name: `${kind} ${noun}`,
    noun,
    skuPrefix,
    category,
    low,
    high,
  }));
});

const PITCHES = listOf(
  'made for everyday use | built to last | with a two-year warranty | that makes a good gift | in a choice of colors',
);

/** The one product that an object's name, SKU, price and category are about. */
export const productOf = (scene: Scene) => scene.shared(Fact.product).pick(PRODUCTS);

const CENTS_OFF = [1, 5, 50, 0];

export function priceInCents(scene: Scene): number {
  const random = scene.shared(Fact.product);
  const { low, high } = random.pick(PRODUCTS);
  return random.int(low, high) * 100 - random.pick(CENTS_OFF);
}

export const productName: TextMaker = (scene, variant) => {
  if (!scene.locale.isEnglish) return scene.faker.commerce.productName();
  return variant > 0 ? productOf(scene).noun : productOf(scene).name;
};

export const productPitch: TextMaker = (scene) =>
  scene.locale.isEnglish
    ? `${capitalised(productOf(scene).name.toLowerCase())} ${scene.random.pick(PITCHES)}.`
    : scene.faker.commerce.productDescription();

/** One lower-case ASCII word, in every locale, since most strings without a hint are identifiers. */
export const word: TextMaker = ({ random, spot }) =>
  spot.attempt > 8 ? random.pick(WORDS) + random.pick(WORDS) : random.pick(WORDS);

export const identifier: TextMaker = (scene, variant) =>
  variant > 1 ? word(scene, 0) : `${word(scene, 0)}-${word(scene, 0)}`;

export const label: TextMaker = (scene, variant) =>
  capitalised(identifier(scene, variant).replace('-', ' '));

/** In English, one of `texts`; in any other language, what faker has. */
const inEnglish =
  (make: TextMaker): TextMaker =>
  (scene, variant) =>
    scene.locale.isEnglish
      ? make(scene, variant)
      : scene.faker.lorem.sentence(variant > 0 ? 3 : undefined);

function englishTitle(scene: Scene): string {
  const random = scene.shared(Fact.title);
  return capitalised(random.pick(TITLES).replace('%', random.pick(SUBJECTS)));
}

export const title = inEnglish((scene, variant) =>
  variant > 1
    ? capitalised(scene.random.pick(SUBJECTS))
    : englishTitle(variant ? scene.apart() : scene),
);
export const titleSlug: TextMaker = (scene, variant) =>
  variant ? identifier(scene, variant) : slugOf(englishTitle(scene));
export const sentence = inEnglish(({ random }) => random.pick(SENTENCES));
export const comment = inEnglish(({ random }) => random.pick(COMMENTS));
export const note = inEnglish(({ random }) => random.pick(NOTES));
export const purpose = inEnglish(
  (scene) => `${scene.random.pick(PURPOSES)} the ${word(scene, 0)} ${scene.random.pick(THINGS)}.`,
);
export const bio = inEnglish(
  ({ random }) => `Writes about ${severalOf(SUBJECTS, 2, ' and ', random)}.`,
);

/** Different ones of `texts`, joined. */
function severalOf(
  texts: readonly string[],
  count: number,
  separator: string,
  random: Random,
): string {
  let index = random.int(0, texts.length - 1);
  let text = texts[index] as string;
  for (let left = count - 1; left > 0; left--) {
    index = (index + random.int(1, Math.floor(texts.length / count))) % texts.length;
    text += separator + texts[index];
  }
  return text;
}

export const paragraph: TextMaker = (scene, variant) =>
  scene.locale.isEnglish
    ? severalOf(SENTENCES, Math.max(1, 3 - variant), ' ', scene.random)
    : scene.faker.lorem.sentences(Math.max(1, 3 - variant));
