// What the solver refuses or warns of before it solves.
import { LINEAR } from '../interactions/members.js';
import { beam, GROSS, SIMPLE } from '../models.js';
import { BARS, DECK, elastic, type Group, LINE_LOAD, onWalls, reinforced, tendon, WEIGH } from './fixture.js';

const meshed = (settings) => `${beam({ analysis: `${LINEAR}, ${settings}` })} ${SIMPLE} ${WEIGH}`;
const RIBS = 'ribs { direction = y, count = 4, spacing = 1.5 m, width = 200 mm, height = 200 mm }';
const STIRRUPS = 'stirrups { material = B500, area = 100 mm2, spacing = 100 mm }';
const marked = (text, words) => text.replace(words, '«$&');
const planeStress = (options) => elastic(options, 'plane_stress');

export const MESHES: Group = {
  errors: [
    ['analysis/layers', `${onWalls({ analysis: `${LINEAR}, elements = 4, layers = «⟨1|2⟩` })} ${WEIGH}`],
    ['analysis/too-few-elements', `${onWalls({ analysis: `${LINEAR}, elements = «⟨2|12⟩`, inside: RIBS })} ${WEIGH}`],
    ['limit/fibres', meshed('elements = 100, layers = «⟨300000|300⟩')],
    ['limit/layers', meshed('theory = plane_stress, elements = 2, layers = «⟨201|20⟩')],
    ['limit/precision', meshed('layers = 2, elements = «⟨20001|2000⟩')],
    ['limit/unknowns', meshed('theory = plane_stress, elements = «⟨1000000|100⟩')],
    ['limit/steps', `${reinforced()} «stage S { push P { x = L/2, by = 1 mm, steps = ⟨1000001|10⟩ } }`],
    [
      'plane/parts-apart',
      marked(`${planeStress({ bars: DECK.replace('600 mm', '⟨650|600⟩ mm') })} ${WEIGH}`, 'section Main'),
      ['section/gap'],
    ],
    [
      'plane/zones-apart',
      `${planeStress({ inside: 'zone { from = L/2, to = L, section = High }' })} ${WEIGH}
      «section High { rectangle { material = C, width = 300 mm, height = 600 mm, z = ⟨600|300⟩ mm } }`,
    ],
  ],
  warnings: [
    ['analysis/coarse', `${reinforced({ analysis: `${GROSS}, elements = «⟨11|12⟩` })} ${WEIGH}`],
    ['analysis/coarse', `${reinforced({ analysis: `${GROSS}, layers = «⟨9|10⟩` })} ${WEIGH}`],
    [
      'plane/no-stirrups',
      marked(
        `${reinforced({ analysis: `${GROSS}, theory = plane_stress`, concrete: 'tension = none', bars: `${BARS}\n⟨|${STIRRUPS}⟩` })} stage S { }`,
        'section Main',
      ),
    ],
  ],
};

const profiled = (profile) =>
  `${elastic()} ${tendon().replace('straight(200 mm)', `«${profile}`)} stage S { stress T }`;

export const TENDONS: Group = {
  errors: [
    ['profile/too-few-points', profiled('polyline((0, 0.2 m)⟨|, (L, 0.2 m)⟩)')],
    ['profile/order', profiled('polyline((0, 0.2 m), (⟨0|1 m⟩, 0.3 m), (L, 0.2 m))')],
    ['profile/gap', profiled('chain(polyline((0, 0.3 m), (5 m, 0.2 m)), polyline((⟨6|5⟩ m, 0.2 m), (L, 0.3 m)))')],
    [
      'profile/inflection',
      profiled('draped((0, 0.3 m), (4 m, 0.1 m), (5 m, 0.5 m), (6 m, 0.1 m), (L, 0.3 m), inflection = ⟨0.3|0.1⟩)'),
    ],
    [
      'tendon/set-takes-all',
      `${elastic()} ${tendon().replace('effective_stress = 1250 MPa', 'jacking_stress = 300 MPa, anchor_set = «⟨16|15⟩ mm')}
      stage S { stress T }`,
    ],
    [
      'tendon/beyond-curve',
      `${reinforced().replace('fpu = 1860 MPa', '$&, fpy = ⟨1000|1300⟩ MPa, curve = bilinear(hardening = 0)')}
      ${tendon().replace('1250', '«1250')} stage S { stress T, apply self_weight }`,
    ],
    [
      'tendon/bonded-across-hinge',
      `${elastic()} ${marked(tendon('type = bonded'), 'straight')}
      support Pier { type = roller, x = L/2 }, joint H { type = hinge, x = L/2 }
      stage S { ⟨|lock H,⟩ stress T }`,
    ],
  ],
  warnings: [
    [
      'push/before-grouting',
      `${elastic()} ${tendon('type = bonded')} ${LINE_LOAD}
      «stage S { stress T, grout T ⟨|}\nstage Later {⟩\n push Q { x = L/2, by = 1 mm } }`,
    ],
  ],
};

const lasting = (concrete, more = '') => `${elastic({ concrete })} ${more}\n ${WEIGH} history H until 1000 d { }`;
const air = (temperature) => `environment { humidity = 60 %, temperature = ${temperature} degC }`;

