// The two versions that a call of `pbm diff` names.
import { isAbsolute } from 'node:path';
import { pathFromTop, Revision } from '../../node/git.js';
import { readModel } from '../files.js';
import { Source } from '../source.js';
import { CallError } from '../status.js';

export interface Side {
  label: string;
  source: Source;
}

export interface Sides {
  before: Side;
  after: Side;
  /** What the reader should know of how they were read. Call it once both have run, and so read their imports. */
  notes: () => string[];
}

interface GitSide {
  path: string;
  /** What holds its text: a temporary file, or that of the work tree. */
  file: string;
  blob: string;
}

/** What git passes for the missing side of an added or deleted file, on every system. */
const NO_FILE = '/dev/null';

export async function twoFiles(files: string[]): Promise<Sides> {
  if (files.length !== 2)
    throw new CallError('Give two files, or one file and --rev, as in: pbm diff beam.pbm --rev HEAD');
  const side = async (label: string): Promise<Side> => ({ label, source: await Source.open(label) });
  return { before: await side(files[0]), after: await side(files[1]), notes: () => [] };
}

export async function againstRevision([file, ...others]: string[], name: string): Promise<Sides> {
  if (others.length > 0) throw new CallError('With --rev, give one file.');
  const source = await Source.open(file);
  const revision = await Revision.open(file, name);
  const text = await revision.find(file);
  return {
    before: { label: `${file} at ${name}`, source: new Source(file, text ?? '', revision.readFile) },
    after: { label: file, source },
    notes: () => [
      ...(text === undefined ? [`${file} is new since ${name}.`] : []),
      ...[...revision.readFromDisk].map(
        (path) => `${path} is outside the repository, so both sides read it as it is now.`,
      ),
    ],
  };
}

/** Git passes: path, then file, hash and mode of each side, then the new path and a message if it was renamed. */
export async function fromGit(args: string[]): Promise<Sides> {
  if (args.length !== 7 && args.length !== 9) throw new CallError('--git-driver is for git to call, as a diff driver.');
  const [oldPath, oldFile, oldBlob, , newFile, newBlob, , newPath = oldPath] = args;
  const old = { path: oldPath, file: oldFile, blob: oldBlob };
  const current = { path: newPath, file: newFile, blob: newBlob };
  const front = await frontOfPaths([current, old]);
  const side = async (letter: string, { path, file }: GitSide): Promise<Side> => ({
    label: `${letter}/${path}`,
    source: new Source(front + path, file === NO_FILE ? '' : await readModel(file)),
  });
  const before = await side('a', old);
  const after = await side('b', current);
  // Git does not tell a driver which commits it compares.
  const note = `Both sides read their imports from the work tree, starting at ${after.source.path}. \`pbm diff FILE --rev REV\` reads them at a revision.`;
  return {
    before,
    after,
    notes: () => (before.source.importedTexts.size + after.source.importedTexts.size > 0 ? [note] : []),
  };
}

/** The folders that `git diff --relative` has cut off. Imports are found from the whole path. */
async function frontOfPaths(sides: GitSide[]): Promise<string> {
  const inWorkTree = sides.find(({ path, file }) => !isAbsolute(file) && `/${file}`.endsWith(`/${path}`));
  const { path, file, blob } = inWorkTree ?? sides.find(({ file }) => file !== NO_FILE) ?? sides[0];
  const whole = inWorkTree ? file : await pathFromTop(path, blob);
  return whole.slice(0, -path.length);
}
