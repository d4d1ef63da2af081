import { weightOf, type Graph } from './graph.js';
import type { Elimination } from './symbolic.js';

/**
 * The lower triangle of a symmetric matrix, in the order of elimination. The columns of one vertex share their rows:
 * first the vertex's own, then those of its later neighbours, rising.
 */
export class AssembledMatrix {
  readonly values: Float64Array;
  /** Where the columns of each vertex start in `values`. */
  readonly valueStarts: Float64Array;
  /** Where its rows start in `rows`, which holds places. */
  readonly rowStarts: Int32Array;
  readonly rows: Int32Array;
  /** Of each DOF. */
  readonly places: Int32Array;
  readonly vertexPlaces: Int32Array;
  private readonly vertexOf: Int32Array;
  /** Where each run of a block's DOFs starts. */
  private readonly runs: number[] = [];

  constructor(
    readonly graph: Graph,
    { vertexPlaces, fronts }: Elimination,
  ) {
    this.vertexPlaces = vertexPlaces;
    const { vertices, firstDof } = graph;
    this.places = new Int32Array(firstDof[vertices]);
    this.vertexOf = new Int32Array(firstDof[vertices]);
    this.valueStarts = new Float64Array(vertices + 1);
    this.rowStarts = new Int32Array(vertices + 1);
    for (let vertex = 0; vertex < vertices; vertex++) {
      for (let dof = firstDof[vertex]; dof < firstDof[vertex + 1]; dof++) {
        this.places[dof] = vertexPlaces[vertex] + dof - firstDof[vertex];
        this.vertexOf[dof] = vertex;
      }
      const height = this.heightOf(vertex);
      this.rowStarts[vertex + 1] = this.rowStarts[vertex] + height;
      this.valueStarts[vertex + 1] = this.valueStarts[vertex] + weightOf(graph, vertex) * height;
    }
    this.rows = new Int32Array(this.rowStarts[vertices]);
    this.values = new Float64Array(this.valueStarts[vertices]);
    const ends = this.rowStarts.slice();
    for (const front of fronts) for (const vertex of front.vertices) this.listAsRows(vertex, ends);
  }

  /** A run of consecutive DOFs of one vertex is consecutive here too, so one search serves a pair of runs. */
  addBlock(dofs: ArrayLike<number>, block: Float64Array): void {
    const { values, places, vertexOf, rowStarts, runs } = this;
    const size = dofs.length;
    let count = 0;
    for (let i = 0; i < size; i++) {
      const continues = i > 0 && dofs[i] === dofs[i - 1] + 1 && vertexOf[dofs[i]] === vertexOf[dofs[i - 1]];
      if (!continues) runs[count++] = i;
    }
    runs[count] = size;
    for (let a = 0; a < count; a++) {
      const firstColumn = runs[a];
      const endColumn = runs[a + 1];
      const vertex = vertexOf[dofs[firstColumn]];
      const height = rowStarts[vertex + 1] - rowStarts[vertex];
      const column = places[dofs[firstColumn]];
      const start = this.valueStarts[vertex] + (column - this.vertexPlaces[vertex]) * height;
      for (let b = 0; b < count; b++) {
        const firstRow = runs[b];
        const row = places[dofs[firstRow]];
        if (row < column) continue;
        const length = runs[b + 1] - firstRow;
        let target = start + this.offsetOf(row, vertex);
        for (let j = firstColumn; j < endColumn; j++, target += height) {
          const source = j * size + firstRow;
          for (let i = 0; i < length; i++) values[target + i] += block[source + i];
        }
      }
    }
  }

  diagonal(dof: number): number {
    const vertex = this.vertexOf[dof];
    const height = this.rowStarts[vertex + 1] - this.rowStarts[vertex];
    return this.values[this.valueStarts[vertex] + (dof - this.graph.firstDof[vertex]) * (height + 1)];
  }

  /** out −= this · x, both by place. */
  subtractProduct(x: Float64Array, out: Float64Array): void {
    const { values, rows } = this;
    this.forEachColumn((place, diagonal, firstRow, length) => {
      const own = x[place];
      let sum = values[diagonal] * own;
      for (let i = 1; i < length; i++) {
        const row = rows[firstRow + i];
        sum += values[diagonal + i] * x[row];
        out[row] -= values[diagonal + i] * own;
      }
      out[place] -= sum;
    });
  }

  /** The largest magnitude in each row, by place. */
  largestEntries(out: Float64Array): void {
    const { values, rows } = this;
    out.fill(0);
    this.forEachColumn((place, diagonal, firstRow, length) => {
      for (let i = 0; i < length; i++) {
        const magnitude = Math.abs(values[diagonal + i]);
        out[place] = Math.max(out[place], magnitude);
        out[rows[firstRow + i]] = Math.max(out[rows[firstRow + i]], magnitude);
      }
    });
  }

  /** Gives each column from its diagonal down: where that is in `values` and in `rows`, and its length. */
  private forEachColumn(visit: (place: number, diagonal: number, firstRow: number, length: number) => void): void {
    const { graph, rowStarts, valueStarts, vertexPlaces } = this;
    for (let vertex = 0; vertex < graph.vertices; vertex++) {
      const height = rowStarts[vertex + 1] - rowStarts[vertex];
      for (let j = 0; j < weightOf(graph, vertex); j++) {
        visit(vertexPlaces[vertex] + j, valueStarts[vertex] + j * (height + 1), rowStarts[vertex] + j, height - j);
      }
    }
  }

  private heightOf(vertex: number): number {
    const { graph, vertexPlaces } = this;
    const { starts, items } = graph.neighbours;
    let height = weightOf(graph, vertex);
    for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
      if (vertexPlaces[items[i]] > vertexPlaces[vertex]) height += weightOf(graph, items[i]);
    }
    return height;
  }

  /** Adds a vertex to its own rows and to its earlier neighbours'. In the order of elimination, that sorts them. */
  private listAsRows(vertex: number, ends: Int32Array): void {
    const { rows, vertexPlaces } = this;
    const { starts, items } = this.graph.neighbours;
    const first = vertexPlaces[vertex];
    const end = first + weightOf(this.graph, vertex);
    for (let place = first; place < end; place++) rows[ends[vertex]++] = place;
    for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
      if (vertexPlaces[items[i]] > first) continue;
      for (let place = first; place < end; place++) rows[ends[items[i]]++] = place;
    }
  }

  private offsetOf(place: number, vertex: number): number {
    const { rows, rowStarts } = this;
    let low = rowStarts[vertex];
    let high = rowStarts[vertex + 1] - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rows[middle] < place) low = middle + 1;
      else high = middle;
    }
    if (rows[low] !== place) throw new Error('A block joins DOFs that no element connects.');
    return low - rowStarts[vertex];
  }
}
