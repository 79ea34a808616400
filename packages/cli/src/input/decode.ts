// From bytes to text whose lines end in \n.
import { isUtf8 } from 'node:buffer';
import { UsageError } from '../errors.ts';
import { quote } from '../words.ts';
import type { Report } from './report.ts';

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const BYTE_ORDER_MARKS = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  efbbbf: 'utf-8',
};

/** The encoding that the first bytes show. Digits in UTF-16 have a zero in every other byte. */
function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  const side = zeros.findIndex((count, i) => count > head.length / 4 && zeros[1 - i] < count / 8);
  return ['utf-16be', 'utf-16le'][side];
}

async function namedDecoder(encoding: string): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  const name: string = encoding;
  if (iconv.encodingExists(name)) return iconv.getDecoder(name);
  throw new UsageError(
    `unknown encoding ${quote(encoding)}; try utf-8, utf-16le, windows-1250, windows-1251, windows-1252, shift-jis or gbk`,
  );
}

/** Where the last character starts, if it is a UTF-8 sequence that the next chunk may continue. */
function safeEnd(bytes: Buffer): number {
  for (let i = bytes.length - 1; i >= Math.max(0, bytes.length - 3) && bytes[i] >= 0x80; i--)
    if (bytes[i] >= 0xc0) return i;
  return bytes.length;
}

/** Reads UTF-8, and as Windows-1252 any run of bytes that is not. Digits and separators are the same in both. */
async function* decodeUnmarked(chunks: AsyncIterable<Buffer>, report: Report): AsyncGenerator<string> {
  async function decode(bytes: Buffer): Promise<string> {
    if (isUtf8(bytes)) return bytes.toString();
    report.note('the file is not UTF-8, so its letters were read as Windows-1252; --encoding names another code page');
    const legacy = await namedDecoder('windows-1252');
    return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (text) => {
      const run = Buffer.from(text, 'latin1');
      return isUtf8(run) ? run.toString() : legacy.write(run);
    });
  }
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const end = safeEnd(bytes);
    rest = bytes.subarray(end);
    yield await decode(bytes.subarray(0, end));
  }
  yield await decode(rest);
}

async function* decodeAs(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = await namedDecoder(encoding);
  for await (const chunk of chunks) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

/** The text of a file. A byte-order mark overrules `encoding`. */
export async function* textOf(
  chunks: AsyncIterable<Buffer>,
  head: Buffer,
  encoding: string | undefined,
  report: Report,
): AsyncGenerator<string> {
  const marked = markedEncoding(head);
  const named = marked === 'utf-8' ? undefined : (marked ?? encoding);
  let returns = '';
  for await (const decoded of named === undefined ? decodeUnmarked(chunks, report) : decodeAs(chunks, named)) {
    // Files that were joined have a mark at each seam, and Python on Windows can end a line in \r\r\n.
    const text = returns + decoded.replaceAll('\ufeff', '');
    returns = text.endsWith('\r\r') ? '\r\r' : text.endsWith('\r') ? '\r' : '';
    yield text.slice(0, text.length - returns.length).replace(/\r\r\n|\r\n?/g, '\n');
  }
  if (returns) yield '\n';
}
