import { groups } from 'd3-array';
import type { LawCurve } from '../../solver/results/solution.js';
import { plain, type Run } from './run.js';
import type { Axis, ChartSpec } from './types.js';
import type { Units } from './units.js';

interface Plot {
  title: string;
  x: Axis;
  y: Axis;
  show: (point: LawCurve['points'][number]) => [number, number];
}

function plotOf(units: Units, property: LawCurve['property']): Plot {
  const against = (title: string, time: string, y: Axis, show: (value: number) => number): Plot => ({
    title,
    x: { ...units.heading(time, 'time'), log: true, tight: true },
    y: { ...y, fromZero: true },
    show: ([days, value]) => [units.show(days, 'time'), show(value)],
  });
  switch (property) {
    case 'stress-strain':
      return {
        title: 'Stress against strain',
        x: units.heading('Strain, tension positive', 'strain'),
        y: { ...units.heading('Stress', 'stress'), fromZero: true },
        show: ([strain, stress]) => [units.show(strain, 'strain'), units.show(stress, 'stress')],
      };
    case 'ageing':
      return against('Ageing', 'Age', units.heading('Modulus', 'stress'), (value) => units.show(value, 'stress'));
    case 'creep':
      return against('Creep', 'Time under load', plain('Creep coefficient'), (value) => value);
    case 'shrinkage':
      return against('Shrinkage', 'Age', units.heading('Shortening', 'strain'), (value) => units.show(value, 'strain'));
    case 'relaxation':
      return against('Relaxation', 'Time since stressing', { label: 'Loss', unit: '%' }, (value) => 100 * value);
  }
}

/** One chart for each law of each material. */
export function lawCharts({ laws, units }: Run): ChartSpec[] {
  return groups(
    laws,
    ({ material }) => material,
    ({ property }) => property,
  ).flatMap(([material, properties]) =>
    properties.map(([property, curves]) => {
      const { title, x, y, show } = plotOf(units, property);
      return {
        id: `law-${material}-${property}`,
        title: `${material}: ${title.toLowerCase()}`,

        x,
        y,
        series: curves.map(({ label, points }) => ({ label, points: points.map(show) })),
      };
    }),
  );
}
