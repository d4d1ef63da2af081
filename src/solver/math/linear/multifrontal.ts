// The numbers of a multifrontal LDLᵀ (Duff and Reid, 1983), without pivoting.
import type { AssembledMatrix } from './assembled.js';
import { weightOf } from './graph.js';
import { createKernel, type Kernel, type KernelKind } from './kernel.js';
import { padded, panelRow, updateLength } from './strips.js';
import type { Elimination, Front } from './symbolic.js';

/** Where a front's numbers are in the kernel's heap. */
interface Storage {
  front: Front;
  width: number;
  size: number;
  panel: number;
  update: number;
  /** Lists of integers: its rows as places, and as positions in its parent. */
  rows: number;
  positions: number;
  children: Storage[];
}

export class Multifrontal {
  readonly kernel: Kernel;
  /** By place. Before `factor`, the least magnitude that each pivot may have; after it, D. */
  readonly pivots: Float64Array;
  /** By place: what `forward` and `backward` work on. */
  readonly x: Float64Array;
  private readonly storage: Storage[];
  private readonly scratch: number;
  /** For each row of the assembled matrix's vertices, its offset in their front's panel. */
  private readonly panelRows: Int32Array;

  constructor(
    { fronts, places }: Elimination,
    private readonly matrix: AssembledMatrix,
    kind: KernelKind,
  ) {
    let length = 0;
    const reserve = (count: number): number => (length += count) - count;
    const stored = new Map<Front, Storage>();
    this.storage = fronts.map((front) => {
      const [width, size] = [padded(front.columns), front.rows.length];
      const [rows, positions] = [2 * reserve(padded(size) / 2), 2 * reserve(padded(size) / 2)];
      const children = front.children.flatMap((child) => stored.get(child) ?? []);
      const storage = { front, width, size, panel: 0, update: 0, rows, positions, children };
      stored.set(front, storage);
      return storage;
    });
    // The rows that pad a front point at a spare place, after the last.
    const [pivots, x] = [reserve(places), reserve(places + 4)];
    this.scratch = reserve(4 * this.storage.reduce((most, { width }) => Math.max(most, width), 0));
    for (const storage of this.storage) storage.panel = reserve(storage.width * (storage.width + padded(storage.size)));
    stackUpdates(this.storage, reserve);
    this.kernel = createKernel(length, kind);
    this.pivots = this.kernel.reals.subarray(pivots, pivots + places);
    this.x = this.kernel.reals.subarray(x, x + places);
    this.panelRows = new Int32Array(matrix.rows.length);
    const positions = new Int32Array(places);
    for (const storage of this.storage) this.listRows(storage, positions);
  }

  /** Entries of L, padding left out. */
  get entries(): number {
    return this.storage.reduce((sum, { front, size }) => sum + front.columns * ((front.columns + 1) / 2 + size), 0);
  }

  factor(): void {
    const { reals, operations } = this.kernel;
    const pivots = this.pivots.byteOffset / 8;
    for (const storage of this.storage) {
      const { front, width, size, panel, update } = storage;
      reals.fill(0, panel, panel + width * (width + padded(size)));
      reals.fill(0, update, update + updateLength(size));
      for (const vertex of front.vertices) this.copyColumns(vertex, storage);
      for (const child of storage.children) {
        operations.extendAdd(child.update, child.size, child.positions, panel, width, update);
      }
      operations.eliminate(panel, front.columns, size, update, pivots + front.first, this.scratch);
    }
  }

  /** x ← L⁻¹x. A front whose share is all zero is passed over, as most are for a local force. */
  forward(): void {
    const { x } = this;
    for (const { front, width, size, panel, rows } of this.storage) {
      let place = front.first;
      while (place < front.first + width && x[place] === 0) place++;
      if (place === front.first + width) continue;
      this.kernel.operations.forward(panel, width, size, rows, x.byteOffset / 8, front.first);
    }
  }

  /** x ← L⁻ᵀx. */
  backward(): void {
    const x = this.x.byteOffset / 8;
    this.kernel.reals[x + this.x.length] = 0;
    for (let i = this.storage.length - 1; i >= 0; i--) {
      const { front, width, size, panel, rows } = this.storage[i];
      this.kernel.operations.backward(panel, width, size, rows, x, front.first);
    }
  }

  private copyColumns(vertex: number, { front, panel }: Storage): void {
    const { values, valueStarts, rowStarts, vertexPlaces, graph } = this.matrix;
    const { panelRows } = this;
    const { reals } = this.kernel;
    const firstRow = rowStarts[vertex];
    const height = rowStarts[vertex + 1] - firstRow;
    for (let j = 0; j < weightOf(graph, vertex); j++) {
      const target = panel + 4 * (vertexPlaces[vertex] - front.first + j);
      const source = valueStarts[vertex] + j * height;
      for (let i = j; i < height; i++) reals[target + panelRows[firstRow + i]] = values[source + i];
    }
  }

  private listRows({ front, width, size, rows, children }: Storage, positions: Int32Array): void {
    const { integers } = this.kernel;
    const { matrix } = this;
    for (let i = 0; i < front.columns; i++) positions[front.first + i] = i;
    for (let i = 0; i < size; i++) positions[front.rows[i]] = width + i;
    integers.fill(positions.length, rows + size, rows + padded(size));
    integers.set(front.rows, rows);
    for (const child of children) {
      for (let i = 0; i < child.size; i++) integers[child.positions + i] = positions[child.front.rows[i]];
    }
    for (const vertex of front.vertices) {
      for (let i = matrix.rowStarts[vertex]; i < matrix.rowStarts[vertex + 1]; i++) {
        this.panelRows[i] = panelRow(positions[matrix.rows[i]], width);
      }
    }
  }
}

/** Two stacks, for even and for odd depths, so that an update is never moved to free those of its children. */
function stackUpdates(fronts: Storage[], reserve: (count: number) => number): void {
  const tops = [0, 0];
  const peaks = [0, 0];
  for (const storage of fronts) {
    const stack = storage.front.depth % 2;
    storage.update = tops[stack];
    tops[stack] += updateLength(storage.size);
    peaks[stack] = Math.max(peaks[stack], tops[stack]);
    if (storage.children.length > 0) tops[1 - stack] = storage.children[0].update;
  }
  const bases = peaks.map(reserve);
  for (const storage of fronts) storage.update += bases[storage.front.depth % 2];
}
