import { holdsAlong, piecesOf } from '../../model/beam/pieces.js';
import { combine, spread } from '../../math/forms.js';
import type * as Engine from '../../fem/discretisation.js';
import { SkylineMatrix } from '../../math/linear/skyline.js';
import { centroidAt, depthOf, hingeHeightOf } from '../../model/member.js';
import type { Beam, Concrete, Joint, Model, Support, Tendon } from '../../model/index.js';
import { ModelError } from '../../diagnostics/diagnostic.js';
import { grossProperties } from '../../model/section/geometry.js';
import type { Place } from '../../results/solution.js';
import { ChordPoints } from '../tendons/chord-points.js';
import { cornersOf, heightAt } from '../../model/profile.js';
import { activeParts, WHOLE, type Configuration } from '../../model/configuration.js';
import { FrameElements, GAUSS, type ElementRange } from './elements.js';
import { FibrePoints } from './tendon-points.js';
import { placeNewElements } from './growth.js';
import { Hinges } from './hinges.js';
import { jointStretches } from './joints.js';
import { FibreLayout } from './layout.js';
import { FrameLimits } from './limits.js';
import { depthAt, meshOf, nearestIndex } from './mesh.js';
import { stiffenSoftening } from './positive-tangent.js';
import { FrameReader, holds } from './reader.js';
import { rangeOf, Sections } from './sections.js';

/** A beam as a row of fibre elements. */
export class FrameHost implements Engine.Host {
  readonly dofCount: number;
  readonly residualScale: Float64Array;
  readonly tolerance = 1e-7;
  readonly pushSteps = 60;
  readonly hinges?: Hinges;
  /** The height of the elements' axis. */
  private readonly axis: number;
  private readonly elements: FrameElements;
  private readonly layout: FibreLayout;
  private readonly sections: Sections;
  /** Of the section at each point. */
  private readonly depths: Float64Array;
  private readonly reader: FrameReader;
  private readonly frameLimits: FrameLimits;
  private readonly internalTendons: FibrePoints[] = [];
  private readonly externalTendons: ChordPoints[] = [];
  private readonly linear: boolean;
  private configuration = WHOLE;
  private lastTrial: Float64Array = new Float64Array(0);
  private growth: { ranges: ElementRange[]; stood: (element: number) => boolean } = { ranges: [], stood: () => false };

  constructor(private readonly model: Model<Beam>) {
    const { member, analysis } = model;
    const { nodes, sharp } = meshOf(model);
    this.linear = analysis.materials === 'linear';
    const axis = (this.axis = grossProperties(member.zones[0].section.parts).centroid);
    const elements = new FrameElements(nodes, this.hingeLevels(nodes), analysis.geometry === 'nonlinear');
    const layout = (this.layout = new FibreLayout(model, elements, axis));
    this.elements = elements;
    this.sections = new Sections(elements, layout, axis);
    this.depths = new Float64Array(elements.stations.length);
    for (const { points, zone } of layout.segments)
      this.depths.fill(depthAt(member, zone.from), points.first, points.end);
    const stretches = jointStretches(member, elements, layout.segments);
    const lengths = elements.weights.map((weight, point) => weight * stretches[point]);
    this.reader = new FrameReader(elements, layout, this.sections, sharp, lengths, axis);
    this.sections.stretch.set(stretches);
    if (!this.linear) this.hinges = new Hinges(this.sections, this.depths, elements, lengths, this.reader);
    this.frameLimits = new FrameLimits(elements, layout, this.sections, this.reader, sharp, axis);
    this.dofCount = elements.dofCount;
    this.residualScale = new Float64Array(this.dofCount).fill(1);
    const perDepth = 1 / depthOf(member);
    for (const elementDofs of elements.connectivity)
      this.residualScale[elementDofs[2]] = this.residualScale[elementDofs[6]] = perDepth;
  }

  createMatrix(connectivity: ArrayLike<number>[]): Engine.SymmetricMatrix {
    const chords = this.externalTendons.flatMap((tendonPoints) => tendonPoints.connectivity);
    return new SkylineMatrix(this.dofCount, [...this.elements.connectivity, ...chords, ...connectivity]);
  }

  deflectionAt(x: number): Engine.LinearForm {
    return this.elements.deflection(x);
  }

  rotationAt(x: number): Engine.LinearForm {
    return this.elements.rotation(x, this.reader.elementAt(x));
  }

