// Finds the separator of a text table from its first lines.
import { quote } from '../words.ts';
import { kindOf, readNumber } from './number.ts';
import type { Report } from './report.ts';
import type { InputOptions } from './types.ts';

/** Stands for any run of spaces and tabs. */
export const SPACES = ' ';
/** The separator of a file with one column: a character that no line holds. */
export const NONE = '\n';

const SAMPLE_LINES = 300;
const SAMPLE_CELLS = 50;

export function splitLine(line: string, delimiter: string): string[] {
  return delimiter === SPACES ? (line.match(/[^ \t]+/g) ?? []) : line.split(delimiter);
}

/** The most frequent value; the larger of two that tie. */
export function mostCommon(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].toSorted((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

const isNumber = (text: string): boolean => kindOf(text) === 'number';

/** Each line that splits into the usual number of cells scores 1, and up to 1 more for the share of it in numbers. */
function score(lines: string[], delimiter: string): number {
  const rows = lines.map((line) => splitLine(line, delimiter)).filter((cells) => cells.length > 1);
  const width = mostCommon(rows.map((cells) => cells.length));
  const share = (cells: string[]): number => cells.filter(isNumber).join('').length / (cells.join('').length || 1);
  return rows.reduce(
    (sum, cells) => sum + (cells.length === width ? 1 : 0.25) * (1 + share(cells.slice(0, SAMPLE_CELLS))),
    0,
  );
}

/** For lines such as `1,5` or `12 345`, which are one number or two: whether they are two. */
function splitsNumbers(lines: string[], delimiter: string, { decimal }: InputOptions, report: Report): boolean {
  const first = lines.findIndex(isNumber);
  const numbers = lines.filter(isNumber);
  const widths = numbers.map((line) => splitLine(line, delimiter).length);
  const uniform = widths.every((width) => width === widths[0]);
  if (delimiter === SPACES && !(uniform && numbers.every((line) => /^[-\d. \t]+$/.test(line)))) return false;
  if (delimiter === ',' && decimal === ',') return false;
  if (first > 0) {
    const names = splitLine(lines[first - 1], delimiter).length;
    return names > 1 && (delimiter === ',' ? widths.includes(names) : names === widths[0]);
  }
  if (delimiter === SPACES || numbers.length === 1) return true;
  if (!uniform || numbers.some((line) => /,0\d/.test(line))) return false;
  if (decimal === '.')
    return numbers.map((line) => readNumber(line.trim())).some((read) => read?.mark === ',' && !read.doubtful);
  throw report.error(
    `a line such as ${quote(numbers[0])} can be one number or several; pass --delimiter , for columns, --decimal , for a decimal comma or --decimal . for thousands`,
  );
}

/** The separator that best explains the start of a file. */
export function sniffDelimiter(head: string, options: InputOptions, report: Report): string {
  const all = head
    .replace(/"[^"]*"/g, (quoted) => (isNumber(quoted.slice(1, -1)) ? '0' : 'x'))
    .split('\n', 10 * SAMPLE_LINES)
    .filter((line) => line.trim() !== '');
  const uncommented = all.filter((line) => !/^(#|\/\/|```)/.test(line));
  const lines = (uncommented.some((line) => /\d/.test(line)) ? uncommented : all).slice(0, SAMPLE_LINES);

  const candidates = ['\t', ';', '|', ','].map((delimiter) => ({ delimiter, score: score(lines, delimiter) }));
  const best = candidates.reduce((a, b) => (b.score > a.score ? b : a));
  // Digits above the name of a single column belong to its title.
  const first = lines.findIndex(isNumber);
  const body = lines.slice(first > 0 && !/\d/.test(lines[first - 1]) ? first : 0).filter((line) => /\d/.test(line));
  const whole = body.filter(isNumber);
  const spaced = lines.filter((line) => {
    const cells = splitLine(line, SPACES).slice(0, SAMPLE_CELLS);
    return cells.length > 1 && cells.every(isNumber) && !isNumber(line);
  });

  if (best.delimiter !== ',' && best.score > whole.length) return best.delimiter;
  if (whole.length >= 0.9 * body.length || (whole.length > best.score && spaced.length === 0)) {
    const inside = [',', SPACES].find((delimiter) => whole.some((line) => line.trim().includes(delimiter)));
    if (inside !== undefined) return splitsNumbers(lines, inside, options, report) ? inside : NONE;
    // A table whose rows hold no numbers still has column names.
    return whole.length === 0 && best.score > 0 ? best.delimiter : NONE;
  }
  if (spaced.length > body.length / 2) return SPACES;
  return best.score >= body.length / 2 ? best.delimiter : SPACES;
}
