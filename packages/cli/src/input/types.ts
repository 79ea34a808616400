/** A cell of a table. It is a number only where the format itself says so. */
export type Cell = string | number;

/** A row, and the line of the file on which it starts. An empty line has no cells. */
export interface Row {
  cells: Cell[];
  line: number;
}

/** Takes the rows of a table in order. */
export type RowSink = (cells: Cell[], line: number) => void;

export type DecimalMark = '.' | ',';

/** The flags that say how to read a file. */
export interface InputOptions {
  encoding?: string;
  delimiter?: string;
  decimal?: DecimalMark;
  /** The line of the column names; 0 if there are none. */
  header?: number;
  sheet?: string;
  missing?: string[];
  skipInvalid?: boolean;
  keepTotals?: boolean;
}

/** How to read a file, and what to keep of it. */
export interface Request extends InputOptions {
  /** The numeric columns. By default, all of them. */
  column?: string[];
  /** The column of group labels. */
  by?: string;
}
