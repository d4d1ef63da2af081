import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { validateText } from '../../src/language/run/run.js';
import { ALL_BLOCKS } from '../../src/language/schema/index.js';
import { dimensionOf } from '../../src/language/units/measures.js';
import { parseUnit } from '../../src/language/units/units.js';
import { referencePage } from './reference-page.js';

test('docs/reference.md is current: `npm run docs:reference` writes it', async () => {
  await expect(referencePage()).toMatchFileSnapshot('../../docs/reference.md');
});

test('every bound and default of the schema has the dimension of its property', () => {
  const withParameters = (property) => [property, ...(property.type.laws ?? []).flatMap((law) => law.parameters)];
  const quantities = ALL_BLOCKS.flatMap(({ properties }) => properties.flatMap(withParameters)).filter(
    ({ type }) => type.kind === 'quantity',
  );
  expect(quantities.length).toBeGreaterThan(100);
  for (const { name, type, default: fallback } of quantities) {
    const texts = [
      type.above,
      type.min,
      type.max,
      type.below,
      ...(type.usual ?? []),
      !fallback?.computed && fallback?.text,
    ];
    for (const text of texts.filter((known) => known && known !== '0')) {
      expect(parseUnit(text.split(' ')[1] ?? '').dimension, `${name}: ${text}`).toEqual(dimensionOf(type.measure));
    }
  }
});

test('the models in docs/language.md are sound', async () => {
  const page = readFileSync(new URL('../../docs/language.md', import.meta.url), 'utf8');
  const models = [...page.matchAll(/```pbm\n(model [^]*?)```/g)].map(([, text]) => text);
  expect(models.length).toBeGreaterThan(2);
  for (const text of models) expect(await validateText(text)).toEqual([]);
});
