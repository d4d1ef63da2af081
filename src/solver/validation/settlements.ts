// Rigid supports that share a place cannot settle apart.
import type { Describe, Diagnostic } from '../diagnostics/diagnostic.js';
import { SAME_PLACE } from '../math/rounding.js';
import { afterActivation, afterRemoval, initialConfiguration } from '../model/configuration.js';
import type { Model, Support } from '../model/index.js';
import { supportActs } from '../model/member.js';
import type { Meeting } from './meetings.js';

export function checkSettlements(model: Model, meetings: Meeting[], describe: Describe): Diagnostic[] {
  return meetings.flatMap(({ supports, kind }): Diagnostic[] => {
    const conflict = kind === 'near' ? undefined : firstConflict(model, supports);
    if (!conflict) return [];
    const { stage, lower, upper, by } = conflict;
    const apart = `In stage \`${stage}\`, \`${lower.name}\` settles ${describe(by, 'length')} more than \`${upper.name}\``;
    const subject = { kind: 'period', name: stage } as const;
    if (kind === 'corner') {
      const message =
        `${apart}, which it meets at a corner. The corner follows their mean, and the slab is sheared beside it, so the ` +
        'forces near there and the share of each wall depend on the mesh.';
      return [{ severity: 'warning', code: 'support/corner-settles', message, subject }];
    }
    const message =
      `${apart}, but both hold the member rigidly at one place. Let both settle, \`remove\` one, ` +
      `or give \`${lower.name}\` \`lift_off = true\`.`;
    return [{ severity: 'error', code: 'support/settles-apart', message, subject }];
  });
}

/** The first stage in which one support would pull the member down through the other. */
function firstConflict(
  model: Model,
  pair: Support[],
): { stage: string; lower: Support; upper: Support; by: number } | undefined {
  const factors = new Map<string, number>();
  const differenceOf = (name: string): number =>
    (model.loads.find((load) => load.name === name)?.items ?? []).reduce((sum, item) => {
      const index = item.kind === 'settlement' ? pair.findIndex((support) => support.name === item.support) : -1;
      return item.kind === 'settlement' && index >= 0 ? sum + (index === 0 ? item.by : -item.by) : sum;
    }, 0);
  const total = (): number => [...factors].reduce((sum, [name, factor]) => sum + factor * differenceOf(name), 0);
  let [configuration, difference] = [initialConfiguration(model), 0];
  for (const stage of model.timeline.filter((period) => period.kind === 'stage')) {
    configuration = afterRemoval(afterActivation(configuration, stage), stage, model);
    const before = total();
    for (const { name, factor } of stage.remove)
      factors.set(name, factor === undefined ? 0 : (factors.get(name) ?? 0) - factor);
    for (const { load, factor } of stage.apply) factors.set(load, (factors.get(load) ?? 0) + factor);
    if (!pair.every((support) => supportActs(model, configuration, support))) continue;
    difference += total() - before;
    const [lower, upper] = difference > 0 ? pair : pair.toReversed();
    if (Math.abs(difference) > SAME_PLACE && !lower.liftOff)
      return { stage: stage.name, lower, upper, by: Math.abs(difference) };
  }
  return undefined;
}
