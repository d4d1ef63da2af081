import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Concrete, Model, Period, Strand, TimeSettings } from '../../../../src/solver/model/index.js';
import { concreteWith, strandWith } from '../../materials.js';

export const STEP_BY_STEP: TimeSettings = { method: 'step_by_step', chi: 0.8 };
export const AIR = { humidity: 0.6, temperature: 20 };

export const describeValue = (value: number, measure: string) =>
  `${Number(value.toPrecision(4))} ${{ stress: 'MPa', time: 'd' }[measure] ?? 'mm'}`;

export function reference(name: string) {
  return JSON.parse(readFileSync(new URL(`../../../reference/${name}.json`, import.meta.url), 'utf8'));
}

export function expectWithin(actual: number, expected: number, share: number) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(share * Math.abs(expected));
}

export function concrete(changes: Partial<Concrete> = {}): Concrete {
  return concreteWith({
    notionalSize: 200,
    compression: { law: 'linear' },
    tension: { law: 'none' },
    ageing: { law: 'mc2010' },
    creep: { law: 'mc2010' },
    ...changes,
  });
}

export function strand(relaxation: Strand['relaxation']): Strand {
  return strandWith({ name: 'Y', curve: { law: 'linear' }, relaxation });
}

export function stage(time: number, activate: string[] = []): Period {
  const nothing = { lock: [], apply: [], weigh: [], remove: [], stress: [], pushes: [], grout: [] };
  return { kind: 'stage', name: `At${time}`, time, activate, ...nothing };
}

export function history(time: number, settings: Partial<TimeSettings> = {}): Period {
  return { kind: 'history', name: `Until${time}`, time, settings: { ...STEP_BY_STEP, ...settings } };
}

/** A bare prism of one part, named Prism: all that the time laws read of a member. */
export function prism(material: Concrete, timeline: Period[], changes: Partial<Model> = {}): Model {
  const parts = [{ name: 'Prism', concrete: material, outline: [], holes: [] }];
  const zones = [{ from: 0, to: 1000, section: { name: 'Main', parts, bars: [], stirrups: [] } }];
  return {
    title: '',
    environment: AIR,
    analysis: { materials: 'linear', geometry: 'linear', theory: 'frame', concreteArea: 'gross', time: STEP_BY_STEP },
    member: { kind: 'beam', name: 'Beam', length: 1000, zones },
    supports: [],
    joints: [],
    tendons: [],
    loads: [],
    vehicles: [],
    timeline,
    ...changes,
  };
}
