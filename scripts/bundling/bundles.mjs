import { build } from 'esbuild';

const node = { platform: 'node', target: 'node20' };

// VS Code loads CommonJS only, and Node starts it sooner.
const commonJs = {
  ...node,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  external: ['vscode'],
  define: { 'import.meta.dirname': '__dirname' },
};

const bundles = {
  cli: { ...commonJs, entryPoints: { cli: 'src/cli/main.ts', 'sweep-worker': 'src/cli/sweep/worker.ts' } },
  extension: { ...commonJs, entryPoints: { extension: 'src/extension/main.ts' } },
  server: { ...commonJs, entryPoints: { server: 'src/extension/server.ts' } },
  worker: { ...commonJs, entryPoints: { worker: 'src/extension/worker.ts' } },
  library: {
    ...node,
    format: 'esm',
    entryPoints: { index: 'src/index.ts' },
    // Langium brings vscode-jsonrpc, which is CommonJS and requires Node's own modules.
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
  },
  view: {
    platform: 'browser',
    target: 'es2022',
    format: 'iife',
    entryPoints: [
      { in: 'src/view/main.ts', out: 'view' },
      { in: 'src/view/style.css', out: 'view' },
    ],
  },
};

export const bundleNames = Object.keys(bundles);

export function bundle(name, outdir, dev) {
  return build({
    ...bundles[name],
    outdir,
    bundle: true,
    metafile: true,
    minify: !dev,
    sourcemap: dev,
    logLevel: 'warning',
  });
}
