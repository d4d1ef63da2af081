// Random members that an engineer might design. A seed always gives the same one.
import { Dice } from '../dice.js';

/** A member as text, in parts that a test can rearrange. Lengths are in mm and forces in kN. */
export interface Member {
  declarations: string[];
  timeline: string[];
  supports: string[];
  tendons: string[];
  length: number;
}

export interface Choices {
  /** The same member seen from its other side. */
  mirrored?: boolean;
  /** A single point load, whatever the seed would choose. */
  pointLoad?: boolean;
  /** Properties of the `analysis` block. */
  analysis?: string;
}

const mm = (length) => `${Number(length.toFixed(3))} mm`;

/** A shape, with its gross area, centroid and inertia from its stack of (width, height) rectangles. */
function sectionOf(dice, height) {
  const kind = dice.pick('rectangle', 'tee', 'i_shape', 'box', 'polygon');
  const web = Math.round(height * (kind === 'rectangle' ? dice.between(0.35, 0.7) : dice.between(0.18, 0.35)));
  const [top, bottom] = [dice.between(2.5, 5), dice.between(2.2, 3)].map((times) => Math.round(times * web));
  const flange = Math.round(height * dice.between(0.14, 0.24));
  const common = `material = Mix, height = ${mm(height)}`;
  const upper = `${common}, web = ${mm(web)}, top_width = ${mm(top)}, top_thickness = ${mm(flange)}`;
  const both = `${upper}, bottom_width = ${mm(bottom)}, bottom_thickness = ${mm(flange)}`;
  const corners = [
    [-web, 0],
    [web, 0],
    [1.5 * web, height],
    [-1.5 * web, height],
  ];
  const [text, stack] = {
    rectangle: [`${common}, width = ${mm(web)}`, [[web, height]]],
    tee: [
      upper,
      [
        [web, height - flange],
        [top, flange],
      ],
    ],
    i_shape: [
      both,
      [
        [bottom, flange],
        [web, height - 2 * flange],
        [top, flange],
      ],
    ],
    box: [
      both,
      [
        [bottom, flange],
        [2 * web, height - 2 * flange],
        [top, flange],
      ],
    ],
    polygon: [
      `material = Mix, points = [${corners.map(([y, z]) => `(${mm(y)}, ${mm(z)})`).join(', ')}]`,
      [
        [2.25 * web, height / 2],
        [2.75 * web, height / 2],
      ],
    ],
  }[kind];
  let [level, area, first, second] = [0, 0, 0, 0];
  for (const [width, depth] of stack) {
    area += width * depth;
    first += width * depth * (level + depth / 2);
    second += (width * ((level + depth) ** 3 - level ** 3)) / 3;
    level += depth;
  }
  return { text: `${kind} { ${text} }`, height, area, centroid: first / area, inertia: second - first ** 2 / area };
}

function layoutOf(dice) {
  const span = 100 * Math.round(dice.between(50, 260));
  const spans = Array.from(
    { length: dice.pick(1, 1, 1, 2, 2, 3, 4) },
    () => 100 * Math.round((span * dice.between(0.8, 1)) / 100),
  );
  const [left, right] = [0, 1].map(() =>
    dice.chance(0.2) ? 100 * Math.round((span * dice.between(0.08, 0.22)) / 100) : 0,
  );
  const supports = spans.reduce((places, each) => [...places, places.at(-1) + each], [left]);
  return { span, supports, length: supports.at(-1) + right, hogs: spans.length > 1 || left + right > 0 };
}

/** A tendon whose stress at transfer stays within what the codes allow. */
function tendonOf(dice, type, share, { supports, length }, section, fck, place) {
  const { height, area, centroid, inertia } = section;
  const low = Math.max(0.12 * height, centroid - dice.between(0.25, 0.5) * height);
  const high = Math.min(0.88 * height, centroid + dice.between(0.1, 0.3) * height);
  const deviators =
    type === 'external' ? dice.pick([0.5], [1 / 3, 2 / 3]) : type === 'pretensioned' ? [0.35, 0.65] : [0.5];
  const points = [[0, centroid]];
  supports.slice(1).forEach((end, index) => {
    const start = supports[index];
    if (start > 0) points.push([start, index === 0 ? centroid + 0.03 * height : high]);
    for (const at of deviators) points.push([start + at * (end - start), low]);
  });
  if (supports.at(-1) < length) points.push([supports.at(-1), centroid + 0.03 * height]);
  points.push([length, centroid]);
  const listed = points
    .map(([x, z]) => [place(x), z])
    .sort(([a], [b]) => a - b)
    .map(([x, z]) => `(${mm(x)}, ${mm(z)})`)
    .join(', ');
  const kern = centroid - (dice.between(0.5, 1) * inertia) / (area * (height - centroid));
  const level = points.length <= 4 && dice.chance(0.3);
  const curved = (type === 'bonded' || type === 'unbonded') && dice.chance(0.8);
  const profile = level ? `straight(${mm(Math.max(kern, low))})` : `${curved ? 'draped' : 'polyline'}(${listed})`;
  const force = (share * dice.between(0.08, 0.4) * fck) / (1 / area + ((centroid - low) * centroid) / inertia);
  const jacked = `jacking_stress = ${Math.round(dice.between(1250, 1450))} MPa`;
  const jack = dice.pick(place(0) === 0 ? 'left' : 'right', 'both');
  const friction = `friction = ${type === 'bonded' ? 0.19 : 0.07}, jack = ${jack}, anchor_set = 5 mm`;
  const stated =
    type === 'pretensioned'
      ? `${jacked}, transfer_length = ${mm(dice.pick(0, 700))}`
      : dice.pick(`effective_stress = ${Math.round(dice.between(950, 1250))} MPa`, `${jacked}, ${friction}`);
  return {
    force,
    body: `type = ${type}, material = Wire, area = ${(force / 1200).toFixed(1)} mm2, profile = ${profile}, ${stated}`,
  };
}

