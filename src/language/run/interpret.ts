// From parsed files to a model, with all that is wrong with it.
import { checkModel } from '../../solver/index.js';
import type { Model } from '../../solver/model/index.js';
import { buildModel, type WrittenModel } from '../lowering/model.js';
import { error } from '../text/diagnostics.js';
import { statementsOf, type Imports } from '../names/imports.js';
import { siteOf } from '../evaluation/calls.js';
import { Context } from '../evaluation/context.js';
import { expand } from '../evaluation/expand.js';
import type { Declaration } from '../evaluation/items.js';
import { valuesOfLets, type LetValue } from '../evaluation/lets.js';
import { checkMethod, methodsOf } from '../lowering/methods.js';
import { Outputs } from '../queries/outputs.js';
import type { Overrides } from '../evaluation/overrides.js';
import { addSolverDiagnostics } from '../evaluation/solver-diagnostics.js';
import { reviewSequence } from '../validation/sequence.js';
import { reviewStructure } from '../validation/structure.js';
import { declarationsShouldBeUsed } from '../validation/unused.js';
import type { ParsedFile } from '../syntax/parse.js';
import { Display } from '../units/display.js';
import { READERS } from './readers.js';

export interface Interpretation extends WrittenModel {
  context: Context;
  title: string;
  lets: Map<Declaration, LetValue>;
  outputs: Outputs;
}

export function interpret(file: ParsedFile, imports: Imports, overrides: Overrides): Interpretation {
  const context = new Context(file.source, READERS, file.diagnostics.length + imports.diagnostics.length > 0);
  context.attempt(() => expand(context, statementsOf(file, imports.files), () => overrides.apply(context)));
  const output = context.settings('output');
  context.display = new Display(output && context.attempt(() => context.fieldsOf(output).word('units')));
  const title = file.root.statements.find((node) => node.$type === 'Title')?.text ?? fileName(file.source.path);
  const lets = valuesOfLets(context);
  const written = context.attempt(() => buildModel(context, title)) ?? { periods: [] };
  const outputs = new Outputs(context);
  outputs.rehearse();
  for (const diagnostic of context.blame.settle()) context.add(diagnostic);
  if (!context.isBroken) review(context, written);
  return { ...written, context, title, lets, outputs };
}

function fileName(path = ''): string {
  return path.replace(/^.*[\\/]/, '').replace(/\.pbm$/i, '') || 'Untitled';
}

/** Each step takes for granted what the steps before it have checked. */
function review(context: Context, written: WrittenModel): void {
  const { model, periods } = written;
  context.model = model;
  const steps: (() => void)[] = model
    ? [
        () => (reviewStructure(context, model, written), reviewSequence(context, model, periods)),
        () => reviewBySolver(context, model),
        () => reviewQuestions(context, model),
      ]
    : [() => methodsNeedMember(context)];
  for (const step of [...steps, () => declarationsShouldBeUsed(context)]) if (!context.hasErrors) context.attempt(step);
}

function reviewBySolver(context: Context, model: Model): void {
  if (model.timeline.length === 0) return;
  addSolverDiagnostics(context, checkModel(model, context.display.describeResult));
}

function reviewQuestions(context: Context, model: Model): void {
  context.each(methodsOf(context), (fields) => checkMethod(fields, model));
  context.each(context.asked, ({ query, given, period }) =>
    given.refusing(() => READERS.answers[query.name].check?.(given, siteOf(context, { period }))),
  );
}

function methodsNeedMember(context: Context): void {
  for (const fields of methodsOf(context)) {
    context.add(error(fields.span(), 'model/no-member', `\`${fields.keyword}\` needs a beam.`));
  }
}
