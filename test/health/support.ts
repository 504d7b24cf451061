/** Made-up devices of the enterprise that RFC 5612 keeps for examples. */
import { integer, oid, text, timeTicks } from '../../src/simulator/values.ts';
import { folderWith } from '../support/exporter.ts';
import { lab, SYS_UP_TIME } from '../support/lab.ts';

export const EXAMPLE = '1.3.6.1.4.1.32473';
export const SYS_OBJECT_ID = '1.3.6.1.2.1.1.2.0';

const wireOf = (value) => {
  if (typeof value === 'number') return integer(value);
  return typeof value === 'string' ? text(value) : value;
};

/** Numbers become INTEGERs and strings text. A key that starts with a dot lies below the example enterprise. */
export function deviceValues(values: Record<string, unknown>, sysObjectId = `${EXAMPLE}.1`) {
  const own = Object.entries(values).map(([key, value]) => [
    key.replace(/^\./, `${EXAMPLE}.`),
    wireOf(value),
  ]);
  return {
    '1.3.6.1.2.1.1.1.0': text('ExampleOS Version 4.2, built today'),
    [SYS_OBJECT_ID]: oid(sysObjectId),
    [SYS_UP_TIME]: (millis) => timeTicks(8_640_000 + Math.floor(millis / 10)),
    ...Object.fromEntries(own),
  };
}

/** One exporter for a suite, with these files in its --profiles.dir. */
export function healthLab(profiles: Record<string, string>, options = {}) {
  const folder = folderWith(profiles);
  return Object.assign(lab({ args: [`--profiles.dir=${folder}`], ...options }), { folder });
}

/** The values of a metric by `hw_name`. */
export const byName = (metrics, name: string, labels = {}) =>
  Object.fromEntries(metrics.all(name, labels).map((sample) => [sample.labels.hw_name, sample.value]));

/** The state that holds, by `hw_name`. */
export const statesOf = (metrics, type: string) =>
  Object.fromEntries(
    metrics
      .all('hw_status', { hw_type: type })
      .flatMap(({ labels, value }) => (value === 1 ? [[labels.hw_name, labels.hw_state]] : [])),
  );

/** The cells of some rows. Each row maps a column's number to its value. */
export const table = (entry: string, rows: Record<string, object>) =>
  Object.fromEntries(
    Object.entries(rows).flatMap(([index, cells]) =>
      Object.entries(cells).map(([column, value]) => [`${entry}.${column}.${index}`, value]),
    ),
  );

/** A device of a real maker. The number and each key that starts with + lie below `enterprises`. */
export const madeBy = (product: string, values: object) => ({
  [SYS_OBJECT_ID]: oid(`1.3.6.1.4.1.${product}`),
  ...Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key.replace('+', '1.3.6.1.4.1.'), value]),
  ),
});

export const ENTITY = '1.3.6.1.2.1.47.1.1.1.1';
