import type { JSX } from 'preact';
import { RunCharts } from '../chart/charts.js';
import { prestressMomentCharts } from '../content/diagrams.js';
import { lossSection, lossTable } from '../content/losses.js';
import { periodName, recordNamed, type Run } from '../content/run.js';
import { scheduleTable } from '../content/schedule.js';
import {
  profileChart,
  runAxis,
  stateNamed,
  storyNamed,
  tendonForceTable,
  tendonLoadCharts,
  tendonStories,
  type TendonStory,
  tendonStressChart,
} from '../content/tendons.js';
import type { ChartSpec } from '../content/types.js';
import { TableCard } from '../ui/card.js';
import { usePage } from '../ui/context.js';
import { Controls, Place, Select } from '../ui/controls.js';

export function TendonsTab({ run }: { run: Run }): JSX.Element {
  const { choices, choose, printing } = usePage();
  const stories = tendonStories(run);
  const story = storyNamed(run, choices.tendon ?? '') ?? stories[0];
  const { tendon, record, states } = story;
  const period = periodName(run, stateNamed(run, story, choices.tendonPeriod).period);
  return (
    <>
      <Controls sticky>
        {stories.length > 1 && (
          <Select
            label="Tendon"
            value={tendon.name}
            options={stories.map((one) => one.tendon.name)}
            onChange={(name) => choose({ tendon: name })}
          />
        )}
        <Select
          label="After"
          value={period}
          options={states.map((state) => periodName(run, state.period))}
          onChange={(tendonPeriod) => choose({ tendonPeriod })}
        />
        <Place
          label={`Losses at ${runAxis(run, tendon).label}`}
          value={lossSection(story, choices.lossX)}
          range={[record.stations[0], record.stations[record.stations.length - 1]]}
          units={run.units}
          quantity="position"
          onChange={(lossX) => choose({ lossX })}
        />
      </Controls>
      {(printing ? stories : [story]).map((one) => (
        <OneTendon run={run} story={one} />
      ))}
      <RunCharts
        run={run}
        of={(one) => prestressMomentCharts(one, recordNamed(one, one.periods, period))}
        wide
        height={250}
      />
      <TableCard table={scheduleTable(run)} wide />
    </>
  );
}

function OneTendon({ run, story }: { run: Run; story: TendonStory }): JSX.Element {
  const { choices } = usePage();
  const state = stateNamed(run, story, choices.tendonPeriod);
  const x = lossSection(story, choices.lossX);
  const of =
    (charts: (run: Run, story: TendonStory) => ChartSpec[]) =>
    (one: Run): ChartSpec[] => {
      const namesake = storyNamed(one, story.tendon.name);
      return namesake ? charts(one, namesake) : [];
    };
  const rules = [{ x: run.units.show(x, 'position'), label: 'Table of losses' }];
  const period = periodName(run, state.period);
  return (
    <>
      <RunCharts run={run} of={of((one, its) => [{ ...tendonStressChart(one, its), rules }])} height={320} />
      <TableCard table={lossTable(run, story, state, x)} />
      <RunCharts
        run={run}
        of={of((one, its) => [profileChart(one, its), ...tendonLoadCharts(one, its, stateNamed(one, its, period))])}
        height={230}
      />
      <TableCard table={tendonForceTable(run, story, state)} />
    </>
  );
}
