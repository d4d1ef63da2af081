// What the model's author asked to see and to have checked.
import type { JSX } from 'preact';
import type { CheckResult, ReportResult, RunResult } from '../../language/run/result.js';
import { tableCsv } from '../content/csv.js';
import { formatNumber, withUnit } from '../content/numbers.js';
import { checkTable, reportTable, verdict } from '../content/summary.js';
import { Card, Scroller } from '../ui/card.js';
import { usePage } from '../ui/context.js';
import { AtRange, lineRange } from '../ui/reveal.js';

function sideBySide({ reports, checks }: RunResult): boolean {
  return reports.length > 0 && checks.length > 0 && checks.every(({ text }) => text.length <= 26);
}

export function Reports({ result, earlier }: { result: RunResult; earlier?: RunResult }): JSX.Element | null {
  const { baseline } = usePage();
  if (result.reports.length === 0) return null;
  return (
    <Card id="reports" title="Reports" wide={!sideBySide(result)} csv={() => tableCsv(reportTable(result))}>
      <Scroller label="Reports">
        <table>
          <thead>
            <tr>
              <th scope="col">Report</th>
              <th scope="col" class="number">
                Value
              </th>
              <th scope="col">Unit</th>
              {baseline && (
                <th scope="col" class="number">
                  {baseline.label}
                </th>
              )}
              {baseline && (
                <th scope="col" class="number">
                  Change
                </th>
              )}
              <th scope="col">Stage</th>
            </tr>
          </thead>
          <tbody>
            {result.reports.map((report) => {
              const { name, value, unit, line, period } = report;
              const old = earlier?.reports.find((other) => other.name === name);
              return (
                <tr data-report={name} data-value={value} data-unit={unit}>
                  <td>
                    <AtRange range={lineRange(line)}>{name}</AtRange>
                  </td>
                  <td class="number strong">{formatNumber(value)}</td>
                  <td>{unit}</td>
                  {baseline && <td class="number">{old ? withUnit(old.value, old.unit) : 'none'}</td>}
                  {baseline && <td class="number">{old && changeOf(report, old)}</td>}
                  <td>{period}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}

function changeOf(now: ReportResult, old: ReportResult): string {
  if (now.unit !== old.unit || old.value === 0) return '';
  const change = Number(((100 * (now.value - old.value)) / Math.abs(old.value)).toFixed(2));
  return `${change > 0 ? '+' : ''}${formatNumber(change)} %`;
}

export function Checks({ result }: { result: RunResult }): JSX.Element | null {
  if (result.checks.length === 0) return null;
  return (
    <Card id="checks" title="Checks" wide={!sideBySide(result)} csv={() => tableCsv(checkTable(result))}>
      <Scroller label="Checks">
        <table>
          <thead>
            <tr>
              <th scope="col">Verdict</th>
              <th scope="col">Check</th>
              <th scope="col" class="number">
                Actual
              </th>
              <th scope="col" class="number">
                Required
              </th>
              <th scope="col">Stage</th>
            </tr>
          </thead>
          <tbody>
            {result.checks.map((check) => (
              <tr data-check={check.line} data-passed={String(check.passed)}>
                <td
                  class={check.passed ? 'verdict good' : 'verdict bad'}
                >{`${check.passed ? '✓' : '✗'} ${verdict(check)}`}</td>
                <td class="code">
                  <AtRange range={lineRange(check.line)}>{check.text}</AtRange>
                </td>
                <td class="number strong">{withUnit(check.actual, check.unit)}</td>
                <td class="number">{requirement(check)}</td>
                <td>{check.period}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}

function requirement({ operator, expected, tolerance = 0, unit }: CheckResult): string {
  if (operator === '==') return `${formatNumber(expected)} ± ${withUnit(tolerance, unit)}`;
  return `${operator.replace('<=', '≤').replace('>=', '≥')} ${withUnit(expected, unit)}`;
}
