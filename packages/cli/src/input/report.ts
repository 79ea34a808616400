import { DataError } from '../errors.ts';
import { counted, listed } from '../words.ts';

const LINES_SHOWN = 5;

/** The letters of a sheet's column, counted from 0. */
function letters(index: number): string {
  return (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** Collects what the reader skipped or assumed, and words its errors. */
export class Report {
  /** A workbook has rows where a text file has lines. */
  unit: 'line' | 'row' = 'line';
  private readonly notes = new Set<string>();
  private readonly tallies = new Map<string, { count: number; lines: number[]; word: (count: number) => string }>();

  constructor(readonly source: string) {}

  note(message: string): void {
    this.notes.add(message);
  }

  /** Counts one more line of a kind. `word` says what was done with that many. */
  count(kind: string, line: number, word: (count: number) => string): void {
    const tally = this.tallies.get(kind) ?? { count: 0, lines: [], word };
    this.tallies.set(kind, tally);
    if (tally.count++ < LINES_SHOWN) tally.lines.push(line);
  }

  skip(noun: string, line: number, advice: string = ''): void {
    this.count(noun, line, (count) => `skipped ${counted(count, noun)}${advice && `; ${advice}`}`);
  }

  /** A column, counted from 0, as the file's own program would show it. */
  position(index: number): string {
    return this.unit === 'row' ? letters(index) : String(index + 1);
  }

  /** The error for a place in the file. */
  fault(line: number, column: string | number | undefined, message: string): DataError {
    return this.error(`${this.unit} ${line}${column === undefined ? '' : `, column ${column}`}: ${message}`);
  }

  /** The error for the file as a whole. */
  error(message: string): DataError {
    return new DataError(`${this.source}: ${message}`);
  }

  get messages(): string[] {
    const tallies = [...this.tallies.values()].map(
      ({ count, lines, word }) =>
        `${this.unit}${count > 1 ? 's' : ''} ${listed(lines, LINES_SHOWN, count)}: ${word(count)}`,
    );
    return [...tallies, ...this.notes];
  }
}
