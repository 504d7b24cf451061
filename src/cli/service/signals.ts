import { constants } from 'node:os';

const STOP_SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** Resolves at the first signal to stop. A second one ends the process at once. */
export function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const stop = (signal: NodeJS.Signals): void => {
      for (const name of STOP_SIGNALS) process.off(name, stop);
      resolve(signal);
    };
    for (const name of STOP_SIGNALS) process.on(name, stop);
  });
}

/** Linux gives process 1, such as a container's command, no default action for a signal. This supplies it. */
export function obeySignalsAsProcess1(): void {
  if (process.pid !== 1) return;
  for (const name of STOP_SIGNALS) {
    process.on(name, () => {
      // Another listener means that the command stops itself, in good order.
      if (process.listenerCount(name) === 1) process.exit(128 + constants.signals[name]);
    });
  }
}
