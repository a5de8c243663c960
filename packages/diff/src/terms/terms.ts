import { ALL_SORTS, LISTS, MISSING, OBJECTS, Sort, sortOf } from './sorts.js';
import type { Atom, Junction, Shape, Term, TermOf } from './term.js';

/** Makes terms, each once, and simplifies them where that is cheap. */
export class Terms {
  private readonly made = new Map<string, Term>();
  private readonly ids = new Map<unknown, number>();
  private readonly pairs = {
    and: new Map<Term, Map<Term, Term>>(),
    or: new Map<Term, Map<Term, Term>>(),
  };
  private readonly junctions = new Map<Term, Junction>();

  readonly any = this.sorts(ALL_SORTS);
  readonly never = this.sorts(0);
  readonly absent = this.sorts(Sort.absent);
  readonly present = this.not(this.absent);
  readonly defined = this.not(this.sorts(MISSING));

  /** A number that stands for a primitive, or for an object by its identity. */
  idOf(value: unknown): number {
    if (!this.ids.has(value)) this.ids.set(value, this.ids.size);
    return this.ids.get(value) as number;
  }

  private intern(key: string, shape: Shape, may: number, must: number): Term {
    let term = this.made.get(key);
    if (!term) {
      term = { id: this.made.size, may, must, opposite: undefined, ...shape };
      this.made.set(key, term);
    }
    return term;
  }

  sorts(sorts: number): Term {
    return this.intern(`${sorts}`, { op: 'sorts' }, sorts, sorts);
  }

  /** `key` must tell the atom from every other of its `op`. */
  atom(key: string | number, atom: Atom, sorts: number): Term {
    return this.intern(`${atom.op} ${key}`, atom, sorts, 0);
  }

  lazy(key: string, make: () => Term, sorts = ALL_SORTS): Term {
    let made: Term | undefined;
    return this.intern(`lazy ${key}`, { op: 'lazy', body: () => (made ??= make()) }, sorts, 0);
  }

  not(term: Term): Term {
    if (!term.opposite) {
      const [may, must] = [ALL_SORTS & ~term.must, ALL_SORTS & ~term.may];
      term.opposite =
        term.op === 'sorts'
          ? this.sorts(may)
          : this.intern(`not ${term.id}`, { op: 'not', inner: term }, may, must);
      term.opposite.opposite = term;
    }
    return term.opposite;
  }

  and(...parts: Term[]): Term {
    return this.join('and', parts);
  }

  or(...parts: Term[]): Term {
    return this.join('or', parts);
  }

  implies(condition: Term, consequence: Term): Term {
    return this.or(this.not(condition), consequence);
  }

  join(op: Junction['op'], given: readonly Term[]): Term {
    const [first, second] = given;
    if (!first || given.length > 2) return this.simplified(op, given);
    if (!second) return first;
    // A search joins the same two terms again and again.
    const known = this.pairs[op].get(first) ?? new Map<Term, Term>();
    if (!known.has(second))
      this.pairs[op].set(first, known.set(second, this.simplified(op, given)));
    return known.get(second) as Term;
  }

  private simplified(op: Junction['op'], given: readonly Term[]): Term {
    const isAnd = op === 'and';
    const neutral = isAnd ? this.any : this.never;
    const combine = (a: number, b: number): number => (isAnd ? a & b : a | b);
    let [sorts, may, must] = [neutral.may, neutral.may, neutral.may];
    const parts = new Set<Term>();
    const lists: TermOf<'among'>[] = [];
    for (const outer of given) {
      for (const part of outer.op === op ? outer.parts : [outer]) {
        may = combine(may, part.may);
        must = combine(must, part.must);
        if (part.op === 'sorts') sorts = combine(sorts, part.may);
        else if (part.op === 'among' && !isAnd) lists.push(part);
        else parts.add(part);
      }
    }
    if (lists.length === 1) parts.add(lists[0] as Term);
    else if (lists.length > 1) parts.add(this.among(lists.flatMap(({ values }) => [...values])));
    if (may === must) return this.sorts(may);
    for (const { opposite } of parts) if (opposite && parts.has(opposite)) return this.not(neutral);
    const all = sorts === neutral.may ? [...parts] : [this.sorts(sorts), ...parts];
    if (all.length === 1) return all[0] as Term;
    const ids = Int32Array.from(all, ({ id }) => id).sort();
    return this.intern(`${op} ${ids}`, { op, parts: all }, may, must);
  }

  /** Nothing for an atom, a negated atom or a set of sorts. */
  junctionOf(term: Term): Junction | undefined {
    if (term.op === 'and' || term.op === 'or') return term;
    if (term.op === 'lazy') return { op: 'and', parts: [term.body()] };
    const inner = term.op === 'not' && this.junctionOf(term.inner);
    if (!inner) return undefined;
    if (!this.junctions.has(term)) {
      const op = inner.op === 'and' && inner.parts.length > 1 ? 'or' : 'and';
      this.junctions.set(term, { op, parts: inner.parts.map((part) => this.not(part)) });
    }
    return this.junctions.get(term);
  }

  /** One of these values, which are compared by identity. */
  among(given: Iterable<unknown>): Term {
    const values = new Set(given);
    if (values.size === 0) return this.never;
    const ids = [...values].map((value) => this.idOf(value)).sort((a, b) => a - b);
    const sorts = [...values].reduce<number>((all, value) => all | sortOf(value), 0);
    return this.atom(`${ids}`, { op: 'among', values }, sorts);
  }

  at(key: string | number, value: Term): Term {
    const sorts = typeof key === 'number' ? Sort.array : OBJECTS;
    if (value.op === 'sorts' && (value === this.any || value === this.never))
      return this.sorts(sorts & value.may);
    return this.atom(`${value.id} ${typeof key} ${key}`, { op: 'at', key, value }, sorts);
  }

  someKey(key: Term, value: Term): Term {
    if (!(key.may & Sort.string) || !(value.may & ~Sort.absent)) return this.never;
    return this.atom(`${key.id} ${value.id}`, { op: 'someKey', key, value }, OBJECTS);
  }

  someItems(item: Term, { from = 0, least = 1 } = {}): Term {
    if (least <= 0) return this.sorts(LISTS);
    if (item === this.never) return item;
    if (item === this.any) return this.count('itemCount', from + least);
    return this.atom(`${item.id} ${from} ${least}`, { op: 'someItems', from, least, item }, LISTS);
  }

  count(op: 'keyCount' | 'itemCount', least: number): Term {
    const sorts = op === 'keyCount' ? OBJECTS : LISTS;
    return least <= 0 ? this.sorts(sorts) : this.atom(least, { op, least }, sorts);
  }

  above(limit: number | bigint, open: boolean): Term {
    const sorts = Sort.number | Sort.infinity | Sort.bigint | Sort.date;
    return this.atom(`${typeof limit} ${limit} ${open}`, { op: 'above', limit, open }, sorts);
  }

  multiple(step: number | bigint): Term {
    const sorts = typeof step === 'bigint' ? Sort.bigint : Sort.number;
    return this.atom(`${typeof step} ${step}`, { op: 'multiple', step }, sorts);
  }

  text(rule: Omit<TermOf<'text'>['node'], 'kind'>): Term {
    const node = { kind: 'string', ...rule } as const;
    return this.atom(JSON.stringify(rule), { op: 'text', node }, Sort.string);
  }
}
