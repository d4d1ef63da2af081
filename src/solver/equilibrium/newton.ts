import { worstFailure } from '../limits/failure.js';
import { addScaled, dot, spread, valueOf, type Spring } from '../math/forms.js';
import { HingeCorrections } from './hinge-corrections.js';
import type { LinearForm } from '../fem/discretisation.js';
import { LineSearch } from './line-search.js';
import { SecantUpdates } from './secant-updates.js';
import type { Structure } from '../elements/structure.js';

/** The load `pattern` is scaled so that `form` reaches `target`. */
export interface Control {
  form: LinearForm;
  target: number;
  pattern: Float64Array;
  /** On `pattern`; the solver changes it, and the structure's external forces with it. */
  factor: number;
  /** On `form`. It changes no answer, but keeps the matrix regular on a plateau and positive on a falling branch. */
  brace?: Spring;
  /** True if nothing far past a failure is of interest. */
  endsAtFailure?: boolean;
}

const CONTACT_ROUNDS = 40;
/** An imbalance of this many times the accepted one no longer changes what the hinges do. */
const NEARLY = 100;
/** Each crack that runs takes some iterations, so those count for less of a step's patience. */
const RUNNING_CRACK = 0.4;
/** With a convex tangent, one factorisation serves this many iterations, each of which counts for less. */
const ITERATIONS_A_FACTOR = 10;
/** Strains this many times their limit, and growing. */
const RUNAWAY = 3;
/** A push on a mesh that leaves this share of the forces unbalanced after so many iterations has diverged. */
const FAIR_TRIAL = 80;
const ASTRAY_SHARE = 0.3;
const UNTRIED_SHARE = 1e-3;
const MORE_PATIENCE = 6;
/** A step leaves no more than this share of its own change of load unbalanced, unless cracks jostle for so long. */
const SHARE_OF_CHANGE = 0.1;
const JOSTLING = 20;
/** Once corrections reach only the last digits, the rounding noise may be this many times its estimate. */
const LAST_DIGITS = 1e-9;
const ROUGH_NOISE = 100;

/**
 * Newton's method, as a descent on the step's energy: where the tangent is not positive it is made so,
 * and a line search finds how far to go. So a crack that runs is followed to the next stable state.
 */
export class Newton {
  iterations = 0;
  /** Whether the last matrix factored had a mode along which energy falls. */
  unstable = false;
  /** Whether the last solve gave up because energy kept falling as the strains ran far past a failure. */
  ranAway = false;
  private readonly direction: Float64Array;
  private readonly response: Float64Array;
  private readonly search: LineSearch;
  private readonly hinges: HingeCorrections;
  private readonly secants?: SecantUpdates;
  /** The control of the last step, if one iteration settled it with ease. Its factors then serve the next step too. */
  private easyControl?: LinearForm;

  constructor(private readonly structure: Structure) {
    this.direction = new Float64Array(structure.u.length);
    this.response = new Float64Array(structure.u.length);
    this.search = new LineSearch(structure);
    this.hinges = new HingeCorrections(structure);
    if (structure.host.convex) this.secants = new SecantUpdates(structure.tangent, structure.u.length);
  }

  /** Brings the structure's trial to equilibrium, from where it is. False if it finds none. */
  solve(iterationLimit: number, control?: Control): boolean {
    const { structure } = this;
    for (let round = 0; round < CONTACT_ROUNDS; round++) {
      if (!this.iterate(this.secants ? MORE_PATIENCE * iterationLimit : iterationLimit, control)) return false;
      if (!structure.restraints.reviseContact(structure.u, 10 * structure.tolerance())) return true;
    }
    return false;
  }

