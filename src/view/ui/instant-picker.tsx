import type { JSX } from 'preact';
import { choiceOf, type Instant, periodEnds } from '../content/instant.js';
import { eventName } from '../content/push.js';
import { periodName, type Run, timePasses } from '../content/run.js';
import { usePage } from './context.js';
import { Amount, Controls, Select, Slider } from './controls.js';

/** Picks a state by its stage, its step, its time or its event. */
export function InstantPicker({ run, instant }: { run: Run; instant: Instant }): JSX.Element {
  const { choose, printing } = usePage();
  const { pictures, units } = run;
  const events = run.events.flatMap((event) => {
    const picture = pictures.find((candidate) => candidate.step === event.step);
    return picture ? [{ title: eventName(run, event), picture }] : [];
  });
  const between = instant.between?.map((time) => units.text(time, 'time')).join(' and ');
  if (printing) {
    return (
      <h3 class="state wide">
        {instant.label} {between && <span class="note">interpolated between {between}</span>}
      </h3>
    );
  }
  return (
    <Controls sticky>
      <Select
        label="Stage"
        value={periodName(run, instant.state)}
        options={periodEnds(run).map(({ state }) => periodName(run, state))}
        onChange={(period) => choose({ instant: { kind: 'end', period } })}
      />
      {pictures.length > 1 && (
        <label class="place">
          Step
          <Slider
            label="Step"
            value={pictures.findIndex(({ step }) => step === instant.step)}
            range={[0, pictures.length - 1]}
            step={1}
            text={instant.label}
            onChange={(index) => choose({ instant: choiceOf(run, pictures[index]) })}
          />
        </label>
      )}
      {timePasses(run) && (
        <Amount
          label="Time"
          value={instant.state.time}
          units={units}
          quantity="time"
          onChange={(time) => choose({ instant: { kind: 'time', time } })}
        />
      )}
      <div class="instant">
        <strong data-instant>{instant.label}</strong>
        {between && <span class="note">interpolated between {between}</span>}
        <span class="tools">
          {events.map(({ title, picture }) => (
            <button
              type="button"
              aria-pressed={picture.step === instant.step}
              onClick={() => choose({ instant: choiceOf(run, picture) })}
            >
              {title}
            </button>
          ))}
        </span>
      </div>
    </Controls>
  );
}
