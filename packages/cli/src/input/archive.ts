// The ZIP archive of a workbook, and the XML parts in it.
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { causeOf, DataError, UsageError } from '../errors.ts';
import { MAX_DEPTH, MAX_LINE, MAX_WORKBOOK } from './limits.ts';
import type { Report } from './report.ts';

/** Takes the elements of a part by their names without a prefix. `text` is what an element without children holds. */
export interface XmlHandler {
  open?(name: string, attributes: Record<string, string>): void;
  close?(name: string, text: string): void;
}

const LIMIT = `the limit of ${MAX_WORKBOOK / 2 ** 20} MiB; save the sheet as CSV, which has no such limit`;

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
    private readonly report: Report,
  ) {}

  /** Refuses an archive by the sizes that it declares. yauzl then holds each part to its size. */
  static async open(chunks: AsyncIterable<Buffer>, report: Report): Promise<Archive> {
    const parts: Buffer[] = [];
    let packed = 0;
    for await (const chunk of chunks) {
      if ((packed += chunk.length) > MAX_WORKBOOK) throw report.error(`the workbook is larger than ${LIMIT}`);
      parts.push(chunk);
    }
    const entries = new Map<string, Entry>();
    let unpacked = 0;
    try {
      const zip = await yauzl.fromBufferPromise(Buffer.concat(parts));
      for await (const entry of zip.eachEntry()) {
        if ((unpacked += entry.uncompressedSize) > MAX_WORKBOOK)
          throw report.error(`unpacked, the workbook is larger than ${LIMIT}`);
        entries.set(entry.fileName.toLowerCase(), entry);
      }
      return new Archive(zip, entries, report);
    } catch (error) {
      throw damaged(error, report);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Streams a part through the handler. */
  async parse(path: string, handler: XmlHandler): Promise<void> {
    const parser = new SaxesParser();
    let [text, depth, sinceTag] = ['', 0, 0];
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > MAX_DEPTH) throw this.report.error(`${path} is nested deeper than the limit of ${MAX_DEPTH}`);
      [text, sinceTag] = ['', 0];
      handler.open?.(local(name), attributes);
    });
    parser.on('text', (part) => (text += part));
    parser.on('cdata', (part) => (text += part));
    parser.on('closetag', ({ name }) => {
      depth--;
      handler.close?.(local(name), text);
    });
    try {
      const entry = this.entries.get(path.toLowerCase());
      if (entry === undefined) throw new Error(`it lacks ${path}`);
      const decoder = new TextDecoder();
      for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
        if ((sinceTag += (chunk as Buffer).length) > MAX_LINE)
          throw this.report.error(`a cell is longer than the limit of ${MAX_LINE / 2 ** 20} MiB`);
        parser.write(decoder.decode(chunk as Buffer, { stream: true }));
      }
      parser.close();
    } catch (error) {
      throw damaged(error, this.report);
    }
  }
}

function damaged(error: unknown, report: Report): Error {
  return error instanceof DataError || error instanceof UsageError
    ? error
    : report.error(`the workbook is damaged or cut short (${causeOf(error).split('. ')[0]})`);
}
