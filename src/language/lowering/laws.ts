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
import type { Values, ValuesOf } from '../evaluation/values.js';
import type {
  AGEING_LAWS,
  COMPRESSION_LAWS,
  CREEP_LAWS,
  RELAXATION_LAWS,
  SHRINKAGE_LAWS,
  STRAND_CURVES,
  TENSION_LAWS,
} from '../schema/laws.js';

type Creep = ValuesOf<(typeof CREEP_LAWS)[number]>;
type Shrinkage = ValuesOf<(typeof SHRINKAGE_LAWS)[number]>;

export function compressionLaw(given: ValuesOf<(typeof COMPRESSION_LAWS)[number]>): CompressionLaw {
  const law = given.keyword;
  if (law !== 'scott' || given.stated.size === 0) return { law };
  if (given.has('hoop_ratio') && given.has('hoop_fy') && given.has('core_width') && given.has('hoop_spacing')) {
    const [ratio, fy] = [given.get('hoop_ratio'), given.get('hoop_fy')];
    return { law, confinement: { ratio, fy, coreWidth: given.get('core_width'), spacing: given.get('hoop_spacing') } };
  }
  const missing = given.properties.map(({ name }) => name).filter((name) => !given.stated.has(name));
  return given.refuse(undefined, 'call/arguments', `Confined concrete also needs ${quotedList(missing, 'and')}.`);
}

export function tensionLaw(given: ValuesOf<(typeof TENSION_LAWS)[number]>, fcm: number): TensionLaw {
  const law = given.keyword;
  switch (law) {
    case 'softening':
      return { law, factor: given.get('factor'), epsEnd: given.get('eps_end') };
    case 'zupan_saje': {
      const [epsPeak, epsEnd] = [given.get('eps_peak'), given.get('eps_end')];
      if (epsEnd <= epsPeak) given.refuse('eps_end', 'material/inconsistent', '`eps_end` must be above `eps_peak`.');
      return { law, epsPeak, epsEnd };
    }
    case 'hernandez_montes':
      return { law, ratio: given.get('ratio'), steelModulus: 200_000 };
    case 'exponential':
      return {
        law,
        fractureEnergy: given.getOr('fracture_energy', 0.073 * fcm ** 0.18),
        crackSpacing: given.get('crack_spacing'),
      };
    default:
      return { law };
  }
}

export function ageingLaw(given: ValuesOf<(typeof AGEING_LAWS)[number]>): AgeingLaw {
  const law = given.keyword;
  return law === 'aci209' ? { law, a: given.get('a'), b: given.get('b') } : { law };
}

export function creepLaw(given: Creep): CreepLaw {
  const law = given.keyword;
  if (law === 'aci209') {
    if (given.has('ultimate')) given.forbid(['slump', 'fines', 'air'], BESIDE_ULTIMATE);
    return aci209(given);
  }
  if (law !== 'exponential' && law !== 'dischinger') return shrinkageLaw(given);
  return { law, ultimate: given.get('ultimate'), timeConstant: given.get('time_constant') };
}

export function shrinkageLaw(given: Shrinkage): ShrinkageLaw {
  const law = given.keyword;
  switch (law) {
    case 'aci209': {
      if (given.has('ultimate')) given.forbid(['slump', 'fines', 'air', 'cement_content'], BESIDE_ULTIMATE);
      const content = given.get('cement_content');
      return { ...aci209(given), cementContent: content && content * 1e9 };
    }
    case 'nbr6118':
    case 'nbr7197':
      return { law, slump: given.get('slump') };
    case 'measured':
      return { law, table: tableOf(given) };
    default:
      return { law };
  }
}

const BESIDE_ULTIMATE = 'beside `ultimate`, which states the final value outright';

function aci209(given: Extract<Creep | Shrinkage, { keyword: 'aci209' }>): Aci209 {
  const [curing, ultimate] = [given.get('curing'), given.get('ultimate')];
  if (ultimate === undefined)
    return { law: 'aci209', curing, slump: given.get('slump'), fines: given.get('fines'), air: given.get('air') };
  return { law: 'aci209', curing, ultimate };
}

function tableOf(given: Values<{ table: Table }>): Table {
  const table = given.get('table');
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

export function strandCurve(given: ValuesOf<(typeof STRAND_CURVES)[number]>): StrandCurve {
  const law = given.keyword;
  if (law === 'menegotto_pinto') return { law, K: given.get('K'), Q: given.get('Q'), R: given.get('R') };
  return law === 'bilinear' ? { law, hardening: given.get('hardening') } : { law };
}

/** By EN 1992-1-1:2004, 3.3.2 (6), for classes 1 to 3. */
const LOSS_AT_1000_HOURS = [0.08, 0.025, 0.04];

export function relaxationLaw(given: ValuesOf<(typeof RELAXATION_LAWS)[number]>): RelaxationLaw {
  const law = given.keyword;
  switch (law) {
    case 'ec2': {
      const steelClass = given.get('class');
      return { law, class: steelClass, rho1000: given.getOr('rho1000', LOSS_AT_1000_HOURS[steelClass - 1]) };
    }
    case 'mc2010':
      return { law, rho1000: given.get('rho1000'), k: given.get('k') };
    case 'nbr6118':
      return { law, class: given.get('class'), product: given.get('product') };
    case 'nbr7197':
      return { law, class: given.get('class') };
    case 'magura':
      return { law, divisor: given.get('divisor') };
    default:
      return { law };
  }
}
