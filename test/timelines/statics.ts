// Equilibrium from the generator's own loads. Of the solver, it takes only the reactions and the size of a pushed load.
import { stateAfter, UNIT_WEIGHT, type Item, type Stage, type Timeline } from './timeline.js';

/** A downward force spread from `from` to `to`, with a clockwise couple and a thrust along +x at the height z. */
interface Force {
  from: number;
  to: number;
  down?: number;
  couple?: number;
  thrust?: number;
  z?: number;
}

function forcesOf(item: Item, factor: number): Force[] {
  const value = factor * item.value;
  if (item.kind === 'distributed') return [{ from: item.from, to: item.to, down: value * (item.to - item.from) }];
  if (!('x' in item)) return [];
  const force =
    item.kind === 'axial' ? { thrust: value, z: item.z } : { [item.kind === 'point' ? 'down' : 'couple']: value };
  return [{ from: item.x, to: item.x, ...force }];
}

function weightsOf(timeline: Timeline, stage: Stage): Force[] {
  const { width, height, deck, ribs, zones } = timeline;
  const { built, did } = stateAfter(timeline, stage);
  const weight = (area, from, to) => ({ from, to, down: UNIT_WEIGHT * area * (to - from) });
  return [
    weight(width * height + (ribs ? 2 * ribs.width * ribs.height : 0), 0, built),
    ...zones
      .filter(({ to }) => to <= built)
      .map((zone) => weight(zone.width * (height - zone.soffit) - width * height, zone.from, zone.to)),
    ...(did('weigh', 'Deck') ? [weight(deck.width * deck.height, 0, built)] : []),
  ];
}

function centroidAt(timeline: Timeline, stage: Stage, x: number) {
  const { height, deck, zones } = timeline;
  const { width, soffit } = zones.find(({ from, to }) => from < x && x < to) ?? { ...timeline, soffit: 0 };
  const girder = width * (height - soffit);
  const topping = deck && stateAfter(timeline, stage).stands('Deck') ? deck.width * deck.height : 0;
  return ((girder * (height + soffit)) / 2 + (topping && topping * (height + deck.height / 2))) / (girder + topping);
}

/** The solver sums what lies to the left of a section, so this sums what lies to its right. */
function actionsAt(forces: Force[], x: number, centroid: number) {
  let [shear, moment] = [0, 0];
  for (const { from, to, down = 0, couple = 0, thrust = 0, z = 0 } of forces.filter((force) => force.to > x)) {
    const start = Math.max(from, x);
    const part = from === to ? down : (down * (to - start)) / (to - from);
    shear += part;
    moment -= part * ((start + to) / 2 - x) + couple + thrust * (z - centroid);
  }
  return { shear, moment };
}

/** What statics leaves over in a stage, each as a share of the loads, or of the loads times the span. */
export function residualsOf(timeline: Timeline, stage: Stage, values: Map<string, number>): [string, number][] {
  const { family, span, loads, supports, probes, joints, tendons } = timeline;
  const { factors, stands, built, did } = stateAfter(timeline, stage);
  const read = (name) => values.get(`${stage.name}_${name}`) ?? NaN;
  if (stage.push)
    factors.set(stage.push.load, read('pushed') / loads.find(({ name }) => name === stage.push.load).items[0].value);
  const applied = loads.flatMap(({ name, items }) => items.flatMap((item) => forcesOf(item, factors.get(name) ?? 0)));
  applied.push(...weightsOf(timeline, stage));
  const configuration = supports.filter(({ name }) => stands(name));
  const forces = [...applied, ...configuration.map(({ name, x = 0 }) => ({ from: x, to: x, down: -read(name) }))];
  const scale = applied.reduce((sum, { down = 0 }) => sum + Math.abs(down), 0);

  const whole = actionsAt(forces, -1, 0);
  const residuals: [string, number][] = [['sum of forces', whole.shear]];
  // The moment in a clamp, the height of a thrust's reaction and the centre of a side wall's are not reported.
  const isKnown =
    configuration.every(({ type, x }) => type !== 'fixed' && x !== undefined) &&
    !forces.some((force) => 'thrust' in force);
  if (isKnown) residuals.push(['sum of moments', whole.moment / span]);
  for (const { name } of configuration.filter(({ lifts }) => lifts))
    residuals.push([`pull of ${name}`, Math.min(0, read(name))]);
  probes.forEach(([x], index) => {
    if (family === 'slab' || x > built) return;
    const { shear, moment } = actionsAt(forces, x, centroidAt(timeline, stage, x));
    residuals.push(
      [`shear${index}`, shear - read(`shear${index}`)],
      [`moment${index}`, (moment - read(`moment${index}`)) / span],
    );
  });
  for (const { name, type, x } of joints) {
    const isCrossed = tendons.some(
      ({ name, points }) => did('stress', name) && points[0][0] < x && x < points.at(-1)[0],
    );
    if (
      type === 'hinge' &&
      !did('lock', name) &&
      !isCrossed &&
      !forces.some((force) => 'thrust' in force && force.thrust !== 0)
    )
      residuals.push([`moment in ${name}`, actionsAt(forces, x, 0).moment / span]);
  }
  return residuals.map(([name, value]) => [`${stage.name} ${name}`, Math.abs(value) / scale]);
}
