import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const CORES = availableParallelism();
const BROWSER = 'test/**/*.browser.test.ts';
const SLOW = 'test/**/*.slow.test.ts';
const PACKAGE = 'test/package/*.test.ts';

// No test is timed. The limit only ends one that hangs.
const project = (name, include, exclude = []) => ({
  test: {
    name,
    include,
    exclude,
    maxWorkers: CORES,
    maxConcurrency: CORES,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      project('main', ['test/**/*.test.{ts,tsx,mjs}'], [BROWSER, SLOW, PACKAGE]),
      project('browser', [BROWSER]),
      project('slow', [SLOW]),
      project('package', [PACKAGE]),
    ],
  },
});
