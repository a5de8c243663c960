import type { Definition, Path } from '@plainspec/core';
import { type Rule, rulesUnder } from '../control/rules.js';
import { Draw, type Hash, hashText, Random, withNumber } from '../random.js';
import type { Topic } from '../realism/topics.js';
import type { IdColumn } from './ids.js';

/** A position in a mock. All of a value's randomness comes from here, and so from its path. */
export class Place implements Hash {
  // One is made for every value, and `declare` spares each field a slow first definition.
  declare readonly a: number;
  declare readonly b: number;
  /** The key that says what the value is. An item or a record's value has its container's. */
  declare name: string | undefined;
  /** The `name` of the object that the value belongs to. */
  declare owner: string | undefined;
  /** What `name` and `owner` suggest, where that is already known. */
  declare topic: Topic | undefined;
  /** Whether `key` is a field's, so that the value describes the same thing as its siblings. */
  declare isField: boolean;
  /** How many candidates were turned down here or further out. Later ones are less conventional. */
  declare attempt: number;
  /** The container that is being built here, and the definitions that it is an instance of. */
  declare container: unknown;
  declare definitions: readonly Definition[] | undefined;
  /** Values that siblings hold, and this one should not. */
  declare taken: { has(value: unknown): boolean } | undefined;
  /** For a list: the ids that its items have so far. */
  declare ids: IdColumn | undefined;
  /** The root's parent is its series, at level -1, where its key is its index. */
  declare readonly parent: Place | undefined;
  declare readonly key: string | number;
  declare readonly level: number;
  /** The rules whose paths lead here, or through here. */
  declare readonly rules: readonly Rule[];

  constructor(
    hash: Hash,
    parent: Place | undefined,
    key: string | number,
    level: number,
    rules: readonly Rule[],
  ) {
    this.a = hash.a;
    this.b = hash.b;
    this.parent = parent;
    this.key = key;
    this.level = level;
    this.rules = rules;
    this.attempt = parent?.attempt ?? 0;
    this.isField = false;
    this.name = this.owner = this.topic = undefined;
    this.container = this.definitions = this.taken = this.ids = undefined;
  }

  static root(seed: Hash, index: number, rules: readonly Rule[]): Place {
    const series = new Place(seed, undefined, 0, -1, rules);
    return new Place(withNumber(seed, index), series, index, 0, rules);
  }

  random(draw: number = Draw.value): Random {
    return new Random(this, draw);
  }

  field(key: string, label = hashText(key)): Place {
    const place = this.child(key, label);
    place.name = key;
    place.owner = this.name;
    place.isField = true;
    return place;
  }

  /** An item of an array or a Set, or the value under a key that was made up. */
  item(key: string | number): Place {
    const place = this.child(key, typeof key === 'number' ? key : hashText(key));
    place.name = this.name;
    place.owner = this.owner;
    return place;
  }

  /** Where the nth key of a record or a Map is made up. No rule reaches it. */
  keyAt(index: number): Place {
    const place = new Place(
      new Random(this.random(Draw.key), index),
      this,
      index,
      this.level + 1,
      [],
    );
    place.name = KEY_NAME;
    place.owner = this.name;
    return place;
  }

  /** The same position with other randomness. Retry 0 is the place itself. */
  retry(count: number): Place {
    if (count === 0) return this;
    const hash = new Random(this.random(Draw.retry), count);
    const place = new Place(hash, this.parent, this.key, this.level, this.rules);
    place.name = this.name;
    place.owner = this.owner;
    place.taken = this.taken;
    place.attempt = this.attempt + count;
    return place;
  }

  /** Whether to leave examples and plausible values aside, because they keep being turned down. */
  get isWild(): boolean {
    return this.attempt > 3 && this.attempt % 4 !== 0;
  }

  /** Whether this very value was turned down, rather than one that holds it. */
  get isRetried(): boolean {
    return this.attempt > (this.parent?.attempt ?? 0);
  }

  get path(): Path {
    const path = [];
    for (let place: Place = this; place.level > 0; place = place.parent as Place)
      path.push(place.key);
    return path.reverse();
  }

  private child(key: string | number, label: number): Place {
    const rules = rulesUnder(this.rules, this.level, key);
    return new Place(new Random(this, label), this, key, this.level + 1, rules);
  }
}

/** The `name` of a key that is being made up. */
export const KEY_NAME = '<entry name>';