export const MATERIALS: Group = {
  errors: [
    ['concrete/impossible-curve', `${reinforced().replace('E = 30 GPa', 'E = «⟨15|25⟩ GPa')} stage S { apply P }`],
    [
      'concrete/impossible-curve',
      `${reinforced({ concrete: 'tension = «softening(eps_end = ⟨0.05|0.5⟩ permille)' })} stage S { apply P }`,
    ],
    ['time/missing-humidity', lasting('creep = «mc2010', `⟨|${air(20)}⟩`)],
  ],
  warnings: [
    ['time/outside-range', lasting('creep = «mc2010', 'environment { humidity = ⟨39|40⟩ % }')],
    ['time/too-young', `${elastic({ concrete: 'ageing = aci209, cast = «⟨28|21⟩ d' })} ${WEIGH}`],
    [
      'time/poor-fit',
      lasting(
        'creep = «measured([(0, 0), ⟨|(0.1 d, 0.1), (0.3 d, 0.2), (1 d, 0.35), (3 d, 0.55), (10 d, 0.9), (30 d, 1.3),⟩ (100 d, ⟨2|1.7⟩)⟨|, (300 d, 1.9), (1000 d, 2)⟩])',
      ),
    ],
    [
      'time/relaxation-temperature',
      `${elastic().replace('relaxation = none', 'relaxation = ec2')} ${tendon()} ${air('«⟨35|20⟩')}
      stage S { stress T } history H until 100 d { }`,
    ],
    [
      'creep/nonlinear',
      `${marked(elastic({ concrete: 'creep = exponential(ultimate = 2, time_constant = 100 d)' }), 'concrete C')}
      load N { axial { x = L, force = -⟨20|12⟩ MPa * 0.18 m2 } }
      stage S { apply N } history H until 100 d { }`,
    ],
  ],
  notes: [['time/temperature-not-used', lasting('shrinkage = «ec2', air('⟨30|20⟩'))]],
};

const sinking = (name) => `load Sink { settlement { support = ${name}, by = 5 mm } }`;
const COLUMN = 'support Column { type = roller, x = 3 m, y = 2 m, size = 400 mm }';
const HINGED = `${elastic()} joint H { type = hinge, x = 4 m }\n`;

export const SUPPORTS: Group = {
  errors: [
    ['structure/mechanism', `${HINGED} ⟨|support Pier { type = roller, x = 4 m }⟩\n «${WEIGH}`],
    [
      'support/settles-apart',
      `${elastic()} support Twin { type = roller, x = L⟨|, lift_off = true⟩ } ${sinking('Twin')} «stage S { apply Sink }`,
      ['place/twice'],
    ],
  ],
  warnings: [
    [
      'support/corner-settles',
      `${onWalls()} support Back { type = roller, edges = back }
      load Sink { settlement { support = Back, by = 5 mm } ⟨|, settlement { support = Sides, by = 5 mm }⟩ }
      «stage S { apply Sink }`,
    ],
    ['support/in-wall', `${onWalls()} «${COLUMN.replace('3 m', '⟨0.1|1⟩ m')} ${WEIGH}`],
    [
      'support/same-point',
      `${onWalls()} «${COLUMN} support Prop { type = roller, x = ⟨3|4⟩ m, y = 2 m, size = 300 mm } ${WEIGH}`,
    ],
    [
      'support/too-close',
      `${marked(elastic(), 'support Left')} support Next { type = roller, x = ⟨140|160⟩ mm } ${WEIGH}`,
    ],
    [
      'joint/load-on-hinge',
      `${HINGED} support Pier { type = roller, x = 4 m }
      «load M { couple { x = ⟨4|4.1⟩ m, moment = 48 kNm } } stage S { apply M }`,
    ],
    [
      'joint/pin-under-hinge',
      `${HINGED.replace('type = pin', 'type = roller')} «support Pier { type = pin, x = 4 m, z = ⟨0|300 mm⟩ }
      load N { axial { x = 1 m, force = 100 kN } } stage S { apply N }`,
    ],
  ],
};

const COMPOSITE = elastic({ bars: DECK });

export const LOADS: Group = {
  warnings: [
    [
      'load/centroid-steps',
      `${elastic({ inside: 'zone { from = L/2, to = L, section = Deep }' })}
      section Deep { rectangle { material = C, width = 300 mm, height = 800 mm } }
      «load N { axial { x = L/2, force = 100 kN⟨|, z = 300 mm⟩ } } stage S { apply N }`,
    ],
    [
      'weight/factor-skips',
      `${COMPOSITE} stage A { apply self_weight } stage B { activate Deck }
      «stage C { apply 2 * self_weight⟨|(Deck)⟩ }`,
    ],
    [
      'weight/never-applied',
      `${marked(COMPOSITE, 'rectangle Deck')} stage A { apply self_weight } stage B { activate Deck⟨|, apply self_weight⟩ }`,
    ],
  ],
  notes: [
    ['weight/added', `${elastic()} stage A { ⟨apply self_weight|⟩ } «stage B { apply 0.5 * self_weight }`],
    ['weight/none-added', `${elastic()} stage A { ⟨apply self_weight|⟩ } «stage B { apply self_weight }`],
  ],
};
