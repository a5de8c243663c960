import type { Plan } from '../plan/plan.js';
import { makeDistinct, triesAmong } from './distinct.js';
import type { Spot } from './spot.js';
import type { Trial } from './trial.js';

/** Up to this many ids are compared one by one, which is quicker than hashing them. */
const MOST_SCANNED = 12;

/** The ids that the items of one list have under one key. */
export class IdColumn {
  declare readonly name: string;
  /** The list's other columns. */
  declare readonly next: IdColumn | undefined;
  /** The key of the item that is being built. */
  declare item: unknown;
  /** No further id could be found. */
  declare isSpent: boolean;
  declare readonly ids: unknown[];
  declare private readonly holders: unknown[];
  declare private positions: Map<unknown, number> | undefined;

  constructor(name: string, next: IdColumn | undefined) {
    this.name = name;
    this.next = next;
    this.item = this.positions = undefined;
    this.isSpent = false;
    this.ids = [];
    this.holders = [];
  }

  /** Whether another item has the id. One that is built again may keep its own. */
  has(id: unknown): boolean {
    const position = this.positionOf(id);
    return position >= 0 && this.holders[position] !== this.item;
  }

  add(id: unknown): void {
    const position = this.positionOf(id);
    if (position >= 0) {
      this.isSpent ||= this.holders[position] !== this.item;
      return;
    }
    this.positions?.set(id, this.ids.length);
    this.holders.push(this.item);
    if (this.ids.push(id) > MOST_SCANNED)
      this.positions ??= new Map(this.ids.map((known, index) => [known, index]));
  }

  private positionOf(id: unknown): number {
    return this.positions ? (this.positions.get(id) ?? -1) : this.ids.indexOf(id);
  }
}

function columnOf(list: Spot, name: string): IdColumn {
  for (let column = list.ids; column; column = column.next) if (column.name === name) return column;
  list.ids = new IdColumn(name, list.ids);
  return list.ids;
}

/** An id that no other item of the nearest list has under that key, if one can be found. */
export function makeId(plan: Plan, at: Spot, trial: Trial): unknown {
  let item = at.parent as Spot;
  while (item.isField && item.parent) item = item.parent;
  const list = item.parent as Spot;
  if (list.level < 0) return trial.make(plan, at, trial);
  const name = item === at.parent ? (at.key as string) : at.path.slice(item.level).join('.');
  const column = columnOf(list, name);
  column.item = item.key;
  const isSupplied =
    at.directives.length > 0 && at.directives.some(({ kind }) => kind === 'override');
  const tries = column.isSpent || isSupplied ? 1 : triesAmong(Math.min(column.ids.length, 50));
  const id = makeDistinct(plan, at, trial, column, tries);
  column.add(id);
  return id;
}
