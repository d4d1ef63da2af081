import { GitError, Revision } from './git.js';

/** The commit that is checked out, and whether any of `texts`, by path, differs from it. Undefined outside git. */
export async function commitOf(
  model: string,
  texts: ReadonlyMap<string, string>,
): Promise<{ id: string; modified: boolean } | undefined> {
  // Git may change line ends as it checks a file out.
  const lines = (text: string | undefined): string | undefined => text?.replaceAll('\r\n', '\n');
  try {
    const head = await Revision.open(model, 'HEAD');
    let modified = false;
    for (const [path, text] of texts) modified ||= lines(await head.find(path)) !== lines(text);
    return { id: head.commit, modified: modified || head.readFromDisk.size > 0 };
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
