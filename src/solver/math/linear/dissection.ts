// Nested dissection (George, 1973): cut the graph in two by a small separator, number the separator last, and repeat.
import { weightOf, type Graph } from './graph.js';

/** A separator, or a piece too small to cut. Its DOFs are eliminated together, after those of its children. */
export interface Piece {
  vertices: number[];
  children: Piece[];
}

/** For each of a mesh's directions, the number of the grid line that every DOF lies on, from 0. */
export type GridLines = readonly ArrayLike<number>[];

/** The vertices at or below `level` that touch one above it make the separator. */
interface Cut {
  axis: number;
  level: number;
  cost: number;
}

/** Below this many DOFs, a smaller front saves less than it costs to handle. */
const SMALLEST_CUT = 24;

/** The roots of the elimination tree. Without grid lines, distances in the graph stand in for them. */
export function dissect(graph: Graph, gridLines?: GridLines): Piece[] {
  return new Dissection(graph, gridLines).piecesOf(Array.from({ length: graph.vertices }, (_, vertex) => vertex));
}

class Dissection {
  /** The region that each vertex was last part of. */
  private readonly regions: Int32Array;
  private region = 0;
  private readonly levels: Int32Array[];
  /** The highest level that each vertex touches in its region. */
  private readonly reaches: Int32Array[];

  constructor(
    private readonly graph: Graph,
    private readonly gridLines?: GridLines,
  ) {
    const firsts = graph.firstDof.subarray(0, graph.vertices);
    this.regions = new Int32Array(graph.vertices);
    this.levels = gridLines?.map((lines) => firsts.map((dof) => lines[dof])) ?? [
      new Int32Array(graph.vertices),
      new Int32Array(graph.vertices),
    ];
    this.reaches = this.levels.map((levels) => levels.slice());
  }

  piecesOf(vertices: number[]): Piece[] {
    const weight = this.enter(vertices);
    if (weight <= SMALLEST_CUT) return weight > 0 ? [{ vertices, children: [] }] : [];
    if (!this.gridLines) {
      const components = this.componentsOf(vertices);
      if (components.length > 1) return components.flatMap((component) => this.piecesOf(component));
      this.measureDistances(components[0]);
    }
    const cuts = this.levels.map((_, axis) => this.bestCut(vertices, weight, axis));
    const best = cuts.reduce((least, cut) => (cut.cost < least.cost ? cut : least));
    if (best.cost === Infinity) return [{ vertices, children: [] }];
    const { below, separator, above } = this.split(vertices, best);
    const children = [...this.piecesOf(below), ...this.piecesOf(above)];
    return separator.length > 0 ? [{ vertices: separator, children }] : children;
  }

  /** Makes the vertices the region at hand, and returns their weight. */
  private enter(vertices: number[]): number {
    let weight = 0;
    this.region++;
    for (let i = 0; i < vertices.length; i++) {
      this.regions[vertices[i]] = this.region;
      weight += weightOf(this.graph, vertices[i]);
    }
    return weight;
  }

  private split(vertices: number[], { axis, level }: Cut): Record<'below' | 'separator' | 'above', number[]> {
    const sides = { below: [] as number[], separator: [] as number[], above: [] as number[] };
    for (let i = 0; i < vertices.length; i++) {
      const vertex = vertices[i];
      if (this.levels[axis][vertex] > level) sides.above.push(vertex);
      else (this.reaches[axis][vertex] > level ? sides.separator : sides.below).push(vertex);
    }
    return sides;
  }

  /** Each in the order of its distance from its first vertex. */
  private componentsOf(vertices: number[]): number[][] {
    const [distances] = this.levels;
    for (const vertex of vertices) distances[vertex] = -1;
    const components: number[][] = [];
    for (const vertex of vertices) if (distances[vertex] < 0) components.push(this.spread([vertex], distances));
    return components;
  }

  /** From a far corner, and from all that is farthest from that corner: in a long mesh, its whole other end. */
  private measureDistances(component: number[]): void {
    const [fromCorner, fromEnd] = this.levels;
    for (const vertex of component) fromCorner[vertex] = fromEnd[vertex] = -1;
    const order = this.spread(component.slice(-1), fromCorner);
    const farthest = fromCorner[order[order.length - 1]];
    const end = order.filter((vertex) => fromCorner[vertex] === farthest);
    this.spread(end, fromEnd);
  }

  /** Breadth first, over the vertices of the region whose distance is still negative. */
  private spread(queue: number[], distances: Int32Array): number[] {
    const { starts, items } = this.graph.neighbours;
    for (const vertex of queue) distances[vertex] = 0;
    for (const vertex of queue) {
      for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
        const other = items[i];
        if (this.regions[other] !== this.region || distances[other] >= 0) continue;
        distances[other] = distances[vertex] + 1;
        queue.push(other);
      }
    }
    return queue;
  }

  private reachOf(vertex: number, levels: Int32Array): number {
    const { starts, items } = this.graph.neighbours;
    let reach = levels[vertex];
    for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
      const other = items[i];
      if (levels[other] > reach && this.regions[other] === this.region) reach = levels[other];
    }
    return reach;
  }

  /** The least separator for the product of the two sides, which favours both a short cut and an even one. */
  private bestCut(vertices: number[], weight: number, axis: number): Cut {
    const levels = this.levels[axis];
    let lowest = levels[vertices[0]];
    let highest = lowest;
    for (let i = 1; i < vertices.length; i++) {
      lowest = Math.min(lowest, levels[vertices[i]]);
      highest = Math.max(highest, levels[vertices[i]]);
    }
    const entering = new Array<number>(highest - lowest + 1).fill(0);
    const leaving = entering.slice();
    for (let i = 0; i < vertices.length; i++) {
      const vertex = vertices[i];
      const reach = (this.reaches[axis][vertex] = this.reachOf(vertex, levels));
      entering[levels[vertex] - lowest] += weightOf(this.graph, vertex);
      leaving[reach - lowest] += weightOf(this.graph, vertex);
    }
    const best: Cut = { axis, level: lowest, cost: Infinity };
    let reached = 0;
    let below = 0;
    for (let level = lowest; level < highest; level++) {
      reached += entering[level - lowest];
      below += leaving[level - lowest];
      const cost = (reached - below + 1) / (below * (weight - reached));
      if (cost < best.cost) Object.assign(best, { level, cost });
    }
    return best;
  }
}
