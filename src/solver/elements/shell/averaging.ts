import { overlap } from '../../model/slab/geometry.js';
import type { Mesh, Ruler } from './mesh.js';

/** The Gauss points near one, along an axis, with the length of the window that each stands for. */
interface Window {
  first: number;
  weights: number[];
}

/**
 * Means over a square around each Gauss point. Strain is unbounded at a point support, at an anchorage and in a
 * yield line as the mesh is refined, but its mean over a physical size is not.
 */
export class Averaging {
  /** By depth: for each axis, the window of each Gauss point. */
  private readonly windows = new Map<number, Window[][]>();

  constructor(
    private readonly mesh: Mesh,
    sideOverDepth: number,
  ) {
    for (const depth of new Set(mesh.elements.map((element) => element.depth))) {
      this.windows.set(
        depth,
        mesh.rulers.map((ruler) => windowsOn(ruler, sideOverDepth * depth)),
      );
    }
  }

  /** The largest mean. A value that is NaN, or in concrete of another depth, is left out of a mean. */
  largest(values: Float64Array): { value: number; point: number } {
    let point = values.findIndex((value) => !Number.isNaN(value));
    for (let other = point; other < values.length; other++) if (values[other] > values[point]) point = other;
    const best = { value: this.meanAround(point, values), point };
    // A point whose own value is below that mean is no peak, and is passed over.
    const floor = best.value;
    for (let other = 0; other < values.length; other++) {
      if (!(values[other] > floor)) continue;
      const mean = this.meanAround(other, values);
      if (mean > best.value) [best.value, best.point] = [mean, other];
    }
    return best;
  }

  private meanAround(point: number, values: Float64Array): number {
    const { depth } = this.mesh.elements[Math.floor(point / 9)];
    const indices = this.mesh.gaussIndices(point);
    const [alongX, alongY] = (this.windows.get(depth) ?? []).map((windows, axis) => windows[indices[axis]]);
    let [sum, area] = [0, 0];
    for (let b = 0, j = alongY.first; b < alongY.weights.length; b++, j++) {
      for (let a = 0, i = alongX.first; a < alongX.weights.length; a++, i++) {
        const element = this.mesh.elementAt(Math.floor(i / 3), Math.floor(j / 3));
        const value = values[9 * element.index + 3 * (j % 3) + (i % 3)];
        if (element.depth !== depth || Number.isNaN(value)) continue;
        sum += alongX.weights[a] * alongY.weights[b] * value;
        area += alongX.weights[a] * alongY.weights[b];
      }
    }
    return sum / area;
  }
}

function windowsOn({ gaussPoints, gaussSides }: Ruler, side: number): Window[] {
  return gaussPoints.map((x) => {
    const lengths = gaussPoints.map((_, i) => overlap(gaussSides[i], gaussSides[i + 1], x - side / 2, x + side / 2));
    return { first: lengths.findIndex((length) => length > 0), weights: lengths.filter((length) => length > 0) };
  });
}
