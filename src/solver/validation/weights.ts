import type { Describe, Diagnostic } from '../diagnostics/diagnostic.js';
import type { Model } from '../model/index.js';
import { poursOf, weighingsOf, type Pour, type Weighing } from '../model/weighing.js';

export function checkWeights(model: Model, describe: Describe): Diagnostic[] {
  const pours = poursOf(model);
  const weighings = weighingsOf(model, pours);
  return [...weighings.flatMap(weighingShouldBeClear), ...allShouldBeWeighed(pours, weighings, describe)];
}

function weighingShouldBeClear({ stage, item: { of, factor }, pours, skipped, totals }: Weighing): Diagnostic[] {
  const subject = { kind: 'period', name: stage.name } as const;
  const what = of === undefined ? 'self weight' : `weight of \`${of}\``;
  if (totals) {
    const [least, most] = [Math.min(...totals), Math.max(...totals)].map((total) => Number(total.toPrecision(4)));
    const total = least === most ? least : `${least} to ${most}`;
    const message = `Stage \`${stage.name}\` adds to the ${what} that is already there, so ${total} times it now acts.`;
    return [{ severity: 'information', code: 'weight/added', message, subject }];
  }
  if (skipped.length === 0) return [];
  const builds = stage.activate.length > 0;
  if (factor === undefined) {
    const message = `The ${what} is applied already, so stage \`${stage.name}\` adds none. To add to it, give a factor.`;
    return pours.length > 0 || builds ? [] : [{ severity: 'information', code: 'weight/none-added', message, subject }];
  }
  if (builds && pours.length > 0) return [];
  const message =
    `The factor on the ${what} in stage \`${stage.name}\` does not reach what is weighed already. ` +
    'To add to that, apply the extra multiple after all the self weight is on, in a stage that activates no part or zone.';
  return [{ severity: 'warning', code: 'weight/factor-skips', message, subject }];
}

/** A model that weighs nothing is taken to leave the weight out on purpose. */
function allShouldBeWeighed(pours: Pour[], weighings: Weighing[], describe: Describe): Diagnostic[] {
  const weighed = new Set(weighings.flatMap((weighing) => weighing.pours));
  const missed = pours.filter((pour) => pour !== 'slab').filter((pour) => !weighed.has(pour));
  const [first] = missed.filter(({ part }) => part.concrete.unitWeight > 0);
  if (weighings.length === 0 || !first) return [];
  const { zone, part } = first;
  const place = `from x = ${describe(zone.from, 'position')} to ${describe(zone.to, 'position')}`;
  const what = part.name ? `\`${part.name}\`` : zone.name ? `zone \`${zone.name}\`` : 'the beam';
  const message =
    `No stage weighs ${what} ${place}${missed.length > 1 ? ', nor some other concrete' : ''}, so it stiffens the member but does not load it. ` +
    'Add `apply self_weight` once it is active, or give its concrete `unit_weight = 0`.';
  const subject = { kind: 'declaration', name: part.name ?? zone.name ?? zone.section.name } as const;
  return [{ severity: 'warning', code: 'weight/never-applied', message, subject }];
}
