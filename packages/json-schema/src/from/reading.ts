import type { Node, Path } from '@plainspec/core';
import type { Keywords } from '../keywords.js';
import type { Site } from './site.js';

/** One schema as the readers of its keywords see it. */
export interface Reading {
  readonly site: Site;
  readonly keywords: Keywords;
  /** What `isLiteral` says of the site. */
  readonly isLiteral: boolean;
  /** Whether a keyword that accepts everything must stay, because it evaluates something. */
  readonly tracksEvaluation: boolean;
  /** The keys that the view leaves out of the value. */
  readonly hiddenKeys: ReadonlySet<string>;
  /** It is read as what its children inherit, so its discriminator does not list them again. */
  readonly isBase: boolean;
  /** Its `additionalProperties` is left to the whole that it is a part of. */
  readonly isOpened: boolean;
  /** Reads a subschema that judges a part of the value. */
  part(schema: unknown, keys: Path): Node;
  /** Reads a subschema that judges the value itself. */
  whole(schema: unknown, keys: Path): Node;
  /** Refers to a schema elsewhere that judges the value itself. */
  refer(target: Site, keys: Path): Node;
}
