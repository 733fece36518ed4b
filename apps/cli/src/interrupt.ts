/**
 * A signal that Ctrl-C, or a request to terminate, aborts. The command then finishes with what it has.
 * Under `npm start` one Ctrl-C can arrive twice, so only a later one ends the process at once.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const name of ['SIGINT', 'SIGTERM']) {
    process.on(name, () => {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > 1000) process.exit(130);
      controller.abort();
    });
  }
  return controller.signal;
}
