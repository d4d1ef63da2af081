import { valueOf, type LinearForm, type Spring } from '../math/forms.js';

/** The load `pattern` is scaled so that `form` reaches `target`. */
export interface Control {
  form: LinearForm;
  target: number;
  pattern: Float64Array;
  /** On `pattern`; the solver changes it, and the external forces with it. */
  factor: number;
  /** On `form`. It changes no answer, but keeps the matrix regular on a plateau and positive on a falling branch. */
  brace?: Spring;
  /** True if nothing far past a failure is of interest. */
  endsAtFailure?: boolean;
}

/** How far the trial is from a control's target. Without a control there is no gap. */
export interface Gap {
  size: number;
  isClosed: boolean;
}

export function gapOf(control: Control | undefined, u: Float64Array): Gap {
  const size = control ? control.target - valueOf(control.form, u) : 0;
  return { size, isClosed: Math.abs(size) <= 1e-9 * (Math.abs(control?.target ?? 0) + 1e-3) };
}