function testLoadOf(dice, { supports, length }, place, pointLoad) {
  const index = Math.floor(dice.between(0, supports.length - 1));
  const at = (share) => mm(place(supports[index] + share * (supports[index + 1] - supports[index])));
  const share = Number(dice.between(0.35, 0.65).toFixed(2));
  const single = [`point { x = ${at(share)}, force = 1 kN }`, at(share)];
  const [from, to] = [supports[index], supports[index + 1]].map(place).sort((a, b) => a - b);
  const chosen = dice.pick(
    single,
    [`point { x = ${at(1 / 3)}, force = 1 kN }, point { x = ${at(2 / 3)}, force = 1 kN }`, at(0.5)],
    [`distributed { force = 1 kN/m, from = ${mm(from)}, to = ${mm(to)} }`, at(0.5)],
    [`distributed { force = 1 kN/m, from = 0, to = ${mm(length)} }`, at(0.5)],
  );
  return pointLoad ? single : chosen;
}

export function memberOf(seed, { mirrored = false, pointLoad = false, analysis = '' }: Choices = {}): Member {
  const dice = new Dice(seed);
  const layout = layoutOf(dice);
  const { span, length } = layout;
  const place = (x) => (mirrored ? length - x : x);
  const kinds = ['unbonded', 'bonded', 'external', 'pretensioned'];
  const types = dice.chance(0.15)
    ? []
    : dice.chance(0.2)
      ? [dice.pick(...kinds), dice.pick(...kinds)]
      : [dice.pick(...kinds)];
  const section = sectionOf(
    dice,
    10 * Math.round(span / (10 * (types.length > 0 ? dice.between(14, 26) : dice.between(10, 14)))),
  );
  const fck = dice.pick(25, 30, 35, 40, 45, 50, 60, 70);
  const tendons = types.map((type) => tendonOf(dice, type, 1 / types.length, layout, section, fck, place));

  // Whatever the prestress leaves of twice the self weight's moment, bars must carry.
  const weightMoment = (25e-6 * section.area * span ** 2) / 8;
  const prestress = tendons.reduce((sum, { force }) => sum + force, 0);
  const needed = Math.max(0, (2 * weightMoment - 0.5 * section.height * prestress) / (500 * 0.8 * section.height));
  const bare = types.length > 0 && needed === 0 && dice.chance(0.4);
  const bottom = Math.max(needed, section.area * 0.0015 * 15 ** dice.between(0, 1));
  const top = layout.hogs ? Math.max(needed, bottom * dice.between(0.5, 1.2)) : dice.pick(0, 0.3 * bottom);
  const cover = Math.min(60, 0.1 * section.height);
  const bars = bare
    ? []
    : [
        ['Bottom', bottom, cover],
        ['Top', top, section.height - cover],
      ].filter(([, area]) => area > 0);

  const laws = dice.chance(0.7)
    ? ''
    : `, compression = ${dice.pick('mc2010', 'ec2', 'scott', 'zupan_saje')}, tension = ${dice.pick('none', 'brittle', 'exponential', 'softening')}`;
  const [load, control] = testLoadOf(dice, layout, place, pointLoad);
  const supports = layout.supports.map((_, index) => `S${index + 1}`);
  const names = tendons.map((_, index) => `T${index + 1}`);
  const history = dice.chance(0.35);
  const declarations = [
    `analysis { ${analysis} }`,
    `concrete Mix { fck = ${fck} MPa${laws} }`,
    `section Main {\n  ${[section.text, ...bars.map(([name, area, z]) => `bars ${name} { material = Bar, area = ${area.toFixed(0)} mm2, z = ${mm(z)} }`)].join('\n  ')}\n}`,
    `beam Girder { length = ${mm(length)}, section = Main }`,
    ...supports.map(
      (name, index) =>
        `support ${name} { type = ${index === 0 ? 'pin' : 'roller'}, x = ${mm(place(layout.supports[index]))} }`,
    ),
    ...tendons.map(({ body }, index) => `tendon ${names[index]} { ${body} }`),
    `load Test { ${load} }`,
    ...(bare ? [] : [`steel Bar { fy = 500 MPa, hardening = ${dice.pick(0, 0, 1, 2)} GPa }`]),
    ...(tendons.length > 0 ? ['strand Wire { fpu = 1860 MPa }'] : []),
    ...(history ? [`environment { humidity = ${Math.round(dice.between(50, 85))} % }`] : []),
  ];
  const stressing = types.map((type, index) => `${type === 'pretensioned' ? 'release' : 'stress'} ${names[index]}`);
  const timeline = [
    `stage Transfer {\n  ${[...stressing, 'apply self_weight'].join('\n  ')}\n${names.map((name) => `  report before_${name} = tendon_stress(${name})\n`).join('')}}`,
    ...(history ? [`history Service until ${dice.pick(1, 10, 50)} yr { }`] : []),
    `stage Failure {\n  push Test { x = ${control} }\n  report peak = peak_load(Test) -> kN\n}`,
  ];
  return { declarations, timeline, supports, tendons: names, length };
}

export function textOf({ declarations, timeline }: Member) {
  return `${[...declarations, ...timeline].join('\n')}\n`;
}
