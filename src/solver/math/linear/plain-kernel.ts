import type { DenseOperations } from './kernel.js';
import { padded, panelRow, updateRow } from './strips.js';

/** What kernel.as.ts does, a row at a time. */
export class PlainKernel implements DenseOperations {
  constructor(
    private readonly reals: Float64Array,
    private readonly integers: Int32Array,
  ) {}

  extendAdd(child: number, size: number, positions: number, panel: number, width: number, update: number): void {
    const { reals, integers } = this;
    for (let i = 0; i < size; i++) {
      const row = integers[positions + i];
      const from = child + updateRow(i);
      const inPanel = panel + panelRow(row, width);
      const inUpdate = update + updateRow(row - width) - 4 * width;
      for (let j = 0; j <= i; j++) {
        const column = integers[positions + j];
        reals[(column < width ? inPanel : inUpdate) + 4 * column] += reals[from + 4 * j];
      }
    }
  }

  eliminate(panel: number, columns: number, size: number, update: number, pivots: number, scratch: number): void {
    const { reals } = this;
    const width = padded(columns);
    for (let j = 0; j < columns; j++) {
      const diagonal = panel + panelRow(j, width);
      this.scaleRow(diagonal, j, pivots, scratch);
      let pivot = reals[diagonal + 4 * j] - this.dot(diagonal, scratch, j);
      if (Math.abs(pivot) < reals[pivots + j]) pivot = reals[pivots + j];
      reals[pivots + j] = pivot;
      const inverse = pivot === 0 ? 0 : 1 / pivot;
      for (let i = j + 1; i < width + size; i++) {
        const row = panel + panelRow(i, width);
        reals[row + 4 * j] = (reals[row + 4 * j] - this.dot(row, scratch, j)) * inverse;
      }
    }
    for (let j = 0; j < size; j++) {
      this.scaleRow(panel + panelRow(width + j, width), columns, pivots, scratch);
      for (let i = j; i < size; i++) {
        reals[update + updateRow(i) + 4 * j] -= this.dot(panel + panelRow(width + i, width), scratch, columns);
      }
    }
  }

  forward(panel: number, width: number, size: number, rows: number, x: number, own: number): void {
    for (let i = 0; i < width + size; i++) {
      const dof = i < width ? own + i : this.integers[rows + i - width];
      this.reals[x + dof] -= this.dot(panel + panelRow(i, width), x + own, Math.min(i, width));
    }
  }

  backward(panel: number, width: number, size: number, rows: number, x: number, own: number): void {
    const { reals } = this;
    for (let i = width + size - 1; i > 0; i--) {
      const value = reals[x + (i < width ? own + i : this.integers[rows + i - width])];
      const row = panel + panelRow(i, width);
      for (let j = Math.min(i, width) - 1; j >= 0; j--) reals[x + own + j] -= reals[row + 4 * j] * value;
    }
  }

  private scaleRow(row: number, count: number, pivots: number, out: number): void {
    const { reals } = this;
    for (let j = 0; j < count; j++) reals[out + j] = reals[row + 4 * j] * reals[pivots + j];
  }

  private dot(row: number, vector: number, count: number): number {
    const { reals } = this;
    let sum = 0;
    for (let j = 0; j < count; j++) sum += reals[row + 4 * j] * reals[vector + j];
    return sum;
  }
}
