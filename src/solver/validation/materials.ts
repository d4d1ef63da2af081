import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ConcreteCurve } from '../materials/uniaxial/concrete.js';
import type { Concrete, Model } from '../model/index.js';
import { concretesOf } from '../model/member.js';

export function checkCurves({ member, analysis }: Model): Diagnostic[] {
  if (analysis.materials === 'linear') return [];
  return concretesOf(member).flatMap((concrete) => {
    const fault = faultOf(concrete);
    if (!fault) return [];
    const [property, message] = fault;
    return [
      {
        severity: 'error',
        code: 'concrete/impossible-curve',
        message,
        subject: { kind: 'declaration', name: concrete.name, property },
      },
    ];
  });
}

function faultOf(concrete: Concrete): [property: string, message: string] | undefined {
  const curve = new ConcreteCurve(concrete, false);
  const { name, compression, tension } = concrete;
  if (!curve.compression.isSound) {
    return compression.law === 'scott'
      ? [
          'compression',
          `The \`scott\` curve has no falling branch for a concrete like \`${name}\`. Choose another law.`,
        ]
      : [
          'E',
          `\`${name}\` cannot reach fcm by the strain \`eps_c1\`, as E × eps_c1 is less than fcm. Raise \`E\` or \`eps_c1\`.`,
        ];
  }
  if ('epsEnd' in tension && tension.epsEnd <= curve.crackStrain) {
    return [
      'tension',
      `\`eps_end\` must be greater than the strain at which \`${name}\` cracks, ${(1000 * curve.crackStrain).toPrecision(2)} permille.`,
    ];
  }
  return undefined;
}
