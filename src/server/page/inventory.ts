/** The parts of every target, as a file to download. */
import type { RequestHandler } from 'express';
import { toCsv, toJson } from '../../inventory/formats.ts';
import { type InventoryRow, takeInventory } from '../../inventory/take-inventory.ts';
import { sendPacked, sendText } from '../http/respond.ts';
import { parametersOf } from '../http/scrape-request.ts';
import type { PageParts } from './page.ts';
import type { ScrapeHistory } from './scrape-history.ts';
import { surveyHandler } from './survey.ts';

const FORMATS = new Map<string | null, [type: string, write: (rows: readonly InventoryRow[]) => string]>([
  // Without the byte order mark, Excel does not take it for UTF-8.
  ['csv', ['text/csv', (rows) => `\ufeff${toCsv(rows)}`]],
  ['json', ['application/json', toJson]],
]);

export function inventoryHandler(parts: PageParts, history: ScrapeHistory): RequestHandler {
  return surveyHandler(parts, history, 'An inventory is being taken', async (survey, request, response) => {
    const [type, write] = FORMATS.get(parametersOf(request).get('format')) ?? [];
    if (write === undefined) return sendText(response, 400, "The 'format' parameter takes csv or json");
    await sendPacked(response, `${type}; charset=utf-8`, Buffer.from(write(await takeInventory(survey))));
  });
}
