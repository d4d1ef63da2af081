import type { Increment } from '../fem/discretisation.js';
import { Newton } from '../equilibrium/newton.js';
import { Structure } from '../elements/structure.js';
import { isBeamModel } from '../model/member.js';
import type { Beam, Model } from '../model/index.js';
import { extentAlong } from '../model/profile.js';
import { hostOf } from '../elements/families.js';
import { configurationsOf, type Configuration } from '../model/configuration.js';
import { isIndeterminate, openHinges } from '../model/beam/pieces.js';
import { Statics } from './statics.js';

/**
 * The secondary moment: what the tendons alone do to the supports. A copy of the beam, uncracked and unloaded, is built
 * in the same stages, creeps alike, leaves the supports that the beam leaves, and carries the tendons' forces as they
 * change. Its steps wait until a moment is asked for.
 */
export class SecondaryEffects {
  private readonly copy?: { beam: Beam; structure: Structure; newton: Newton };
  private readonly waiting: ((structure: Structure, newton: Newton) => void)[] = [];
  private configuration?: Configuration;

  constructor(
    model: Model,
    private readonly original: Structure,
  ) {
    if (!isBeamModel(model) || !tendonsCauseReactions(model)) return;
    const { analysis } = model;
    const keepsMesh = analysis.theory === 'plane_stress' && analysis.materials === 'linear';
    const elastic: Model<Beam> = {
      ...model,
      analysis: {
        ...analysis,
        materials: 'linear',
        geometry: 'linear',
        ...(!keepsMesh && { elements: undefined, layers: undefined }),
      },
      supports: model.supports.map((support) => ({ ...support, liftOff: false })),
      joints: model.joints.filter(({ type }) => type === 'hinge'),
      tendons: model.tendons.map((tendon) => ({ ...tendon, anchorSet: 0, ...(!keepsMesh && { transferLength: 0 }) })),
    };
    const structure = new Structure(elastic, hostOf(elastic));
    this.copy = { beam: model.member, structure, newton: new Newton(structure) };
  }

  setConfiguration(configuration: Configuration): void {
    this.configuration = configuration;
    this.later((structure) => structure.setConfiguration(configuration));
  }

  grout(index: number): void {
    this.later(({ host, tendons }) => host.grout(tendons[index].tendon));
  }

  /** Takes up the tendons' present forces at an instant. `fading` is what removed supports still carry. */
  catchUp(increment: Increment, fading = 1): void {
    this.later(({ restraints }) => restraints.fade(fading));
    this.follow(increment);
  }

  dropFaded(): void {
    this.later(({ restraints }) => restraints.dropFaded());
  }

  /** Takes the step that the beam has just taken. */
  follow(increment: Increment): void {
    if (!this.copy) return;
    const { tendons, restraints } = this.original;
    const contacts = restraints.bearings.map(({ contact }) => contact);
    const stresses = this.copy.structure.tendons.map(({ runs: [{ tendonPoints, areas }], tendon }, index) => {
      const group = tendons[index];
      if (group.stressedIn === undefined) return undefined;
      return tendonPoints.stations.map((x, tendonPoint) => (group.prestressAt(x) * tendon.area) / areas[tendonPoint]);
    });
    this.later((structure, newton) => {
      structure.beginStep({ concrete: (concrete) => ({ ...increment.concrete(concrete), shrinkage: 0 }) }, 0);
      structure.restraints.bearings.forEach((bearing, index) => bearing.setContact(contacts[index]));
      stresses.forEach((given, index) => {
        if (!given) return;
        const [run] = structure.tendons[index].runs;
        [run.mode, run.share] = ['prescribed', 1];
        run.given.set(given);
      });
      if (!newton.solve(10)) throw new Error('The linear analysis of the secondary moments did not converge.');
      structure.commit('loads');
    });
  }

  /** As of the last step followed. */
  moments(): (x: number) => number {
    if (!this.copy || !this.configuration) return () => 0;
    const { beam, structure, newton } = this.copy;
    for (const step of this.waiting.splice(0)) step(structure, newton);
    const statics = new Statics(beam, structure, this.configuration, []);
    return (x) => statics.moment(x);
  }

  private later(step: (structure: Structure, newton: Newton) => void): void {
    if (this.copy) this.waiting.push(step);
  }
}

/** A hinge takes no moment, so reactions must balance a tendon that crosses it, even in a determinate beam. */
function tendonsCauseReactions(model: Model<Beam>): boolean {
  return configurationsOf(model).some((configuration) =>
    model.tendons.some(
      ({ profile }) =>
        isIndeterminate(model, configuration) || openHinges(model, configuration, extentAlong(profile)).length > 0,
    ),
  );
}
