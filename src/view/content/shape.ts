// The mesh as it is drawn: deformed, with its displacements magnified.
import { least, tickStep } from 'd3-array';
import type { Point } from '../../solver/model/index.js';
import type { FieldMesh, FieldPicture } from '../../solver/results/solution.js';
import { extentOf } from './geometry.js';
import { cellFinder, type MeshCell, presentCells, valueOnMesh } from './mesh.js';
import { largestSize } from './numbers.js';

/** The largest displacement is drawn as about this share of the length. */
const DRAWN_SHARE = 0.035;

export class Shape {
  /** Where each node is drawn. */
  readonly nodes: Point[];
  readonly cells: MeshCell[];
  /** A round number; 0 for the undeformed mesh. */
  readonly magnification: number;
  private readonly drawnNear: (point: Point) => MeshCell[];
  private readonly modelNear: (point: Point) => MeshCell[];
  private readonly modelCoordinates: number[][];
  private readonly drawnCoordinates: number[][];

  constructor(
    readonly mesh: FieldMesh,
    picture: FieldPicture,
    deformed: boolean,
  ) {
    this.cells = presentCells(mesh, picture);
    const moved = (deformed && picture.displacements) || [];
    const largest = largestSize(this.cells.flat().flatMap((node) => moved[node] ?? []));
    const [left, right] = extentOf(mesh.nodes.map(([x]) => x));
    const factor = largest > 1e-6 ? Math.max(tickStep(0, (DRAWN_SHARE * (right - left)) / largest, 1), 1) : 0;
    this.magnification = factor;
    this.nodes = factor
      ? mesh.nodes.map(([x, z], at) => [x + factor * moved[at][0], z + factor * moved[at][1]])
      : mesh.nodes;
    this.modelNear = cellFinder(mesh.nodes, this.cells);
    this.drawnNear = factor ? cellFinder(this.nodes, this.cells) : this.modelNear;
    [this.modelCoordinates, this.drawnCoordinates] = [mesh.nodes, this.nodes].map((nodes) =>
      [0, 1].map((axis) => nodes.map((node) => node[axis])),
    );
  }

  /** Of a field, at a point of the drawing; null off the mesh. */
  valueAt(values: number[], drawn: Point): number | null {
    return valueOnMesh(this.nodes, this.drawnNear(drawn), values, drawn);
  }

  /** The point of the model that is drawn there. */
  pointAt(drawn: Point): Point | undefined {
    const [x, y] = this.modelCoordinates.map((values) => this.valueAt(values, drawn));
    return x === null || y === null ? undefined : [x, y];
  }

  /** Where a point of the model is drawn. */
  drawnAt(point: Point): Point {
    if (!this.magnification) return point;
    const [x, y] = this.drawnCoordinates.map((values) =>
      valueOnMesh(this.mesh.nodes, this.modelNear(point), values, point),
    );
    if (x !== null && y !== null) return [x, y];
    // Off the concrete, as at a deviator below it, a point moves with the nearest node.
    const { nodes } = this.mesh;
    const node = least(this.cells.flat(), (at) => Math.hypot(nodes[at][0] - point[0], nodes[at][1] - point[1])) ?? 0;
    return [point[0] + this.nodes[node][0] - nodes[node][0], point[1] + this.nodes[node][1] - nodes[node][1]];
  }
}
