// The rows of a table that are not data.
import { kindOf } from './number.ts';
import type { Cell, Row } from './types.ts';

const COMMENT = /^\s*(?:#|\/\/|```)/;
const RULE = /^\s*[-=:+]{3}[-=:+ ]*$/;
const FOOTNOTE = /^\s*(?:[*©]|(?:sources?|notes?|quelle)\s*:|\(\d+ rows?\b)/i;

export const isBlank = (cell: Cell): boolean => typeof cell === 'string' && cell.trim() === '';

export type CommentTest = (cells: Cell[]) => boolean;

/** The test for comments and ruled lines. Where the rows with numbers all start with #, as colours do, they are data. */
export function commentTest(head: Row[]): CommentTest {
  const latest = head.filter(({ cells }) => cells.slice(0, 100).some((cell) => kindOf(cell) === 'number')).slice(-20);
  const hashIsData = latest.length > 1 && latest.every(({ cells }) => String(cells[0]).startsWith('#'));
  return (cells) => {
    const first = String(cells[0]);
    const marked = COMMENT.test(first)
      ? !(hashIsData && first.startsWith('#'))
      : cells.every((cell) => isBlank(cell) || RULE.test(String(cell))) && !cells.every(isBlank);
    return marked && kindOf(first) !== 'missing';
  };
}

/**
 * Whether a row is a remark, rather than a record without values.
 *
 * @param apart - Whether an empty row or a total comes just before it.
 */
export function isNote(cells: Cell[], width: number, apart: boolean): boolean {
  const first = String(cells[0]);
  const found = FOOTNOTE.test(first)
    ? cells.every((cell) => kindOf(cell) !== 'number')
    : width > 1 && (cells.length === 1 || (apart && cells.slice(1).every(isBlank)));
  return found && kindOf(first) === 'text';
}
