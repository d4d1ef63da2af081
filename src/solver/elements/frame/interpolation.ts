import type { Interpolation, Restraint, Seat } from '../../fem/discretisation.js';
import type { TendonPoints } from '../../fem/tendon-points.js';
import { combine, spread, type LinearForm } from '../../math/forms.js';
import { holdsAlong, piecesOf } from '../../model/beam/pieces.js';
import { activeParts, WHOLE, type Configuration } from '../../model/configuration.js';
import type { Force } from '../../model/forces.js';
import type { Beam, Joint, Model, Support, Tendon } from '../../model/index.js';
import { centroidAt } from '../../model/member.js';
import { cornersOf, heightAt } from '../../model/profile.js';
import { ChordPoints } from '../tendons/chord-points.js';
import { GAUSS, type FrameElements } from './elements.js';
import type { Frame } from './frame.js';
import { nearestIndex } from './mesh.js';
import { FibrePoints } from './tendon-points.js';

export class FrameInterpolation implements Interpolation {
  private readonly elements: FrameElements;
  private readonly axis: number;

  constructor(
    private readonly model: Model<Beam>,
    private readonly frame: Frame,
  ) {
    [this.elements, this.axis] = [frame.elements, frame.axis];
  }

  deflectionAt(x: number): LinearForm {
    return this.elements.deflection(x);
  }

  rotationAt(x: number): LinearForm {
    return this.elements.rotation(x, this.frame.reader.elementAt(x));
  }

  seatsOf(support: Support, configuration: Configuration): Seat[] {
    if (support.place.on !== 'beam') return [];
    const { elements, axis } = this;
    const { x, z = centroidAt(this.model.member, configuration, x) ?? axis } = support.place;
    const grips: Restraint[] = [];
    if (holdsAlong(support))
      grips.push({ form: this.meanAt(x, configuration, (side) => elements.shift(x, z - axis, side)), holds: 'x', z });
    if (support.type === 'fixed')
      for (const side of this.sidesAt(x)) grips.push({ form: elements.rotation(x, side), holds: 'rotation' });
    return [{ at: [x, 0], down: { form: elements.deflection(x), holds: 'down', stiffness: support.stiffness }, grips }];
  }

  lockOf({ positions }: Joint): Restraint[] {
    const nodes = positions
      .map((x) => nearestIndex(this.elements.nodes, x))
      .filter((node) => this.elements.hinges.has(node));
    return nodes.map((node) => ({ form: this.elements.kink(node), holds: 'rotation' }));
  }

  slidingRestraints(configuration: Configuration): Restraint[] {
    return piecesOf(this.model, configuration)
      .filter(({ supports }) => !supports.some(holdsAlong))
      .map(({ from }) => ({ form: this.elements.shift(from, 0), holds: 'x', z: this.axis }));
  }

  tendonPointsOf({ type, profile }: Tendon): TendonPoints[] {
    const { elements, axis } = this;
    const nonlinear = this.model.analysis.geometry === 'nonlinear';
    if (type !== 'external') {
      this.frame.internalTendons.push(
        new FibrePoints(profile, elements, this.frame.sections, axis, nonlinear, this.frame.hinges),
      );
      return this.frame.internalTendons.slice(-1);
    }
    const points = cornersOf(profile).map((x, index) => {
      const z = heightAt(profile, x);
      const shift = (element: number): LinearForm => elements.shift(x, z - axis, element);
      // A tendon that ends at a hinge stays in its own span.
      const end = index === 0 ? x : index === profile.length ? x - 1e-3 : undefined;
      const along = end === undefined ? this.meanAt(x, WHOLE, shift) : shift(elements.elementAt(end));
      return { position: [x, z], moves: [along, combine([-1, elements.deflection(x, elements.elementAt(end ?? x))])] };
    });
    return [new ChordPoints(points, nonlinear)];
  }

  addForce(force: Force, factor: number, configuration: Configuration, out: Float64Array): void {
    const { elements } = this;
    if (force.kind === 'point') spread(elements.deflection(force.x), factor * force.force, out);
    else if (force.kind === 'couple') {
      const form = this.meanAt(force.x, configuration, (side) => elements.rotation(force.x, side));
      spread(form, factor * force.moment, out);
    } else if (force.kind === 'axial') {
      const level = (force.z ?? this.axis) - this.axis;
      const form = this.meanAt(force.x, configuration, (side) => elements.shift(force.x, level, side));
      spread(form, factor * force.force, out);
    } else if (force.kind === 'distributed' || force.kind === 'weight') {
      for (let element = elements.elementAt(force.from); element < elements.count; element++) {
        const from = Math.max(force.from, elements.nodes[element]);
        const length = Math.min(force.to, elements.nodes[element + 1]) - from;
        if (length <= 0) break;
        for (const s of GAUSS)
          spread(elements.deflection(from + s * length, element), (factor * force.force * length) / 2, out);
      }
    } else throw new Error(`A beam takes no ${force.kind}.`);
  }

  /** The element at x, or the two that meet at a hinge. */
  private sidesAt(x: number): number[] {
    const { nodes, hinges } = this.elements;
    const node = nearestIndex(nodes, x);
    return hinges.has(node) && Math.abs(nodes[node] - x) < 1e-3 ? [node - 1, node] : [this.elements.elementAt(x)];
  }

  /** What acts at a hinge acts equally on those of its sides that stand. */
  private meanAt(x: number, configuration: Configuration, formIn: (element: number) => LinearForm): LinearForm {
    const sides = this.sidesAt(x);
    if (sides.length === 1) return formIn(sides[0]);
    const stands = sides.map(
      (side) => activeParts(configuration, this.frame.layout.segmentOf(2 * side).zone).length > 0,
    );
    const count = stands.filter(Boolean).length;
    return combine(...sides.map((side, at): [number, LinearForm] => [stands[at] ? 1 / count : 0, formIn(side)]));
  }
}
