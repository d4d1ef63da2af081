import type { Concrete, Environment, Steel, Strand } from '../../solver/model/index.js';
import { interpolate } from '../../solver/math/interpolate.js';
import type { Values } from '../evaluation/values.js';
import { EC2_STRAINS, MC2010_STRAINS } from '../schema/strain-tables.js';
import { ageingLaw, compressionLaw, creepLaw, relaxationLaw, shrinkageLaw, strandCurve, tensionLaw } from './laws.js';

/** Unless it is stated, from the table of the code whose curve is used. */
function strainOf(values: Values, key: 'eps_c1' | 'eps_cu', fck: number): number {
  const table = values.law('compression').keyword === 'ec2' ? EC2_STRAINS : MC2010_STRAINS;
  values.sources.set(key, table.source);
  return values.numberOr(key, interpolate(table.grades, table[key], fck) / 1000);
}

/** Its notional size and the modulus of its bars come later, from the sections. */
export function lowerConcrete(values: Values): Concrete {
  const fcm = values.numberOr('fcm', values.has('fck') ? values.number('fck') + 8 : NaN);
  // A concrete weaker than the margin of 8 MPa has had its warning, and must still give numbers.
  const fck = values.numberOr('fck', fcm > 8 ? fcm - 8 : fcm / 2);
  const concrete: Concrete = {
    name: values.label,
    fck,
    fcm,
    E: values.numberOr('E', 21_500 * Math.cbrt(fcm / 10)),
    fct: values.numberOr('fct', fck <= 50 + 1e-9 ? 0.3 * fck ** (2 / 3) : 2.12 * Math.log(1 + fcm / 10)),
    poisson: values.number('poisson'),
    unitWeight: values.number('unit_weight'),
    expansion: values.number('expansion'),
    cast: values.number('cast'),
    cement: values.word('cement'),
    dryingStart: values.number('drying_start'),
    notionalSize: values.optionalNumber('notional_size'),
    epsC1: strainOf(values, 'eps_c1', fck),
    epsCu: strainOf(values, 'eps_cu', fck),
    compression: compressionLaw(values.law('compression')),
    tension: tensionLaw(values.law('tension'), fcm),
    ageing: ageingLaw(values.law('ageing')),
    creep: creepLaw(values.law('creep')),
    shrinkage: shrinkageLaw(values.law('shrinkage')),
  };
  if (!values.isSuspect) concreteMustBeConsistent(values, concrete);
  return concrete;
}

function concreteMustBeConsistent(values: Values, { fcm, fct, epsC1, epsCu, compression }: Concrete): void {
  const { describe } = values.context.display;
  if (fct >= fcm)
    values.refuse('fct', 'material/inconsistent', `\`fct\` must be below fcm, ${describe(fcm, 'stress')}.`);
  if (compression.law === 'scott' || compression.law === 'linear') {
    return values.forbid(['eps_c1'], `with \`compression = ${compression.law}\``, 'warning');
  }
  if (epsCu >= epsC1) return;
  const message = `This concrete crushes at ${describe(epsCu, 'strain')}, before its peak at ${describe(epsC1, 'strain')}.`;
  if (values.has('eps_c1') && values.has('eps_cu')) values.refuse('eps_cu', 'material/inconsistent', message);
  values.warn(
    values.has('eps_cu') ? 'eps_cu' : 'eps_c1',
    'material/inconsistent',
    `${message} State both \`eps_c1\` and \`eps_cu\`.`,
  );
}

export function lowerSteel(values: Values): Steel {
  const [fy, E, hardening, epsU] = ['fy', 'E', 'hardening', 'eps_u'].map((key) => values.number(key));
  if (!values.isSuspect) yieldMustComeFirst(values, values, { fy, E, hardening, epsU });
  return { name: values.label, fy, E, hardening, epsU };
}

function yieldMustComeFirst(values: Values, curve: Values, { fy, E, hardening, epsU }: Omit<Steel, 'name'>): void {
  const { describe } = values.context.display;
  if (hardening >= E) {
    curve.refuse('hardening', 'material/inconsistent', `\`hardening\` must be below \`E\`, ${describe(E, 'modulus')}.`);
  }
  if (epsU <= fy / E) {
    values.refuse(
      'eps_u',
      'material/inconsistent',
      `\`eps_u\` must be above the strain at yield, ${describe(fy / E, 'strain')}.`,
    );
  }
}

export function lowerStrand(values: Values): Strand {
  const [fpu, E, epsU] = ['fpu', 'E', 'eps_u'].map((key) => values.number(key));
  const fpy = values.numberOr('fpy', 0.9 * fpu);
  const curve = strandCurve(values.law('curve'));
  if (!values.isSuspect) {
    if (fpy > fpu) {
      values.refuse(
        'fpy',
        'material/inconsistent',
        `\`fpy\` cannot be above \`fpu\`, ${values.context.display.describe(fpu, 'stress')}.`,
      );
    }
    const hardening = curve.law === 'bilinear' ? curve.hardening : 0;
    if (curve.law !== 'linear') yieldMustComeFirst(values, values.law('curve'), { fy: fpy, E, hardening, epsU });
  }
  return { name: values.label, fpu, fpy, E, epsU, curve, relaxation: relaxationLaw(values.law('relaxation')) };
}

export function lowerEnvironment(values: Values): Environment {
  const humidity = values.optionalNumber('humidity');
  return { humidity: humidity && Math.min(humidity, 1), temperature: values.number('temperature') };
}
