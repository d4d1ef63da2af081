// The members and how they are built. Places lie on a grid, so that supports, joints, zones and loads often coincide.
import type { Dice } from '../dice.js';
import type { Action, Support, Timeline } from './timeline.js';

/** Lines of the grid in a span. */
export const GRID = 10;

export interface Layout extends Pick<
  Timeline,
  'span' | 'length' | 'width' | 'height' | 'zones' | 'supports' | 'joints'
> {
  deck?: Timeline['deck'];
  ribs?: Timeline['ribs'];
  /** What each of the first stages activates. */
  erection: Action[][];
  /** The stretches that may have a tendon of their own, each with the supports inside it. */
  stretches: number[][];
}

const activate = (name): Action => ({ verb: 'activate', name });

/** Span by span, or out from a clamp until the far bearing is reached. */
function erect(layout: Layout, ends: number[]) {
  const starts = [0, ...ends.slice(0, -1)];
  layout.zones = ends.map((to, index) => ({
    name: `Z${index}`,
    from: starts[index],
    to,
    width: layout.width,
    soffit: 0,
  }));
  layout.erection = layout.zones.map(({ name }, index) => (index > 0 ? [activate(name)] : []));
}

export function beamLayout(dice: Dice, { strip, materials }: Pick<Timeline, 'strip' | 'materials'>): Layout {
  const span = 1000 * Math.round(dice.between(8, 20));
  const step = span / GRID;
  const scheme = strip ? 'whole' : dice.pick('whole', 'precast', 'gerber', 'spanwise', 'cantilever', 'segmental');
  const count =
    scheme === 'cantilever' ? 1 : ['whole', 'segmental'].includes(scheme) ? dice.pick(1, 2) : dice.pick(2, 2, 3);
  const stocky = materials === 'nonlinear' || scheme === 'segmental';
  const height = 20 * Math.round(span / (20 * (stocky ? dice.between(13, 17) : dice.between(25, 30))));
  const width = 20 * Math.round((height * dice.between(0.4, 0.6)) / 20);
  const clamped = scheme === 'cantilever' || dice.chance(0.2);
  // A strip needs its walls, lest it roll over.
  const overhang = () => (!strip && scheme !== 'cantilever' && dice.chance(0.2) ? step * dice.pick(1, 2) : 0);
  const places = [clamped ? 0 : overhang()];
  while (places.length <= count)
    places.push(places.at(-1) + step * (scheme === 'cantilever' ? 6 : dice.pick(8, 9, 10)));
  const length = places.at(-1) + overhang();
  const supports = places.map((x, index): Support => {
    if (index === 0) return { name: 'S0', x, type: clamped ? 'fixed' : 'pin' };
    if (dice.chance(0.15)) return { name: `S${index}`, x, type: 'spring', stiffness: width * dice.pick(100, 500) };
    return { name: `S${index}`, x, type: 'roller', z: !strip && dice.chance(0.2) ? 0 : undefined };
  });
  const inner = places.slice(1, -1);
  const stretches = [[0, ...inner, length]];
  const layout: Layout = { span, length, width, height, supports, zones: [], joints: [], erection: [[]], stretches };
  const joints = (type, at) => at.map((x, index) => ({ name: `J${index}`, type, x }));

  if (scheme === 'precast') {
    layout.joints = joints('hinge', inner);
    layout.stretches = stretches[0].slice(1).map((to, index) => [stretches[0][index], to]);
  } else if (scheme === 'gerber') layout.joints = joints('hinge', [inner[0] + 2 * step]);
  else if (scheme === 'segmental')
    layout.joints = joints(
      dice.pick('dry', 'epoxy'),
      [4, 6].map((at) => places[0] + at * step),
    );
  else if (scheme === 'spanwise') {
    const reach = dice.pick(0, 2) * step;
    erect(layout, [...inner.map((x) => x + reach), length]);
    layout.stretches.push(...layout.zones.map(({ from, to }) => [from, to]));
    if (dice.chance(0.5))
      supports.slice(2).forEach(({ name }, index) => layout.erection[index + 1].push(activate(name)));
  } else if (scheme === 'cantilever') {
    erect(layout, [2 * step, 4 * step, length]);
    if (dice.chance(0.5)) layout.erection.push([activate('S1')]);
  }
  if (strip) return layout;

  if (layout.zones.length === 0 && dice.chance(0.5)) {
    const from = step * Math.floor(dice.between(0, length / step - 2));
    layout.zones = [{ name: 'Z0', from, to: Math.min(length, from + step * dice.pick(1, 2, 4)), width, soffit: 0 }];
  }
  for (const zone of layout.zones) {
    zone.width *= dice.pick(1, 1.2, 1.5);
    if (supports.every(({ z }) => z === undefined) && dice.chance(0.25)) zone.soffit = -height / 5;
  }
  if (scheme !== 'segmental' && dice.chance(0.3)) layout.deck = { width: 2 * width, height: height / 5 };
  return layout;
}

export function slabLayout(dice: Dice): Layout {
  const span = 1000 * Math.round(dice.between(5, 8));
  const width = (span / GRID) * dice.pick(6, 8, 10);
  const scheme = dice.pick('one-way', 'two-way', 'columns', 'mixed');
  const wall = (edge, x?): Support => ({ name: `Wall_${edge}`, type: 'roller', edge, x });
  const size = span / 20;
  const columns = (x) =>
    [0.1, 0.9].map((share, index): Support => ({
      name: `Column_${x}_${index}`,
      type: 'roller',
      x,
      y: share * width,
      size,
    }));
  const supports = {
    'one-way': [wall('left', 0), wall('right', span)],
    'two-way': [wall('left', 0), wall('right', span), wall('front'), wall('back')],
    columns: [...columns(span / GRID), ...columns(span - span / GRID)],
    mixed: [wall('left', 0), ...columns(span - span / GRID)],
  }[scheme];
  supports[0].type = dice.pick('roller', 'roller', 'pin', supports[0].edge ? 'fixed' : 'pin');
  if (scheme !== 'two-way' && dice.chance(0.2))
    Object.assign(supports.at(-1), { type: 'spring', stiffness: supports.at(-1).edge ? 20 : 5e4 });
  const height = 20 * Math.round(span / (20 * dice.between(22, 28)));
  const ribs = dice.chance(0.2) ? { width: span / 20, height } : undefined;
  return {
    span,
    length: span,
    width,
    height,
    ribs,
    supports,
    zones: [],
    joints: [],
    erection: [[]],
    stretches: [[0, span]],
  };
}
