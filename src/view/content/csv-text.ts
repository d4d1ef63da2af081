export type CsvCell = string | number | null;

export interface CsvForm {
  /** With semicolons between the cells, as a spreadsheet expects where numbers are written so. */
  decimalComma?: boolean;
}

/** Enough for any use of a result, and few enough to hide the noise of rounding. */
const DIGITS = 7;

/** RFC 4180. Text beyond ASCII gets a byte-order mark, without which Excel misreads "kN·m". */
export function csvText(rows: readonly (readonly CsvCell[])[], { decimalComma = false }: CsvForm = {}): string {
  const separator = decimalComma ? ';' : ',';
  const text = rows.map((row) => `${row.map((cell) => field(cell, decimalComma)).join(separator)}\r\n`).join('');
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

function field(cell: CsvCell, decimalComma: boolean): string {
  if (cell === null) return '';
  if (typeof cell === 'number') {
    const digits = Number.isFinite(cell) ? String(Number(cell.toPrecision(DIGITS))) : '';
    return decimalComma ? digits.replace('.', ',') : digits;
  }
  // A spreadsheet would run such text as a formula.
  const inert = /^(\s*[=+\-@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Letters and digits joined by hyphens, so that no name can leave its folder. */
export function fileStem(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}_]+/gu);
  return words?.join('-').slice(0, 80) ?? 'results';
}
