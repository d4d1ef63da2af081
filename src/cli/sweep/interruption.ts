const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Puts off a request to stop until the process has nothing more to write. It then ends by that signal, so that a
 * shell's loop stops too. A second request ends it at once.
 */
export function catchInterruption(): AbortSignal {
  const controller = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => {
    for (const name of SIGNALS) process.off(name, interrupt);
    // Windows has no such ending, and would give the status of a failed check.
    if (process.platform !== 'win32') process.once('beforeExit', () => process.kill(process.pid, signal));
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  return controller.signal;
}
