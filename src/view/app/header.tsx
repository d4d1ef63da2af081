// What stands above the tabs: the title and the figures that matter most.
import type { JSX } from 'preact';
import type { RunResult } from '../../language/run/result.js';
import { ESTIMATE_CAPTION } from '../content/estimate.js';
import { withUnit } from '../content/numbers.js';
import { failureMode, largestLoad, peakNote } from '../content/push.js';
import { type Run, runOf } from '../content/run.js';
import type { PageMessage } from '../ui/protocol.js';
import { usePage } from '../ui/context.js';
import type { State } from '../ui/state.js';

export function TitleBar({ state }: { state: State }): JSX.Element {
  const { host } = usePage();
  const { result, running, baseline } = state;
  const action = (name: string, text: string, type: Exclude<PageMessage['type'], 'save' | 'reveal'>): JSX.Element => (
    <button type="button" data-action={name} onClick={() => host.send({ type })}>
      {text}
    </button>
  );
  return (
    <header class="title">
      <h1>{result?.title || 'PBM results'}</h1>
      <div class="tools">
        {host.isEditor && baseline && action('drop-baseline', 'Stop comparing', 'dropBaseline')}
        {host.isEditor && result && action('save-report', 'Save report', 'saveReport')}
        {host.isEditor && (running ? action('cancel', 'Cancel', 'cancel') : action('run', 'Run', 'run'))}
        {!host.isEditor && (
          <button type="button" data-action="print" onClick={() => window.print()}>
            Print
          </button>
        )}
      </div>
    </header>
  );
}

interface Figure {
  id: string;
  label: string;
  text: string;
  value?: number;
  unit?: string;
  tone?: 'good' | 'bad';
  note?: string;
}

function figuresOf({ checks, status }: RunResult, run: Run | undefined): Figure[] {
  const figures: Figure[] = [];
  const largest = run && largestLoad(run);
  if (run && largest) {
    const [value, unit] = [run.units.show(largest.force, 'force'), run.units.symbol('force')];
    const label = `${largest.passed ? 'Peak load' : 'Largest load reached'}, ${largest.load}`;
    const note = peakNote(run) && ESTIMATE_CAPTION;
    if (Math.abs(value) > 1e-9)
      figures.push({ id: 'peak-load', label, text: withUnit(value, unit), value, unit, note });
  }
  const failure = run && failureMode(run);
  if (failure) figures.push({ id: 'failure', label: 'Failure', text: failure });
  if (checks.length > 0) {
    const failed = checks.filter(({ passed }) => !passed).length;
    const text = failed > 0 ? `${failed} of ${checks.length} failed` : `${checks.length} of ${checks.length} passed`;
    // The checks that a stopped run never came to are not among these, so it earns no green.
    const [label, passed] = status >= 2 ? ['Checks reached', undefined] : (['Checks', 'good'] as const);
    figures.push({ id: 'checks', label, text, value: failed, tone: failed > 0 ? 'bad' : passed });
  }
  return figures;
}

export function Figures({ result, run, earlier }: { result: RunResult; run?: Run; earlier?: RunResult }): JSX.Element {
  const { baseline } = usePage();
  const old = earlier ? figuresOf(earlier, runOf(earlier, result.units)) : [];
  return (
    <dl class="figures">
      {figuresOf(result, run).map(({ id, label, text, value, unit, tone, note }) => (
        <div key={id}>
          <dt>{label}</dt>
          <dd class={tone} data-figure={id} data-value={value} data-unit={unit}>
            {text}
          </dd>
          {note && <dd class="note">{note}</dd>}
          {baseline && <dd class="note">{`${baseline.label}: ${old.find((one) => one.id === id)?.text ?? 'none'}`}</dd>}
        </div>
      ))}
    </dl>
  );
}
