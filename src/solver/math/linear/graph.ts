/** Lists end to end: list i is `items[starts[i]]` up to `items[starts[i + 1]]`. */
export interface Lists {
  starts: Int32Array;
  items: Int32Array;
}

/** Which unknowns touch which. A vertex is a run of unknowns that belong to the same cliques, as those of a node do. */
export interface Graph {
  vertices: number;
  /** The first unknown of each vertex, and then the count of unknowns. */
  firstUnknown: Int32Array;
  neighbours: Lists;
}

export function graphOf(unknowns: number, cliques: readonly ArrayLike<number>[]): Graph {
  const memberships = membershipsOf(unknowns, cliques);
  const firsts: number[] = [];
  const vertexOf = new Int32Array(unknowns);
  for (let unknown = 0; unknown < unknowns; unknown++) {
    if (unknown === 0 || !sameAsPrevious(memberships, unknown)) firsts.push(unknown);
    vertexOf[unknown] = firsts.length - 1;
  }
  const cliqueVertices = cliques.map((clique) => distinctRuns(clique, vertexOf));
  const starts = new Int32Array(firsts.length + 1);
  const items: number[] = [];
  const seenBy = new Int32Array(firsts.length).fill(-1);
  firsts.forEach((unknown, vertex) => {
    seenBy[vertex] = vertex;
    for (let i = memberships.starts[unknown]; i < memberships.starts[unknown + 1]; i++) {
      for (const other of cliqueVertices[memberships.items[i]]) {
        if (seenBy[other] !== vertex) items.push(other);
        seenBy[other] = vertex;
      }
    }
    starts[vertex + 1] = items.length;
  });
  return {
    vertices: firsts.length,
    firstUnknown: Int32Array.from([...firsts, unknowns]),
    neighbours: { starts, items: new Int32Array(items) },
  };
}

export function weightOf({ firstUnknown }: Graph, vertex: number): number {
  return firstUnknown[vertex + 1] - firstUnknown[vertex];
}

/** The cliques of each unknown, in rising order. */
function membershipsOf(unknowns: number, cliques: readonly ArrayLike<number>[]): Lists {
  const starts = new Int32Array(unknowns + 1);
  for (const clique of cliques) for (let i = 0; i < clique.length; i++) starts[clique[i] + 1]++;
  for (let unknown = 0; unknown < unknowns; unknown++) starts[unknown + 1] += starts[unknown];
  const items = new Int32Array(starts[unknowns]);
  const next = starts.slice();
  cliques.forEach((clique, index) => {
    for (let i = 0; i < clique.length; i++) items[next[clique[i]]++] = index;
  });
  return { starts, items };
}

function sameAsPrevious({ starts, items }: Lists, list: number): boolean {
  const length = starts[list + 1] - starts[list];
  if (length === 0 || length !== starts[list] - starts[list - 1]) return false;
  for (let i = starts[list]; i < starts[list + 1]; i++) if (items[i] !== items[i - length]) return false;
  return true;
}

function distinctRuns(clique: ArrayLike<number>, vertexOf: Int32Array): number[] {
  const vertices: number[] = [];
  for (let i = 0; i < clique.length; i++) {
    if (i === 0 || vertexOf[clique[i]] !== vertexOf[clique[i - 1]]) vertices.push(vertexOf[clique[i]]);
  }
  return vertices;
}
