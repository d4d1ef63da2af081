import { expect, it } from 'vitest';
import { afterMessage, rangeOf, stateName } from '../../src/view/ui/state.js';

const start = { uri: 'file:///a.pbm', results: 0, choices: { tab: 'time' } };
const result = { type: 'result', result: { title: 'First' } };
const after = (...messages) => messages.reduce(afterMessage, start);

it('keeps the last good result while the text is broken, and the choices after the next', () => {
  const broken = [result, { type: 'running' }, { type: 'outOfDate', reason: 'The text has an error.' }];
  expect(stateName(after(...broken))).toBe('out-of-date');
  expect(after(...broken).result.title).toBe('First');
  expect(stateName(after(...broken, result))).toBe('current');
  expect(after(...broken, result).choices).toEqual({ tab: 'time' });
});

it('forgets results and choices for another document only', () => {
  expect(after(result, { type: 'document', uri: start.uri }).choices).toEqual({ tab: 'time' });
  expect(after(result, { type: 'document', uri: 'file:///b.pbm' })).toEqual({
    uri: 'file:///b.pbm',
    results: 1,
    choices: {},
  });
});

it('tells a stage from a load of the same name', () => {
  const inputs = ['load', 'stage'].map((kind, line) => ({ kind, name: 'Live', range: { line }, blocks: [] }));
  expect(rangeOf(inputs, { name: 'Live' })).toEqual({ line: 0 });
  expect(rangeOf(inputs, { name: 'Live', period: true })).toEqual({ line: 1 });
});
