import { counted, quote } from '../words.ts';
import { Doubles } from './doubles.ts';
import { isCurrency, isMissing, readNumber, type Reading } from './number.ts';
import type { Report } from './report.ts';
import type { Cell, DecimalMark, InputOptions } from './types.ts';

const PLAIN = /^-?\d+(?:\.\d+)?$/;
const PLAIN_DOUBTFUL = /^-?[1-9]\d{0,2}\.\d{3}$/;
const MARK_NAMES = { '.': 'point', ',': 'comma' };

/** With this many cells of text, and more of them than numbers, a column is no longer read. */
const SURELY_TEXT = 1000;

interface Place {
  line: number;
  text: string;
}

/** Gathers the numbers of one column. A row without a number holds NaN. */
export class Column {
  numbers = 0;
  invalid = 0;
  /** The sum of the numbers so far, by which a row of totals is known. */
  sum = 0;
  /** The decimal mark, once a cell or a flag has shown it. */
  mark: DecimalMark | undefined;
  private unit: string | undefined;
  private firstInvalid: (Place & { reason: string }) | undefined;
  private readonly values = new Doubles();
  /** For each mark, the rows like 1,234 that wait for `mark`. */
  private doubts: Partial<Record<DecimalMark, Place & { rows: Doubles }>> = {};
  private readonly markers: Set<string> | undefined;

  /**
   * @param position - The column as an error names it: a number, a letter, or nothing in JSON.
   * @param chosen - Whether the user named it, so that it must be numeric.
   */
  constructor(
    public name: string,
    readonly position: string,
    private readonly chosen: boolean,
    private readonly options: InputOptions,
    private readonly report: Report,
  ) {
    this.mark = options.decimal;
    this.markers = options.missing && new Set(options.missing.map((text) => text.trim().toLowerCase()));
  }

  set(row: number, cell: Cell, line: number): void {
    if (this.invalid > SURELY_TEXT && this.invalid > this.numbers && !this.chosen) return;
    if (this.markers?.has(String(cell).trim().toLowerCase())) return;
    if (typeof cell === 'number') {
      if (Number.isFinite(cell)) this.store(row, cell);
      else this.reject(line, String(cell), 'is not a finite number');
    } else if (this.unit === '' && this.mark !== ',' && cell.length < 300 && PLAIN.test(cell) && this.isSettled(cell)) {
      this.store(row, Number(cell));
    } else this.setText(row, cell.trim(), line);
  }

  /** Whether the column is one of numbers with a few slips, rather than one of text or codes. */
  get isNumeric(): boolean {
    const slips = this.options.skipInvalid ? Infinity : Math.max(3, this.numbers / 50);
    return this.numbers > 0 && this.invalid <= Math.min(this.numbers, slips);
  }

  /** The first cell that is not a number: its place and what is wrong with it. */
  get objection(): string | undefined {
    const first = this.firstInvalid;
    return first && `${this.report.unit} ${first.line}, column ${this.label}: ${quote(first.text)} ${first.reason}`;
  }

  /** The values of `rows` rows. `usual` gives the decimal mark where the column's own cells leave it open. */
  finish(rows: number, usual: (doubted: DecimalMark) => DecimalMark | undefined): Float64Array {
    if (this.objection !== undefined) {
      const cells = counted(this.invalid, 'such cell');
      if (!this.options.skipInvalid)
        throw this.report.error(
          `${this.objection}; correct it, name it with --missing, or pass --skip-invalid to skip ${cells}`,
        );
      this.report.note(`${this.objection}; ${cells} taken as missing`);
    }
    for (const doubted of ['.', ','] as const) {
      const doubt = this.doubts[doubted];
      if (doubt === undefined) continue;
      const mark = this.doubts['.'] && this.doubts[','] ? undefined : usual(doubted);
      const sign = MARK_NAMES[doubted];
      if (mark === undefined) {
        const advice = `the ${sign} in ${quote(doubt.text)} can mark decimals or thousands; pass --decimal . or --decimal ,`;
        throw this.report.fault(doubt.line, this.label, advice);
      }
      if (mark !== '.' || doubted !== '.') {
        const meaning = mark === doubted ? 'decimals' : 'thousands';
        this.report.note(
          `column ${this.label}: took the ${sign} in ${quote(doubt.text)} to mark ${meaning}; --decimal overrules that`,
        );
      }
      this.settle(mark);
    }
    if (this.unit)
      this.report.note(`column ${this.label}: read the numbers as written, without their ${quote(this.unit)}`);
    return this.values.take(rows);
  }

  private get label(): string {
    return [this.name, ''].includes(this.position) ? quote(this.name) : `${this.position} (${quote(this.name)})`;
  }

  /** Whether a plain number leaves nothing to decide. */
  private isSettled(text: string): boolean {
    if (this.mark === '.' || !text.includes('.')) return true;
    if (PLAIN_DOUBTFUL.test(text)) return false;
    this.settle('.');
    return true;
  }

  private setText(row: number, text: string, line: number): void {
    const reading = readNumber(text);
    if (reading === undefined) {
      if (!isMissing(text))
        this.reject(line, text, /^[-+]?(inf|infinity|∞)$/i.test(text) ? 'is not a finite number' : 'is not a number');
      return;
    }
    const reason = this.mismatch(reading);
    if (reason !== undefined) return this.reject(line, text, reason);

    const { value, mark, doubtful, unit } = reading;
    if (unit !== '' || value !== 0) this.unit ||= unit;
    if (mark === undefined || mark === this.mark) return this.store(row, value);
    if (doubtful && this.mark !== undefined) return this.store(row, Math.round(value * 1000));
    if (doubtful) (this.doubts[mark] ??= { line, text, rows: new Doubles() }).rows.push(row);
    else this.settle(mark);
    this.store(row, value);
  }

  /** Why a number does not belong with those above it, if it does not. A currency sign may be left off. */
  private mismatch({ value, mark, doubtful, unit }: Reading): string | undefined {
    if (!Number.isFinite(value)) return 'is not a finite number';
    if (mark !== undefined && this.mark !== undefined && mark !== this.mark && !doubtful)
      return `does not fit the column's decimal ${MARK_NAMES[this.mark]}`;
    if (this.unit === undefined || this.unit === unit) return undefined;
    if ((unit === '' && (value === 0 || isCurrency(this.unit))) || (this.unit === '' && isCurrency(unit)))
      return undefined;
    return this.unit === ''
      ? 'has a unit, unlike the cells above it'
      : `is not in ${this.unit}, like the cells above it`;
  }

  private settle(mark: DecimalMark): void {
    this.mark = mark;
    for (const row of this.doubts[mark === '.' ? ',' : '.']?.rows.take() ?? []) {
      const thousands = Math.round(this.values.at(row) * 1000);
      this.sum += thousands - this.values.at(row);
      this.values.set(row, thousands);
    }
    this.doubts = {};
  }

  private store(row: number, value: number): void {
    this.values.set(row, value);
    this.numbers++;
    this.sum += value;
  }

  private reject(line: number, text: string, reason: string): void {
    this.invalid++;
    this.firstInvalid ??= { line, text, reason };
  }
}
