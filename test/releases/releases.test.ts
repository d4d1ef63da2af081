import { describe, expect, test } from 'vitest';
import { execute } from '../cli/pbm.js';
import { breaches, expectResultsOfRelease, isSlow, models, recorded } from './releases.js';

describe.concurrent('release 0.1.0', () => {
  const program = 'test/releases/0.1.0/program.mjs';

  test('its program sees what it saw', async () => {
    const { status, stdout, stderr } = await execute(process.execPath, [program]);
    expect(status, stderr).toBe(0);
    expect(breaches(recorded(program.replace(/mjs$/, 'json')), JSON.parse(stdout))).toEqual([]);
  });

  test('its program fits the declared types', async () => {
    const flags = '--ignoreConfig --noEmit --allowJs --checkJs --strict --noImplicitAny false --skipLibCheck';
    const args = ['node_modules/typescript/bin/tsc', ...`${flags} --module nodenext --types node`.split(' '), program];
    expect(await execute(process.execPath, args)).toMatchObject({ status: 0, stdout: '' });
  });

  test('its 11 examples and 7 templates are all here', () => expect(models).toHaveLength(18));

  test.each(models.filter((file) => !isSlow(file)))('%s', expectResultsOfRelease);
});

describe('the comparison', () => {
  const then = { value: 100, unit: 'kN', message: 'Old words.', checks: [{ passed: true }], diagnostics: [] };

  test('allows new fields, words and warnings, and 0.5 %', () => {
    const diagnostics = [{ severity: 'warning', code: 'new/code' }];
    expect(breaches(then, { ...then, value: 100.4, message: 'New words.', added: 1, diagnostics })).toEqual([]);
  });

  test.each([
    { value: 100.6 },
    { value: NaN },
    { value: null },
    { value: '100' },
    { unit: 'N' },
    { message: undefined },
    { checks: [] },
    { diagnostics: [{ severity: 'error', code: 'new/code' }] },
    { checks: [{ passed: false }] },
  ])('refuses %o', (change) => expect(breaches(then, { ...then, ...change })).toHaveLength(1));
});
