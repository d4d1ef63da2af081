/** What a number in a message measures, so that it can be shown in the reader's units. */
export type Measure = 'length' | 'position' | 'force' | 'moment' | 'stress' | 'time';

/** Writes a value given in N, mm and days, with its unit. */
export type Describe = (value: number, measure: Measure) => string;

/** Something that the solver has to say about a model. */
export interface Notice {
  severity: 'error' | 'warning' | 'information';
  /** Stable, as `topic/problem`. */
  code: string;
  message: string;
  /** The declaration concerned, and its property if one is at fault. */
  subject?: { kind: 'period' | 'declaration' | 'analysis'; name?: string; property?: string };
}

/** The model asks for something that has no answer. The message is written for its author. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly subject?: Notice['subject'],
  ) {
    super(message);
  }
}

export function asNotice({ code, message, subject }: Refusal): Notice {
  return { severity: 'error', code, message, subject };
}

/** What `work` refuses, as one error or none. */
export function refusalsOf(work: () => void): Notice[] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [asNotice(error)];
  }
}
