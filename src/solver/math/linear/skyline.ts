import type { SymmetricMatrix } from './matrix.js';

/** A pivot that has lost every digit of its diagonal is set to this share of it. */
const SMALLEST_PIVOT = 1e-15;

/** LDLᵀ in the given order, each row stored from its first entry. It suits a beam, whose rows are nearly all short. */
export class SkylineMatrix implements SymmetricMatrix {
  private readonly first: Int32Array;
  /** Entry (row, column) is at `origin[row] + column`. */
  private readonly origin: Int32Array;
  private readonly entries: Float64Array;
  private readonly factors: Float64Array;
  private readonly inversePivots: Float64Array;

  constructor(
    private readonly size: number,
    connectivity: Iterable<ArrayLike<number>>,
  ) {
    const first = Int32Array.from({ length: size }, (_, row) => row);
    for (const elementDofs of connectivity) {
      let least = size;
      for (let i = 0; i < elementDofs.length; i++) least = Math.min(least, elementDofs[i]);
      for (let i = 0; i < elementDofs.length; i++) first[elementDofs[i]] = Math.min(first[elementDofs[i]], least);
    }
    let stored = 0;
    this.origin = first.map((column, row) => {
      stored += row - column + 1;
      return stored - 1 - row;
    });
    this.first = first;
    this.entries = new Float64Array(stored);
    this.factors = new Float64Array(stored);
    this.inversePivots = new Float64Array(size);
  }

  clear(): void {
    this.entries.fill(0);
  }

  addBlock(dofs: ArrayLike<number>, block: Float64Array): void {
    const { entries, origin } = this;
    const count = dofs.length;
    for (let i = 0; i < count; i++) {
      const row = dofs[i];
      for (let j = 0; j <= i; j++) {
        const column = dofs[j];
        entries[column <= row ? origin[row] + column : origin[column] + row] += block[i * count + j];
      }
    }
  }

  diagonal(dof: number): number {
    return this.entries[this.origin[dof] + dof];
  }

  factor(): number {
    const { entries, factors, first, origin, inversePivots } = this;
    let negatives = 0;
    for (let row = 0; row < this.size; row++) {
      const start = first[row];
      const at = origin[row];
      for (let column = start; column < row; column++) {
        const other = origin[column];
        let sum = entries[at + column];
        for (let k = Math.max(start, first[column]); k < column; k++) sum -= factors[at + k] * factors[other + k];
        factors[at + column] = sum;
      }
      let pivot = entries[at + row];
      const smallest = SMALLEST_PIVOT * Math.abs(pivot);
      for (let column = start; column < row; column++) {
        const scaled = factors[at + column] * inversePivots[column];
        pivot -= scaled * factors[at + column];
        factors[at + column] = scaled;
      }
      if (Math.abs(pivot) < smallest) pivot = smallest;
      if (pivot < 0) negatives++;
      inversePivots[row] = pivot === 0 ? 0 : 1 / pivot;
    }
    return negatives;
  }

  solve(vector: Float64Array, positive = false): void {
    const { factors, first, origin, inversePivots, size } = this;
    for (let row = 0; row < size; row++) {
      const at = origin[row];
      let sum = vector[row];
      for (let column = first[row]; column < row; column++) sum -= factors[at + column] * vector[column];
      vector[row] = sum;
    }
    for (let row = 0; row < size; row++) vector[row] *= positive ? Math.abs(inversePivots[row]) : inversePivots[row];
    for (let row = size - 1; row > 0; row--) {
      const at = origin[row];
      const value = vector[row];
      for (let column = first[row]; column < row; column++) vector[column] -= factors[at + column] * value;
    }
  }
}
