import type { Definition, Path } from '@plainspec/core';
import { type Directive, directivesUnder } from '../control/directives.js';
import { Draw, type Hash, hashText, Random, withNumber } from '../control/random.js';
import type { Surroundings } from '../realism/surroundings.js';
import type { Thing } from '../realism/things/thing.js';
import type { Topic } from '../realism/topics.js';
import type { IdColumn } from './ids.js';

/** A position in a mock. All of a value's randomness comes from here, and so from its path. */
export class Spot implements Surroundings {
  // One is made for every value, and `declare` spares each field a slow first definition.
  declare readonly a: number;
  declare readonly b: number;
  declare name: string | undefined;
  declare owner: string | undefined;
  declare topic: Topic | undefined;
  declare thing: Thing | undefined;
  declare isField: boolean;
  declare attempt: number;
  /** The container that is being built here, and the definitions that it is an instance of. */
  declare container: unknown;
  declare definitions: readonly Definition[] | undefined;
  declare taken: { has(value: unknown): boolean } | undefined;
  /** For a list: the ids that its items have so far. */
  declare ids: IdColumn | undefined;
  declare readonly parent: Spot | undefined;
  declare readonly key: string | number;
  declare readonly level: number;
  /** The directives whose paths lead here, or through here. */
  declare readonly directives: readonly Directive[];

  constructor(
    hash: Hash,
    parent: Spot | undefined,
    key: string | number,
    level: number,
    directives: readonly Directive[],
  ) {
    this.a = hash.a;
    this.b = hash.b;
    this.parent = parent;
    this.key = key;
    this.level = level;
    this.directives = directives;
    this.attempt = parent?.attempt ?? 0;
    this.thing = parent?.thing;
    this.isField = false;
    this.name = this.owner = this.topic = undefined;
    this.container = this.definitions = this.taken = this.ids = undefined;
  }

  static root(seed: Hash, index: number, directives: readonly Directive[]): Spot {
    const series = new Spot(seed, undefined, 0, -1, directives);
    return new Spot(withNumber(seed, index), series, index, 0, directives);
  }

  random(draw: number = Draw.value): Random {
    return new Random(this, draw);
  }

  field(key: string, label = hashText(key)): Spot {
    const spot = this.child(key, label);
    spot.name = key;
    spot.owner = this.name;
    spot.isField = true;
    return spot;
  }

  /** An item of an array or a Set, or the value under a key that was made up. */
  item(key: string | number): Spot {
    const spot = this.child(key, typeof key === 'number' ? key : hashText(key));
    spot.name = this.name;
    spot.owner = this.owner;
    return spot;
  }

  /** Where the nth key of a record or a Map is made up. No directive reaches it. */
  keyAt(index: number): Spot {
    const spot = new Spot(
      new Random(this.random(Draw.key), index),
      this,
      index,
      this.level + 1,
      [],
    );
    spot.name = KEY_NAME;
    spot.owner = this.name;
    return spot;
  }

  /** The same position with other randomness. Retry 0 is the spot itself. */
  retry(count: number): Spot {
    if (count === 0) return this;
    const hash = new Random(this.random(Draw.retry), count);
    const spot = new Spot(hash, this.parent, this.key, this.level, this.directives);
    spot.name = this.name;
    spot.owner = this.owner;
    spot.taken = this.taken;
    spot.attempt = this.attempt + count;
    return spot;
  }

  get isExploring(): boolean {
    return this.attempt > 3 && this.attempt % 4 !== 0;
  }

  /** Whether this very value was turned down, rather than one that holds it. */
  get isRetried(): boolean {
    return this.attempt > (this.parent?.attempt ?? 0);
  }

  get path(): Path {
    const path = [];
    for (let spot: Spot = this; spot.level > 0; spot = spot.parent as Spot) path.push(spot.key);
    return path.reverse();
  }

  private child(key: string | number, label: number): Spot {
    const directives = directivesUnder(this.directives, this.level, key);
    return new Spot(new Random(this, label), this, key, this.level + 1, directives);
  }
}

/** The `name` of a key that is being made up. */
export const KEY_NAME = '<entry name>';
