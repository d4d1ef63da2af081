/** The solver cannot go on. The message says how far it came, for the model's author. */
export class AnalysisStopped extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))} %`;
}
