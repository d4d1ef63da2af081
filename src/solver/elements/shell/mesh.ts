import type { LinearForm } from '../../math/forms.js';
import { intervalOf } from '../../math/interpolate.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Patch, Point, Slab } from '../../model/index.js';
import { depthAt } from '../../model/slab/geometry.js';
import { GAUSS_2, GAUSS_3, shapes } from './quadrature.js';

/**
 * The DOFs of a node. A fibre at ζ above the nodes moves along x by U + ζ·TURN_X, so that in a thin slab TURN_X
 * is the slope of the deflection W.
 */
export const [U, V, W, TURN_X, TURN_Y] = [0, 1, 2, 3, 4];
export const PER_NODE = 5;

/** A rectangle of nine nodes, x running fastest. Its Gauss points are numbered likewise, from 9·`index`. */
export interface Element extends Patch {
  index: number;
  /** From the top of the slab to the soffit of the flange or rib. */
  depth: number;
  dofs: Int32Array;
}

/** A place within an element, from −1 to 1 along each axis. */
export interface LocalPoint {
  element: Element;
  xi: number;
  eta: number;
}

/** The elements of a slab along one axis. */
export class Ruler {
  readonly elements: number;
  /** Two for each element, and the end. */
  readonly nodes: number[];
  /** Three for each element. */
  readonly gaussPoints: number[];
  /** The sides of the strips that the Gauss points stand for. */
  readonly gaussSides: number[];

  constructor(readonly lines: number[]) {
    this.elements = lines.length - 1;
    const inEach = (places: number[]): number[] =>
      lines.slice(1).flatMap((to, i) => places.map((s) => lines[i] + ((to - lines[i]) * (s + 1)) / 2));
    this.nodes = [...inEach([-1, 0]), lines[this.elements]];
    this.gaussPoints = inEach(GAUSS_3.points);
    this.gaussSides = [...inEach([-1, -4 / 9, 4 / 9]), lines[this.elements]];
  }

  local(element: number, x: number): number {
    return (2 * (x - this.lines[element])) / (this.lines[element + 1] - this.lines[element]) - 1;
  }

  /** The element that holds x, and on a line also the one before it. */
  touching(x: number): number[] {
    const element = intervalOf(this.lines, x);
    return element > 0 && x < this.lines[element] + SAME_PLACE ? [element, element - 1] : [element];
  }

  /** The weight of each node in the mean over a stretch, which may have no length. */
  meanOver(from: number, to: number): Map<number, number> {
    const weights = new Map<number, number>();
    const sample = (element: number, x: number, share: number): void =>
      shapes(this.local(element, x)).forEach((shape, i) => {
        const node = 2 * element + i;
        if (Math.abs(shape) > 1e-12) weights.set(node, (weights.get(node) ?? 0) + share * shape);
      });
    const first = intervalOf(this.lines, from);
    if (to - from < 10 * SAME_PLACE) {
      sample(first, from, 1);
      return weights;
    }
    for (let element = first; element < this.elements && this.lines[element] < to - SAME_PLACE; element++) {
      const [start, end] = [Math.max(from, this.lines[element]), Math.min(to, this.lines[element + 1])];
      for (const s of GAUSS_2.points) {
        sample(element, (start + end + s * (end - start)) / 2, (end - start) / (2 * (to - from)));
      }
    }
    return weights;
  }
}

/** A grid of rectangles. A rib is a row of deeper ones. */
export class Mesh {
  readonly rulers: Ruler[];
  readonly elements: Element[] = [];
  readonly dofCount: number;
  /** Gauss points. */
  readonly points: number;

  constructor(
    readonly slab: Slab,
    lines: number[][],
  ) {
    this.rulers = lines.map((sides) => new Ruler(sides));
    const [xs, ys] = lines;
    for (let row = 0; row + 1 < ys.length; row++) {
      for (let column = 0; column + 1 < xs.length; column++) {
        const dofs = new Int32Array(9 * PER_NODE);
        for (let node = 0; node < 9; node++) {
          const first = this.dofAt(2 * column + (node % 3), 2 * row + Math.floor(node / 3), 0);
          for (let part = 0; part < PER_NODE; part++) dofs[PER_NODE * node + part] = first + part;
        }
        this.elements.push({
          index: this.elements.length,
          from: [xs[column], ys[row]],
          to: [xs[column + 1], ys[row + 1]],
          depth: depthAt(slab, [(xs[column] + xs[column + 1]) / 2, (ys[row] + ys[row + 1]) / 2]),
          dofs,
        });
      }
    }
    this.dofCount = PER_NODE * this.rulers[0].nodes.length * this.rulers[1].nodes.length;
    this.points = 9 * this.elements.length;
  }

  /** By the node's place on each ruler. */
  dofAt(i: number, j: number, part: number): number {
    return PER_NODE * (j * this.rulers[0].nodes.length + i) + part;
  }

  elementAt(column: number, row: number): Element {
    return this.elements[row * this.rulers[0].elements + column];
  }

  /** A Gauss point's place on each ruler. */
  gaussIndices(point: number): Point {
    const [element, columns] = [Math.floor(point / 9), this.rulers[0].elements];
    return [3 * (element % columns) + (point % 3), 3 * Math.floor(element / columns) + Math.floor((point % 9) / 3)];
  }

  gaussPosition(point: number): Point {
    const [i, j] = this.gaussIndices(point);
    return [this.rulers[0].gaussPoints[i], this.rulers[1].gaussPoints[j]];
  }

  /** In every element that touches a point, the one to its right and behind it first. */
  locate([x, y]: Point): LocalPoint[] {
    const [alongX, alongY] = this.rulers;
    return alongY.touching(y).flatMap((row) =>
      alongX.touching(x).map((column) => ({
        element: this.elementAt(column, row),
        xi: alongX.local(column, x),
        eta: alongY.local(row, y),
      })),
    );
  }

  /** The mean of one part of the movement over a rectangle, a line or a point. */
  meanOver({ from, to }: Patch, part: number): LinearForm {
    const [alongX, alongY] = this.rulers.map((ruler, axis) => ruler.meanOver(from[axis], to[axis]));
    const [dofs, weights]: number[][] = [[], []];
    for (const [j, weightY] of alongY) {
      for (const [i, weightX] of alongX) {
        dofs.push(this.dofAt(i, j, part));
        weights.push(weightX * weightY);
      }
    }
    return { dofs, weights };
  }

  valueAt(point: Point, part: number): LinearForm {
    return this.meanOver({ from: point, to: point }, part);
  }

  /** Of each DOF, for the ordering of the matrix. */
  gridLines(): Int32Array[] {
    const perRow = PER_NODE * this.rulers[0].nodes.length;
    const blank = new Int32Array(this.dofCount);
    return [blank.map((_, dof) => (dof % perRow) / PER_NODE), blank.map((_, dof) => dof / perRow)];
  }
}
