import { Fact } from './facts.js';
import type { Scene, TextMaker } from './scene.js';

export const DAY = 86_400_000;
const YEAR = 365.25 * DAY;

/** Milliseconds since 1970. */
export type MomentMaker = (scene: Scene) => number;

const toSecond = (time: number): number => Math.floor(time / 1000) * 1000;

/** When an object came to be: far enough back for all that follows to be past too. */
const originOf = (scene: Scene): number =>
  scene.now - (30 + 300 * scene.shared(Fact.timeline).next()) * DAY;

const after =
  (fromDays: number, toDays: number): MomentMaker =>
  (scene) =>
    toSecond(originOf(scene) + (fromDays + (toDays - fromDays) * scene.random.next()) * DAY);

const ahead: MomentMaker = ({ now, random }) => toSecond(now + (7 + 358 * random.next()) * DAY);

/** The age that an object's `age` and `birthDate` agree on. */
export function ageOf(scene: Scene): number {
  const age = scene.shared(Fact.timeline).int(19, 74);
  const ages = scene.topic.thing?.ages;
  return !ages || (age >= ages[0] && age <= ages[1])
    ? age
    : ages[0] + (age % (ages[1] - ages[0] + 1));
}

const birth: MomentMaker = (scene) =>
  Math.floor((scene.now - (ageOf(scene) + 0.05 + 0.9 * scene.random.next()) * YEAR) / DAY) * DAY;

/** The windows do not overlap, so an order is paid before it is shipped whichever fields it has. */
const MOMENTS: readonly (readonly [RegExp, MomentMaker])[] = [
  [/birth|\bdob\b|\bborn\b/, birth],
  [/expir|\bdue\b|deadline|\bnext\b|renew|scheduled|valid (until|to)|\beta\b|^exp$/, ahead],
  [
    /creat|placed|order(ed| date)|regist|joined|sign(ed)? ?up|issued|opened|added|^iat$/,
    after(0, 0),
  ],
  [/paid|confirm|verif|approv|publish|posted|sent/, after(0.001, 0.04)],
  [/start|begin|\bfrom\b|since|check ?in|depart/, after(0.05, 1)],
  [/ship|dispatch/, after(1, 2)],
  [/deliver|\bend|finish|complet|clos|resolv|until|\bto\b|check ?out|arriv|cancel/, after(3, 7)],
  [/updat|modif|edit|chang|\blast\b/, after(8, 20)],
  [/delet|archiv|remov/, after(21, 29)],
];

const anyMoment = after(0, 7);

export const momentFor = (words: string): MomentMaker =>
  MOMENTS.find(([pattern]) => pattern.test(words))?.[1] ?? anyMoment;

const isoOf = (scene: Scene): string => {
  const { spot, random, topic } = scene;
  const time = spot.isExploring
    ? toSecond(scene.now + (random.next() - 0.5) * 60 * YEAR)
    : topic.moment(scene);
  return new Date(time).toISOString();
};

export const isoDate: TextMaker = (scene) => isoOf(scene).slice(0, 10);

const spelled = (time: string, variant: number): string => {
  const seconds = time.slice(0, -5);
  const spellings = [
    `${seconds}Z`,
    time,
    seconds,
    `${seconds}+00:00`,
    seconds.slice(0, -3),
    `${seconds.slice(0, -3)}Z`,
    `${seconds}.000000Z`,
    `${seconds}.000000000Z`,
  ];
  return spellings[variant % spellings.length] as string;
};

export const isoDateTime: TextMaker = (scene, variant) => spelled(isoOf(scene), variant);
export const isoTime: TextMaker = (scene, variant) => spelled(isoOf(scene).slice(11), variant);

export const isoDuration: TextMaker = ({ random, spot }) => {
  const count = random.int(1, spot.isExploring ? 99_999 : 12);
  return random.pick([`PT${count * 5}M`, `PT${count}H`, `P${count}D`]);
};
