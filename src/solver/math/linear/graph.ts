/** Lists end to end: list i is `items[starts[i]]` up to `items[starts[i + 1]]`. */
export interface Lists {
  starts: Int32Array;
  items: Int32Array;
}

/** Which DOFs touch which. A vertex is a run of DOFs that belong to the same elements, as those of a node do. */
export interface Graph {
  vertices: number;
  /** The first DOF of each vertex, and then the count of DOFs. */
  firstDof: Int32Array;
  neighbours: Lists;
}

export function graphOf(dofCount: number, connectivity: readonly ArrayLike<number>[]): Graph {
  const memberships = membershipsOf(dofCount, connectivity);
  const firsts: number[] = [];
  const vertexOf = new Int32Array(dofCount);
  for (let dof = 0; dof < dofCount; dof++) {
    if (dof === 0 || !sameAsPrevious(memberships, dof)) firsts.push(dof);
    vertexOf[dof] = firsts.length - 1;
  }
  const elementVertices = connectivity.map((elementDofs) => distinctRuns(elementDofs, vertexOf));
  const starts = new Int32Array(firsts.length + 1);
  const items: number[] = [];
  const seenBy = new Int32Array(firsts.length).fill(-1);
  firsts.forEach((dof, vertex) => {
    seenBy[vertex] = vertex;
    for (let i = memberships.starts[dof]; i < memberships.starts[dof + 1]; i++) {
      for (const other of elementVertices[memberships.items[i]]) {
        if (seenBy[other] !== vertex) items.push(other);
        seenBy[other] = vertex;
      }
    }
    starts[vertex + 1] = items.length;
  });
  return {
    vertices: firsts.length,
    firstDof: Int32Array.from([...firsts, dofCount]),
    neighbours: { starts, items: new Int32Array(items) },
  };
}

export function weightOf({ firstDof }: Graph, vertex: number): number {
  return firstDof[vertex + 1] - firstDof[vertex];
}

/** The elements that join each DOF, in rising order. */
function membershipsOf(dofCount: number, connectivity: readonly ArrayLike<number>[]): Lists {
  const starts = new Int32Array(dofCount + 1);
  for (const elementDofs of connectivity) for (let i = 0; i < elementDofs.length; i++) starts[elementDofs[i] + 1]++;
  for (let dof = 0; dof < dofCount; dof++) starts[dof + 1] += starts[dof];
  const items = new Int32Array(starts[dofCount]);
  const next = starts.slice();
  connectivity.forEach((elementDofs, index) => {
    for (let i = 0; i < elementDofs.length; i++) items[next[elementDofs[i]]++] = index;
  });
  return { starts, items };
}

function sameAsPrevious({ starts, items }: Lists, list: number): boolean {
  const length = starts[list + 1] - starts[list];
  if (length === 0 || length !== starts[list] - starts[list - 1]) return false;
  for (let i = starts[list]; i < starts[list + 1]; i++) if (items[i] !== items[i - length]) return false;
  return true;
}

function distinctRuns(elementDofs: ArrayLike<number>, vertexOf: Int32Array): number[] {
  const vertices: number[] = [];
  for (let i = 0; i < elementDofs.length; i++) {
    if (i === 0 || vertexOf[elementDofs[i]] !== vertexOf[elementDofs[i - 1]]) vertices.push(vertexOf[elementDofs[i]]);
  }
  return vertices;
}
