import type { StepConditions } from '../engine/host.js';
import { Newton } from '../engine/newton.js';
import { Structure } from '../engine/structure.js';
import { FrameHost } from '../frame/host.js';
import { isBeamModel } from '../member.js';
import type { Beam, Model } from '../model/index.js';
import type { TendonGroup } from '../tendons/group.js';
import { standingsOf, type Standing } from '../timeline/standing.js';
import { isIndeterminate } from './pieces.js';
import { Statics } from './statics.js';

/**
 * The secondary moment: what the tendons alone do to the supports. A twin of the beam, uncracked and unloaded, is built
 * in the same stages, creeps alike, and carries the tendons' forces as they change.
 */
export class SecondaryEffects {
  private readonly twin?: { beam: Beam; structure: Structure; newton: Newton };
  private standing?: Standing;

  constructor(
    model: Model,
    private readonly tendons: TendonGroup[],
  ) {
    if (!isBeamModel(model) || tendons.length === 0) return;
    if (!standingsOf(model).some((standing) => isIndeterminate(model, standing))) return;
    const elastic: Model<Beam> = {
      ...model,
      analysis: { ...model.analysis, materials: 'linear', geometry: 'linear', elements: undefined, layers: undefined },
      supports: model.supports.map((support) => ({ ...support, liftOff: false })),
      joints: model.joints.filter(({ type }) => type === 'hinge'),
      tendons: model.tendons.map((tendon) => ({ ...tendon, anchorSet: 0, transferLength: 0 })),
    };
    const structure = new Structure(elastic, new FrameHost(elastic));
    this.twin = { beam: model.member, structure, newton: new Newton(structure) };
  }

  setStanding(standing: Standing): void {
    this.standing = standing;
    if (!this.twin) return;
    const { host, committed, restraints } = this.twin.structure;
    host.setStanding(standing, committed);
    restraints.setStanding(standing, committed);
  }

  grout(index: number): void {
    this.twin?.structure.host.grout(this.twin.structure.tendons[index].tendon);
  }

  /** Takes up the tendons' present forces at an instant. `fading` is what removed supports still carry. */
  catchUp(conditions: StepConditions, fading = 1): void {
    this.twin?.structure.restraints.fade(fading);
    this.follow(conditions);
  }

  dropFaded(): void {
    this.twin?.structure.restraints.dropFaded();
  }

  /** Takes the step that the beam has just taken. */
  follow(conditions: StepConditions): void {
    if (!this.twin) return;
    const { structure, newton } = this.twin;
    structure.beginStep({ concrete: (concrete) => ({ ...conditions.concrete(concrete), shrinkage: 0 }) }, 0);
    this.tendons.forEach((group, index) => {
      const [run] = structure.tendons[index].runs;
      if (group.stressedIn === undefined) return;
      [run.mode, run.share] = ['prescribed', 1];
      run.gauges.stations.forEach((x, gauge) => (run.given[gauge] = group.prestressAt(x)));
    });
    if (!newton.solve(10)) throw new Error('The linear analysis of the secondary moments did not converge.');
    structure.commit('loads');
  }

  /** As of the last step followed. */
  moments(): (x: number) => number {
    if (!this.twin || !this.standing) return () => 0;
    const statics = new Statics(this.twin.beam, this.twin.structure, this.standing, []);
    return (x) => statics.moment(x);
  }
}
