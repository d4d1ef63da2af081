// A user's program, written against release 0.1.0. It prints all that it sees, which program.json holds for that
// release. Do not edit either to make a test pass: they stand for programs that we cannot edit.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { run, validate } from 'pbm';

const manifestPath = createRequire(import.meta.url).resolve('pbm/package.json');
const manifest = JSON.parse(readFileSync(manifestPath, 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'pbm-program-'));
const at = (name) => join(folder, name);

const materials = 'concrete C30 { fck = 30 MPa }\nsteel B500 { fy = 500 MPa }\n';
const beam = `model "Lintel"
import "materials.pbm"

let L = 4 m
let q = 5 kN/m

section Main {
  rectangle { material = C30, width = 200 mm, height = 400 mm }
  bars { material = B500, area = 400 mm2, z = 40 mm }
}

beam Lintel { length = L, section = Main }
support Left { type = pin, x = 0 }
support Right { type = roller, x = L }
load Wall { distributed { force = q } }

stage Service {
  apply Wall
  report sag = deflection(L / 2) -> mm
  report midspan = moment(L / 2) -> kNm
  check midspan < 12 kNm
}
`;
const longer = beam.replace('L = 4 m', 'L = 4.2 m');
const wrong = beam.replace('200 mm', '200');
const files = { materials, beam, longer, wrong, untidy: 'let   a=1\nreport r=a\n' };
for (const [name, text] of Object.entries(files)) writeFileSync(at(`${name}.pbm`), text);

async function useLibrary() {
  /** @type {import('pbm').Options} */
  const options = { path: 'beam.pbm', set: { L: '5 m' }, readFile: async () => materials };
  /** @type {import('pbm').Result} */
  const result = await run(beam, options);
  /** @type {import('pbm').Check[]} */
  const failed = result.checks.filter((check) => !check.passed && check.actual > check.expected);
  /** @type {import('pbm').Diagnostic[]} */
  const diagnostics = await validate(wrong, options);
  const fromDisk = await run(beam, { path: at('beam.pbm') });
  return { result, failed, diagnostics, sag: fromDisk.reports.sag.value, refused: await run(wrong, options) };
}

function pbm(...args) {
  const command = join(dirname(manifestPath), manifest.bin.pbm);
  return spawnSync(process.execPath, [command, ...args], { cwd: folder, encoding: 'utf8' });
}

const statusOf = (...args) => pbm(...args).status;
const writes = (file, ...args) => ({ status: statusOf(...args), written: existsSync(at(file)) });

function json(...args) {
  const { status, stdout } = pbm(...args, '--json');
  const lines = stdout.trim().split('\n');
  return { status, printed: lines.map((line) => JSON.parse(line)) };
}

function diffWithGit() {
  const git = (...args) => spawnSync('git', args, { cwd: folder });
  git('init');
  git('add', '.');
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'First');
  writeFileSync(at('beam.pbm'), longer);
  const driver = ['beam.pbm', 'beam.pbm', '.', '100644', 'longer.pbm', '.', '100644'];
  return { revision: json('diff', 'beam.pbm', '--rev', 'HEAD'), driver: statusOf('diff', '--git-driver', ...driver) };
}

function useCommand() {
  const sweep = ['sweep', 'beam.pbm', '--vary', 'L=3 m..5 m step 1 m', '--set', 'q=4 kN/m', '--jobs', '1'];
  const keyed = (names) => Object.fromEntries(names.map((name) => [name, true]));
  return {
    version: statusOf('--version'),
    help: statusOf('--help'),
    lsp: statusOf('lsp', '--stdio', '--clientProcessId', String(process.pid), '--help'),
    unknownFlag: statusOf('run', 'beam.pbm', '--no-such-flag'),
    missingFile: json('run', 'absent.pbm'),
    several: json('run', 'beam.pbm', 'wrong.pbm'),
    failedCheck: json('run', 'beam.pbm', '--set', 'L=5 m'),
    stopped: statusOf('run', 'beam.pbm', '--set', 'q=500 kN/m'),
    page: writes('page.html', 'run', 'beam.pbm', '--html', 'page.html', '--csv', 'tables'),
    tables: keyed(readdirSync(at('tables'))),
    validate: json('validate', 'beam.pbm', 'wrong.pbm'),
    fmt: [['--check'], [], ['--check']].map((flags) => statusOf('fmt', 'untidy.pbm', ...flags)),
    sweep: json(...sweep),
    shard: json(...sweep, '--shard', '2/2'),
    sweepHeadings: pbm(...sweep, '--csv').stdout.split('\r\n')[0],
    sweepFiles: writes('sweep.html', ...sweep, '--csv', 'sweep.csv', '--html', 'sweep.html'),
    diff: json('diff', 'beam.pbm', 'longer.pbm'),
    markdown: statusOf('diff', 'beam.pbm', 'longer.pbm', '--markdown'),
    git: diffWithGit(),
  };
}

function editorContributions() {
  const { commands, configuration } = manifest.contributes;
  const settings = Object.entries(configuration.properties).map(([name, setting]) => [name, setting.default]);
  return {
    commands: Object.fromEntries(commands.map(({ command }) => [command, true])),
    settings: Object.fromEntries(settings),
  };
}

try {
  console.log(JSON.stringify({ library: await useLibrary(), command: useCommand(), editor: editorContributions() }));
} finally {
  rmSync(folder, { recursive: true });
}
