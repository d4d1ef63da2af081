import { ModelError } from '../../diagnostics/diagnostic.js';
import type { Recovery } from '../../fem/discretisation.js';
import { SAME_PLACE } from '../../math/rounding.js';
import type { Direction, Model, Point, Slab } from '../../model/index.js';
import { AXES, axisOf, referenceOf } from '../../model/slab/geometry.js';
import type { FieldMesh, FieldPicture, Place } from '../../results/solution.js';
import type { ConcreteLayers } from './concrete-layers.js';
import { CURVATURE, STRAINS, STRETCH } from './kinematics.js';
import type { LocalPoint, Mesh } from './mesh.js';
import { Moments } from './moments.js';
import { Painter } from './picture.js';
import { throughGauss, weighed } from './quadrature.js';
import type { Shell } from './shell.js';
import { teesAlong } from './tees.js';
import type { TendonLines } from './tendon-lines.js';

export class ShellRecovery implements Recovery {
  readonly field = {
    mesh: (): FieldMesh => this.painter.fieldMesh,
    picture: (): FieldPicture => this.painter.picture(this.shell.committed, this.moments()),
  };

  private readonly concrete: ConcreteLayers;
  private knownPainter?: Painter;

  constructor(
    private readonly model: Model<Slab>,
    private readonly mesh: Mesh,
    private readonly shell: Shell,
    private readonly tendons: TendonLines,
  ) {
    this.concrete = shell.concrete;
  }

  barStress(bars: string, x: number, y: number): number {
    const [stress] = this.shell.bars.flatMap((layer) =>
      layer.plan.name === bars ? (layer.stressAt([x, y]) ?? []) : [],
    );
    if (stress === undefined) throw new ModelError('query/no-bars-there', `The bars ${bars} do not pass that x and y.`);
    return stress;
  }

  slabMoment(direction: Direction, x: number, y: number): number {
    return this.moments().bending(axisOf(direction), [x, y]);
  }

  peakCompression(): { stress: number; place: Place } {
    return this.shell.shellLimits.peakCompression();
  }

  hasCracked(x: number, y: number, z: number): boolean {
    const level = z - referenceOf(this.model.member);
    return this.mesh.locate([x, y]).some(({ element }) => this.concrete.hasCracked(element, level));
  }

  breaks(): { jumps: number[]; kinks: number[] } {
    return { jumps: [], kinks: this.mesh.rulers[0].nodes };
  }

  concreteStress(x: number, y: number, z: number): number {
    return this.meanAt([x, y], z, (local, level) => this.concrete.stateAt(local, level).stress[0]);
  }

  concreteStrain(x: number, y: number, z: number): number {
    const { strains } = this.shell.sections;
    return this.meanAt([x, y], z, ({ element, xi, eta }, level) => {
      const read = (part: number): number =>
        weighed(throughGauss(xi), throughGauss(eta), strains, 9 * STRAINS * element.index + part, STRAINS);
      return read(STRETCH) + level * read(CURVATURE);
    });
  }

  /** Over the elements that meet at a point. Where they differ in depth, the first that reaches z speaks. */
  private meanAt(point: Point, z: number, value: (local: LocalPoint, level: number) => number): number {
    const level = z - referenceOf(this.mesh.slab);
    const holding = this.mesh
      .locate(point)
      .filter(({ element }) => level >= this.concrete.levelOf(element, 'bottom') - SAME_PLACE)
      .filter(({ element }) => level <= this.concrete.levelOf(element, 'top') + SAME_PLACE);
    if (holding.length === 0) {
      const hint = this.mesh.slab.ribs.length > 0 ? ' With ribs, z starts at their soffit.' : '';
      throw new ModelError('query/outside-concrete', `The slab has no concrete at that x, y and z.${hint}`);
    }
    const alike = holding.filter(({ element }) => element.depth === holding[0].element.depth);
    return alike.reduce((sum, local) => sum + value(local, level), 0) / alike.length;
  }

  private get painter(): Painter {
    return (this.knownPainter ??= new Painter(this.mesh, this.concrete));
  }

  private moments(): Moments {
    const tees = AXES.map((axis) => teesAlong(this.model, axis));
    return new Moments(this.mesh, tees, this.shell.sections, this.tendons, this.shell.committed);
  }
}
