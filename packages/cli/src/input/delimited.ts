// Splits text into rows. Lines are split directly, at a third of the cost, until a quote calls for csv-parse.
import { finished } from 'node:stream/promises';
import { Parser } from 'csv-parse';
import { codeOf } from '../errors.ts';
import { grouped } from '../words.ts';
import { NONE, SPACES, splitLine } from './dialect.ts';
import { MAX_LINE } from './limits.ts';
import type { Report } from './report.ts';
import type { RowSink } from './types.ts';

/** Regroups text into runs of whole lines, each with its line end. */
async function* wholeLines(chunks: AsyncIterable<string>, tooLong: () => Error): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf('\n') + 1;
    if (rest.length + (end > 0 ? chunk.indexOf('\n') : chunk.length) > MAX_LINE) throw tooLong();
    if (end > 0) yield rest + chunk.slice(0, end);
    rest = end > 0 ? chunk.slice(end) : rest + chunk;
  }
  // DOS programs end a file with Ctrl-Z.
  if (rest !== '' && rest !== '\x1a') yield `${rest}\n`;
}

class QuotedRows extends Parser {
  /** The records parsed since they were last taken, each with the number of lines up to its end. */
  parsed: [string[], number][] = [];

  constructor(delimiter: string) {
    super({
      delimiter: delimiter === SPACES ? [' ', '\t'] : delimiter === NONE ? '\r' : delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== SPACES && delimiter !== '\t',
      max_record_size: MAX_LINE,
    });
  }

  override push(record: string[] | null): boolean {
    if (record === null) return super.push(null);
    this.parsed.push([record, this.info.lines]);
    return true;
  }
}

/** Sends each record of a delimited text to the sink. */
export async function readDelimited(
  chunks: AsyncIterable<string>,
  delimiter: string,
  sink: RowSink,
  report: Report,
): Promise<void> {
  let line = 1;
  let parser: QuotedRows | undefined;
  let linesBefore = 0;
  const limit = `the limit of ${grouped(MAX_LINE)} characters`;

  function drain({ parsed, errored }: QuotedRows): void {
    for (const [cells, end] of parsed.splice(0)) {
      // csv-parse keeps an opening quote whose partner does not end the cell.
      if (linesBefore + end > line && cells.some((cell) => cell.startsWith('"') && cell.includes('\n')))
        report.count('stray', line, () => 'a quote that may be a stray one joins the lines below into one row');
      sink(delimiter === SPACES ? cells.filter(Boolean) : cells, line);
      line = linesBefore + end + 1;
    }
    if (!errored) return;
    const { index } = errored as { index?: number };
    const cause = codeOf(errored) === 'CSV_MAX_RECORD_SIZE' ? `is not closed within ${limit}` : 'is never closed';
    throw report.fault(line, (index ?? 0) + 1, `a quote opens here and ${cause}`);
  }

  for await (const text of wholeLines(chunks, () =>
    report.fault(line, undefined, `the line is longer than ${limit}`),
  )) {
    if (parser === undefined && text.includes('"')) {
      parser = new QuotedRows(delimiter).on('error', () => {}).resume();
      linesBefore = line - 1;
    }
    if (parser === undefined) {
      for (const row of text.slice(0, -1).split('\n')) sink(splitLine(row, delimiter), line++);
    } else {
      await new Promise((resolve) => parser?.write(text, resolve));
      drain(parser);
    }
  }
  if (parser === undefined) return;
  await finished(parser.end()).catch(() => {});
  drain(parser);
}
