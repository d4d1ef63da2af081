import { solve, type Progress } from '../../solver/index.js';
import type { MethodResult } from '../../solver/results/method.js';
import type { Model } from '../../solver/model/index.js';
import type { Solution } from '../../solver/results/solution.js';
import { analyse, type AnalyseOptions, type Analysis } from './analysis.js';
import { isError, toProblem, type Finding } from '../text/diagnostics.js';
import { methodsOf, type Interpretation } from './interpret.js';
import { punchingNotices } from './punching.js';
import type { Problem, RunResult } from './result.js';
import { placeNotice } from '../validation/solver-diagnostics.js';
import { VERSION } from './version.js';

interface SolveOptions {
  /** Keep what the results page draws. */
  record?: boolean;
  progress?: (progress: Progress) => void;
}

export async function validateText(text: string, options: AnalyseOptions = {}): Promise<Problem[]> {
  return (await analyse(text, options)).findings.map(toProblem);
}

export async function runText(text: string, options: AnalyseOptions & SolveOptions = {}): Promise<RunResult> {
  return runAnalysis(await analyse(text, options), options);
}

/** A run adds to its analysis, so each analysis serves one. Its `findings` stay those from before the run. */
export function runAnalysis(analysis: Analysis, options: SolveOptions = {}): RunResult {
  const { meaning } = analysis;
  const { context, model, outputs, title } = meaning;
  const about = { version: VERSION, title, units: analysis.display.units };
  if (analysis.findings.some(isError)) {
    return {
      status: 2,
      ...about,
      problems: analysis.findings.map(toProblem),
      reports: [],
      checks: [],
      inputs: [],
      methods: [],
    };
  }
  outputs.startRun();
  const solution = model && model.timeline.length > 0 ? solveFor(meaning, model, options) : undefined;
  outputs.endRun();
  const methods = model ? runMethods(meaning, model) : [];
  const findings = [...context.findings, ...context.blame.settle()];
  const { reports, checks } = outputs;
  const isWrong = findings.some(isError) || solution?.outcome === 'refused';
  const status = isWrong ? 2 : solution?.outcome === 'stopped' ? 3 : checks.every(({ passed }) => passed) ? 0 : 1;
  const problems = analysis.ordered([...findings, ...newNotices(meaning, solution)]).map(toProblem);
  return { status, ...about, problems, reports, checks, inputs: analysis.inputs, model, solution, methods };
}

function solveFor(
  { context, outputs }: Interpretation,
  model: Model,
  { record = false, progress }: SolveOptions,
): Solution {
  return solve(model, {
    describe: context.display.describeResult,
    record,
    progress,
    periodEnded: (period, queries) => outputs.periodEnded(period, queries),
  });
}

function runMethods({ context }: Interpretation, model: Model): MethodResult[] {
  return methodsOf(context).flatMap(
    ({ method, fields }) => context.attempt(() => fields.refusing(() => method.run(fields, model))) ?? [],
  );
}

/** The solver repeats what it said while the model was checked. */
function newNotices({ context, model }: Interpretation, solution: Solution | undefined): Finding[] {
  const told = new Set(context.findings.map(({ message }) => message));
  const limits = model && solution?.steps.length ? punchingNotices(model) : [];
  return [...(solution?.notices ?? []), ...limits]
    .filter(({ message }) => !told.has(message))
    .map((notice) => placeNotice(context, notice));
}
