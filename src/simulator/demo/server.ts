/** A Linux file server with Net-SNMP. Its large volume is nearly full. */
import { around, counting, scaled, traffic, uptimeTicks } from './curves.ts';
import { interfaces, system } from './mib-2.ts';
import { type Curve, type DemoDevice, prefixed, type Row, row, scalars } from './model.ts';

const KIB_IN_GIB = 2 ** 20;
const MEMORY = 16 * KIB_IN_GIB;
const FREE_MEMORY = around(3 * KIB_IN_GIB, 200_000);
/** In hundredths of a second, over both processors. */
const CPU_TICKS = { User: 44, System: 14, Wait: 6 };

function storageRow(
  index: number,
  Descr: string,
  Type: string,
  unit: number,
  Size: number,
  used: Curve,
): Row {
  // Net-SNMP lets the sizes of a large volume overflow.
  const signed = { Size: Size | 0, Used: (seconds: number) => used(seconds) | 0 };
  return row(index, prefixed('hrStorage', { Descr, Type, AllocationUnits: unit, ...signed }));
}

function processorRow(index: number, load: Curve): Row {
  const device = { Type: 'hrDeviceProcessor', Descr: 'Simulated processor', Status: 'running' };
  return row(index, { ...prefixed('hrDevice', device), hrProcessorLoad: load });
}

function loadRow(minutes: number, at: number): Row {
  const load = around(0.75, 0.5 / minutes);
  const cells = {
    Names: `Load-${minutes}`,
    LoadInt: scaled(load, 100),
    LoadFloat: load,
    ErrorFlag: 'noError',
  };
  return row(at + 1, prefixed('la', cells));
}

function cpuRow(): Row {
  const busy = Object.entries(CPU_TICKS).map(([mode, ticks]) => [mode, counting(ticks)] as const);
  const Idle: Curve = (seconds) =>
    busy.reduce((rest, [, ticks]) => rest - ticks(seconds), 2 * uptimeTicks(seconds));
  return scalars({
    ...prefixed('ssCpuRaw', { ...Object.fromEntries(busy), Idle }),
    ...prefixed('ss', { RawInterrupts: counting(2100), RawContexts: counting(3900), CpuNumCpus: 2 }),
    ...prefixed('ssIORaw', { Sent: counting(2500), Received: counting(4100) }),
  });
}

export const SERVER: DemoDevice = {
  name: 'file-server',
  site: 'headquarters',
  mibs: ['HOST-RESOURCES-MIB', 'HOST-RESOURCES-TYPES', 'UCD-SNMP-MIB'],
  version: 2,
  rows: [
    system('Simulated Linux server', 'linux'),
    ...interfaces(0x30, [{ name: 'eth0', alias: '', megabits: 10_000, traffic: traffic(12.6e6) }]),
    scalars(prefixed('hrSystem', { Uptime: uptimeTicks, NumUsers: 2, Processes: around(212, 9) })),
    scalars({ hrMemorySize: MEMORY }),
    storageRow(
      1,
      'Physical memory',
      'hrStorageRam',
      1024,
      MEMORY,
      (seconds) => MEMORY - FREE_MEMORY(seconds),
    ),
    storageRow(31, '/', 'hrStorageFixedDisk', 4096, 25_000_000, () => 9_000_000),
    storageRow(32, '/srv', 'hrStorageFixedDisk', 4096, 3e9, around(2.79e9, 1e5)),
    processorRow(196_608, around(35, 12)),
    processorRow(196_609, around(29, 8)),
    scalars({
      ...prefixed('mem', { TotalReal: MEMORY, AvailReal: FREE_MEMORY, SysAvail: 11 * KIB_IN_GIB }),
      ...prefixed('mem', { Buffer: KIB_IN_GIB / 2, Cached: 8 * KIB_IN_GIB, Shared: 40_000 }),
      ...prefixed('mem', { TotalSwap: 2 * KIB_IN_GIB, AvailSwap: 2 * KIB_IN_GIB, SwapError: 'noError' }),
    }),
    row(1, {
      ...prefixed('dsk', { Path: '/', Total: 100e6, Used: 36e6, Avail: 64e6 }),
      ...prefixed('dsk', { Percent: 36, PercentNode: 8, ErrorFlag: 'noError' }),
    }),
    ...[1, 5, 15].map(loadRow),
    cpuRow(),
  ],
};
