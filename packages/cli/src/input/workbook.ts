// Reads a sheet of an xlsx workbook (ECMA-376, part 1, section 18).
import { posix } from 'node:path';
import { withContext } from '../errors.ts';
import { choose } from '../names.ts';
import { listed, quote } from '../words.ts';
import { Archive } from './archive.ts';
import { Grid } from './grid.ts';
import { MAX_COLUMNS, TOO_WIDE } from './limits.ts';
import type { Report } from './report.ts';
import type { Table } from './table.ts';
import type { Cell, Request, RowSink } from './types.ts';

const WORKBOOK = 'xl/workbook.xml';

/** The ranges of built-in number formats that show a date or a time. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];
const DAYS_FROM_1900_TO_1970 = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;

interface Book {
  sheets: { name: string; path: string; hidden: boolean }[];
  strings: string[];
  /** For each cell style, whether it shows a date. */
  dateStyles: boolean[];
  /** The serial number of 1970-01-01. */
  epoch: number;
}

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let phonetic = false;
  await archive.parse(path, {
    open(name) {
      if (name === 'si') strings.push('');
      if (name === 'rPh') phonetic = true;
    },
    close(name, text) {
      if (name === 'rPh') phonetic = false;
      if (name === 't' && !phonetic) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

async function readDateStyles(archive: Archive, path: string): Promise<boolean[]> {
  const codes = new Map<string, string>();
  const formats: string[] = [];
  let inCellStyles = false;
  await archive.parse(path, {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt' && !codes.has(numFmtId)) codes.set(numFmtId, formatCode ?? '');
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) formats.push(numFmtId);
    },
    close: (name) => (inCellStyles &&= name !== 'cellXfs'),
  });
  return formats.map((id) => {
    const code = codes.get(id)?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
    return code === undefined
      ? DATE_FORMATS.some(([lo, hi]) => lo <= Number(id) && Number(id) <= hi)
      : /^[^0#]*[ymdhs]/i.test(code) && !/standard/i.test(code);
  });
}

async function readBook(archive: Archive): Promise<Book> {
  const parts = new Map<string, { type: string; path: string }>();
  await archive.parse('xl/_rels/workbook.xml.rels', {
    open(name, { Id, Type, Target }) {
      if (name === 'Relationship')
        parts.set(Id, { type: posix.basename(Type), path: posix.resolve('/xl', Target).slice(1) });
    },
  });
  const book: Book = { sheets: [], strings: [], dateStyles: [], epoch: DAYS_FROM_1900_TO_1970 };
  await archive.parse(WORKBOOK, {
    open(name, attributes) {
      if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904)) book.epoch -= DAYS_FROM_1900_TO_1904;
      const part = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
      if (name === 'sheet' && part?.type === 'worksheet')
        book.sheets.push({ name: attributes.name, path: part.path, hidden: /hidden/i.test(attributes.state) });
    },
  });
  for (const { type, path } of parts.values()) {
    if (type === 'sharedStrings' && archive.has(path)) book.strings = await readStrings(archive, path);
    if (type === 'styles' && archive.has(path)) book.dateStyles = await readDateStyles(archive, path);
  }
  return book;
}

function cellOf({ t: type, s: style }: Record<string, string>, text: string, book: Book): Cell {
  if (type === 's') return book.strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  if ((type !== undefined && type !== 'n') || text.trim() === '' || Number.isNaN(Number(text))) return text;
  if (!book.dateStyles[Number(style ?? 0)]) return Number(text);
  return (
    new Date(Math.round((Number(text) - book.epoch) * 86_400) * 1000).toJSON()?.replace(/(T00:00:00)?\.000Z$/, '') ??
    '#NUM!'
  );
}

async function readSheet(archive: Archive, path: string, book: Book, sink: RowSink, report: Report): Promise<void> {
  let cells: Cell[] = [];
  let cell: Record<string, string> = {};
  let [line, sent, index, text, formula] = [0, 0, 0, '', ''];
  await archive.parse(path, {
    open(name, attributes) {
      if (name === 'row') [cells, line, index] = [[], Number(attributes.r ?? line + 1), -1];
      if (name === 'row' && /^(1|true)$/.test(attributes.hidden))
        report.count('hidden', line, () => 'hidden in the sheet, and read like the rest');
      if (name !== 'c') return;
      [cell, text, formula] = [attributes, '', ''];
      const letters = /^[A-Z]+/.exec(attributes.r ?? '')?.[0];
      index =
        letters === undefined
          ? index + 1
          : letters.split('').reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
      if (index >= MAX_COLUMNS) throw report.fault(line, letters, TOO_WIDE);
    },
    close(name, content) {
      if (name === 'v' || name === 't') text += content;
      else if (name === 'f') formula = `=${content}`;
      else if (name === 'c' && (text !== '' || (formula !== '' && cell.t !== 'str'))) {
        while (cells.length < index) cells.push('');
        // A formula that no spreadsheet has calculated yet has no value, and must not pass for an empty cell.
        cells[index] = text === '' ? formula : cellOf(cell, text, book);
      } else if (name === 'row' && cells.length > 0) {
        if (line > sent + 1) sink([], line - 1);
        sink(cells, line);
        sent = line;
      }
    },
  });
}

/** Reads the sheet that was asked for, or else the first visible one with numbers. */
export async function readWorkbook(chunks: AsyncIterable<Buffer>, request: Request, report: Report): Promise<Table> {
  report.unit = 'row';
  const archive = await Archive.open(chunks, report);
  if (!archive.has(WORKBOOK))
    throw report.error('it is a ZIP archive but not an xlsx workbook; unpack it, or save it as xlsx or CSV');
  const book = await readBook(archive);
  const names = book.sheets.map(({ name }) => name);
  const { sheet } = request;
  const numbered = /^\d+$/.test(sheet ?? '') ? names[Number(sheet) - 1] : undefined;
  const wanted = sheet === undefined || names.includes(sheet) ? sheet : (numbered ?? choose('sheet', sheet, names));

  const candidates = book.sheets.filter(({ name, hidden }) => (wanted === undefined ? !hidden : name === wanted));
  for (const { name, path } of candidates) {
    const others = names.filter((other) => other !== name).map(quote);
    const choice =
      wanted === undefined && others.length > 0
        ? `read the sheet ${quote(name)}; --sheet picks another: ${listed(others)}`
        : '';
    try {
      const grid = new Grid(request, report);
      await readSheet(archive, path, book, (cells, line) => grid.push(cells, line), report);
      if (!grid.hasNumbers && candidates.length > 1) continue;
      if (choice) report.note(choice);
      return grid.finish();
    } catch (error) {
      throw withContext(error, [choice]);
    }
  }
  throw report.error(`no visible sheet has numbers; the sheets are ${listed(names.map(quote))}`);
}
