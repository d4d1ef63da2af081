import { describe, expect, it, vi } from 'vitest';
import { SparseMatrix } from '../../../src/solver/math/linear/sparse.js';

function randomFrom(seed) {
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
}

/** Elements of `span` + 1 nodes a side. */
function grid(across, down, perNode, span = 1) {
  const side = across * span + 1;
  const dofCount = side * (down * span + 1) * perNode;
  const connectivity = [];
  for (let element = 0; element < across * down; element++) {
    const corner = span * ((element % across) + side * Math.floor(element / across));
    const nodes = Array.from(
      { length: (span + 1) ** 2 },
      (_, n) => corner + (n % (span + 1)) + side * Math.floor(n / (span + 1)),
    );
    connectivity.push(nodes.flatMap((node) => Array.from({ length: perNode }, (_, k) => node * perNode + k)));
  }
  const nodes = Array.from({ length: dofCount }, (_, dof) => Math.floor(dof / perNode));
  return { dofCount, connectivity, gridLines: [nodes.map((n) => n % side), nodes.map((n) => Math.floor(n / side))] };
}

/** Diagonally dominant, so that the negative eigenvalues are as many as the negative diagonal entries. */
function fill(matrix, connectivity, random, sign = () => 1) {
  matrix.clear();
  const blocks = connectivity.map((elementDofs) => {
    const size = elementDofs.length;
    const block = new Float64Array(size * size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) block[i * size + j] = block[j * size + i] = random();
      block[i * size + i] = sign(elementDofs[i]) * size;
    }
    matrix.addBlock(elementDofs, block);
    return block;
  });
  return (x) => {
    const out = new Float64Array(x.length);
    connectivity.forEach((elementDofs, c) =>
      elementDofs.forEach((row, i) =>
        elementDofs.forEach((column, j) => (out[row] += blocks[c][i * elementDofs.length + j] * x[column])),
      ),
    );
    return out;
  };
}

function errorOfSolve(matrix, times, dofs, random) {
  const expected = Float64Array.from({ length: dofs }, random);
  const vector = times(expected);
  matrix.solve(vector);
  return vector.reduce((worst, value, i) => Math.max(worst, Math.abs(value - expected[i])), 0);
}

describe.each(['simd', 'plain'])('the sparse LDLᵀ with the %s kernel', (kernel) => {
  const small = (rows) => {
    const dofs = rows.map((_, i) => i);
    const matrix = new SparseMatrix(rows.length, [dofs], { kernel });
    matrix.addBlock(dofs, Float64Array.from(rows.flat()));
    return matrix;
  };

  it.each([
    [9, 7, 5, 2, true],
    [40, 3, 2, 2, false],
    [13, 13, 1, 1, false],
    [1, 1, 3, 1, false],
  ])('solves %i by %i elements, again and again, and counts negative pivots', (across, down, perNode, span, lined) => {
    const { dofCount, connectivity, gridLines } = grid(across, down, perNode, span);
    const matrix = new SparseMatrix(dofCount, connectivity, { kernel, gridLines: lined ? gridLines : undefined });
    expect(matrix.kernel).toBe(kernel);
    const random = randomFrom(7);
    for (const every of [Infinity, 7]) {
      const times = fill(matrix, connectivity, random, (dof) => ((dof + 1) % every === 0 ? -1 : 1));
      expect(matrix.factor()).toBe(Math.floor(dofCount / every));
      for (let solve = 0; solve < 2; solve++) expect(errorOfSolve(matrix, times, dofCount, random)).toBeLessThan(1e-12);
    }
  });

  it('solves with scattered, unordered cliques that leave the graph in pieces', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const random = randomFrom(seed * 977);
      const pick = () => Math.floor((random() + 0.5) * 200);
      const connectivity = Array.from({ length: 8 * seed }, () => [...new Set([pick(), pick(), pick()])]);
      for (let dof = 0; dof < 200; dof++) connectivity.push([dof]);
      const matrix = new SparseMatrix(200, connectivity, { kernel });
      const times = fill(matrix, connectivity, random);
      matrix.factor();
      expect(errorOfSolve(matrix, times, 200, random)).toBeLessThan(1e-12);
    }
  });

  it('holds an empty row at zero, and keeps the assembled diagonal', () => {
    const matrix = small([
      [4, 0, 2],
      [0, 0, 0],
      [2, 0, 3],
    ]);
    matrix.factor();
    const vector = Float64Array.of(8, 5, 8);
    matrix.solve(vector);
    expect([...vector]).toEqual([1, 0, 2]);
    expect(matrix.diagonal(2)).toBe(3);
  });

  it.each([0, 1e-11])('refines the solution after a leading pivot of %d', (pivot) => {
    const matrix = small([
      [pivot, 1],
      [1, 1],
    ]);
    expect(matrix.factor()).toBe(1);
    const vector = Float64Array.of(0.7 + 0.3 * pivot, 1);
    matrix.solve(vector);
    expect(vector[0]).toBeCloseTo(0.3, 11);
    expect(vector[1]).toBeCloseTo(0.7, 11);
  });

  it('gives a finite, very large movement along a mechanism', () => {
    const matrix = small([
      [1, -1],
      [-1, 1],
    ]);
    matrix.factor();
    const vector = Float64Array.of(1, 0);
    matrix.solve(vector);
    expect(vector.every((value) => value > 1e10 && value < Infinity)).toBe(true);
  });

  it('counts pivots by their magnitude when asked', () => {
    const matrix = small([
      [2, 0],
      [0, -4],
    ]);
    matrix.factor();
    const vector = Float64Array.of(2, 2);
    matrix.solve(vector, true);
    expect([...vector]).toEqual([1, 0.5]);
  });
});

describe('the sparse LDLᵀ', () => {
  it('fills no more than nested dissection should', () => {
    // George (1973): 31/4·n²·log₂n entries on a grid of n by n, where a band has n³.
    const { dofCount, connectivity, gridLines } = grid(127, 127, 1);
    expect(new SparseMatrix(dofCount, connectivity, { gridLines }).fill).toBeLessThan(7.75 * 128 ** 2 * 7);
    expect(new SparseMatrix(dofCount, connectivity).fill).toBeLessThan(7.75 * 128 ** 2 * 7);
  });

  it('refuses a block that no clique announced', () => {
    const matrix = new SparseMatrix(3, [
      [0, 1],
      [1, 2],
    ]);
    expect(() => matrix.addBlock([0, 2], new Float64Array(4))).toThrow('no element connects');
  });

  it('falls back to the plain kernel without WebAssembly', () => {
    vi.stubGlobal('WebAssembly', undefined);
    const matrix = new SparseMatrix(1, [[0]]);
    vi.unstubAllGlobals();
    expect(matrix.kernel).toBe('plain');
  });
});
