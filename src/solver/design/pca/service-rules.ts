// The service moments of Oesterle, Glikin and Larson (1989), for piers with no bars for sagging. Andrade (1994).

/** The deck sheds the hogging beyond this multiple of its cracking moment. */
const REDISTRIBUTES_FROM = 1.25;

/** Moments on the composite section, positive when they sag. */
export interface SpanComponents {
  /** Of the superimposed and live loads in a simple span. */
  simple: number;
  /** Of those loads in the continuous beam, with the restraint and thermal moments at mid-span. */
  continuous: number;
  /** iii.53, over the one pier of an end span or the two of an inner span. */
  piers: number[];
  /** The hogging moment that cracks the deck, as a magnitude. */
  cracking: number;
}

export interface SpanService {
  branch: 'no continuity' | 'continuity' | 'redistribution';
  /** What mid-span gains from the cracked deck. */
  redistributed: number;
  moment: number;
}

/** iii.54 to iii.56, less the dead load that the girder carries alone. */
export function spanServiceMoment({ simple, continuous, piers, cracking }: SpanComponents): SpanService {
  const mean = piers.reduce((sum, moment) => sum + moment, 0) / piers.length;
  if (mean > 0) return { branch: 'no continuity', redistributed: 0, moment: simple };
  // Mid-span gains half of what each pier sheds, so an end span gains half as much as an inner one.
  const redistributed = (Math.max(0, -mean - REDISTRIBUTES_FROM * Math.abs(cracking)) * piers.length) / 2;
  return {
    branch: redistributed > 0 ? 'redistribution' : 'continuity',
    redistributed,
    moment: continuous + redistributed,
  };
}

/** iii.57. A restraint moment that sags is not counted on. */
export function pierServiceMoment(restraint: number, superimposed: number, live: number): number {
  return Math.min(0, restraint) + superimposed + live;
}
