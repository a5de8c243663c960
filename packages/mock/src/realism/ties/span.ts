import { DAY } from '../moments.js';
import type { Sequence } from './sequences.js';
import type { Cell } from './tie.js';
import { type Moment, readMoment } from './times.js';

/** The two ends of a sequence in one object. */
export class Span {
  constructor(
    private readonly cells: readonly [Cell, Cell],
    public first: Moment,
    public then: Moment,
    private readonly sequence: Sequence,
  ) {}

  get step(): number {
    return Math.max(this.first.step, this.then.step);
  }

  /** As a count of whole `step`s on the calendar, so that a stay from evening to morning is a night. */
  lengthIn(step: number): number {
    return (
      (Math.floor(this.then.milliseconds / step) - Math.floor(this.first.milliseconds / step)) *
      step
    );
  }

  isSensible(length: number): boolean {
    return (
      length >= (this.sequence.shortest ?? 0) &&
      length <= Math.max(this.sequence.longest ?? Infinity, this.step)
    );
  }

  /** Moves one end, if either can move, so that they are `length` apart. */
  stretch(length: number): boolean {
    const [early, late] = this.cells;
    const { first, then } = this;
    const moves = [
      () => this.place(late, then, first.milliseconds + length),
      () => this.place(early, first, then.milliseconds - length),
    ];
    if (this.sequence.moves === 'first') moves.reverse();
    return moves.some((move) => move()) && this.reread();
  }

  /** For ends that have no room to move, as two times of one day may not. */
  swap(): boolean {
    const [early, late] = this.cells;
    const { first, then } = this;
    const before = early.value;
    if (late.isFixed || !early.set(first.spell(then.milliseconds))) return false;
    if (late.set(then.spell(first.milliseconds))) return this.reread();
    early.set(before);
    return false;
  }

  private place(cell: Cell, moment: Moment, time: number): boolean {
    return (!moment.isClock || (time >= 0 && time < DAY)) && cell.set(moment.spell(time));
  }

  private reread(): true {
    this.first = readMoment(this.cells[0].value) ?? this.first;
    this.then = readMoment(this.cells[1].value) ?? this.then;
    return true;
  }
}
