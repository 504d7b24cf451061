/** One page of the list of devices. */
import { Pacer } from '../../common/pacer.ts';
import type { TargetList } from '../../targets/target-list.ts';
import type { Checker } from './checker.ts';
import { byText, compareKeys, matching, wordsOf } from './common/filter.ts';
import { noFaultsText, STATE_ORDER, STATES } from './common/states.ts';
import type { Device, Fleet } from './model.ts';
import type { DeviceStatuses } from './status/device-statuses.ts';

export interface FleetParts {
  readonly targets: TargetList;
  readonly statuses: DeviceStatuses;
  readonly checker: Checker;
}

const PAGE_SIZE = 100;

const SORT_KEYS = new Map<string, (device: Device) => string | number | undefined>([
  ['state', ({ state }) => STATE_ORDER.indexOf(state)],
  ['name', ({ name }) => name],
  ['model', ({ vendor = '', model = '' }) => `${vendor} ${model}`.trim() || undefined],
  ['cpu', ({ cpu }) => cpu],
  ['memory', ({ memory }) => memory],
  ['checked', ({ checkedAt }) => checkedAt],
]);

/** `parameters` are the page's own: `filter`, `state`, `sort` and `page`. */
export async function fleetOf(parts: FleetParts, parameters: URLSearchParams): Promise<Fleet> {
  const all = await allDevices(parts);
  const found = matchingDevices(all, wordsOf(parameters.get('filter') ?? ''));
  const counts = { down: 0, critical: 0, warning: 0, unreachable: 0, unchecked: 0, up: 0, ok: 0 };
  for (const { state } of found) counts[state]++;
  const chosen = STATE_ORDER.find((state) => state === parameters.get('state'));
  const shown = found.filter(({ state }) => state === (chosen ?? state));
  const lastPage = Math.max(1, Math.ceil(shown.length / PAGE_SIZE));
  const page = Math.min(Math.max(Number.parseInt(parameters.get('page') ?? '', 10) || 1, 1), lastPage);
  return {
    total: all.length,
    listed: parts.targets.current.size,
    counts,
    unchecked: all.filter(({ state }) => state === 'unchecked').length,
    page,
    lastPage,
    devices: shown
      .sort(orderOf(parameters.get('sort') ?? ''))
      .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    sweeps: parts.targets.sweeps(),
    check: parts.checker.progress,
  };
}

export async function allDevices(parts: FleetParts): Promise<Device[]> {
  const pacer = new Pacer();
  const devices: Device[] = [];
  for (const device of devicesOf(parts)) {
    devices.push(device);
    if (pacer.isDue) await pacer.rest();
  }
  return devices;
}

function* devicesOf({ targets, statuses, checker }: FleetParts): Generator<Device> {
  for (const { name, address, labels, found } of targets.current.values()) {
    const status = statuses.statusOf(name);
    yield {
      ...status,
      vendor: status.vendor ?? found?.vendor,
      sysName: status.sysName ?? found?.sysName,
      name,
      address,
      labels,
      query: { target: name },
      isBeingChecked: checker.isChecking(name),
    };
  }
  for (const [name, query] of statuses.unlisted())
    yield { ...statuses.statusOf(name), name, labels: {}, query, isBeingChecked: false };
}

/** By the words of its row, and the names of its faults: "PSU 2 failed" is a `power_supply_failed`. */
export function matchingDevices(devices: readonly Device[], words: readonly string[]): readonly Device[] {
  return matching(devices, words, (device) => {
    const { name, address, sysName, vendor, model, location, labels, faults, state } = device;
    return [
      ...[STATES[state].label, name, address, sysName, vendor, model, location],
      ...Object.entries(labels).map((pair) => pair.join('=')),
      ...faults.flatMap((fault) => [fault.text, fault.name]),
      faults.length === 0 && state !== 'unchecked' ? noFaultsText(device) : '',
    ].join(' ');
  });
}

/** `sort` is a key, after a minus sign for the largest first. Devices with no value come last. */
function orderOf(sort: string): (a: Device, b: Device) => number {
  const keyOf = SORT_KEYS.get(sort.replace(/^-/, ''));
  const sign = sort.startsWith('-') ? -1 : 1;
  return (a, b) => compareKeys(keyOf?.(a), keyOf?.(b), sign) || worstFirst(a, b);
}

export function worstFirst(a: Device, b: Device): number {
  return (
    STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state) ||
    Number(b.faults.length > 0) - Number(a.faults.length > 0) ||
    byText(a.name, b.name)
  );
}
