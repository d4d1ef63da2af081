import type { Model, Part, Stage, Zone } from './index.js';

/** Which pieces of the model make up the structure at one moment. */
export interface Standing {
  /** Parts, zones and supports that await activation, and supports that were removed. */
  readonly absent: ReadonlySet<string>;
  /** Hinges. */
  readonly locked: ReadonlySet<string>;
}

/** Every part in place, and every hinge free. */
export const WHOLE: Standing = { absent: new Set(), locked: new Set() };

export function initialStanding({ timeline }: Model): Standing {
  const absent = timeline.flatMap((period) => (period.kind === 'stage' ? period.activate : []));
  return { absent: new Set(absent), locked: new Set() };
}

/** After the first phase of a stage. */
export function afterActivation({ absent, locked }: Standing, stage: Stage): Standing {
  return {
    absent: new Set([...absent].filter((name) => !stage.activate.includes(name))),
    locked: new Set([...locked, ...stage.lock]),
  };
}

/** After the second phase of a stage. */
export function afterRemoval({ absent, locked }: Standing, stage: Stage, { supports }: Model): Standing {
  const removed = stage.remove.map(({ name }) => name).filter((name) => supports.some((s) => s.name === name));
  return { absent: new Set([...absent, ...removed]), locked };
}

export function isPresent({ absent }: Standing, { name }: { name?: string }): boolean {
  return name === undefined || !absent.has(name);
}

/** None, if the zone itself is absent. */
export function activeParts(standing: Standing, zone: Zone): Part[] {
  return isPresent(standing, zone) ? zone.section.parts.filter((part) => isPresent(standing, part)) : [];
}

/** Every standing that the timeline passes through. */
export function standingsOf(model: Model): Standing[] {
  const standings: Standing[] = [];
  let standing = initialStanding(model);
  for (const period of model.timeline) {
    if (period.kind !== 'stage') continue;
    const activated = afterActivation(standing, period);
    standing = afterRemoval(activated, period, model);
    standings.push(activated, standing);
  }
  return standings;
}
