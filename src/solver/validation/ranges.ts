// The ranges over which the codes vouch for their laws.
import { exposureOf } from '../codes/exposure.js';
import { REFERENCE_TEMPERATURE } from '../codes/model-code.js';
import { fictitiousAge, fictitiousThickness, LEAST_FICTITIOUS_AGE, THICKNESS_RANGE } from '../codes/nbr.js';
import type { Describe, Diagnostic } from '../diagnostics/diagnostic.js';
import type { Concrete, CreepLaw, Environment, ShrinkageLaw, Strand } from '../model/index.js';

export type TimeProperty = 'ageing' | 'creep' | 'shrinkage';

/** How a law is used. `loadingAge` is the earliest, and matters to creep alone. */
export interface LawUse {
  property: TimeProperty;
  loadingAge?: number;
}

interface Bound {
  what: string;
  value: number | undefined;
  least: number;
  most: number;
  write: (value: number) => string;
}

const rounded = (value: number): number => Number(value.toPrecision(3));

const STRENGTHS = {
  mc2010: ['fcm', 20, 130],
  mc90: ['fck', 12, 80],
  ec2: ['fck', 12, 90],
  nbr6118: ['fck', 20, 90],
} as const;

/** Makes the bounds of one concrete, each with its way of writing a value. */
class Bounds {
  constructor(
    private readonly concrete: Concrete,
    private readonly environment: Environment,
    private readonly describe: Describe,
  ) {}

  of({ property, loadingAge }: LawUse): Bound[] {
    if (property !== 'ageing') return this.ofStrain(this.concrete[property], property, loadingAge);
    const { law } = this.concrete.ageing;
    return law === 'mc2010' || law === 'ec2' ? [this.strength(law), this.temperature(0, 80)] : [];
  }

  private ofStrain(law: CreepLaw | ShrinkageLaw, property: 'creep' | 'shrinkage', loadingAge?: number): Bound[] {
    const loadedFrom = (least: number): Bound[] =>
      property === 'creep' ? [this.age('a loading age', loadingAge, least, Infinity)] : [];
    switch (law.law) {
      case 'mc2010':
      case 'mc90':
      case 'ec2':
        return [this.strength(law.law), this.humidity(1), this.temperature(0, 80), ...loadedFrom(1)];
      case 'aci209': {
        if (law.ultimate !== undefined) return [];
        const isMoist = law.curing === 'moist';
        const curing = this.age('moist curing', this.concrete.dryingStart, 1, 90);
        return [this.humidity(1), ...loadedFrom(isMoist ? 7 : 1), ...(isMoist && property !== 'creep' ? [curing] : [])];
      }
      case 'nbr6118':
      case 'nbr7197':
        return [
          ...(law.law === 'nbr6118' ? [this.strength(law.law)] : []),
          this.humidity(0.9),
          this.temperature(0, 80),
          this.length('a slump', law.slump, 0, 150),
          ...this.fictitious(property, loadingAge),
        ];
      default:
        return [];
    }
  }

  private fictitious(property: 'creep' | 'shrinkage', loadingAge?: number): Bound[] {
    if (this.environment.humidity === undefined || this.concrete.notionalSize === undefined) return [];
    const exposure = exposureOf(this.concrete, this.environment, property);
    const [least, most] = THICKNESS_RANGE;
    const age = property === 'creep' && loadingAge !== undefined ? fictitiousAge(exposure, loadingAge) : undefined;
    return [
      this.length('a fictitious thickness', 1000 * fictitiousThickness(exposure), 1000 * least, 1000 * most),
      this.age('a fictitious loading age', age, LEAST_FICTITIOUS_AGE, Infinity),
    ];
  }

  private strength(law: keyof typeof STRENGTHS): Bound {
    const [what, least, most] = STRENGTHS[law];
    return { what, value: this.concrete[what], least, most, write: (value) => this.describe(value, 'stress') };
  }

  private humidity(most: number): Bound {
    const value = this.environment.humidity;
    return { what: 'a humidity', value, least: 0.4, most, write: (share) => `${rounded(100 * share)} %` };
  }

  private temperature(least: number, most: number): Bound {
    const value = this.environment.temperature;
    return { what: 'a temperature', value, least, most, write: (degrees) => `${rounded(degrees)} °C` };
  }

  private age(what: string, value: number | undefined, least: number, most: number): Bound {
    return { what, value, least, most, write: (days) => this.describe(days, 'time') };
  }

  private length(what: string, value: number, least: number, most: number): Bound {
    return { what, value, least, most, write: (length) => this.describe(length, 'length') };
  }
}

function outOfRange(name: string, property: string, law: string, bound: Bound): Diagnostic[] {
  const { what, value, least, most, write } = bound;
  // A change of unit may leave a value a hair beyond the limit that it was written as.
  if (value === undefined || (value >= least * (1 - 1e-9) && value <= most * (1 + 1e-9))) return [];
  const range = most === Infinity ? `of ${write(least)} or more` : `from ${write(least)} to ${write(most)}`;
  return [
    {
      severity: 'warning',
      code: 'time/outside-range',
      message: `The \`${law}\` ${property} of \`${name}\` holds for ${what} ${range}, and here it is ${write(value)}.`,
      subject: { kind: 'declaration', name, property },
    },
  ];
}

function temperatureIgnored(concrete: Concrete, { temperature }: Environment, property: TimeProperty): Diagnostic[] {
  const { law } = concrete[property];
  const hasNoClause = law === 'aci209' || (law === 'ec2' && property === 'shrinkage');
  if (!hasNoClause || Math.abs(temperature - REFERENCE_TEMPERATURE) < 1e-9) return [];
  return [
    {
      severity: 'information',
      code: 'time/temperature-not-used',
      message: `The \`${law}\` ${property} of \`${concrete.name}\` has no term for temperature, so ${rounded(temperature)} °C does not change it.`,
      subject: { kind: 'declaration', name: concrete.name, property },
    },
  ];
}

export function concreteRangeDiagnostics(
  concrete: Concrete,
  environment: Environment,
  use: LawUse,
  describe: Describe,
): Diagnostic[] {
  const { property } = use;
  return new Bounds(concrete, environment, describe)
    .of(use)
    .flatMap((bound) => outOfRange(concrete.name, property, concrete[property].law, bound))
    .concat(temperatureIgnored(concrete, environment, property));
}

export function relaxationRangeDiagnostics(strand: Strand, stress: number, describe: Describe): Diagnostic[] {
  const { name, relaxation, fpu, fpy } = strand;
  if (relaxation.law === 'none' || relaxation.law === 'mc2010') return [];
  const [most, limit] = relaxation.law === 'magura' ? [fpy, 'fpy'] : [0.8 * fpu, '0.8 fpu'];
  const write = (value: number): string => describe(value, 'stress') + (value === most ? ` (${limit})` : '');
  return outOfRange(name, 'relaxation', relaxation.law, {
    what: 'an initial stress',
    value: stress,
    least: 0,
    most,
    write,
  });
}
