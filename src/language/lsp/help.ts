// The schema as Markdown, for hover, completion and signature help.
import { capitalised } from '../text/diagnostics.js';
import type { InputBlock } from '../run/result.js';
import { describeType } from '../schema/describe.js';
import {
  applicable,
  type BlockSchema,
  type CallSchema,
  type MemberKind,
  type PropertySchema,
} from '../schema/index.js';

export function typeText(type: PropertySchema['type']): string {
  return describeType(type).replaceAll('`', '');
}

export function propertyHelp({ name, type, help, default: fallback }: PropertySchema): string {
  const text = fallback && (fallback.computed ? fallback.text : `\`${fallback.text}\``);
  return paragraphs(`**${name}**: ${describeType(type)}`, help, fallback && `Default: ${text} (${fallback.source}).`);
}

export function blockHelp({ keyword, help, properties, blocks = [], oneOf }: BlockSchema, member: MemberKind): string {
  const words = (names: readonly string[], between = ', '): string => names.map((name) => `\`${name}\``).join(between);
  const list = (title: string, items: string): string | undefined => (items ? `${title}: ${items}.` : undefined);
  const all = applicable(properties, member).filter(({ name }) => !oneOf?.flat().includes(name));
  const named = (isRequired: boolean): string[] =>
    all.filter((each) => !!each.required === isRequired).map(({ name }) => name);
  const alternatives = oneOf?.map((group) => words(group, ' and ')).join(' or ');
  return paragraphs(
    `**${keyword}**`,
    help,
    list('Needs', [words(named(true)), alternatives].filter(Boolean).join(', and ')),
    list('May have', words(named(false))),
    list('Holds', words(blocks.filter(({ only }) => (only ?? member) === member).map((inner) => inner.keyword))),
  );
}

export function callHelp(call: CallSchema, member: MemberKind): string {
  const lines = applicable(call.parameters, member).map(({ name, help }) => `- \`${name}\`: ${help}`);
  return paragraphs(call.help, lines.join('\n'));
}

/** What a block states, and the defaults that it takes. */
export function inputTable({ properties }: Pick<InputBlock, 'properties'>): string {
  const hasDefaults = properties.some(({ source }) => source !== undefined);
  const rows = properties.map(({ name, value, source }) => [name, value, ...(hasDefaults ? [source ?? ''] : [])]);
  const head = ['property', 'value', ...(hasDefaults ? ['default from'] : [])].map(capitalised);
  // A hover's table has no padding of its own.
  const cell = (text: string): string => `${asText(text)}&emsp;`;
  const lines = [head.map(cell), head.map(() => ':--'), ...rows.map((row) => row.map(cell))];
  return rows.length === 0 ? '' : lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A fence longer than any inside, so that the text stays text. */
export function code(text: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}pbm\n${text}\n${fence}`;
}

export function asText(text: string): string {
  return text.replace(/[\\`*_[\]<>|~&]/g, '\\$&').replace(/\s+/g, ' ');
}

export function paragraphs(...texts: (string | undefined | false)[]): string {
  return texts.filter(Boolean).join('\n\n');
}
