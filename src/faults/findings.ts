/** The faults that a history holds, as they are shown and exported. */
import { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import type { Fault, History, Roster } from './model.ts';
import { FLAG, identitiesOf } from './roster.ts';

/** For this long, a fault that has ended is exported as 0. A pushed series never goes stale. */
export const ENDED_MILLIS = 15 * 60_000;

/** Each series once. A thing that two sources have is left to the first. */
export function faultsOf(rosters: readonly Roster[]): Fault[] {
  const bySeries = new Map<string, Fault>();
  for (const [at, { thing, faults }] of rosters.entries()) {
    if (faults.length === 0) continue;
    const earlier = rosters.slice(0, at).filter((roster) => roster.thing === thing);
    const taken = new Set(earlier.flatMap(identitiesOf).map(([id]) => id));
    for (const fault of faults) {
      const series = fault.severity + fault.labels;
      const other = bySeries.get(series);
      if (!taken.has(fault.id) && (other === undefined || other.endedAt !== undefined))
        bySeries.set(series, fault);
    }
  }
  return [...bySeries.values()];
}

export const isHolding = ({ endedAt }: Fault): boolean => endedAt === undefined;

export function sentenceOf({ text, value, unit }: Fault): string {
  return value === undefined ? text : `${text} (${value}${unit.startsWith('%') ? '' : ' '}${unit})`;
}

/** Ends the chosen faults, of those that can be forgotten, until their things work again. Gives those that ended. */
export function forget(history: History, isChosen: (fault: Fault) => boolean, now: number): Fault[] {
  const isOpen = (fault: Fault): boolean => isHolding(fault) && fault.canBeForgotten;
  const chosen = faultsOf(history.rosters).filter((fault) => isOpen(fault) && isChosen(fault));
  const keyOf = ({ fault, id }: Fault): string => `${fault} ${id}`;
  const keys = new Set(chosen.map(keyOf));
  const shown = new Set(faultsOf(history.rosters));
  for (const { faults, flags } of history.rosters) {
    for (const fault of faults.filter(isOpen)) {
      // Another source may hold the same fault unseen.
      if (!keys.has(keyOf(fault)) || (shown.has(fault) && !isChosen(fault))) continue;
      fault.endedAt = now;
      flags[fault.place] = (flags[fault.place] ?? 0) | FLAG.forgotten;
      history.hasChanged = true;
    }
  }
  return chosen;
}

export function faultFamilies(faults: readonly Fault[]): Family[] {
  const holding = faults.filter(isHolding);
  const detail = ({ fault, part }: Fault, name: string, value: string): LabelSet =>
    new LabelSet(Object.entries({ fault, part, [name]: value }));
  return [
    gauge(
      'snmp_fault',
      'Something that is wrong with the device: 1 while it lasts, and then 0 for 15 minutes.',
      faults.map((fault) => [
        new LabelSet(fault.labels).with([['severity', fault.severity]]),
        Number(isHolding(fault)),
      ]),
    ),
    gauge(
      'snmp_fault_info',
      'What is wrong, in a sentence.',
      holding.map((fault) => [detail(fault, 'text', fault.text), 1]),
    ),
    gauge(
      'snmp_fault_reading',
      'The reading that is at fault.',
      holding.flatMap((fault) =>
        fault.value === undefined ? [] : [[detail(fault, 'unit', fault.unit), fault.value] as const],
      ),
    ),
  ].filter(({ values }) => values.length > 0);
}

/** Of series with the same labels, the last counts. */
export function gauge(name: string, help: string, series: readonly (readonly [LabelSet, number])[]): Family {
  const distinct = [...new Map(series.map((each) => [each[0].text, each])).values()];
  return {
    name,
    help,
    type: 'gauge',
    labels: distinct.map(([labels]) => labels),
    values: distinct.map(([, value]) => value),
  };
}
