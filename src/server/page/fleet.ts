/** One page of the list of devices. */
import { Pacer } from '../../common/pacer.ts';
import type { TargetList } from '../../targets/target-list.ts';
import type { Checker } from './checker.ts';
import type { Device, DeviceState, Fleet } from './model.ts';
import type { DeviceStatuses } from './status/device-statuses.ts';

interface FleetParts {
  readonly targets: TargetList;
  readonly statuses: DeviceStatuses;
  readonly checker: Checker;
}

const PAGE_SIZE = 100;
/** The worst first. */
const STATES: readonly DeviceState[] = [
  'down',
  'critical',
  'warning',
  'unreachable',
  'unchecked',
  'up',
  'ok',
];

const SORT_KEYS = new Map<string, (device: Device) => string | number | undefined>([
  ['state', ({ state }) => STATES.indexOf(state)],
  ['name', ({ name }) => name],
  ['model', ({ vendor = '', model = '' }) => `${vendor} ${model}`.trim() || undefined],
  ['cpu', ({ cpu }) => cpu],
  ['memory', ({ memory }) => memory],
  ['checked', ({ checkedAt }) => checkedAt],
]);

const byText = new Intl.Collator('en', { numeric: true }).compare;

/** `parameters` are the page's own: `filter`, `state`, `sort` and `page`. */
export async function fleetOf(parts: FleetParts, parameters: URLSearchParams): Promise<Fleet> {
  const words = (parameters.get('filter') ?? '').toLowerCase().split(/\s+/).filter(Boolean);
  const pacer = new Pacer();
  const counts = { down: 0, critical: 0, warning: 0, unreachable: 0, unchecked: 0, up: 0, ok: 0 };
  const chosen = STATES.find((state) => state === parameters.get('state'));
  const matching: Device[] = [];
  let [total, unchecked] = [0, 0];
  for (const device of devicesOf(parts)) {
    total++;
    if (device.state === 'unchecked') unchecked++;
    if (pacer.isDue) await pacer.rest();
    if (words.length > 0 && !matches(device, words)) continue;
    counts[device.state]++;
    if (chosen === undefined || device.state === chosen) matching.push(device);
  }
  const lastPage = Math.max(1, Math.ceil(matching.length / PAGE_SIZE));
  const page = Math.min(Math.max(Number.parseInt(parameters.get('page') ?? '', 10) || 1, 1), lastPage);
  return {
    total,
    listed: parts.targets.current.size,
    counts,
    unchecked,
    page,
    lastPage,
    devices: matching
      .sort(orderOf(parameters.get('sort') ?? ''))
      .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    sweeps: parts.targets.sweeps(),
    check: parts.checker.progress,
  };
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

function matches(device: Device, words: readonly string[]): boolean {
  const { name, address, sysName, vendor, model, location, labels, faults } = device;
  const pairs = Object.entries(labels).map((pair) => pair.join('='));
  const text = [name, address, sysName, vendor, model, location, ...pairs, ...faults.map(({ text }) => text)]
    .join(' ')
    .toLowerCase();
  return words.every((word) => text.includes(word));
}

/** `sort` is a key, after a minus sign for the largest first. Devices with no value come last. */
function orderOf(sort: string): (a: Device, b: Device) => number {
  const keyOf = SORT_KEYS.get(sort.replace(/^-/, ''));
  const sign = sort.startsWith('-') ? -1 : 1;
  return (first, second) => {
    const [a, b] = [keyOf?.(first), keyOf?.(second)];
    if (a === b) return worstFirst(first, second);
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : byText(String(a), String(b)));
  };
}

function worstFirst(a: Device, b: Device): number {
  return (
    STATES.indexOf(a.state) - STATES.indexOf(b.state) ||
    Number(b.faults.length > 0) - Number(a.faults.length > 0) ||
    byText(a.name, b.name)
  );
}
