import type { Chance } from '../patterns/search.js';
import { charactersIn, type Letter } from './alphabet.js';
import type { Corridor } from './lengths.js';
import type { Product, State } from './product.js';

/** A way to write texts of the corridor's length that the product takes. */
export type Walk = (product: Product, corridor: Corridor) => Iterable<string>;

function openLetters(
  product: Product,
  state: State,
  ahead: Corridor[number] | undefined,
): Letter[] {
  return [...product.movesOf(state)].flatMap(([letter, next]) => (ahead?.has(next) ? letter : []));
}

const bestOf = ({ printable, ranges }: Letter): string =>
  printable[0] ?? String.fromCodePoint(ranges[0]?.[0] ?? 0);

/** Every text, each once, the most readable first. It counts like an odometer. */
export function* everyText(product: Product, corridor: Corridor): Generator<string, void> {
  const states = [product.start];
  const characters: string[] = [];
  // Most positions never leave their first character, so the others are listed only on demand.
  const others = new Map<number, Iterator<[string, Letter], void>>();
  const lettersAt = (position: number): Letter[] =>
    openLetters(product, states[position] as State, corridor[position + 1]);
  const write = (character: string, letter: Letter): void => {
    states.push(product.movesOf(states.at(-1) as State).get(letter) as State);
    characters.push(character);
  };
  const turn = (): boolean => {
    for (let position = characters.length - 1; position >= 0; position--) {
      const used = characters.pop();
      states.pop();
      const rest = others.get(position) ?? without(used, charactersIn(lettersAt(position)));
      const { value } = rest.next();
      if (value) {
        others.set(position, rest);
        write(...value);
        return true;
      }
      others.delete(position);
    }
    return false;
  };
  do {
    while (states.length < corridor.length) {
      const letter = lettersAt(characters.length)[0] as Letter;
      write(bestOf(letter), letter);
    }
    yield characters.join('');
  } while (turn());
}

function* without(
  used: string | undefined,
  all: Iterable<[string, Letter]>,
): Generator<[string, Letter], void> {
  for (const entry of all) if (entry[0] !== used) yield entry;
}

const SCATTERED_TEXTS = 12;

/** A few texts that differ all over, for rules that the product knows nothing of. */
export const scatteredTexts = (chance: Chance): Walk =>
  function* (product, corridor) {
    for (let round = 0; round < SCATTERED_TEXTS; round++) {
      let state = product.start;
      let text = '';
      for (const ahead of corridor.slice(1)) {
        const open = openLetters(product, state, ahead);
        const readable = open.filter(({ printable }) => printable.length > 0);
        const letter = chance.pick(readable.length > 0 ? readable : open);
        // Early rounds keep to the most readable characters.
        const choices = letter.printable.slice(0, 3 + round ** 2);
        text += choices.length > 0 ? chance.pick(choices) : bestOf(letter);
        state = product.movesOf(state).get(letter) as State;
      }
      yield text;
    }
  };
