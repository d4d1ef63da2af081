// A slab from above, to scale.
import type { JSX } from 'preact';
import type { Direction, Edge, LoadItem, Point, Slab, Support } from '../../solver/model/index.js';
import { PLOT_MARGINS } from '../chart/config.js';
import { describeLoad, describeSupport, describeTendon } from '../content/describe.js';
import type { Run } from '../content/run.js';
import { isPresent, type Configuration } from '../content/configuration.js';
import { usePage } from '../ui/context.js';
import { NamedShape } from '../ui/reveal.js';
import { tendonColour } from './key.js';
import type { MemberProps } from './member.js';
import { Drawing, pathOf, rectangle, Ruler, RULER_HEIGHT, type Scales } from './svg.js';

const MOST_HEIGHT = 440;
const GAP = 12;

interface Layer {
  run: Run;
  slab: Slab;
  configuration: Configuration;
  scales: Scales;
}

export function Plan({ run, slab, configuration, ...card }: MemberProps & { slab: Slab }): JSX.Element {
  const { width, theme } = usePage();
  const { units, model } = run;
  const room = width - PLOT_MARGINS.left - PLOT_MARGINS.right;
  const scale = Math.min(room / slab.length, MOST_HEIGHT / slab.width);
  const left = PLOT_MARGINS.left + (room - slab.length * scale) / 2;
  const scales: Scales = { x: (x) => left + x * scale, y: (y) => GAP + (slab.width - y) * scale };
  const foot = scales.y(0) + GAP;
  const when =
    card.when ?? `${units.text(slab.thickness, 'length')} thick${slab.ribs.length > 0 ? ' between ribs' : ''}`;
  return (
    <Drawing {...card} when={when} wide width={width} height={foot + RULER_HEIGHT}>
      <path class="concrete" d={rectangle([0, 0], [slab.length, slab.width], scales)} />
      <Ribs slab={slab} scales={scales} />
      {model.tendons.map((tendon, index) => {
        const { name, profile, layout } = tendon;
        if (!layout || !isPresent(configuration, tendon)) return undefined;
        const ends = [profile[0].from, profile[profile.length - 1].to];
        const lines = layout.offsets.map((offset) =>
          pathOf(
            ends.map((at) => inPlan(layout.direction, at, offset)),
            scales,
          ),
        );
        return (
          <NamedShape key={name} name={name} title={describeTendon(units, tendon)} class="tendon thin">
            <path class="target" d={lines.join('')} />
            <path stroke={tendonColour(theme, index)} d={lines.join('')} />
          </NamedShape>
        );
      })}
      <SlabSupports {...{ run, slab, configuration, scales }} />
      {model.loads.map(({ name, items }, index) => {
        const path = items.map((item) => loadSymbol(item, slab, scales)).join('');
        if (!path || configuration.loadFactors[index] === 0) return undefined;
        return (
          <NamedShape
            key={name}
            name={name}
            title={describeLoad(units, items, configuration.loadFactors[index])}
            class="load"
          >
            <path class="target" d={path} />
            <path d={path} />
          </NamedShape>
        );
      })}
      <Ruler units={units} label="x" quantity="position" range={[0, slab.length]} scale={scales.x} at={foot} />
      <Ruler
        units={units}
        label="y"
        quantity="position"
        range={[0, slab.width]}
        scale={scales.y}
        at={left - GAP}
        upright
      />
    </Drawing>
  );
}

function inPlan(direction: Direction, along: number, across: number): Point {
  return direction === 'x' ? [along, across] : [across, along];
}

export function Ribs({ slab, scales }: Pick<Layer, 'slab' | 'scales'>): JSX.Element {
  const strips = slab.ribs.flatMap(({ direction, centres, width }) => {
    const length = direction === 'x' ? slab.length : slab.width;
    return centres.map((at) =>
      rectangle(inPlan(direction, 0, at - width / 2), inPlan(direction, length, at + width / 2), scales),
    );
  });
  return <path class="ribs" d={strips.join('')} />;
}

export function SlabSupports({ run, slab, configuration, scales }: Layer): JSX.Element {
  return (
    <>
      {run.model.supports
        .filter((support) => isPresent(configuration, support))
        .map((support) => (
          <NamedShape
            key={support.name}
            name={support.name}
            title={describeSupport(support)}
            class={`support ${support.type} on-${support.place.on}`}
          >
            <path d={supportSymbol(support, slab, scales)} />
          </NamedShape>
        ))}
    </>
  );
}

function supportSymbol({ place }: Support, { length, width }: Slab, scales: Scales): string {
  if (place.on === 'points') return place.points.map((point) => square(point, place.size ?? 0, scales)).join('');
  const edges: Record<Edge, Point[]> = {
    left: [
      [0, 0],
      [0, width],
    ],
    right: [
      [length, 0],
      [length, width],
    ],
    front: [
      [0, 0],
      [length, 0],
    ],
    back: [
      [0, width],
      [length, width],
    ],
  };
  return place.on === 'edges' ? place.edges.map((edge) => pathOf(edges[edge], scales)).join('') : '';
}

function square([x, y]: Point, size: number, scales: Scales): string {
  const side = Math.max(scales.x(size) - scales.x(0), 7);
  return `M${scales.x(x) - side / 2} ${scales.y(y) - side / 2}h${side}v${side}h${-side}Z`;
}

/** A crossed box, as an arrow is seen from behind. A pressure on the whole slab is named in the key alone. */
function loadSymbol(item: LoadItem, slab: Slab, scales: Scales): string {
  const crossed = (from: Point, to: Point): string =>
    rectangle(from, to, scales) +
    pathOf([from, to], scales) +
    pathOf(
      [
        [from[0], to[1]],
        [to[0], from[1]],
      ],
      scales,
    );
  if (item.kind === 'point') {
    const half = Math.max(item.size ?? 0, 10 / (scales.x(1) - scales.x(0))) / 2;
    const y = item.y ?? slab.width / 2;
    return crossed([item.x - half, y - half], [item.x + half, y + half]);
  }
  if (item.kind !== 'pressure') return '';
  const area = (item.to[0] - item.from[0]) * (item.to[1] - item.from[1]);
  return area < 0.999 * slab.length * slab.width ? crossed(item.from, item.to) : '';
}
