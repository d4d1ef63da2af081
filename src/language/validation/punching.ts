import type { Model } from '../../solver/model/index.js';
import type { Diagnostic } from '../../solver/diagnostics/diagnostic.js';

/** A slab cannot fail in shear here, so a run says so wherever a force is concentrated on one. */
export function punchingDiagnostics({ member, supports, loads }: Model): Diagnostic[] {
  if (member.kind !== 'slab') return [];
  const column = supports.find(({ place }) => place.on === 'points');
  const load = loads.find(({ items }) => items.some(({ kind }) => kind === 'point'));
  const cause = column ?? load;
  if (!cause) return [];
  const reasons = [column && 'stands on columns or point supports', load && 'carries point loads'].filter(Boolean);
  const message =
    `Punching shear is not modelled. This slab ${reasons.join(' and ')}, ` +
    'so it may punch at a lower load than any in these results. Check it separately.';
  return [
    { severity: 'information', code: 'slab/punching', message, subject: { kind: 'declaration', name: cause.name } },
  ];
}
