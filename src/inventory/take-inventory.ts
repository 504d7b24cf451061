/** Asks devices for their parts. The command and the page share it. */
import { UserError } from '../common/errors.ts';
import type { LabelSet } from '../metrics/label-set.ts';
import type { Plan } from '../plan/model.ts';
import { HEALTH } from '../profiles/compiler/model.ts';
import { DEVICE_INFO } from '../profiles/identity.ts';
import type { ScrapeJob, ScrapeResult } from '../scrape/model.ts';
import type { ScrapeQuery } from '../scrape/resolve-query.ts';

export const COLUMNS = [
  'device',
  'sys_name',
  'vendor',
  'part',
  'type',
  'model',
  'serial',
  'version',
  'hw_id',
  'error',
] as const;

/** A part, or the `error` of a device that was not read whole. */
export type InventoryRow = Partial<Record<(typeof COLUMNS)[number], string>>;

export interface InventoryOptions {
  readonly plan: Plan;
  readonly jobOf: (query: ScrapeQuery) => ScrapeJob;
  readonly scrape: (job: ScrapeJob) => Promise<ScrapeResult>;
  readonly mostAtOnce: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number) => void;
}

const INVENTORY = 'inventory';
const PART_INFO = 'hw_part_info';
/** The `hw_type` of a chassis. */
const ENCLOSURE = 'enclosure';

/** In the order of `targets`. */
export async function takeInventory(
  targets: readonly string[],
  { plan, jobOf, scrape, mostAtOnce, signal, onProgress }: InventoryOptions,
): Promise<InventoryRow[]> {
  const [inventory, health] = [INVENTORY, HEALTH].map(
    (name) => [...plan.modules.values()].find(({ profiles }) => profiles === name)?.name,
  );
  if (inventory === undefined)
    throw new UserError(
      `The config has replaced the module ${INVENTORY}; add one of another name with \`profiles: ${INVENTORY}\``,
    );
  const modules = health === undefined ? [inventory] : [inventory, health];
  const read = async (target: string): Promise<InventoryRow[]> => {
    try {
      return rowsOf(await scrape(jobOf({ target, modules })), inventory);
    } catch (error) {
      if (error instanceof UserError) return [{ error: error.message }];
      throw error;
    }
  };
  const rows: InventoryRow[][] = [];
  const waiting = targets.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [at, device] of waiting) {
      if (signal?.aborted) return;
      rows[at] = (await read(device)).map((row) => ({ device, ...row }));
      onProgress?.(++done);
    }
  };
  await Promise.all(Array.from({ length: mostAtOnce }, work));
  return rows.flat();
}

function rowsOf({ families, modules, failed, cause, agent }: ScrapeResult, module: string): InventoryRow[] {
  if (failed) return [{ error: cause?.message }];
  const seriesOf = (metric: string): readonly LabelSet[] =>
    families.find(({ name }) => name === metric)?.labels ?? [];
  const [info] = seriesOf(DEVICE_INFO.name);
  const parts = seriesOf(PART_INFO).map(partOf);
  const whole = { part: 'Device', type: ENCLOSURE, ...(info && identityOf(info)) };
  // Many devices have no table of parts, and some list everything in it but themselves.
  const isListed = parts.some(({ serial, type }) =>
    whole.serial ? serial === whole.serial : type === ENCLOSURE,
  );
  const rows: InventoryRow[] = isListed ? parts : [whole, ...parts];
  if (
    (info === undefined && cause !== undefined) ||
    modules.some(({ name, complete }) => name === module && !complete)
  )
    rows.push({ error: `The list may be incomplete: ${cause?.message}` });
  return rows.map((row) => ({ sys_name: agent?.sysName, vendor: info?.get('vendor'), ...row }));
}

function partOf(labels: LabelSet): InventoryRow {
  return {
    part: labels.get('hw_name'),
    type: labels.get('hw_type'),
    ...identityOf(labels),
    hw_id: labels.get('hw_id'),
  };
}

function identityOf(labels: LabelSet): InventoryRow {
  return { model: labels.get('model'), serial: labels.get('serial'), version: labels.get('version') };
}
