import type { Output } from '../io.ts';

const CELLS = 20;
const ERASE_LINE = '\r\x1b[K';

/** Maps over items, with a progress bar if the stream is a terminal. */
export function mapWithProgress<T, R>(
  stream: Output,
  items: readonly T[],
  label: (item: T) => string,
  work: (item: T, index: number) => R,
): R[] {
  if (!stream.isTTY) return items.map(work);
  try {
    return items.map((item, i) => {
      const bar = '█'.repeat(Math.round((CELLS * i) / items.length)).padEnd(CELLS, '░');
      stream.write(ERASE_LINE + `${bar} ${i + 1}/${items.length} ${label(item)}`.slice(0, (stream.columns || 80) - 1));
      return work(item, i);
    });
  } finally {
    stream.write(ERASE_LINE);
  }
}
