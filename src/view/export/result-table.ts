// The library's declarations hold this file, so it imports nothing. Its fields are a promise.

/** A table or a curve of the results page, in the display units. */
export interface ResultTable {
  /** Unique in its run, and the name of its CSV file. */
  id: string;
  /** With the section or point, if it is of one. */
  title: string;
  /** The stage or history that it is of. Null if it is of several, or of none. */
  period: string | null;
  /** What a reader must know of the values, such as their signs. */
  note?: string;
  /** `unit` is empty for a pure number or text. */
  columns: { name: string; unit: string }[];
  /** A cell for each column, null where there is no value. */
  rows: (string | number | null)[][];
}
