/** The parts of every target, as a file to download. */
import type { Request, RequestHandler, Response } from 'express';
import { UserError } from '../../common/errors.ts';
import { toCsv, toJson } from '../../inventory/formats.ts';
import { type InventoryRow, takeInventory } from '../../inventory/take-inventory.ts';
import { hangUpOf, sendPacked, sendText } from '../http/respond.ts';
import { parametersOf } from '../http/scrape-request.ts';
import { mostAtOnceOf } from './checker.ts';
import type { PageParts } from './page.ts';
import type { ScrapeHistory } from './scrape-history.ts';

const TIMEOUT_MILLIS = 60_000;
const FORMATS = new Map<string | null, [type: string, write: (rows: readonly InventoryRow[]) => string]>([
  // Without the byte order mark, Excel does not take it for UTF-8.
  ['csv', ['text/csv', (rows) => `\ufeff${toCsv(rows)}`]],
  ['json', ['application/json', toJson]],
]);

export function inventoryHandler(
  { plans, targets, scraper, snmp }: PageParts,
  history: ScrapeHistory,
): RequestHandler {
  let isBusy = false;
  return async (request: Request, response: Response) => {
    const [type, write] = FORMATS.get(parametersOf(request).get('format')) ?? [];
    if (write === undefined) return sendText(response, 400, "The 'format' parameter takes csv or json");
    if (isBusy) return sendText(response, 429, 'An inventory is being taken; try again when it has finished');
    const signal = hangUpOf(response);
    isBusy = true;
    try {
      const rows = await takeInventory([...targets.current.keys()], {
        plan: plans.current,
        jobOf: (query) => {
          // A reload may have removed it, and its name must not be taken for an address.
          if (!targets.current.has(query.target)) throw new UserError('It is no longer a target');
          return targets.jobOf(query);
        },
        scrape: (job) =>
          scraper.scrape(job, {
            ...history.markAsProbe(job),
            timeoutMillis: TIMEOUT_MILLIS,
            signal,
            isOneOff: true,
          }),
        mostAtOnce: mostAtOnceOf(snmp),
        signal,
      });
      await sendPacked(response, `${type}; charset=utf-8`, Buffer.from(write(rows)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      sendText(response, 409, error.message);
    } finally {
      isBusy = false;
    }
  };
}
