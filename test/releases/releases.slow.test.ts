import { test } from 'vitest';
import { expectResultsOfRelease, isSlow, models } from './releases.js';

test.concurrent.each(models.filter(isSlow))('%s', expectResultsOfRelease);
