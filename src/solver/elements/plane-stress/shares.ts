// Ways to share a force, or an area, among the points of a cross-section. Each keeps its sum and its line of action.

interface Moments {
  total: number;
  centre: number;
  inertia: number;
}

export function momentsOf(z: Float64Array, areas: Float64Array): Moments {
  const total = areas.reduce((a, b) => a + b);
  const centre = areas.reduce((sum, area, at) => sum + area * z[at], 0) / total;
  return { total, centre, inertia: areas.reduce((sum, area, at) => sum + area * (z[at] - centre) ** 2, 0) };
}

/** A stress that is linear over the areas, with a resultant of 1 at `height`. */
export function planeShares(z: Float64Array, areas: Float64Array, height: number): Float64Array {
  const { total, centre, inertia } = momentsOf(z, areas);
  return areas.map((area, at) => area * (1 / total + ((height - centre) * (z[at] - centre)) / inertia));
}

/** A stress that is linear over the areas, with a clockwise moment of 1. */
export function turningShares(z: Float64Array, areas: Float64Array): Float64Array {
  const { centre, inertia } = momentsOf(z, areas);
  return areas.map((area, at) => (area * (z[at] - centre)) / inertia);
}

/** The areas, weighted down to nothing at `reach` from `height`. */
export function tapered(z: Float64Array, areas: Float64Array, height: number, reach: number): Float64Array {
  return areas.map((area, at) => area * Math.max(0, 1 - Math.abs(z[at] - height) / reach));
}

/**
 * Shares around `height`, spread at least `leastReach` each way and until none is more than its area over `needed`.
 * Where the section is too small for that, they spread over all of it.
 */
export function localShares(
  z: Float64Array,
  areas: Float64Array,
  height: number,
  needed: number,
  leastReach = 0,
): Float64Array {
  const filled = z.filter((_, at) => areas[at] > 0);
  const depth = Math.max(...filled) - Math.min(...filled);
  for (let reach = Math.max(leastReach, depth / 50); reach < 2 * depth; reach *= 1.2) {
    const near = tapered(z, areas, height, reach);
    const { total, inertia } = momentsOf(z, near);
    if (!(inertia > total * (depth / 1000) ** 2)) continue;
    const shares = planeShares(z, near, height);
    if (shares.every((share, at) => share > -0.02 && Math.abs(share) * needed <= areas[at])) return shares;
  }
  return planeShares(z, areas, height);
}
