import { UserError } from '../common/errors.ts';
import { escapeControls } from '../common/log.ts';
import { openCounterTracker } from '../counters/tracker.ts';
import { toCsv, toJson } from '../inventory/formats.ts';
import { type InventoryRow, takeInventory } from '../inventory/take-inventory.ts';
import { jobOf } from '../scrape/resolve-query.ts';
import { SnmpClient } from '../snmp/client.ts';
import { defaultsOf, type ValuesOf } from './flags/flag.ts';
import { SERVE_FLAGS } from './flags/flags.ts';
import type { INVENTORY_FLAGS } from './flags/inventory-flags.ts';
import { loggerOf } from './flags/settings.ts';
import { readKnownTargets } from './known-targets.ts';
import { scraperOf } from './service/scraper.ts';
import { formatTable, ProgressLine, print } from './terminal.ts';

const MOST_AT_ONCE = 32;
const SHOWN = ['device', 'part', 'type', 'model', 'serial', 'version'] as const;

export async function inventory(
  named: readonly string[],
  given: ValuesOf<typeof INVENTORY_FLAGS>,
): Promise<void> {
  const settings = { ...defaultsOf(SERVE_FLAGS), ...given, maxDevices: MOST_AT_ONCE };
  const log = loggerOf(settings);
  const { plan, targets, problems } = await readKnownTargets(named, settings, log);
  const names = [...new Set(named.length > 0 ? named : targets.keys())];
  if (names.length === 0)
    throw new UserError(
      [
        ...problems,
        "There are no targets; name some addresses, or give the exporter's --config.file or --discover",
      ].join('\n'),
    );
  const client = new SnmpClient(settings);
  const tracker = await openCounterTracker({ maxSeries: Infinity, retentionMillis: Infinity, log });
  const scraper = scraperOf({ ...settings, sampleCounters: false }, { client, tracker, log });
  const progress = new ProgressLine();
  const rows = await takeInventory(names, {
    plan,
    jobOf: (query) => jobOf(plan, query, targets),
    scrape: (job) => scraper.scrape(job, { timeoutMillis: settings.timeoutMillis, isOneOff: true }),
    mostAtOnce: MOST_AT_ONCE,
    onProgress: (done) => progress.showBar(done, names.length, 'devices'),
  }).finally(() => {
    progress.clear();
    client.close();
    return tracker.close();
  });
  print({ table: toTable, csv: toCsv, json: toJson }[settings.format](rows));

  const failures = rows.flatMap(({ device, error }) => (error === undefined ? [] : `${device}: ${error}`));
  // A list that cannot be read matters to named targets only if it may be why one has failed.
  const notes = named.length === 0 || failures.length > 0 ? [...problems, ...failures] : [];
  if (notes.length > 0) throw new UserError(notes.map(escapeControls).join('\n'));
}

function toTable(rows: readonly InventoryRow[]): string {
  const parts = rows
    .filter(({ error }) => error === undefined)
    .map((row) => SHOWN.map((column) => row[column] ?? ''));
  return parts.length === 0 ? '' : formatTable([SHOWN.map((column) => column.toUpperCase()), ...parts]);
}