  seatsOf(support: Support, configuration: Configuration): Engine.Seat[] {
    if (support.place.on !== 'beam') return [];
    const { elements, axis } = this;
    const { x, z = centroidAt(this.model.member, configuration, x) ?? axis } = support.place;
    const grips: Engine.Restraint[] = [];
    if (holdsAlong(support))
      grips.push({ form: this.meanAt(x, configuration, (side) => elements.shift(x, z - axis, side)), holds: 'x', z });
    if (support.type === 'fixed')
      for (const side of this.sidesAt(x)) grips.push({ form: elements.rotation(x, side), holds: 'rotation' });
    return [{ at: [x, 0], down: { form: elements.deflection(x), holds: 'down', stiffness: support.stiffness }, grips }];
  }

  rigidMotions(u: Float64Array): Engine.RigidMotion[] {
    const { connectivity, nodes, hinges } = this.elements;
    const [along, down, turn] = [0, 1, 2].map(() => new Float64Array(this.dofCount));
    connectivity.forEach((elementDofs, element) => {
      for (const end of [0, 1]) {
        const [shift, deflection, rotation] = elementDofs.subarray(4 * end);
        along[shift] = down[deflection] = turn[rotation] = 1;
        turn[shift] = (hinges.get(element + end) ?? 0) - u[deflection];
        turn[deflection] = nodes[element + end];
      }
    });
    return [
      { measure: 'force', movement: down },
      { measure: 'force', movement: along },
      { measure: 'moment', movement: turn },
    ];
  }

  lockOf({ positions }: Joint): Engine.Restraint[] {
    const nodes = positions
      .map((x) => nearestIndex(this.elements.nodes, x))
      .filter((node) => this.elements.hinges.has(node));
    return nodes.map((node) => ({ form: this.elements.kink(node), holds: 'rotation' }));
  }

  slidingRestraints(configuration: Configuration): Engine.Restraint[] {
    return piecesOf(this.model, configuration)
      .filter(({ supports }) => !supports.some(holdsAlong))
      .map(({ from }) => ({ form: this.elements.shift(from, 0), holds: 'x', z: this.axis }));
  }

  tendonPointsOf({ type, profile }: Tendon): Engine.TendonPoints[] {
    const { elements, axis } = this;
    const nonlinear = this.model.analysis.geometry === 'nonlinear';
    if (type !== 'external') {
      this.internalTendons.push(new FibrePoints(profile, elements, this.sections, axis, nonlinear, this.hinges));
      return this.internalTendons.slice(-1);
    }
    const points = cornersOf(profile).map((x, index) => {
      const z = heightAt(profile, x);
      const shift = (element: number): Engine.LinearForm => elements.shift(x, z - axis, element);
      // A tendon that ends at a hinge stays in its own span.
      const end = index === 0 ? x : index === profile.length ? x - 1e-3 : undefined;
      const along = end === undefined ? this.meanAt(x, WHOLE, shift) : shift(elements.elementAt(end));
      return { position: [x, z], moves: [along, combine([-1, elements.deflection(x, elements.elementAt(end ?? x))])] };
    });
    this.externalTendons.push(new ChordPoints(points, nonlinear));
    return this.externalTendons.slice(-1);
  }

  addForce(force: Engine.Force, factor: number, out: Float64Array): void {
    const { elements } = this;
    if (force.kind === 'point') spread(elements.deflection(force.x), factor * force.force, out);
    else if (force.kind === 'couple') {
      const form = this.meanAt(force.x, this.configuration, (side) => elements.rotation(force.x, side));
      spread(form, factor * force.moment, out);
    } else if (force.kind === 'axial') {
      const level = (force.z ?? this.axis) - this.axis;
      const form = this.meanAt(force.x, this.configuration, (side) => elements.shift(force.x, level, side));
      spread(form, factor * force.force, out);
    } else if (force.kind === 'distributed' || force.kind === 'weight') {
      for (let element = elements.elementAt(force.from); element < elements.count; element++) {
        const from = Math.max(force.from, elements.nodes[element]);
        const length = Math.min(force.to, elements.nodes[element + 1]) - from;
        if (length <= 0) break;
        for (const s of GAUSS)
          spread(elements.deflection(from + s * length, element), (factor * force.force * length) / 2, out);
      }
    } else throw new ModelError('load/not-on-beam', 'A pressure acts on a slab. On a beam, use `distributed`.');
  }

