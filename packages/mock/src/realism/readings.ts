import type { Surroundings } from './surroundings.js';
import { inContext } from './things/contexts.js';
import { recognise } from './things/recognise.js';
import type { Thing } from './things/thing.js';
import { comparisonsAmong } from './ties/comparisons.js';
import { confirmationsAmong } from './ties/confirmations.js';
import { formulasAmong } from './ties/formulas.js';
import { momentsAmong } from './ties/moments.js';
import type { Keys, Tie } from './ties/tie.js';
import { totalsAmong } from './ties/totals.js';
import { splitWords, wordsOf } from './words.js';

/** What an object is taken for under one key of one thing. */
interface Reading {
  readonly name: string | undefined;
  readonly outer: Thing | undefined;
  readonly thing: Thing | undefined;
  readonly ties: readonly Tie[];
}

/** The readings of one object of a spec. Each is worked out once, and most objects have only one. */
export class Readings {
  private readonly known: Reading[] = [];
  private readonly keys: Keys;

  constructor(
    keys: Iterable<string>,
    private readonly titles: readonly string[],
  ) {
    this.keys = new Map(Array.from(keys, (key) => [key, splitWords(key)]));
  }

  at({ name, parent }: Surroundings): Reading {
    const outer = parent?.thing;
    const { known } = this;
    for (let index = 0; index < known.length; index++) {
      const reading = known[index] as Reading;
      if (reading.name === name && reading.outer === outer) return reading;
    }
    return this.read(name, outer);
  }

  private read(name: string | undefined, outer: Thing | undefined): Reading {
    const { keys, known } = this;
    // The values of a record go by its key, and so belong to the object that has that key.
    const thing = keys.size === 0 ? outer : this.thingAt(name ?? '', outer);
    const ties = known.find((other) => other.thing === thing)?.ties ?? tiesAmong(keys, thing);
    const reading = { name, outer, thing, ties };
    known.push(reading);
    return reading;
  }

  private thingAt(name: string, outer: Thing | undefined): Thing | undefined {
    const { keys, titles } = this;
    const thing = recognise({ keys: [...keys.values()], titles, name, outer });
    return inContext(thing, Array.from(keys.keys(), wordsOf), [name, ...titles].map(wordsOf));
  }
}

/** A later tie works from what the earlier ones left: a stay's nights, and then its total. */
const tiesAmong = (keys: Keys, thing: Thing | undefined): Tie[] =>
  keys.size < 2
    ? []
    : [
        ...momentsAmong(keys, thing),
        ...comparisonsAmong(keys),
        ...totalsAmong(keys),
        ...formulasAmong(keys),
        ...confirmationsAmong(keys),
      ];
