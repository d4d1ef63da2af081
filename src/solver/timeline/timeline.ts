import type { Stage } from '../model/index.js';
import { runActions } from './actions.js';
import { requireBalance } from './balance.js';
import { passTime } from './passing-time.js';
import type { PushChain } from './push/chain.js';
import { runPush } from './push/push.js';
import type { Run } from './run.js';
import { afterActivation } from '../model/configuration.js';

/** Takes a run through its stages and histories, and yields the index of each as it ends. */
export function* followTimeline(run: Run): Generator<number> {
  const chains = new Map<string, PushChain>();
  for (const [index, period] of run.model.timeline.entries()) {
    run.period = index;
    if (
      run.watch.failure &&
      !run.diagnostics.some(({ code }) => code === 'solver/after-failure' || code === 'push/past-limit')
    ) {
      run.warn(
        'solver/after-failure',
        `The member has already failed, so a real one may not reach \`${period.name}\`.`,
      );
    }
    passTime(run, period);
    if (period.kind === 'stage') runStage(run, period, chains);
    requireBalance(run);
    run.progress(1);
    yield index;
  }
}

function runStage(run: Run, stage: Stage, chains: Map<string, PushChain>): void {
  if (run.period === 0 || stage.activate.length + stage.lock.length > 0)
    run.setConfiguration(afterActivation(run.configuration, stage));
  runActions(run, stage);
  for (const push of stage.pushes) {
    const chain = runPush(run, push, chains.get(push.load));
    chains.set(push.load, chain);
    run.loadRecords.pushEnded(push.load, chain.peak);
  }
  run.structure.tendons.forEach((group, index) => {
    if (!stage.grout.includes(group.tendon.name)) return;
    group.grout(run.structure.committed);
    run.host.grout(group.tendon);
    run.secondary.grout(index);
  });
}