  setConfiguration(configuration: Configuration, u: Float64Array): void {
    const before = this.sections.segments;
    const ranges: ElementRange[] = [];
    const stood = (element: number): boolean => before.some(({ points }) => holds(points, 2 * element));
    for (const range of this.sections.standingIn(configuration).map(rangeOf)) {
      const last = ranges.at(-1);
      if (stood(range.from)) continue;
      if (last?.to === range.from) last.to = range.to;
      else ranges.push(range);
    }
    this.growth = { ranges, stood };
    this.extend(u);
    this.configuration = configuration;
    this.sections.setConfiguration(configuration, u);
    this.hinges?.setSegments(this.sections.segments);
  }

  extend(vector: Float64Array): void {
    for (const range of this.growth.ranges) placeNewElements(this.elements, range, this.growth.stood, vector);
  }

  grout(tendon: Tendon): void {
    this.sections.grout(tendon);
  }

  beginStep(increment: Engine.Increment): void {
    this.hinges?.beginStep();
    this.sections.beginStep(increment);
  }

  evaluate(u: Float64Array, force: Float64Array): void {
    this.lastTrial = u;
    this.sections.evaluate(u, force);
  }

  addTangent(u: Float64Array, matrix: Engine.SymmetricMatrix): void {
    this.sections.addTangent(u, matrix);
  }

  addPositiveTangent(u: Float64Array, matrix: Engine.SymmetricMatrix): void {
    const whole = this.sections.resultants.slice();
    for (const tendonPoints of this.internalTendons) tendonPoints.addBonded(whole);
    this.sections.addTangent(u, matrix, (tangents) => stiffenSoftening(tangents, whole, this.depths));
  }

  trustedShare(direction: Float64Array): number {
    return this.linear ? Infinity : this.sections.trustedShare(direction, this.depths);
  }

  limits(): Engine.LimitReading[] {
    return this.linear ? [] : this.frameLimits.read();
  }

  addShrinkageForces(out: Float64Array): void {
    this.sections.addShrinkageForces(this.lastTrial, out);
  }

  commit(): void {
    this.hinges?.commit();
    this.sections.commit();
  }

  peakCompression(concrete: Concrete): { stress: number; place: Place } {
    return this.frameLimits.peakCompression(concrete);
  }

  isCracked(x: number, face: 'top' | 'bottom'): boolean {
    return this.reader.isCracked(x, face);
  }

  concreteStress(x: number, _y: number, z: number): number {
    return this.reader.concreteStress(x, z);
  }

  concreteStrain(x: number, _y: number, z: number): number {
    return this.reader.concreteStrain(x, z);
  }

  hasCracked(x: number, _y: number, z: number): boolean {
    return this.reader.hasCrackedAt(x, z);
  }

  barStress(bars: string, x: number): number {
    return this.reader.barStress(bars, x);
  }

  jointOpening(x: number): number {
    return this.reader.jointOpening(x);
  }

  slabMoment(): number {
    throw new ModelError('query/not-a-slab', 'A beam has no moment per width. Use `moment(x)`.');
  }

  /** The element at x, or the two that meet at a hinge. */
  private sidesAt(x: number): number[] {
    const { nodes, hinges } = this.elements;
    const node = nearestIndex(nodes, x);
    return hinges.has(node) && Math.abs(nodes[node] - x) < 1e-3 ? [node - 1, node] : [this.elements.elementAt(x)];
  }

  /** What acts at a hinge acts equally on those of its sides that stand. */
  private meanAt(
    x: number,
    configuration: Configuration,
    formIn: (element: number) => Engine.LinearForm,
  ): Engine.LinearForm {
    const sides = this.sidesAt(x);
    if (sides.length === 1) return formIn(sides[0]);
    const stands = sides.map((side) => activeParts(configuration, this.layout.segmentOf(2 * side).zone).length > 0);
    const count = stands.filter(Boolean).length;
    return combine(...sides.map((side, at): [number, Engine.LinearForm] => [stands[at] ? 1 / count : 0, formIn(side)]));
  }

  private hingeLevels(nodes: Float64Array): Map<number, number> {
    const levels = new Map<number, number>();
    for (const x of this.model.joints.flatMap(({ type, positions }) => (type === 'hinge' ? positions : []))) {
      const node = nearestIndex(nodes, x);
      if (node > 0 && node < nodes.length - 1) levels.set(node, hingeHeightOf(this.model, x) - this.axis);
    }
    return levels;
  }
}
