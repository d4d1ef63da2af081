import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { DisplayQuantity } from '../../language/run/result.js';
import type { Extent } from '../content/geometry.js';
import type { Units } from '../content/units.js';

interface Control<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function Controls({ sticky, children }: { sticky?: boolean; children: ComponentChildren }): JSX.Element {
  return <div class={sticky ? 'controls wide sticky' : 'controls wide'}>{children}</div>;
}

export function Select({ label, value, options, onChange }: Control<string> & { options: string[] }): JSX.Element {
  return (
    <label>
      {label}
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Check({ label, value, onChange }: Control<boolean>): JSX.Element {
  return (
    <label>
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface SliderProps extends Control<number> {
  range: Extent;
  step: number;
  text: string;
}

export function Slider({ label, value, range: [min, max], step, text, onChange }: SliderProps): JSX.Element {
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={text}
      {...{ min, max, step, value }}
      onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
    />
  );
}

interface AmountProps extends Control<number> {
  units: Units;
  quantity: DisplayQuantity;
}

/** Typed in the display units. What is no number is put back as it was. */
export function Amount({ label, value, units, quantity, onChange }: AmountProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const shown = useRef('');
  const text = String(Number(units.show(value, quantity).toPrecision(6)));
  // Only a new value replaces the text, so a solve that lands meanwhile does not undo the typing.
  useLayoutEffect(() => {
    shown.current = text;
    if (input.current) input.current.value = text;
  }, [text]);
  const commit = ({ currentTarget: box }: { currentTarget: HTMLInputElement }): void => {
    if (Number.isFinite(box.valueAsNumber)) onChange(units.read(box.valueAsNumber, quantity));
    box.value = shown.current;
  };
  return (
    <label>
      {label}
      <input ref={input} type="number" step="any" aria-label={label} onChange={commit} />
      {units.symbol(quantity)}
    </label>
  );
}

const SLIDER_STEPS = 200;

/** A place on the member, typed or slid to. */
export function Place({ range, ...amount }: AmountProps & { range: Extent }): JSX.Element {
  const { label, value, units, quantity, onChange } = amount;
  const [from, to] = range;
  return (
    <span class="place">
      <Amount {...amount} />
      <Slider
        label={`${label}, slider`}
        value={Math.round((SLIDER_STEPS * (value - from)) / (to - from))}
        range={[0, SLIDER_STEPS]}
        step={1}
        text={units.text(value, quantity)}
        onChange={(share) => onChange(from + ((to - from) * share) / SLIDER_STEPS)}
      />
    </span>
  );
}
