// What each `apply self_weight` weighs, from the timeline alone.
import { activeParts, afterActivation, initialConfiguration, type Configuration } from './configuration.js';
import type { Model, Part, Stage, Zone } from './index.js';

/** What is weighed as one: a part of a beam in one zone, or a whole slab. */
export type Pour = { zone: Zone; part: Part } | 'slab';

export interface Weighing {
  stage: Stage;
  item: Stage['weigh'][number];
  /** Each of these gains the item's factor. */
  pours: Pour[];
  /** Those that the item names, and that it leaves as they are because they are weighed already. */
  skipped: Pour[];
  /** If the item adds to what was weighed before, the factor on each of its pours afterwards. */
  totals?: number[];
}

export function poursOf({ member }: Model): Pour[] {
  if (member.kind === 'slab') return ['slab'];
  return member.zones.flatMap((zone) => zone.section.parts.map((part) => ({ zone, part })));
}

export function weighingsOf(model: Model, all = poursOf(model)): Weighing[] {
  const factors = new Map<Pour, number>();
  let configuration = initialConfiguration(model);
  return model.timeline.flatMap((stage) => {
    if (stage.kind !== 'stage') return [];
    configuration = afterActivation(configuration, stage);
    const builds = stage.activate.some((name) => !model.supports.some((support) => support.name === name));
    return stage.weigh.map((item): Weighing => {
      const named = all.filter((pour) => isNamed(pour, item.of, configuration));
      const fresh = named.filter((pour) => !factors.get(pour));
      const again = item.factor !== undefined && !builds && fresh.length === 0;
      const pours = again ? named : fresh;
      for (const pour of pours) factors.set(pour, (factors.get(pour) ?? 0) + (item.factor ?? 1));
      const skipped = named.filter((pour) => !pours.includes(pour));
      return { stage, item, pours, skipped, ...(again && { totals: pours.map((pour) => factors.get(pour) ?? 0) }) };
    });
  });
}

/** A part that is named is weighed wherever its zone stands, wet or not. */
function isNamed(pour: Pour, name: string | undefined, configuration: Configuration): boolean {
  if (pour === 'slab') return true;
  const active = activeParts(configuration, pour.zone);
  if (name === undefined || name === pour.zone.name) return active.includes(pour.part);
  return active.length > 0 && pour.part.name === name;
}
