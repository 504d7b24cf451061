/** Tells the usual column, whose series can be judged and stored by their values alone. */

import { overlaps } from './rules/restart.ts';
import { type AlignedTable, readAtOf } from './step.ts';
import { UNKNOWN_BOOT } from './store/device-state.ts';
import { Field } from './store/records.ts';
import { NO_DISCONTINUITY } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';

/** Whether one earlier scrape of this process read just these rows, and no break or doubt has come since. */
export function isSteady(table: AlignedTable, aligned: AlignedColumn): boolean {
  const { observation, boot } = table;
  const { column, observed } = aligned;
  const { records } = column;
  const seenAt = records.common(Field.seenAt) ?? 0;
  return (
    seenAt !== 0 &&
    seenAt <= readAtOf(observed, observation) &&
    !overlaps(observation, seenAt) &&
    !observation.isSample &&
    column.rows.length === observed.rows.length &&
    boot !== UNKNOWN_BOOT &&
    records.common(Field.boot) === boot &&
    records.common(Field.dip) === 0 &&
    records.common(Field.flags) === 0 &&
    !records.includes(Field.rebaseStartTime, 0) &&
    records.agrees(Field.discontinuity, table.discontinuitiesOf(aligned), NO_DISCONTINUITY)
  );
}
