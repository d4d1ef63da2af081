// Stands for node/git.ts in a browser, which can run no program.

export class GitError extends Error {}

export const Revision = {
  open: (): Promise<never> =>
    Promise.reject(
      new GitError(
        'Compare with HEAD runs git, which a browser cannot. Open the model in VS Code on a computer that has git.',
      ),
    ),
};
