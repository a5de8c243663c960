import type { Range } from '../../plan/bounds.js';
import type { NumberSense, Table, TextEntry } from '../senses/sense.js';
import type { Sequence } from '../ties/sequences.js';

/** What an object may stand for, which settles keys such as `name`, `type` and `origin`. */
export interface Thing {
  /** What it is called by a title, a definition or the key that holds it. Things may share a name. */
  readonly names?: string;
  /** Names that other things have too, so that it takes a few keys as well. */
  readonly aliases?: string;
  /** Keys that hardly anything else has. */
  readonly keys?: string;
  /** Keys that other things have too, so that it takes several. */
  readonly hints?: string;
  /** What the objects under some of its keys stand for. */
  readonly parts?: Table<Thing>;
  /** The text for a key that only names the thing, as in `airline: string`. */
  readonly mention?: TextEntry;
  /** By whole key, for filler. These tables come before those that serve every object. */
  readonly texts?: Table<TextEntry>;
  /** As `texts`, but also for a key that is otherwise taken for something else, as `origin` is. */
  readonly corrections?: Table<TextEntry>;
  readonly numbers?: Table<NumberSense>;
  readonly sequences?: readonly Sequence[];
  /** It has an `email` of its own, which is then no sign that its `name` is a person's. */
  readonly hasEmail?: boolean;
  /** How old it can be, where that is not any adult's age. */
  readonly ages?: Range;
}
