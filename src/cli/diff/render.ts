// A comparison for the terminal and for a pull request. Both show the same three tables.
import type { Changes, InputChange, ResultChange } from '../../language/studies/diff/index.js';
import type { CheckResult, ReportResult } from '../../language/run/result.js';
import type { Status } from '../status.js';
import { numberText, quantityText } from '../terminal/numbers.js';
import { type Line, styled } from '../terminal/output.js';
import { tableLines } from '../terminal/table.js';

export interface Comparison {
  status: Status;
  /** What the two sides are called. */
  before: string;
  after: string;
  /** Absent if a side has errors. */
  changes?: Changes;
  notes: string[];
}

interface Row {
  name: string;
  before?: string;
  after?: string;
  percent?: number;
  failing?: boolean;
}

interface Section {
  title: string;
  rows: Row[];
}

export function terminalLines({ before, after, changes, notes }: Comparison): Line[] {
  const tables = sectionsOf(changes).flatMap(({ title, rows }): Line[] => {
    const lines = tableLines(rows.map(terminalCells), '  ');
    return ['', styled('bold', title), ...lines.map((line, i) => (rows[i].failing ? styled('red', line) : line))];
  });
  const closing = [...unchanged(changes), ...notes];
  return [
    styled('bold', `--- ${before}`),
    styled('bold', `+++ ${after}`),
    ...tables,
    ...(closing.length > 0 ? ['', ...closing] : []),
  ];
}

export function markdownLines({ before, after, changes, notes }: Comparison): string[] {
  const tableRow = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const tables = sectionsOf(changes).flatMap(({ title, rows }) => [
    '',
    tableRow([title, 'Before', 'After', 'Change']),
    tableRow(['---', '---', '---', '---:']),
    ...rows.map((row) => tableRow(markdownCells(row))),
  ]);
  const closing = [...unchanged(changes), ...notes.map(code)].flatMap((note) => ['', note]);
  return [`### ${code(before)} → ${code(after)}`, ...tables, ...closing, ''];
}

function terminalCells(row: Row): string[] {
  const { name, before, after } = row;
  if (before === undefined || after === undefined)
    return [name, `${changeText(row)}: ${before ?? after}`.replace(/: $/, '')];
  return [name, `${before} -> ${after}`, changeText(row)];
}

function markdownCells(row: Row): string[] {
  const cells = [row.name, row.before, row.after].map((text) => (text ? code(text).replaceAll('|', '\\|') : ''));
  return [...cells, `${changeText(row)}${row.failing ? ' **fails**' : ''}`.trim()];
}

/** In a code span a model's words are never markup, a link or a mention. */
function code(text: string): string {
  return `\`${text.replaceAll('`', "'")}\``;
}

function changeText({ before, after, percent }: Row): string {
  if (before === undefined) return 'added';
  if (after === undefined) return 'removed';
  return percent === undefined ? '' : `${percent > 0 ? '+' : ''}${numberText(percent, 3)} %`;
}

function unchanged(changes: Changes | undefined): string[] {
  if (!changes) return [];
  const sameResults = changes.reports.length + changes.checks.length === 0;
  if (changes.inputs.length === 0) return [sameResults ? 'No change.' : 'No input changed.'];
  return sameResults ? ['No report or check changed.'] : [];
}

function sectionsOf(changes: Changes | undefined): Section[] {
  if (!changes) return [];
  return [
    { title: 'Inputs', rows: changes.inputs.map(inputRow) },
    { title: 'Reports', rows: changes.reports.map(reportRow) },
    { title: 'Checks', rows: changes.checks.map(checkRow) },
  ].filter(({ rows }) => rows.length > 0);
}

function inputRow({ block, property, ...change }: InputChange): Row {
  return { name: property ? `${block}: ${property}` : block, ...change };
}

function reportRow({ before, after, percent }: ResultChange<ReportResult>): Row {
  const text = ({ value, unit }: ReportResult): string => quantityText(value, unit, digitsFor(percent));
  return { name: (after ?? before)!.name, before: before && text(before), after: after && text(after), percent };
}

function checkRow({ before, after, percent }: ResultChange<CheckResult>): Row {
  const text = ({ actual, operator, expected, tolerance, unit, passed }: CheckResult): string => {
    const limit =
      tolerance === undefined
        ? quantityText(expected, unit)
        : `${numberText(expected)} +- ${quantityText(tolerance, unit)}`;
    return `${passed ? 'passed' : 'FAILED'} (${numberText(actual, digitsFor(percent))} ${operator} ${limit})`;
  };
  const { period, text: condition } = (after ?? before)!;
  const name = `${period ? `${period}: ` : ''}${condition.replace(/\s+/g, ' ')}`;
  return {
    name,
    before: before && text(before),
    after: after && text(after),
    percent,
    failing: after?.passed === false,
  };
}

/** Enough to show a small change. */
function digitsFor(percent = 100): number {
  return Math.min(Math.max(4, 4 - Math.floor(Math.log10(Math.abs(percent)))), 8);
}
