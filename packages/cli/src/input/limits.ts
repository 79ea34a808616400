import { grouped } from '../words.ts';

/** The most characters in a line, a quoted record or a JSON string. */
export const MAX_LINE = 4 * 2 ** 20;

/** The most columns: as many as an Excel sheet has. */
export const MAX_COLUMNS = 16_384;
export const TOO_WIDE = `there are more columns than the limit of ${grouped(MAX_COLUMNS)}`;

/** The deepest nesting of JSON, and of the XML in a workbook. */
export const MAX_DEPTH = 64;

/** The most bytes in a workbook, packed or unpacked. */
export const MAX_WORKBOOK = 512 * 2 ** 20;

/** The most distinct labels in the column of `--by`. */
export const MAX_GROUPS = 10_000;
