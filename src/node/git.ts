// Files as they were in a git revision. Git gets its arguments as a list, so no name is ever read by a shell.
import { execFile } from 'node:child_process';
import { realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decodeText } from '../language/text/decode.js';
import { readText } from './files.js';

/** The message is a sentence for the user. */
export class GitError extends Error {}

/** Where git is started, and with which variables. */
interface Repository {
  folder: string;
  env: NodeJS.ProcessEnv;
}

/** Git sets these for a hook. They would name the wrong repository in any other folder, and in a submodule. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|IMPLICIT_WORK_TREE)$/;

export class Revision {
  /** Files outside the repository that were asked for. They have no history, so they were read as they are now. */
  readonly readFromDisk = new Set<string>();

  private constructor(
    private readonly name: string,
    private readonly repository: Repository,
    private readonly root: string,
    readonly commit: string,
  ) {}

  /** The revision `name` of the repository that holds `file`. */
  static async open(file: string, name: string): Promise<Revision> {
    const { repository, root } = await repositoryOf(file);
    const unknown = `Git knows no revision "${name}" in the repository of ${file}.`;
    // In two steps, since a suffix would change the meaning of a name such as ":/some subject".
    const object = await git(repository, ['rev-parse', '--verify', '--quiet', '--end-of-options', name], unknown);
    const commit = await git(repository, ['rev-parse', '--verify', '--quiet', `${line(object)}^{commit}`], unknown);
    return new Revision(name, repository, root, line(commit));
  }

  /** Undefined if the revision has no such file. */
  async find(path: string): Promise<string | undefined> {
    const parts = await partsBelow(this.root, path);
    if (!parts) {
      this.readFromDisk.add(path);
      return readText(path);
    }
    const bytes = await blobAt(this.repository, this.root, this.commit, parts);
    return bytes && decodeText(bytes);
  }

  /** For the `readFile` option of a run. */
  readonly readFile = async (path: string): Promise<string> => {
    const text = await this.find(path);
    if (text === undefined) throw new GitError(`${this.name} has no file ${path}.`);
    return text;
  };
}

function repositoryAround(folder: string): Repository {
  const variables = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  return { folder, env: Object.fromEntries(variables) };
}

/** The one around the file; or else the one that the environment names, as for a work tree that has no `.git`. */
async function repositoryOf(file: string): Promise<{ repository: Repository; root: string }> {
  const outside = `${file} is not in a git repository.`;
  const open = async (repository: Repository): Promise<{ repository: Repository; root: string }> => {
    const root = await realPath(line(await git(repository, ['rev-parse', '--show-toplevel'], outside)));
    if (!(await partsBelow(root, file))) throw new GitError(outside);
    return { repository, root };
  };
  try {
    return await open(repositoryAround(dirname(await realPath(file))));
  } catch (error) {
    if (!process.env.GIT_DIR) throw error;
    return open({ folder: '.', env: process.env });
  }
}

/** Undefined if the path lies outside the folder. */
async function partsBelow(folder: string, path: string): Promise<string[] | undefined> {
  const inside = relative(folder, await realPath(path));
  const parts = inside.split(sep);
  return parts[0] === '..' || isAbsolute(inside) ? undefined : parts;
}

/**
 * For a diff driver, which git starts at the top of the work tree. Under `--relative` git cuts the front off the path,
 * and does not say so. Of the files whose paths end alike, it is the one that has held the blob.
 */
export async function pathFromTop(path: string, blob: string): Promise<string> {
  const ask = async (...args: string[]): Promise<string> =>
    git({ folder: '.', env: process.env }, ['--literal-pathspecs', ...args], '').then(line, () => '');
  const entries = (await ask('ls-files', '--stage', '-z')).split('\0').map((entry) => entry.split('\t'));
  const alike = entries.filter(([, name]) => `/${name}`.endsWith(`/${path}`));
  const staged = alike.filter(([about]) => about.includes(blob)).map(([, name]) => name);
  const fromHere = `${process.env.GIT_PREFIX ?? ''}${path}`;
  const candidates = [...new Set([fromHere, path, ...alike.map(([, name]) => name)])];
  if (candidates.length === 1) return path;
  for (const candidate of candidates) {
    if (staged.includes(candidate)) return candidate;
    if (await ask('log', '--all', '-1', '--format=%H', '--no-patch', `--find-object=${blob}`, '--', candidate))
      return candidate;
  }
  return path;
}

/** Follows symbolic links, and enters a submodule at the commit that its parent recorded. */
async function blobAt(
  repository: Repository,
  root: string,
  commit: string,
  parts: string[],
): Promise<Uint8Array | undefined> {
  const path = parts.join('/');
  const trouble = `Git cannot read ${path} in ${root}.`;
  const answer = await git(repository, ['cat-file', '--batch', '--follow-symlinks'], trouble, `${commit}:${path}\n`);
  const start = answer.indexOf('\n') + 1;
  const size = /^\w+ blob (\d+)\n$/.exec(answer.toString('utf8', 0, start))?.[1];
  if (size !== undefined) return answer.subarray(start, start + Number(size));
  for (let depth = 1; depth < parts.length; depth++) {
    const folder = parts.slice(0, depth).join('/');
    const entry = await git(
      repository,
      ['--literal-pathspecs', 'ls-tree', '--full-tree', commit, '--', folder],
      trouble,
    );
    const submodule = /^160000 commit (\w+)/.exec(line(entry))?.[1];
    const inner = join(root, folder);
    if (submodule) return blobAt(repositoryAround(inner), inner, submodule, parts.slice(depth));
  }
  return undefined;
}

function git({ folder, env }: Repository, args: string[], trouble: string, input = ''): Promise<Buffer> {
  return new Promise((done, fail) => {
    const options = { env, encoding: 'buffer', maxBuffer: 2 ** 26 } as const;
    const child = execFile('git', ['-C', folder, ...args], options, (error, stdout, stderr) => {
      if (!error) done(stdout);
      else if (error.code === 'ENOENT') fail(new GitError('Git is not installed, or is not on the PATH.'));
      else fail(new GitError(refusedOwner(line(stderr)) ?? trouble));
    });
    // Git may end before it reads its input; its exit status says why.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** Git's own advice is the best there is when it distrusts a folder, as it often does in a CI container. */
function refusedOwner(message: string): string | undefined {
  return message.includes('safe.directory') ? message : undefined;
}

function line(output: Buffer): string {
  return output.toString().replace(/\r?\n$/, '');
}

/** Resolves symbolic links as far as the path still exists. */
async function realPath(path: string): Promise<string> {
  const whole = resolve(path);
  try {
    return await realpath(whole);
  } catch {
    return dirname(whole) === whole ? whole : join(await realPath(dirname(whole)), basename(whole));
  }
}
