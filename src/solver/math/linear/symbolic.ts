// All that a sparse LDLᵀ can know before it sees a number: the order of elimination, and the rows of every front.
import { dissect, type GridLines, type Piece } from './dissection.js';
import { weightOf, type Graph } from './graph.js';
import { padded } from './strips.js';

/** DOFs that are eliminated together. A *place* is a position in the order of elimination, padding included. */
export interface Front {
  vertices: number[];
  /** The place of its first DOF. */
  first: number;
  columns: number;
  /** The later places that its columns of L reach, rising. */
  rows: Int32Array;
  children: Front[];
  depth: number;
}

export interface Elimination {
  /** Children before their parent. */
  fronts: Front[];
  places: number;
  /** Of each vertex's first DOF; its others follow. */
  vertexPlaces: Int32Array;
}

export function planElimination(graph: Graph, gridLines?: GridLines): Elimination {
  const plan: Elimination = { fronts: [], places: 0, vertexPlaces: new Int32Array(graph.vertices) };
  const addFront = ({ vertices, children: pieces }: Piece, depth: number): Front => {
    const children = pieces.map((piece) => addFront(piece, depth + 1));
    const front = { vertices, first: plan.places, columns: 0, rows: new Int32Array(), children, depth };
    for (const vertex of vertices) {
      plan.vertexPlaces[vertex] = front.first + front.columns;
      front.columns += weightOf(graph, vertex);
    }
    plan.places += padded(front.columns);
    plan.fronts.push(front);
    return front;
  };
  for (const root of dissect(graph, gridLines)) addFront(root, 0);
  findRows(graph, plan);
  return plan;
}

/** A front reaches what its own DOFs touch, and what its children reach. */
function findRows(graph: Graph, { fronts, places, vertexPlaces }: Elimination): void {
  const { starts, items } = graph.neighbours;
  const seenBy = new Int32Array(places).fill(-1);
  const found = new Int32Array(places);
  fronts.forEach((front, index) => {
    const end = front.first + front.columns;
    let count = 0;
    for (const child of front.children) {
      for (let i = 0; i < child.rows.length; i++) {
        const place = child.rows[i];
        if (place < end || seenBy[place] === index) continue;
        seenBy[place] = index;
        found[count++] = place;
      }
    }
    for (const vertex of front.vertices) {
      for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
        const first = vertexPlaces[items[i]];
        if (first < end || seenBy[first] === index) continue;
        for (let place = first; place < first + weightOf(graph, items[i]); place++) {
          seenBy[place] = index;
          found[count++] = place;
        }
      }
    }
    front.rows = found.slice(0, count).sort();
  });
}
