import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { beam } from './models.js';
import { cli, execute, folderWith, pbm, writeFiles } from './pbm.js';

const longer = beam.replace('L = 6 m', 'L = 9 m');
const concrete = /^concrete.*\n/m.exec(beam)[0];
const importing = beam.replace(concrete, 'import "../office/materials.pbm"\n');

function git(folder, ...args) {
  const settings = [
    'user.name=Test',
    'user.email=test@example.com',
    'commit.gpgsign=false',
    'protocol.file.allow=always',
  ];
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: folder,
    stdio: 'pipe',
  }).toString();
}

function repositoryWith(files) {
  const folder = folderWith(files);
  git(folder, 'init');
  git(folder, 'add', '.');
  git(folder, 'commit', '-m', 'First');
  return folder;
}

describe('pbm diff A B', () => {
  const diff = (after, ...flags) =>
    pbm(['diff', 'a.pbm', 'b.pbm', ...flags], folderWith({ 'a.pbm': beam, 'b.pbm': after }));

  test('prints inputs, reports and checks, and exits with 1 if a check now fails', async () => {
    const { status, stdout } = await diff(longer);
    expect(stdout).toMatch(
      /Inputs\n +let L +6(000 m| )m -> 9(000 m| )m +\+50 %[^]*Reports[^]*midspan +45 kN.?m -> 101\.\d kN.?m +\+125 %/,
    );
    expect(stdout).toMatch(
      /Checks\n +Service: sag < 10 mm +passed \(2\.25 < 10 mm\) -> FAILED \(11\.39 < 10 mm\) +\+406 %/,
    );
    expect(status).toBe(1);
  });

  test('says when nothing changed', async () => {
    expect(await diff(beam.replace('6 m', '600 cm'))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('No change.'),
    });
  });

  test("keeps a model's words as text in Markdown", async () => {
    const { stdout } = await diff(beam.replace('Simple span', '<b>a|b</b> `@all`'), '--markdown');
    expect(stdout).toContain("| `model` | `Simple span` | `<b>a\\|b</b> '@all'` |");
  });

  test('names the side that has errors', async () => {
    const { status, stdout } = await diff(beam.replace('30 MPa', '30 kN'));
    expect(stdout).toMatch(/b\.pbm has errors:\nb\.pbm:6:/);
    expect(stdout).not.toContain('No change');
    expect(status).toBe(2);
  });
});

describe('pbm diff --rev', () => {
  const stiffer = concrete.replace('30 GPa', '40 GPa');
  const modulusChange = {
    inputs: [{ block: 'concrete C30', property: 'E' }],
    reports: [{ percent: expect.closeTo(-25, 3) }],
  };

  test('reads imports at that revision, from any folder, whatever the names hold', async () => {
    const file = "pier's $span; 2.pbm";
    const folder = repositoryWith({
      [`job/${file}`]: importing,
      'office/materials.pbm': Buffer.from(concrete, 'utf16le'),
    });
    writeFiles(folder, { 'office/materials.pbm': stiffer });
    const { stdout } = await pbm(['diff', file, '--rev', 'HEAD', '--json'], join(folder, 'job'));
    expect(JSON.parse(stdout).changes).toMatchObject(modulusChange);
  });

  test('reads an import in a submodule at the commit that was recorded', async () => {
    const folder = repositoryWith({ 'job/beam.pbm': importing });
    git(folder, 'submodule', 'add', repositoryWith({ 'materials.pbm': concrete }), 'office');
    git(folder, 'commit', '-m', 'Second');
    writeFiles(folder, { 'office/materials.pbm': stiffer });
    git(join(folder, 'office'), 'commit', '-am', 'Stiffer');
    const { stdout } = await pbm(['diff', 'job/beam.pbm', '--rev', 'HEAD', '--json'], folder);
    expect(JSON.parse(stdout).changes).toMatchObject(modulusChange);
  });

  test('works with the variables of a hook, and with a work tree that only they name', async () => {
    const files = { 'job/beam.pbm': importing, 'office/materials.pbm': stiffer };
    const folder = repositoryWith({ ...files, 'office/materials.pbm': concrete });
    writeFiles(folder, files);
    for (const [cwd, variables] of [
      [folder, { GIT_DIR: '.git', GIT_INDEX_FILE: '.git/index' }],
      [folder, { GIT_DIR: join(folder, '.git') }],
      [folderWith(files), { GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: '.' }],
    ] as const) {
      const args = [cli, 'diff', 'job/beam.pbm', '--rev', 'HEAD', '--json'];
      const { stdout } = await execute(process.execPath, args, cwd, { ...process.env, ...variables });
      expect(JSON.parse(stdout).changes).toMatchObject(modulusChange);
    }
  });

  test('shows a new file as added', async () => {
    const folder = repositoryWith({ 'old.pbm': beam });
    writeFiles(folder, { 'new.pbm': beam });
    const { status, stdout } = await pbm(['diff', 'new.pbm', '--rev', 'HEAD'], folder);
    expect(stdout).toMatch(/sag +added: 2\.25 mm[^]*new\.pbm is new since HEAD/);
    expect(status).toBe(0);
  });

  test.each(['no-such-branch', '--all'])('refuses the revision %s', async (name) => {
    const outcome = await pbm(['diff', 'a.pbm', `--rev=${name}`], repositoryWith({ 'a.pbm': beam }));
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(`no revision "${name}"`) });
  });
});

