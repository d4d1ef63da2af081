// Files as they were in a git revision. Git gets its arguments as a list, so no name is ever read by a shell.
import { execFile } from 'node:child_process';
import { realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decodeText } from '../language/text/decode.js';
import { readText } from './files.js';

/** The message is a sentence for the user. */
export class GitError extends Error {}

export class Revision {
  /** Files outside the repository that were asked for. They have no history, so they were read as they are now. */
  readonly readFromDisk = new Set<string>();

  private constructor(
    private readonly name: string,
    private readonly root: string,
    readonly commit: string,
  ) {}

  /** The revision `name` of the repository that holds `file`. */
  static async open(file: string, name: string): Promise<Revision> {
    const folder = dirname(await realPath(file));
    const root = await git(folder, ['rev-parse', '--show-toplevel'], `${file} is not in a git repository.`);
    const unknown = `Git knows no revision "${name}" in the repository of ${file}.`;
    // In two steps, since a suffix would change the meaning of a name such as ":/some subject".
    const object = await git(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', name], unknown);
    const commit = await git(folder, ['rev-parse', '--verify', '--quiet', `${line(object)}^{commit}`], unknown);
    return new Revision(name, await realPath(line(root)), line(commit));
  }

  /** Undefined if the revision has no such file. */
  async find(path: string): Promise<string | undefined> {
    const inside = relative(this.root, await realPath(path));
    if (inside.split(sep)[0] === '..' || isAbsolute(inside)) {
      this.readFromDisk.add(path);
      return readText(path);
    }
    const bytes = await blobAt(this.root, this.commit, inside.split(sep));
    return bytes && decodeText(bytes);
  }

  /** For the `readFile` option of a run. */
  readonly readFile = async (path: string): Promise<string> => {
    const text = await this.find(path);
    if (text === undefined) throw new GitError(`${this.name} has no file ${path}.`);
    return text;
  };
}

/** Follows symbolic links, and enters a submodule at the commit that its parent recorded. */
async function blobAt(root: string, commit: string, parts: string[]): Promise<Uint8Array | undefined> {
  const path = parts.join('/');
  const trouble = `Git cannot read ${path} in ${root}.`;
  const answer = await git(root, ['cat-file', '--batch', '--follow-symlinks'], trouble, `${commit}:${path}\n`);
  const start = answer.indexOf('\n') + 1;
  const size = /^\w+ blob (\d+)\n$/.exec(answer.toString('utf8', 0, start))?.[1];
  if (size !== undefined) return answer.subarray(start, start + Number(size));
  for (let depth = 1; depth < parts.length; depth++) {
    const folder = parts.slice(0, depth).join('/');
    const entry = await git(root, ['--literal-pathspecs', 'ls-tree', commit, '--', folder], trouble);
    const submodule = /^160000 commit (\w+)/.exec(line(entry))?.[1];
    if (submodule) return blobAt(join(root, folder), submodule, parts.slice(depth));
  }
  return undefined;
}

function git(folder: string, args: string[], trouble: string, input = ''): Promise<Buffer> {
  return new Promise((done, fail) => {
    const options = { encoding: 'buffer', maxBuffer: 2 ** 26 } as const;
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
