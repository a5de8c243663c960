import type { Scene } from './scene.js';

export interface GivenName {
  readonly first?: string;
  readonly last?: string;
}

/** The names that a factory's changes give in one object, by the `party` of their keys' topics. */
export type GivenNames = ReadonlyMap<number, GivenName>;

/** What was given of the name of the person that a field is about. */
export function givenNameAt({ spot, topic }: Scene): GivenName | undefined {
  const { parent } = spot;
  if (!parent || parent.directives.length === 0 || typeof spot.key !== 'string') return undefined;
  const given = parent.directives.find(({ kind }) => kind === 'given');
  return given?.kind === 'given' ? given.names?.get(topic.party) : undefined;
}
