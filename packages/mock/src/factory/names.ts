import type { Spot } from '../construct/spot.js';
import type { GivenName, GivenNames } from '../realism/given-names.js';
import { firstName, fullName, lastName } from '../realism/people.js';
import type { TextMaker } from '../realism/scene.js';
import { topicAt } from '../realism/topics.js';

type NamePart = 'full' | 'first' | 'last';

const PARTS = new Map<TextMaker, NamePart>([
  [fullName, 'full'],
  [firstName, 'first'],
  [lastName, 'last'],
]);

/** A field that holds a name, or a part of one. */
export interface NameField {
  readonly key: string;
  readonly part: NamePart;
  readonly party: number;
}

/** The fields among `keys` that name someone. Where none surely does, `name` is taken to. */
export function nameFieldsOf(object: Spot, keys: readonly string[]): NameField[] {
  const fields = keys.flatMap((key) => {
    const { text, party } = topicAt(object.field(key));
    const part = PARTS.get(text);
    return part ? [{ key, part, party }] : [];
  });
  if (fields.length > 0 || !keys.includes('name')) return fields;
  return [{ key: 'name', part: 'full', party: topicAt(object.field('name')).party }];
}

/** "Dr. Ada King Lovelace Jr." and "Lovelace, Ada" are both Ada Lovelace. */
function splitName(name: string): GivenName {
  const inOrder = name.split(',').toReversed().join(' ');
  const [first, ...others] = inOrder.split(/\s+/).filter((word) => word && !word.endsWith('.'));
  const last = others.at(-1);
  return { ...(first && { first }), ...(last && { last }) };
}

export function givenNames(
  fields: readonly NameField[],
  givenAt: (key: string) => unknown,
): GivenNames {
  const names = new Map<number, GivenName>();
  for (const { key, part, party } of fields) {
    const text = givenAt(key);
    if (typeof text !== 'string') continue;
    const known = names.get(party);
    names.set(
      party,
      part === 'full' ? { ...splitName(text), ...known } : { ...known, [part]: text },
    );
  }
  return names;
}
