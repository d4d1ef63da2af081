/**
 * X with matrix·X = right, for a small dense matrix, by elimination with partial pivoting. All three are lists of rows.
 * A singular matrix gives values that are not finite.
 */
export function solveDense(matrix: number[][], right: number[][]): number[][] {
  const size = matrix.length;
  const rows = matrix.map((row, index) => Float64Array.from([...row, ...right[index]]));
  for (let pivot = 0; pivot < size; pivot++) {
    let best = pivot;
    for (let row = pivot + 1; row < size; row++) {
      if (Math.abs(rows[row][pivot]) > Math.abs(rows[best][pivot])) best = row;
    }
    [rows[pivot], rows[best]] = [rows[best], rows[pivot]];
    const pivotRow = rows[pivot];
    for (const row of rows) {
      const factor = row[pivot] / pivotRow[pivot];
      if (row === pivotRow || factor === 0) continue;
      for (let column = pivot; column < row.length; column++) row[column] -= factor * pivotRow[column];
    }
  }
  return rows.map((row, index) => Array.from(row.subarray(size), (value) => value / row[index]));
}
