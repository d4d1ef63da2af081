import type {
  Aci209,
  AgeingLaw,
  CompressionLaw,
  CreepLaw,
  RelaxationLaw,
  ShrinkageLaw,
  StrandCurve,
  Table,
  TensionLaw,
} from '../../solver/model/index.js';
import { quotedList } from '../text/diagnostics.js';
import type { Values } from '../evaluation/values.js';

export function compressionLaw(given: Values): CompressionLaw {
  const law = given.keyword as CompressionLaw['law'];
  if (law !== 'scott' || given.stated.size === 0) return { law };
  const missing = given.properties.map(({ name }) => name).filter((name) => !given.has(name));
  if (missing.length > 0)
    given.refuse(undefined, 'call/arguments', `Confined concrete also needs ${quotedList(missing, 'and')}.`);
  const [ratio, fy, coreWidth, spacing] = given.properties.map(({ name }) => given.number(name));
  return { law, confinement: { ratio, fy, coreWidth, spacing } };
}

export function tensionLaw(given: Values, fcm: number): TensionLaw {
  const law = given.keyword as TensionLaw['law'];
  switch (law) {
    case 'softening':
      return { law, factor: given.number('factor'), epsEnd: given.number('eps_end') };
    case 'zupan_saje': {
      const [epsPeak, epsEnd] = [given.number('eps_peak'), given.number('eps_end')];
      if (epsEnd <= epsPeak) given.refuse('eps_end', 'material/inconsistent', '`eps_end` must be above `eps_peak`.');
      return { law, epsPeak, epsEnd };
    }
    case 'hernandez_montes':
      return { law, ratio: given.number('ratio'), steelModulus: 200_000 };
    case 'exponential':
      return {
        law,
        fractureEnergy: given.numberOr('fracture_energy', 0.073 * fcm ** 0.18),
        crackSpacing: given.number('crack_spacing'),
      };
    default:
      return { law };
  }
}

export function ageingLaw(given: Values): AgeingLaw {
  const law = given.keyword as AgeingLaw['law'];
  return law === 'aci209' ? { law, a: given.number('a'), b: given.number('b') } : { law };
}

export function creepLaw(given: Values): CreepLaw {
  const law = given.keyword as CreepLaw['law'];
  if (law !== 'exponential' && law !== 'dischinger') return shrinkageLaw(given);
  return { law, ultimate: given.number('ultimate'), timeConstant: given.number('time_constant') };
}

export function shrinkageLaw(given: Values): ShrinkageLaw {
  const law = given.keyword as ShrinkageLaw['law'];
  switch (law) {
    case 'aci209':
      return aci209(given);
    case 'nbr6118':
    case 'nbr7197':
      return { law, slump: given.number('slump') };
    case 'measured':
      return { law, table: tableOf(given) };
    default:
      return { law };
  }
}

function aci209(given: Values): Aci209 {
  const curing = given.word<Aci209['curing']>('curing');
  if (given.has('ultimate')) {
    given.forbid(
      ['slump', 'fines', 'air', 'cement_content'],
      'beside `ultimate`, which states the final value outright',
    );
    return { law: 'aci209', curing, ultimate: given.number('ultimate') };
  }
  const [slump, fines, air, content] = ['slump', 'fines', 'air', 'cement_content'].map((key) =>
    given.optionalNumber(key),
  );
  return { law: 'aci209', curing, slump, fines, air, cementContent: content && content * 1e9 };
}

function tableOf(given: Values): Table {
  const table = given.list<Table[number]>('table');
  const row = table.findIndex(([time], index) => index > 0 && time <= table[index - 1][0]);
  if (row < 0) return table;
  const [time, before] = [table[row][0], table[row - 1][0]].map((days) => given.context.display.describe(days, 'time'));
  given.refuse(
    'table',
    'law/table-order',
    `The times of a measured table must rise, but ${time} follows ${before}.`,
    row,
  );
}

export function strandCurve(given: Values): StrandCurve {
  const law = given.keyword as StrandCurve['law'];
  if (law === 'menegotto_pinto') return { law, K: given.number('K'), Q: given.number('Q'), R: given.number('R') };
  return law === 'bilinear' ? { law, hardening: given.number('hardening') } : { law };
}

/** By EN 1992-1-1:2004, 3.3.2 (6), for classes 1 to 3. */
const LOSS_AT_1000_HOURS = [0.08, 0.025, 0.04];

export function relaxationLaw(given: Values): RelaxationLaw {
  const law = given.keyword as RelaxationLaw['law'];
  switch (law) {
    case 'ec2': {
      const steelClass = given.number('class') as 1 | 2 | 3;
      return { law, class: steelClass, rho1000: given.numberOr('rho1000', LOSS_AT_1000_HOURS[steelClass - 1]) };
    }
    case 'mc2010':
      return { law, rho1000: given.number('rho1000'), k: given.number('k') };
    case 'nbr6118':
      return { law, class: given.number('class') as 1 | 2, product: given.word<'strand' | 'wire' | 'bar'>('product') };
    case 'nbr7197':
      return { law, class: given.number('class') as 1 | 2 };
    case 'magura':
      return { law, divisor: given.number('divisor') };
    default:
      return { law };
  }
}
