import type { Face } from '../../limits/readings.js';
import type { Point } from '../../model/index.js';
import type { Crack, Field, FieldMesh, FieldPicture } from '../../results/solution.js';
import type { ConcreteLayers } from './concrete-layers.js';
import { PER_NODE, W, type LocalPoint, type Mesh } from './mesh.js';
import type { Moments } from './moments.js';

/** A node of the picture. One of the mesh gives two where the depth changes, since the stresses jump there. */
interface Vertex {
  at: Point;
  deflection: number;
  locals: LocalPoint[];
}

const FACES: Face[] = ['top', 'bottom'];

/** The fields of a slab, on four cells an element. */
export class Painter {
  readonly fieldMesh: FieldMesh;
  private readonly vertices: Vertex[] = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly concrete: ConcreteLayers,
  ) {
    const known = new Map<string, number>();
    const cells = mesh.elements.flatMap((element) => {
      const nodes = Array.from({ length: 9 }, (_, node) => {
        const deflection = element.dofs[PER_NODE * node + W];
        const [xi, eta] = [(node % 3) - 1, Math.floor(node / 3) - 1];
        const key = `${deflection} ${element.depth}`;
        const index =
          known.get(key) ?? this.vertices.push({ at: this.positionOf(deflection), deflection, locals: [] }) - 1;
        known.set(key, index);
        this.vertices[index].locals.push({ element, xi, eta });
        return index;
      });
      return [0, 1, 3, 4].map((n): FieldMesh['cells'][number] => [nodes[n], nodes[n + 1], nodes[n + 4], nodes[n + 3]]);
    });
    this.fieldMesh = { nodes: this.vertices.map(({ at }) => at), cells };
  }

  picture(u: Float64Array, moments: Moments): FieldPicture {
    const field = (name: string, measure: Field['measure'], value: (vertex: Vertex) => number): Field => ({
      name,
      measure,
      values: this.vertices.map(value),
    });
    const fields = [
      field('Deflection', 'length', ({ deflection }) => u[deflection]),
      field('Moment along x', 'momentPerWidth', ({ at }) => moments.bending(0, at)),
      field('Moment along y', 'momentPerWidth', ({ at }) => moments.bending(1, at)),
      field('Twisting moment', 'momentPerWidth', ({ locals }) => mean(locals.map((local) => moments.twisting(local)))),
      ...FACES.flatMap((face) => this.stressesOn(face)),
    ];
    return { fields, cracks: FACES.flatMap((face) => this.cracksOn(face)) };
  }

  private stressesOn(face: Face): Field[] {
    const { concrete } = this;
    const stresses = this.vertices.map(({ locals }) => locals.map((local) => concrete.faceStressAt(local, face)));
    return ['x', 'y'].map((direction, axis) => ({
      name: `${face === 'top' ? 'Top' : 'Bottom'} stress along ${direction}`,
      measure: 'stress',
      values: stresses.map((each) => mean(each.map((stress) => stress[axis]))),
    }));
  }

  private cracksOn(face: Face): Crack[] {
    const cracks: Crack[] = [];
    for (let point = 0; point < this.mesh.points; point++) {
      const crack = this.concrete.points.crackAt(this.concrete.onFace(point, face));
      if (crack) cracks.push({ at: this.mesh.gaussPosition(point), ...crack, face });
    }
    return cracks;
  }

  private positionOf(dof: number): Point {
    const [alongX, alongY] = this.mesh.rulers.map((ruler) => ruler.nodes);
    const node = Math.floor(dof / PER_NODE);
    return [alongX[node % alongX.length], alongY[Math.floor(node / alongX.length)]];
  }
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