  private iterate(iterationLimit: number, control?: Control): boolean {
    const { structure, secants } = this;
    structure.evaluate();
    this.unstable = this.ranAway = false;
    this.hinges.restart();
    const stillGood = control !== undefined && control.form === this.easyControl;
    this.easyControl = undefined;
    const ofChange = (control ? 0 : SHARE_OF_CHANGE * structure.loadChange()) || Infinity;
    let [overstrain, searched, spent] = [Infinity, false, 0];
    for (let iteration = 0, reuses = 0; ; iteration++) {
      let residualNorm = structure.residualNorm();
      if (!Number.isFinite(residualNorm)) return false;
      const gap = control ? control.target - valueOf(control.form, structure.u) : 0;
      const onTarget = Math.abs(gap) <= 1e-9 * (Math.abs(control?.target ?? 0) + 1e-3);
      // A mesh's wide tolerance is meant for cracks that jostle. A small load spread over many nodes would hide in it.
      const strictness = secants && iteration === 0 ? UNTRIED_SHARE : 1;
      const tolerance = Math.min(structure.tolerance(), iteration < JOSTLING ? ofChange : Infinity);
      const accepted =
        iteration > 0 && onTarget && this.search.hasSettled()
          ? Math.max(tolerance, structure.roundingNoise() * (this.search.hasSettled(LAST_DIGITS) ? ROUGH_NOISE : 1))
          : strictness * tolerance;
      const near = onTarget && residualNorm <= NEARLY * accepted;
      if ((near || searched) && this.hinges.check(near)) residualNorm = structure.residualNorm();
      if (this.hinges.isAtALoss) return false;
      if (onTarget && residualNorm <= accepted) {
        if (!secants && !this.unstable && iteration === 1 && residualNorm < accepted / 2)
          this.easyControl = control?.form;
        return true;
      }
      spent += this.unstable && !secants ? RUNNING_CRACK : 1;
      if (spent > iterationLimit) return false;
      const astray = residualNorm * structure.host.tolerance > ASTRAY_SHARE * tolerance;
      if (secants && control && iteration >= FAIR_TRIAL && astray) return false;
      const mayRunAway = !control || (control.endsAtFailure && !secants);
      if (mayRunAway && iteration > 0 && iteration % ITERATIONS_A_FACTOR === 0) {
        const [before, now] = [overstrain, this.overstrain()];
        // Under more load than it can carry, or in a snap, a member runs away, and there is no equilibrium to wait for.
        this.ranAway = now > RUNAWAY && (control !== undefined || now > 1.2 * before);
        if (this.ranAway) return false;
        overstrain = now;
      }
      this.iterations++;
      if (secants && reuses > 0) this.aimBySecants(secants, control);
      else if (control && !onTarget && !secants) this.aimAtTarget(control, gap);
      else this.aim(control, gap, iteration === 0 && onTarget && stillGood);
      if (reuses === 0) secants?.forget();
      reuses = onTarget ? (reuses + 1) % ITERATIONS_A_FACTOR : 0;
      secants?.leave(structure.residual);
      if (!this.search.move(this.direction, onTarget)) return false;
      searched = onTarget;
    }
  }

  private overstrain(): number {
    return Math.max(0, worstFailure(this.structure.host.limits())?.ratio ?? 0);
  }

  private aim(control: Control | undefined, gap: number, reuse: boolean): void {
    const { structure, direction } = this;
    const flip = !reuse && this.prepare(control);
    direction.set(structure.residual);
    if (control?.brace) spread(control.form, control.brace.stiffness * gap, direction);
    structure.tangent.solve(direction, flip);
    if (control) this.steer(control, gap);
  }

  /** This move has no line search, so it leaves the residual alone: near a peak, that might call for any distance. */
  private aimAtTarget(control: Control, gap: number): void {
    const flip = this.prepare(control);
    this.direction.fill(0);
    if (control.brace) {
      spread(control.form, control.brace.stiffness * gap, this.direction);
      this.structure.tangent.solve(this.direction, flip);
    }
    this.steer(control, gap);
  }

  private aimBySecants(secants: SecantUpdates, control?: Control): void {
    const learnt = secants.arrive(this.structure.residual, this.direction, this.search.moved);
    if (!control) return;
    if (learnt) secants.revise(control.pattern, this.response);
    this.steer(control, 0);
  }

  /** Factors a tangent, and leaves the response to a control's pattern. True if its pivots must be turned round. */
  private prepare(control?: Control): boolean {
    const { structure } = this;
    const { host } = structure;
    this.unstable = !this.isStable(structure.factor(control?.brace), control);
    if (!this.unstable) return false;
    if (host.addPositiveTangent && this.isStable(structure.factor(control?.brace, true), control)) return false;
    if (control) structure.tangent.solve(copy(control.pattern, this.response), true);
    return true;
  }

  /** Without a brace, one negative pivot may be the falling branch itself, which the control holds. */
  private isStable(negatives: number, control?: Control): boolean {
    if (!control || negatives > (control.brace || this.secants ? 0 : 1)) return negatives === 0;
    this.structure.tangent.solve(copy(control.pattern, this.response));
    const flexibility =
      this.secants || control.brace ? dot(control.pattern, this.response) : valueOf(control.form, this.response);
    return negatives === 0 || flexibility < 0;
  }

  /** Changes the load so that the direction closes the control's gap. */
  private steer(control: Control, gap: number): void {
    const { structure, direction, response } = this;
    const { form, pattern } = control;
    const raise = (gap - valueOf(form, direction)) / valueOf(form, response);
    addScaled(direction, raise, response);
    addScaled(structure.external, raise, pattern);
    addScaled(structure.residual, raise, pattern);
    control.factor += raise;
  }
}

function copy(source: Float64Array, target: Float64Array): Float64Array {
  target.set(source);
  return target;
}
