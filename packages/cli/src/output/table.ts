import stringWidth from 'string-width';
import { printable } from './escape.ts';

const WIDEST_NAME = 40;

/** A name from a file, cut to fit a table. */
export function shortened(name: string): string {
  const characters = Array.from(name);
  return characters.length > WIDEST_NAME ? `${characters.slice(0, WIDEST_NAME - 1).join('')}…` : name;
}

/** Aligns cells in columns. `sides` has an l or an r for each. */
export function aligned(rows: string[][], sides: string): string[] {
  const cells = rows.map((row) => row.map(printable).map((text) => ({ text, width: stringWidth(text) })));
  const widths = Array.from(sides, (_, i) => cells.reduce((most, row) => Math.max(most, row[i]?.width ?? 0), 0));
  return cells.map((row) =>
    row
      .map(({ text, width }, i) => {
        const gap = ' '.repeat(widths[i] - width);
        return sides[i] === 'l' ? text + gap : gap + text;
      })
      .join('  ')
      .trimEnd(),
  );
}
