import type { Concrete, Environment, Steel, Strand } from '../../solver/model/index.js';
import { interpolate } from '../../solver/math/interpolate.js';
import type { Fields } from '../evaluation/fields.js';
import { EC2_STRAINS, MC2010_STRAINS } from '../schema/strain-tables.js';
import { ageingLaw, compressionLaw, creepLaw, relaxationLaw, shrinkageLaw, strandCurve, tensionLaw } from './laws.js';

/** Unless it is stated, from the table of the code whose curve is used. */
function strainOf(fields: Fields, key: 'eps_c1' | 'eps_cu', fck: number): number {
  const table = fields.law('compression').keyword === 'ec2' ? EC2_STRAINS : MC2010_STRAINS;
  fields.sources.set(key, table.source);
  return fields.numberOr(key, interpolate(table.grades, table[key], fck) / 1000);
}

/** Its notional size and the modulus of its bars come later, from the sections. */
export function buildConcrete(fields: Fields): Concrete {
  const fcm = fields.numberOr('fcm', fields.has('fck') ? fields.number('fck') + 8 : NaN);
  // A concrete weaker than the margin of 8 MPa has had its warning, and must still give numbers.
  const fck = fields.numberOr('fck', fcm > 8 ? fcm - 8 : fcm / 2);
  const concrete: Concrete = {
    name: fields.label,
    fck,
    fcm,
    E: fields.numberOr('E', 21_500 * Math.cbrt(fcm / 10)),
    fct: fields.numberOr('fct', fck <= 50 + 1e-9 ? 0.3 * fck ** (2 / 3) : 2.12 * Math.log(1 + fcm / 10)),
    poisson: fields.number('poisson'),
    unitWeight: fields.number('unit_weight'),
    expansion: fields.number('expansion'),
    cast: fields.number('cast'),
    cement: fields.word('cement'),
    dryingStart: fields.number('drying_start'),
    notionalSize: fields.optionalNumber('notional_size'),
    epsC1: strainOf(fields, 'eps_c1', fck),
    epsCu: strainOf(fields, 'eps_cu', fck),
    compression: compressionLaw(fields.law('compression')),
    tension: tensionLaw(fields.law('tension'), fcm),
    ageing: ageingLaw(fields.law('ageing')),
    creep: creepLaw(fields.law('creep')),
    shrinkage: shrinkageLaw(fields.law('shrinkage')),
  };
  if (!fields.isSuspect) concreteMustBeConsistent(fields, concrete);
  return concrete;
}

function concreteMustBeConsistent(fields: Fields, { fcm, fct, epsC1, epsCu, compression }: Concrete): void {
  const { describe } = fields.context.display;
  if (fct >= fcm)
    fields.refuse('fct', 'material/inconsistent', `\`fct\` must be below fcm, ${describe(fcm, 'stress')}.`);
  if (compression.law === 'scott' || compression.law === 'linear') {
    return fields.forbid(['eps_c1'], `with \`compression = ${compression.law}\``, 'warning');
  }
  if (epsCu >= epsC1) return;
  const message = `This concrete crushes at ${describe(epsCu, 'strain')}, before its peak at ${describe(epsC1, 'strain')}.`;
  if (fields.has('eps_c1') && fields.has('eps_cu')) fields.refuse('eps_cu', 'material/inconsistent', message);
  fields.warn(
    fields.has('eps_cu') ? 'eps_cu' : 'eps_c1',
    'material/inconsistent',
    `${message} State both \`eps_c1\` and \`eps_cu\`.`,
  );
}

export function buildSteel(fields: Fields): Steel {
  const [fy, E, hardening, epsU] = ['fy', 'E', 'hardening', 'eps_u'].map((key) => fields.number(key));
  if (!fields.isSuspect) yieldMustComeFirst(fields, fields, { fy, E, hardening, epsU });
  return { name: fields.label, fy, E, hardening, epsU };
}

function yieldMustComeFirst(fields: Fields, curve: Fields, { fy, E, hardening, epsU }: Omit<Steel, 'name'>): void {
  const { describe } = fields.context.display;
  if (hardening >= E) {
    curve.refuse('hardening', 'material/inconsistent', `\`hardening\` must be below \`E\`, ${describe(E, 'modulus')}.`);
  }
  if (epsU <= fy / E) {
    fields.refuse(
      'eps_u',
      'material/inconsistent',
      `\`eps_u\` must be above the strain at yield, ${describe(fy / E, 'strain')}.`,
    );
  }
}

export function buildStrand(fields: Fields): Strand {
  const [fpu, E, epsU] = ['fpu', 'E', 'eps_u'].map((key) => fields.number(key));
  const fpy = fields.numberOr('fpy', 0.9 * fpu);
  const curve = strandCurve(fields.law('curve'));
  if (!fields.isSuspect) {
    if (fpy > fpu) {
      fields.refuse(
        'fpy',
        'material/inconsistent',
        `\`fpy\` cannot be above \`fpu\`, ${fields.context.display.describe(fpu, 'stress')}.`,
      );
    }
    const hardening = curve.law === 'bilinear' ? curve.hardening : 0;
    if (curve.law !== 'linear') yieldMustComeFirst(fields, fields.law('curve'), { fy: fpy, E, hardening, epsU });
  }
  return { name: fields.label, fpu, fpy, E, epsU, curve, relaxation: relaxationLaw(fields.law('relaxation')) };
}

export function buildEnvironment(fields: Fields): Environment {
  const humidity = fields.optionalNumber('humidity');
  return { humidity: humidity && Math.min(humidity, 1), temperature: fields.number('temperature') };
}
