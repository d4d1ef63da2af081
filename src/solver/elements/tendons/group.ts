import type { Increment } from '../../fem/increment.js';
import type { TendonPoints } from '../../fem/tendon-points.js';
import type { LimitReading } from '../../limits/readings.js';
import { intervalOf } from '../../math/interpolate.js';
import { SAME_PLACE } from '../../math/rounding.js';
import { jumpsAlong } from '../../model/beam/landmarks.js';
import type { Model, Tendon } from '../../model/index.js';
import { concretesOf, isBeamModel } from '../../model/member.js';
import { extentAlong, heightAt } from '../../model/profile.js';
import { partAt, zoneAt } from '../../model/section/geometry.js';
import type { Place } from '../../results/solution.js';
import { StressDiagram } from './friction.js';
import { TendonRun, type LossCause } from './tendon-run.js';

/** The tendons of one declaration: one in a beam, any number side by side in a slab. */
export class TendonGroup {
  readonly runs: TendonRun[];
  readonly diagram: StressDiagram;
  /** The period that stressed it. */
  stressedIn?: number;
  private readonly jumps: number[];
  private readonly linear: boolean;
  /** Whether the stated stress is that before release. An effective stress is what release leaves. */
  private readonly fromBed: boolean;

  constructor(
    readonly tendon: Tendon,
    private readonly model: Model,
    tendonPoints: TendonPoints[],
  ) {
    this.diagram = new StressDiagram(tendon);
    this.fromBed = tendon.type === 'pretensioned' && tendon.stated === 'jacking';
    this.linear = model.analysis.materials === 'linear';
    const settings = { linear: this.linear, expansion: expansionOf(tendon, model) };
    this.runs = tendonPoints.map((points) => new TendonRun(tendon, points, this.diagram, settings));
    this.jumps = isBeamModel(model) ? jumpsAlong(model) : [];
  }

  /** A strand from the bed is bonded, and the bed still holds its force. Any other tendon is given its force. */
  beginStressing(period: number, u: Float64Array): void {
    this.stressedIn = period;
    for (const run of this.runs) {
      if (this.fromBed) run.anchor(u, 'bonded');
      else run.mode = 'prescribed';
    }
  }

  stressTo(progress: number): void {
    for (const run of this.runs) run.share = this.fromBed ? 1 - progress : progress;
  }

  endStressing(u: Float64Array): void {
    if (!this.fromBed) for (const run of this.runs) run.anchor(u, 'sliding');
    if (this.tendon.type === 'pretensioned') this.grout(u);
  }

  beginCutting(): void {
    for (const run of this.runs) run.prescribe();
  }

  cutTo(progress: number): void {
    for (const run of this.runs) run.share = 1 - progress;
  }

  endCutting(): void {
    for (const run of this.runs) run.mode = 'absent';
  }

  grout(u: Float64Array): void {
    for (const run of this.runs) if (run.slides) run.attach(u, 'bonded');
  }

  beginStep({ from, to, warming }: Increment): void {
    const elapsed = from - this.model.timeline[this.stressedIn ?? 0].time;
    for (const run of this.runs) run.beginStep(to - from, elapsed, warming);
  }

  meanStress(): number {
    return this.average((run) => run.meanForce()) / this.tendon.area;
  }

  stressAt(x: number): number {
    const [{ mode, share }] = this.runs;
    if (mode === 'absent') return 0;
    const lost = this.lossAt('total', x);
    const stress = this.diagram.transferredAt(x) * this.diagram.afterSet(x) - lost;
    if (mode === 'prescribed') return share * stress;
    return this.runs[0].law.straight ? stress : Math.min(stress, this.tendon.strand.fpu);
  }

  /**
   * The stress that acts on the concrete as prestress. That leaves out what the bed still holds, and what loads add to
   * a bonded tendon, which it takes as any bar would.
   */
  prestressAt(x: number): number {
    const [{ mode, share }] = this.runs;
    if (mode !== 'bonded') return this.stressAt(x);
    return (
      this.stressAt(x) - share * this.diagram.transferredAt(x) * this.diagram.afterSet(x) + this.lossAt('loads', x)
    );
  }

  lossAt(cause: LossCause | 'total', x: number): number {
    let sum = 0;
    for (const run of this.runs)
      sum += this.readAt(run.tendonPoints.stations, cause === 'total' ? run.totalLosses : run.losses[cause], x);
    return (this.diagram.transferredAt(x) * sum) / this.runs.length;
  }

  limits(): LimitReading[] {
    if (this.linear || !this.runs[0].isAnchored) return [];
    let [worstRun, worstPoint] = [0, 0];
    this.runs.forEach(({ strains }, run) => {
      for (let tendonPoint = 0; tendonPoint < strains.length; tendonPoint++) {
        if (strains[tendonPoint] > this.runs[worstRun].strains[worstPoint]) [worstRun, worstPoint] = [run, tendonPoint];
      }
    });
    const { strains, law, tendonPoints } = this.runs[worstRun];
    const subject = { of: 'tendon', name: this.tendon.name } as const;
    const place = this.placeOf(worstRun, tendonPoints.stations[worstPoint]);
    const ratios: [LimitReading['kind'], number][] = [['rupture', strains[worstPoint] / law.ruptureStrain]];
    if (!law.straight) ratios.push(['yield', strains[worstPoint] / law.strainAt(this.tendon.strand.fpy)]);
    return ratios.map(([kind, ratio]) => ({ kind, ratio, subject, place, allAlong: this.runs[0].slides }));
  }

  private placeOf(run: number, station: number): Place {
    const { layout, profile } = this.tendon;
    const z = heightAt(profile, station);
    if (!layout) return { x: station, z };
    return layout.direction === 'x'
      ? { x: station, y: layout.offsets[run], z }
      : { x: layout.offsets[run], y: station, z };
  }

  private average(valueOf: (run: TendonRun) => number): number {
    return this.runs.reduce((sum, run) => sum + valueOf(run), 0) / this.runs.length;
  }

  /** Linear through the two nearest points that no jump or peak parts from x. */
  private readAt(stations: Float64Array, values: Float64Array, x: number): number {
    if (this.tendon.type === 'external') {
      const run = this.tendon.profile.findIndex((piece) => x < piece.to - SAME_PLACE);
      return values[run < 0 ? values.length - 1 : run];
    }
    if (stations.length === 1) return values[0];
    let at = intervalOf(stations, x);
    const jump = this.jumps.find((place) => place > stations[at] && place < stations[at + 1]);
    if (jump !== undefined) at = Math.max(0, Math.min(stations.length - 2, x < jump - SAME_PLACE ? at - 1 : at + 1));
    const share = (x - stations[at]) / (stations[at + 1] - stations[at]);
    return values[at] + Math.max(-1, Math.min(2, share)) * (values[at + 1] - values[at]);
  }
}

function expansionOf(tendon: Tendon, { member }: Model): number {
  const { from, to } = extentAlong(tendon.profile);
  const middle = (from + to) / 2;
  const holder =
    member.kind === 'beam' && partAt(zoneAt(member, middle).section.parts, heightAt(tendon.profile, middle));
  return (holder ? holder.concrete : concretesOf(member)[0]).expansion;
}
