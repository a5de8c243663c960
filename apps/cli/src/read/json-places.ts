import type { Path } from '@plainspec/core';
import { createScanner } from 'jsonc-parser';

type Offsets = Readonly<Record<'key' | 'value', number>>;

/**
 * Returns a function from paths to offsets in valid JSON. It indexes only the containers that a path
 * passes through, since a syntax tree of a large file takes some thirty times its size.
 */
export function offsetsIn(text: string): (path: Path, part: 'key' | 'value') => number {
  const scanner = createScanner(text, true);
  const indexes = new Map<number, Map<string, Offsets>>();

  /** Reads a token, and gives its first character. */
  function next(): string {
    scanner.scan();
    return text.charAt(scanner.getTokenOffset());
  }

  function skipValue(first: string): void {
    let depth = 0;
    for (let token = first; token !== ''; token = next()) {
      if (token === '{' || token === '[') depth++;
      else if (token === '}' || token === ']') depth--;
      if (depth === 0) return;
    }
  }

  function index(offset: number): Map<string, Offsets> {
    const members = new Map<string, Offsets>();
    scanner.setPosition(offset);
    const open = next();
    if (open !== '{' && open !== '[') return members;
    for (let token = next(); !'}]'.includes(token); token = next()) {
      if (token === ',') continue;
      const key = scanner.getTokenOffset();
      const name = open === '{' ? scanner.getTokenValue() : String(members.size);
      if (open === '{' && next() === ':') token = next();
      members.set(name, { key, value: scanner.getTokenOffset() });
      skipValue(token);
    }
    return members;
  }

  next();
  const root = scanner.getTokenOffset();
  return (path, part) => {
    let place: Offsets = { key: root, value: root };
    for (const key of path) {
      const members = indexes.get(place.value) ?? index(place.value);
      indexes.set(place.value, members);
      const inner = members.get(String(key));
      if (!inner) return place.value;
      place = inner;
    }
    return place[part];
  };
}
