import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { reportHtml } from '../../src/view/export/html.js';
import { attributes, startBrowser } from './browser.js';
import { PUSHED_BEAM, solved } from './models.js';

let browser, result;
beforeAll(async () => {
  browser = await startBrowser();
  ({ result } = await solved(PUSHED_BEAM));
});
afterEach(async () => expect(await browser.closePages()).toEqual([]));
afterAll(() => browser.stop());

const loadedBy = async (factor, set) =>
  (await solved(PUSHED_BEAM.replace(/push Jacks.*\n.*/, `apply ${factor} * Jacks\nreport capacity = 60 kN`), set))
    .result;

it('shows that the baseline collapsed, and its checks and inputs', async () => {
  const { page, post, lastSent } = await browser.openWebview();
  const baseline = { label: 'HEAD', result: await loadedBy(500, { As: '300 mm2' }) };
  await post({ type: 'result', result, baseline });
  expect(await page.textContent('[data-alert=baseline-stopped]')).toContain('During Test');
  expect(await page.textContent('[data-earlier=failure]')).toBe('HEAD: stopped early');
  expect(await page.textContent('[data-earlier=check]')).toBe('not reached');
  await page.click('[data-tab=inputs]');
  expect(await page.locator('[data-changed]').first().textContent()).toMatch(/As600.*300/);

  await post({ type: 'result', result: baseline.result, baseline: { label: 'HEAD', result: await loadedBy(1) } });
  await page.click('[data-tab=overview]');
  await page.click('[data-card=reports] [data-action=csv]');
  expect((await lastSent()).content).toMatch(/Value \(HEAD\).*\r\ncapacity,,,,,60,kN/);

  await post({ type: 'result', result: await loadedBy(1), baseline: { label: 'HEAD', result } });
  expect(await page.textContent('[data-earlier=failure]')).toBe('HEAD: Concrete crushes');
});

it('lets a zoom go when the new data lie outside it', async () => {
  const { page, post } = await browser.openWebview();
  await post({ type: 'result', result });
  const chart = page.locator('[data-chart=load-deflection]');
  await chart.locator('canvas').press('+');
  expect(await chart.getAttribute('data-zoomed')).toBe('true');
  await post({ type: 'result', result: (await solved(PUSHED_BEAM, { As: '3000 mm2' })).result });
  expect(await chart.getAttribute('data-zoomed')).toBe('false');
});

it('opens before the collapse, prints each stage, and names its file, commit and date', async () => {
  const origin = { file: 'a"b.pbm', commit: { id: '0123456789', modified: true } };
  const page = await browser.open(await reportHtml(result, browser.assets, undefined, origin));
  expect(await page.textContent('.origin')).toMatch(/^a"b.pbm · commit 0123456, with changes .* · \d{4}-\d\d-\d\d/);
  await page.click('[data-tab=diagrams]');
  expect(await page.textContent('[data-instant]')).toContain('End of Transfer');
  await page.evaluate('dispatchEvent(new Event("beforeprint"))');
  const states = await page.locator('.state').allTextContents();
  expect(states.map((text) => text.split(',')[0])).toEqual(['End of Transfer', 'Test']);
  expect((await attributes(page, 'data-chart')).filter((id) => id === 'moment')).toHaveLength(2);
});

it('labels once the bars that are repeated in every segment of a box', async () => {
  const box = readFileSync(new URL('../../examples/segmental-box-girder.pbm', import.meta.url), 'utf8');
  const { page, post } = await browser.openWebview();
  await post({ type: 'result', result: (await solved(box)).result });
  const labels = await page.locator('[data-card=section-Box] .callout').allTextContents();
  expect(labels.filter((label) => label.startsWith('Bars'))).toHaveLength(2);
});
