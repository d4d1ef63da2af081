/** What a number in a message measures, so that it can be shown in the reader's units. */
export type Measure = 'length' | 'position' | 'force' | 'moment' | 'stress' | 'time';

/** Writes a value given in N, mm and days, with its unit. */
export type Describe = (value: number, measure: Measure) => string;

/** Something that the solver has to say about a model. */
export interface Diagnostic {
  severity: 'error' | 'warning' | 'information';
  /** Stable, as `topic/problem`. */
  code: string;
  message: string;
  /** The declaration concerned, and its property if one is at fault. */
  subject?: { kind: 'period' | 'declaration' | 'analysis'; name?: string; property?: string };
}

/** The model asks for something that has no answer. The message is written for its author. */
export class ModelError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly subject?: Diagnostic['subject'],
  ) {
    super(message);
  }
}

export function asDiagnostic({ code, message, subject }: ModelError): Diagnostic {
  return { severity: 'error', code, message, subject };
}

/** What `work` refuses, as one error or none. */
export function modelErrorsOf(work: () => void): Diagnostic[] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return [asDiagnostic(error)];
  }
}
