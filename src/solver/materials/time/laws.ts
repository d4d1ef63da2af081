// The ageing, creep and shrinkage of a concrete, by whichever law it names. Ages are days since casting.
import type { Concrete, CreepLaw, Environment, ShrinkageLaw } from '../../model/index.js';
import * as aci209 from '../../codes/aci209.js';
import * as ec2 from '../../codes/ec2.js';
import { type CreepCurve, type Exposure, exposureOf } from '../../codes/exposure.js';
import * as mc2010 from '../../codes/mc2010.js';
import * as mc90 from '../../codes/mc90.js';
import { HARDENING, matureAge, strengthGrowth } from '../../codes/model-code.js';
import * as nbr from '../../codes/nbr.js';
import type { ConcreteStep } from './concrete-step.js';
import { measuredAt } from '../../codes/table.js';

export type AgeingRatios = Pick<ConcreteStep, 'modulusRatio' | 'strengthRatio' | 'tensileRatio'>;

const MODEL_CODES = { mc2010, mc90, ec2 };

export function needsHumidity(law: CreepLaw | ShrinkageLaw): boolean {
  if (law.law === 'aci209') return law.ultimate === undefined;
  return law.law in MODEL_CODES || law.law === 'nbr6118' || law.law === 'nbr7197';
}

/** Every law that reads the humidity reads the size too. */
export const needsNotionalSize = needsHumidity;

export function ageingAt(concrete: Concrete, { temperature }: Environment, age: number): AgeingRatios {
  const law = concrete.ageing;
  if (law.law === 'none') return { modulusRatio: 1, strengthRatio: 1, tensileRatio: 1 };
  if (law.law === 'aci209') {
    const strengthRatio = aci209.strengthGrowth(law, age);
    return { modulusRatio: Math.sqrt(strengthRatio), strengthRatio, tensileRatio: Math.sqrt(strengthRatio) };
  }
  const hardening = law.law === 'mc2010' ? mc2010.hardening(concrete) : HARDENING[concrete.cement];
  const strengthRatio = strengthGrowth(hardening, matureAge(age, temperature));
  return {
    modulusRatio: strengthRatio ** (law.law === 'mc2010' ? 0.5 : 0.3),
    strengthRatio,
    // EN 1992 (3.4). The model code has no formula of its own.
    tensileRatio: strengthRatio < 1 ? strengthRatio : strengthRatio ** (2 / 3),
  };
}

export function modulusAt(concrete: Concrete, environment: Environment, age: number): number {
  return concrete.E * ageingAt(concrete, environment, age).modulusRatio;
}

/** Holds for durations above 0: some laws jump there. */
export function creepCurve(concrete: Concrete, environment: Environment, loadingAge: number): CreepCurve {
  const law = concrete.creep;
  const exposure = (): Exposure => exposureOf(concrete, environment, 'creep');
  switch (law.law) {
    case 'none':
      return () => 0;
    case 'mc2010':
    case 'mc90':
    case 'ec2':
      return MODEL_CODES[law.law].creep(exposure(), loadingAge);
    case 'nbr6118':
    case 'nbr7197':
      return nbr.creep(law, exposure(), loadingAge);
    case 'aci209': {
      const ultimate = law.ultimate ?? aci209.ultimateCreep(law, exposure());
      const final = ultimate * aci209.loadingAgeFactor(law.curing, loadingAge);
      return (duration) => final * aci209.creepGrowth(duration);
    }
    case 'measured':
      return (duration) => measuredAt(law.table, duration);
    case 'exponential':
    case 'dischinger': {
      const final = law.ultimate * (law.law === 'dischinger' ? Math.exp(-loadingAge / law.timeConstant) : 1);
      return (duration) => -final * Math.expm1(-duration / law.timeConstant);
    }
  }
}

export function creepCoefficient(
  concrete: Concrete,
  environment: Environment,
  age: number,
  loadingAge: number,
): number {
  return age > loadingAge ? creepCurve(concrete, environment, loadingAge)(age - loadingAge) : 0;
}

/** The modulus that the law's coefficient refers to: a stress σ creeps by φ·σ over it. */
export function creepModulus({ creep, E }: Concrete, modulusAtLoading: number): number {
  if (creep.law === 'ec2') return ec2.TANGENT_OVER_SECANT * E;
  return ['aci209', 'measured', 'exponential', 'dischinger'].includes(creep.law) ? modulusAtLoading : E;
}

/** Since casting, as a shortening. */
export function shrinkageAt(concrete: Concrete, environment: Environment, age: number): number {
  const law = concrete.shrinkage;
  const exposure = (): Exposure => exposureOf(concrete, environment, 'shrinkage');
  if (age < 0) return 0;
  switch (law.law) {
    case 'none':
      return 0;
    case 'mc2010':
    case 'mc90':
    case 'ec2':
      return MODEL_CODES[law.law].shrinkage(exposure(), age);
    case 'nbr6118':
    case 'nbr7197':
      return nbr.shrinkage(law, exposure(), age);
    case 'aci209': {
      const ultimate = law.ultimate ?? aci209.ultimateShrinkage(law, exposure());
      return ultimate * aci209.shrinkageGrowth(law.curing, age - concrete.dryingStart);
    }
    case 'measured':
      return measuredAt(law.table, age);
  }
}
