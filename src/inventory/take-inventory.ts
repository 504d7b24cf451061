/** Asks devices for their parts. The command and the page share it. */
import { UserError } from '../common/errors.ts';
import type { LabelSet } from '../metrics/label-set.ts';
import { HEALTH } from '../profiles/compiler/model.ts';
import { DEVICE_INFO } from '../profiles/identity.ts';
import type { ScrapeResult } from '../scrape/model.ts';
import { askEach, findModule, requireModule, type Survey } from '../targets/survey.ts';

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

const INVENTORY = 'inventory';
const PART_INFO = 'hw_part_info';
/** The `hw_type` of a chassis. */
const ENCLOSURE = 'enclosure';

/** In the order of the targets. */
export async function takeInventory(survey: Survey): Promise<InventoryRow[]> {
  const { plan, targets, jobOf, scrape } = survey;
  const [inventory, health] = [requireModule(plan, INVENTORY), findModule(plan, HEALTH)];
  const modules = health === undefined ? [inventory] : [inventory, health];
  const read = async (target: string): Promise<InventoryRow[]> => {
    try {
      return rowsOf(await scrape(jobOf({ target, modules })), inventory);
    } catch (error) {
      if (error instanceof UserError) return [{ error: error.message }];
      throw error;
    }
  };
  return askEach(targets, survey, async (device) => (await read(device)).map((row) => ({ device, ...row })));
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
