// Writes docs/reference.md from the schema.
import { describeType, signatureOf } from '../../src/language/schema/describe.js';
import {
  ACTIONS,
  BLOCKS,
  FUNCTIONS,
  HISTORY,
  PROFILES,
  PUSH,
  QUERIES,
  STAGE,
  STATEMENTS,
} from '../../src/language/schema/index.js';
import { Display } from '../../src/language/units/display.js';
import { MEASURES } from '../../src/language/units/measures.js';
import { UNITS } from '../../src/language/units/units.js';

const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (heads, rows) => [heads, heads.map(() => '---'), ...rows].map(row).join('\n');

function defaultOf({ required, requiredOn, default: fallback }) {
  if (fallback) return `${fallback.computed ? fallback.text : code(fallback.text)} (${fallback.source})`;
  return required ? 'required' : requiredOn ? `required on a ${requiredOn}` : '';
}

function propertyTable(properties, head = 'Property') {
  const rows = properties.map((property) => [
    code(property.name),
    property.type.kind === 'law' ? `[a law](#${property.name}-laws)` : describeType(property.type),
    defaultOf(property),
    property.help + (property.only ? ` Only on a ${property.only}.` : ''),
  ]);
  return rows.length > 0 ? [table([head, 'Value', 'Default', 'Meaning'], rows)] : [];
}

function blockPart(block, outer?) {
  const name = { always: ' NAME', optionally: ' [NAME]', never: '' }[block.named];
  const groups = block.oneOf?.map((group) => group.map(code).join(' with '));
  const notes = [
    block.help,
    block.only && `Only on a ${block.only}.`,
    groups && `Give exactly one of: ${groups.join('; ')}.`,
  ];
  return [
    `${outer ? '####' : '###'} ${code(block.keyword + name)}${outer ? ` in ${code(outer.keyword)}` : ''}`,
    notes.filter(Boolean).join(' '),
    ...propertyTable(block.properties),
    ...(block.blocks ?? []).flatMap((inner) => blockPart(inner, block)),
  ];
}

function callsPart(calls) {
  const parameters = calls.flatMap((call) => call.parameters.map((p) => ({ ...p, name: `${call.name}: ${p.name}` })));
  return [
    table(
      ['Form', 'Meaning'],
      calls.map((call) => [code(signatureOf(call)), call.help]),
    ),
    ...propertyTable(parameters, 'Parameter'),
  ];
}

function queriesPart() {
  const places = { solve: 'a stage or history', model: 'any report or check', nothing: 'any expression' };
  const rows = QUERIES.map((query) => [
    [...new Set((query.only ? [query.only] : ['beam', 'slab']).map((member) => code(signatureOf(query, member))))].join(
      ', on a slab ',
    ),
    MEASURES[query.result].noun,
    places[query.needs],
    query.help + (query.only ? ` Only on a ${query.only}.` : ''),
  ]);
  return table(['Query', 'Gives', 'May be used in', 'Meaning'], rows);
}

function unitsPart() {
  const nounOf = (unit) => new Display().noun(unit.dimension);
  const symbolsOf = (noun) => UNITS.filter((unit) => nounOf(unit) === noun).map(({ symbol }) => code(symbol));
  return table(
    ['For', 'Units'],
    [...new Set(UNITS.map(nounOf))].map((noun) => [noun, symbolsOf(noun).join(' ')]),
  );
}

export function referencePage() {
  const laws = BLOCKS.flatMap(({ properties }) => properties).filter(({ type }) => type.kind === 'law');
  const parts = [
    '# Language reference',
    'This page lists every block, property, law and query. [The language](language.md) gives the rules that apply to all of them. The source of each default follows it in parentheses, and anything in square brackets may be left out.',
    'The editor shows the same help when you point at a word. The command `npm run docs:reference` writes this page from it.',
    '## Statements',
    table(
      ['Form', 'Meaning'],
      STATEMENTS.map(({ form, help }) => [code(form), help]),
    ),
    '## Declarations',
    ...BLOCKS.flatMap((block) => blockPart(block)),
    '## The timeline',
    ...blockPart(STAGE),
    table(
      ['Action', 'Meaning'],
      ACTIONS.map(({ verb, help }) => [code(verb), help]),
    ),
    ...blockPart(PUSH),
    ...blockPart(HISTORY),
    '## Profiles',
    'A profile gives the height of a tendon above the soffit, along the member.',
    ...callsPart(PROFILES),
    '## Laws',
    'Write a law as its name alone, such as `creep = ec2`, or with parameters in order or by name, such as `creep = aci209(ultimate = 2.35)`. The first law in each table is the default.',
    ...laws.flatMap(({ name, type }) => [`### ${code(name)} laws`, ...callsPart(type.laws)]),
    '## Queries',
    'A query returns a result, usually for a `report` or a `check`. In a stage or a history, it reads the state at the end of that stage or history.',
    queriesPart(),
    '## Functions',
    table(
      ['Form', 'Meaning'],
      FUNCTIONS.map((call) => [code(signatureOf(call)), call.help]),
    ),
    '## Units',
    'Combine units with `*`, `/` and powers, as in `kN/cm2`. A unit of force may be joined directly to a unit of length, as in `kNm`.',
    unitsPart(),
  ];
  return `${parts.join('\n\n')}\n`;
}
