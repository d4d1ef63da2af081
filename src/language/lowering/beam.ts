import type { Beam, Section, Zone } from '../../solver/model/index.js';
import { quote } from '../text/diagnostics.js';
import type { ValuesOf } from '../evaluation/values.js';
import { SECTION, type BEAM } from '../schema/members.js';
import { overlap, ROUNDING, stretchOf } from './places.js';

export function lowerBeam(values: ValuesOf<typeof BEAM>): Beam {
  const { context } = values;
  const length = values.get('length');
  const zoneValues = values.blocks('zone');
  const [own, ...sections] = context.each([values, ...zoneValues], (holder) => holder.lowered('section'));
  const stated = context.each(zoneValues, (zone, index) => ({ zone, section: sections[index], ...stretchOf(zone) }));
  const zones: Zone[] = [];
  let reached = 0;
  for (const { zone, section, from, to } of stated.sort((a, b) => a.from - b.from)) {
    if (from < reached - ROUNDING) {
      const other = zones.at(-1)!.name;
      const message = `This zone overlaps ${other ? quote(other) : 'another'}, which ends at ${context.display.describe(reached, 'position')}.`;
      zone.refuse('from', 'zone/overlap', message);
    }
    const leavesGap = from > reached + ROUNDING;
    if (leavesGap) zones.push({ from: reached, to: from, section: own });
    zones.push({ name: zone.item?.name, from: leavesGap ? from : reached, to, section });
    reached = to;
  }
  if (reached < length || zones.length === 0) zones.push({ from: reached, to: length, section: own });
  const holders = new Map([values, ...zoneValues].map((holder) => [holder.lowered('section'), holder]));
  context.each([...holders], ([section, holder]) =>
    fitSteel(context.valuesOf(holder.get('section').item).as(SECTION), section, zones),
  );
  return { kind: 'beam', name: values.label, length, zones };
}

/** A section is built before the length of the beam is known, so its steel is cut to that length here. */
function fitSteel(values: ValuesOf<typeof SECTION>, section: Section, zones: Zone[]): void {
  const steel = [...section.bars, ...section.stirrups];
  const used = zones.filter((zone) => zone.section === section);
  values.context.each([...values.blocks('bars'), ...values.blocks('stirrups')], (layer, index) => {
    const stretch = Object.assign(steel[index], stretchOf(layer));
    if (used.length === 0 || used.some((zone) => overlap(zone, stretch))) return;
    const message = `No zone of ${quote(section.name)} lies between \`from\` and \`to\`, which count from the left end of the beam. This steel would therefore be left out of the beam.`;
    layer.warn(layer.has('from') ? 'from' : 'to', 'property/no-effect', message);
  });
}