test('as a git diff driver it shows changed, broken and deleted files, and lets git go on', () => {
  const folder = repositoryWith({ '.gitattributes': '*.pbm diff=pbm\n', '-a.pbm': beam, 'b.pbm': beam, 'c.pbm': beam });
  writeFiles(folder, { '-a.pbm': longer, 'b.pbm': 'let =' });
  git(folder, 'rm', 'c.pbm');
  git(folder, 'config', 'diff.pbm.command', `"${process.execPath}" "${cli}" diff --git-driver --`);
  expect(git(folder, 'diff', 'HEAD')).toMatch(/\+125 %[^]*b\/b\.pbm has errors[^]*sag +removed: 2\.25 mm/);
});

test('the driver finds imports under --relative, though another file has the short path', () => {
  const folder = repositoryWith({
    '.gitattributes': '*.pbm diff=pbm\n',
    'a.pbm': beam,
    'job/a.pbm': importing,
    'office/materials.pbm': concrete,
  });
  writeFiles(folder, { 'job/a.pbm': importing.replace('L = 6 m', 'L = 9 m') });
  git(folder, 'config', 'diff.pbm.command', `"${process.execPath}" "${cli}" diff --git-driver --`);
  expect(git(join(folder, 'job'), 'diff', '--relative')).toContain('+125 %');
  git(folder, 'commit', '-am', 'Longer');
  writeFiles(folder, { 'job/a.pbm': '' });
  git(folder, 'commit', '-am', 'Empty');
  expect(git(folder, 'diff', '--relative=job', 'HEAD~2', 'HEAD~1')).toContain('+125 %');
});

test('a report names the commit, and says when the model or an import differs from it', async () => {
  const folder = repositoryWith({ 'job/beam.pbm': importing, 'office/materials.pbm': concrete });
  const id = git(folder, 'rev-parse', '--short', 'HEAD').trim();
  const reportOf = async (where) => {
    await pbm(['run', 'job/beam.pbm', '--html', 'report.html'], where);
    return readFileSync(join(where, 'report.html'), 'utf8');
  };
  const stampOf = (html) => /"commit":(\{.*?\})/.exec(html)?.[1];
  expect(JSON.parse(stampOf(await reportOf(folder)))).toEqual({ id: expect.stringContaining(id), modified: false });
  writeFiles(folder, { 'office/materials.pbm': `// Revised.\n${concrete}` });
  expect(JSON.parse(stampOf(await reportOf(folder))).modified).toBe(true);
  const loose = folderWith({ 'job/beam.pbm': beam });
  expect(stampOf(await reportOf(loose))).toBeUndefined();
});
