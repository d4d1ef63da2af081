import { ModelError } from '../diagnostics/diagnostic.js';
import type { Concrete, Environment } from '../model/index.js';

/** What a code's formulas read: the concrete, with the humidity as a fraction and the notional size 2A/u in mm. */
export interface Exposure extends Pick<Concrete, 'fck' | 'fcm' | 'cement' | 'dryingStart'> {
  humidity: number;
  /** °C. */
  temperature: number;
  size: number;
}

/** The creep coefficient of one loading age, against the days under load. */
export type CreepCurve = (duration: number) => number;

export function exposureOf(concrete: Concrete, environment: Environment, property: 'creep' | 'shrinkage'): Exposure {
  const { name, fck, fcm, cement, dryingStart, notionalSize: size } = concrete;
  const { humidity, temperature } = environment;
  if (humidity !== undefined && size !== undefined)
    return { fck, fcm, cement, dryingStart, humidity, temperature, size };
  const needs = `The \`${concrete[property].law}\` ${property} of \`${name}\` needs`;
  const subject = { kind: 'declaration', name, property } as const;
  throw humidity === undefined
    ? new ModelError(
        'time/missing-humidity',
        `${needs} the humidity: add \`environment { humidity = 60 % }\`.`,
        subject,
      )
    : new ModelError('time/missing-notional-size', `${needs} its \`notional_size\`, which is 2A/u.`, subject);
}
