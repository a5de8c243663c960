import type { Faker } from '@faker-js/faker';
import { fakerFor, type Locale } from '../control/locale.js';
import { Random } from '../control/random.js';
import type { Settings } from '../control/settings.js';
import { Fact } from './facts.js';
import type { Surroundings } from './surroundings.js';
import { type Topic, topicAt } from './topics.js';

/** Each later `variant` follows one that did not fit: it is shorter, or spelled another way. */
export type TextMaker = (scene: Scene, variant: number) => string;

/** What a maker of plausible values works from. */
export class Scene {
  declare readonly spot: Surroundings;
  declare readonly topic: Topic;
  declare private readonly settings: Settings;
  declare private isApart: boolean;
  declare private own: Random | undefined;

  constructor(spot: Surroundings, settings: Settings, topic = spot.topic ?? topicAt(spot)) {
    this.spot = spot;
    this.isApart = false;
    this.own = undefined;
    this.topic = topic;
    this.settings = settings;
  }

  /** Started when first needed, since many values come from `shared` alone. */
  get random(): Random {
    this.own ??= this.spot.random();
    return this.own;
  }

  get locale(): Locale {
    return this.settings.locale;
  }

  get now(): number {
    return this.settings.now;
  }

  get faker(): Faker {
    return this.fakerOn(this.random);
  }

  fakerOn(random: Random): Faker {
    return fakerFor(this.locale, random, this.now);
  }

  /**
   * Randomness that the value shares with its siblings, so that `name` and `email` are one person's.
   * It comes from the path of their object, so neither depends on the other being there.
   */
  shared(fact: number): Random {
    const { isField, parent } = this.spot;
    if (!isField || !parent || this.isApart) return this.random;
    const isPersonal = fact === Fact.person || fact === Fact.address;
    return new Random(parent, isPersonal ? fact ^ this.topic.party : fact);
  }

  /** From now on, shares nothing. */
  apart(): this {
    this.isApart = true;
    return this;
  }
}
