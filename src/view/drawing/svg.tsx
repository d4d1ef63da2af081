// What all drawings share: scales, paths, axes, and the card that holds one.
import { ticks } from 'd3-array';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { DisplayQuantity } from '../../language/run/result.js';
import type { Point } from '../../solver/model/index.js';
import type { Extent } from '../content/geometry.js';
import { formatNumber, headingText } from '../content/numbers.js';
import type { Units } from '../content/units.js';
import { Card, type CardProps } from '../ui/card.js';
import { usePage } from '../ui/context.js';
import { pictureOf } from './picture.js';

/** From the model's mm to pixels, along one axis. */
export type ToPixels = (value: number) => number;

export interface Scales {
  x: ToPixels;
  y: ToPixels;
}

export function pathOf(points: readonly Point[], { x, y }: Scales, closed = false): string {
  const steps = points.map(([along, up], index) => `${index ? 'L' : 'M'}${x(along).toFixed(1)} ${y(up).toFixed(1)}`);
  return steps.join('') + (closed ? 'Z' : '');
}

export function rectangle([x0, y0]: Point, [x1, y1]: Point, scales: Scales): string {
  return pathOf(
    [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    scales,
    true,
  );
}

/** Roughly, in pixels, at the drawings' font size. */
export function textWidth(text: string): number {
  return 6.2 * text.length;
}

interface RulerProps {
  units: Units;
  label: string;
  quantity: DisplayQuantity;
  range: Extent;
  scale: ToPixels;
  /** The pixel on the other axis at which it stands. */
  at: number;
  upright?: boolean;
}

export function Ruler({ units, label, quantity, range, scale, at, upright }: RulerProps): JSX.Element {
  const [from, to] = range.map(scale);
  const count = Math.max(Math.abs(to - from) / (upright ? 45 : 80), 2.5);
  const marks = ticks(units.show(range[0], quantity) - 1e-9, units.show(range[1], quantity) + 1e-9, count).map(
    (value) => ({
      text: formatNumber(value, 7),
      pixel: scale(units.read(value, quantity)),
    }),
  );
  const title = headingText(units.heading(label, quantity));
  const middle = (from + to) / 2;
  return upright ? (
    <g class="ruler">
      <path d={`M${at} ${from}V${to}${marks.map(({ pixel }) => `M${at} ${pixel}h-4`).join('')}`} />
      {marks.map(({ text, pixel }) => (
        <text x={at - 7} y={pixel + 4} text-anchor="end">
          {text}
        </text>
      ))}
      <text transform={`translate(${at - 42} ${middle}) rotate(-90)`} text-anchor="middle">
        {title}
      </text>
    </g>
  ) : (
    <g class="ruler">
      <path d={`M${from} ${at}H${to}${marks.map(({ pixel }) => `M${pixel} ${at}v4`).join('')}`} />
      {marks.map(({ text, pixel }) => (
        <text x={pixel} y={at + 16} text-anchor="middle">
          {text}
        </text>
      ))}
      <text x={middle} y={at + 30} text-anchor="middle">
        {title}
      </text>
    </g>
  );
}

/** The room that a level ruler takes. */
export const RULER_HEIGHT = 36;

interface DrawingProps extends Omit<CardProps, 'png'> {
  width: number;
  height: number;
  /** Stands below the drawing. */
  after?: ComponentChildren;
  events?: JSX.SVGAttributes<SVGSVGElement>;
}

export function Drawing({ width, height, after, events, children, ...card }: DrawingProps): JSX.Element {
  const { theme } = usePage();
  const caption = [card.title, card.when].filter(Boolean).join(' · ');
  const svg = useRef<SVGSVGElement>(null);
  return (
    <Card {...card} png={() => (svg.current ? pictureOf(svg.current, caption, theme) : '')}>
      <svg
        ref={svg}
        class="drawing"
        role="img"
        aria-label={card.title}
        data-drawing={card.id}
        {...{ width, height }}
        {...events}
      >
        {children}
      </svg>
      {after}
    </Card>
  );
}
