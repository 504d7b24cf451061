/** The words and tones of states and severities. Both lists have the worst first. */
import type { DeviceState, DeviceStatus, Severity, Tone } from '../model.ts';

export const SEVERITY_TONES: Readonly<Record<Severity, Tone>> = {
  critical: 'failed',
  warning: 'partial',
  note: 'note',
};

export const STATES: Readonly<Record<DeviceState, { label: string; tone: Tone; meaning: string }>> = {
  down: { label: 'Down', tone: 'failed', meaning: 'The last scrape collected nothing' },
  critical: { label: 'Critical', tone: 'failed', meaning: 'A fault needs attention now' },
  warning: { label: 'Warning', tone: 'partial', meaning: 'A fault needs attention soon' },
  unreachable: { label: 'Unreachable', tone: 'idle', meaning: 'It lies behind a device that is down' },
  unchecked: { label: 'Not checked', tone: 'idle', meaning: 'Nothing has scraped it yet' },
  up: { label: 'Reachable', tone: 'note', meaning: 'It answers SNMP, but its health is not known' },
  ok: { label: 'OK', tone: 'success', meaning: 'Its health shows no fault' },
};

export const STATE_ORDER = Object.keys(STATES) as readonly DeviceState[];

const SEVERITY_ORDER = [...Object.keys(SEVERITY_TONES), undefined];

/** What has no severity comes last. */
export function bySeverity(a: { severity?: Severity } = {}, b: { severity?: Severity } = {}): number {
  return SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity);
}

/** What to say of a device that answers and has no fault. */
export function noFaultsText({ state, isHealthRead }: DeviceStatus): string {
  if (state === 'ok') return 'No faults';
  return isHealthRead
    ? 'It gives no states or limits to judge it by'
    : 'Its scrapes do not include the health module';
}
