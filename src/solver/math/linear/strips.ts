// Offsets within the storage of a front, which kernel.ts describes.

/** Up to a multiple of four. */
export function padded(count: number): number {
  return (count + 3) & ~3;
}

/** Of a row's first entry in a panel of `width` columns. Each further column is 4 on. */
export function panelRow(row: number, width: number): number {
  return (row & ~3) * width + (row & 3);
}

/** Of a row's first entry in an update. */
export function updateRow(row: number): number {
  const strip = row >> 2;
  return 8 * strip * (strip + 1) + (row & 3);
}

export function updateLength(size: number): number {
  return updateRow(padded(size));
}
