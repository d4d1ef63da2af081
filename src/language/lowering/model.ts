import type { Analysis, Model, Stage } from '../../solver/model/index.js';
import { error } from '../text/diagnostics.js';
import type { Built, Context, Readers } from '../evaluation/context.js';
import { Fields } from '../evaluation/fields.js';
import { ANALYSIS } from '../schema/timeline.js';
import { headSpan } from '../syntax/nodes.js';
import { buildBeam } from './beam.js';
import { buildLoad, buildVehicle } from './loads.js';
import { buildConcrete, buildEnvironment, buildSteel, buildStrand } from './materials.js';
import { buildSection } from './sections.js';
import { buildSlab } from './slab.js';
import { buildJoint, buildSupport } from './supports.js';
import { placedConcrete } from './surroundings.js';
import { buildTendon } from './tendons.js';
import { buildTimeline, periodItems, type WrittenPeriod } from './timeline.js';

export const BUILDERS: Readers['builders'] = {
  environment: buildEnvironment,
  concrete: buildConcrete,
  steel: buildSteel,
  strand: buildStrand,
  section: buildSection,
  beam: buildBeam,
  slab: buildSlab,
  support: buildSupport,
  joint: buildJoint,
  tendon: buildTendon,
  load: buildLoad,
  vehicle: buildVehicle,
};

export interface WrittenModel {
  /** Absent if the text is wrong or declares no member. */
  model?: Model;
  periods: WrittenPeriod[];
  /** As written, or with its defaults alone. */
  analysis?: Fields;
}

/** Builds every declaration, used or not, so that each mistake is found. */
export function buildModel(context: Context, title: string): WrittenModel {
  for (const item of context.items) {
    if (item.node.$type !== 'Block') continue;
    const kind = item.schema!.keyword;
    context.attempt(() =>
      kind in BUILDERS ? context.built(item, kind as keyof Built) : context.fieldsOf(item),
    );
  }
  for (const { item } of context.names.ofKind('concrete')) context.attempt(() => placedConcrete(context, item));
  const fields = context.attempt(() => analysisFields(context));
  const analysis = fields && buildAnalysis(fields);
  const periods = context.attempt(() => buildTimeline(context, analysis)) ?? [];
  stagesNeedMember(context);
  const model = context.hasErrors ? undefined : context.attempt(() => assemble(context, title, analysis!, periods));
  return { model, periods, analysis: fields };
}

function stagesNeedMember(context: Context): void {
  const [first] = periodItems(context);
  if (!first || context.member || context.hasErrors) return;
  const message = 'There is nothing for the stages to act on. Declare a `beam` or a `slab`.';
  context.add(error(headSpan(first.node), 'model/no-member', message));
}

function analysisFields(context: Context): Fields {
  const item = context.settings('analysis');
  return item
    ? context.fieldsOf(item)
    : new Fields(context, 'analysis', ANALYSIS.properties, () => context.source.span(0, 0));
}

function buildAnalysis(fields: Fields): Analysis {
  return {
    materials: fields.word('materials'),
    geometry: fields.word('geometry'),
    theory: fields.context.memberKind === 'slab' ? 'frame' : fields.word('theory'),
    concreteArea: fields.word('concrete_area'),
    elements: fields.optionalNumber('elements'),
    layers: fields.optionalNumber('layers'),
    time: {
      method: fields.word('time_method'),
      chi: fields.number('chi'),
      stepsPerDecade: fields.optionalNumber('steps_per_decade'),
    },
  };
}

function assemble(context: Context, title: string, analysis: Analysis, periods: WrittenPeriod[]): Model | undefined {
  const member = context.builtMember();
  if (!member) return undefined;
  const all = <Kind extends keyof Built>(kind: Kind): Built[Kind][] =>
    context.names.ofKind(kind).map(({ item }) => context.built(item, kind));
  const model: Model = {
    title,
    environment: context.environment(),
    analysis,
    member,
    supports: all('support'),
    joints: all('joint'),
    tendons: all('tendon'),
    loads: all('load'),
    vehicles: all('vehicle'),
    timeline: periods.map(({ period }) => period),
  };
  groutByDefault(model);
  return model;
}

function groutByDefault({ timeline, tendons }: Model): void {
  const stages = timeline.filter((period): period is Stage => period.kind === 'stage');
  const grouted = new Set(stages.flatMap(({ grout }) => grout));
  const waiting = new Set(
    tendons.filter(({ name, type }) => type === 'bonded' && !grouted.has(name)).map(({ name }) => name),
  );
  for (const stage of stages) stage.grout.push(...stage.stress.filter((name) => waiting.has(name)));
}
