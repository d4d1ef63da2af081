import type { JSX } from 'preact';
import type { Support } from '../../solver/model/index.js';
import { describeSupport } from '../content/describe.js';
import { NamedShape } from '../ui/reveal.js';

/** With its name below it. */
export const SUPPORT_HEIGHT = 36;

const GROUND = (y: number): string => `M-11 ${y}h22m-18 0l-3 4m9 -4l-3 4m9 -4l-3 4m9 -4l-3 4`;

const SYMBOLS: Record<Support['type'], string> = {
  pin: `M0 0l8 14h-16Z${GROUND(14)}`,
  roller: 'M0 0l8 12h-16ZM-6.5 14.5a2.5 2.5 0 1 0 0 -0.1M1.5 14.5a2.5 2.5 0 1 0 0 -0.1M-11 17.5h22',
  spring: `M0 0v2l5 2l-10 3l10 3l-10 3l5 2v1${GROUND(16)}`,
  fixed: `M-5 0h10v14h-10Z${GROUND(14)}`,
};

interface SupportProps {
  support: Support;
  x: number;
  /** Pixels of the member's faces there. */
  top: number;
  soffit: number;
  /** −1 at the member's left end and 1 at its right, where a fixed support is a wall. */
  end: -1 | 0 | 1;
  named: boolean;
}

export function BeamSupport({ support, x, top, soffit, end, named }: SupportProps): JSX.Element {
  const wall = support.type === 'fixed' && end !== 0;
  const path = wall ? wallPath(top - soffit - 8, 12, end) : SYMBOLS[support.type];
  return (
    <NamedShape name={support.name} title={describeSupport(support)} class={`support ${support.type}`}>
      <g transform={`translate(${x} ${soffit})`}>
        <rect class="target" x={-12} y={0} width={24} height={SUPPORT_HEIGHT - 4} />
        <path d={path} />
        {named && (
          <text y={31} text-anchor="middle">
            {support.name}
          </text>
        )}
      </g>
    </NamedShape>
  );
}

function wallPath(from: number, to: number, side: number): string {
  let path = `M0 ${from}V${to}`;
  for (let y = from; y <= to - 5; y += 6) path += `M0 ${y}l${7 * side} 5`;
  return path;
}
