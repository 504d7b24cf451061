/** What a device is and how it is: its faults, identity, load, sensors and interfaces. */
import type { DeviceStatus, Fault, HardwarePart, Health, Probe } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { formatMeasurement } from '../base/format.ts';
import { parameter } from '../base/url-state.ts';
import { grid } from '../tables/grid.ts';
import type { Sample } from '../tables/rates.ts';
import { select } from '../tables/selection.ts';
import { faultList, noFaultsText, SEVERITY_TONES } from '../widgets/tones.ts';
import { empty, panel, searchBox, wordsOf } from '../widgets/widgets.ts';
import { interfacesOf } from './interfaces.ts';
import { folded, measurementPanels } from './measurements.ts';

const PART_STATES = ['failed', 'degraded', 'ok'];

export function hasSummary({ health }: Probe, sample: Sample): boolean {
  return health !== undefined || interfacesOf(sample, []) !== undefined;
}

export function deviceSummary(
  { health, status }: Probe,
  sample: Sample,
  onForget: (fault: Fault) => void,
): Child {
  const interfaces = interfacesOf(sample, status.faults);
  const selection = interfaces && select(interfaces, wordsOf(parameter('ports')));
  return [
    faultsPanel(status, onForget),
    health === undefined
      ? empty('Add the health module to see what the device is, its load and its sensors.')
      : h(
          'div',
          { class: 'overview' },
          identityPanel(health, sample),
          measurementPanels(health.measurements),
          partsPanel(health.parts),
        ),
    selection &&
      h(
        'div',
        { class: 'interfaces' },
        grid(
          { ...selection, columnOrder: selection.columnOrder.toSorted((a, b) => a - b) },
          true,
          searchBox('ports', 'Filter interfaces'),
        ),
      ),
  ];
}

function faultsPanel(status: DeviceStatus, onForget: (fault: Fault) => void): HTMLElement {
  const { faults, moreFaults, state } = status;
  const tone =
    state === 'critical' ? 'failed' : state === 'warning' ? 'partial' : state === 'ok' ? 'success' : 'note';
  const isWell = state === 'ok' || state === 'up';
  return h(
    'section',
    { class: `notice ${tone}`, 'aria-label': 'Faults' },
    isWell && h('strong', {}, noFaultsText(status)),
    faults.length > 0 && faultList(faults, moreFaults > 0 && `and ${moreFaults} more`, onForget),
  );
}

function identityPanel({ info, measurements }: Health, sample: Sample): HTMLElement {
  const uptime = measurements.find(({ metric }) => metric === 'system_uptime_seconds');
  const facts = Object.entries({
    Name: info.sys_name,
    Vendor: info.vendor,
    Model: info.model,
    Version: info.version,
    Serial: info.serial,
    Location: info.sys_location,
    Contact: scalarOf(sample, 'sysContact'),
    Uptime: uptime && formatMeasurement(uptime.value, uptime.unit),
    Description: scalarOf(sample, 'sysDescr'),
  });
  const entries = facts.map(([name, text]) => text && [h('dt', {}, name), h('dd', {}, h('bdi', {}, text))]);
  return panel('Identity', undefined, h('dl', { class: 'identity' }, entries));
}

function scalarOf({ tables }: Sample, name: string): string | undefined {
  for (const { columns, rows } of tables) {
    const cell = rows[0]?.cells[columns.findIndex((column) => column.name === name)];
    if (typeof cell === 'string') return cell;
  }
  return undefined;
}

function partsPanel(parts: readonly HardwarePart[]): Child {
  if (parts.length === 0) return undefined;
  const unwell = parts.filter(({ state }) => state !== 'ok').length;
  const lines = parts
    .toSorted((a, b) => PART_STATES.indexOf(a.state) - PART_STATES.indexOf(b.state))
    .map(({ name, type, state, severity, remark }) =>
      h(
        'li',
        {},
        h(
          'span',
          {},
          h('bdi', {}, name),
          ' ',
          !name.toLowerCase().includes(typeInWords(type)) && h('small', {}, typeInWords(type)),
        ),
        h(
          'span',
          { class: `state ${state === 'ok' ? 'success' : SEVERITY_TONES[severity ?? 'note']}` },
          state,
        ),
        remark !== undefined && remark !== `${name} ${state}` && h('small', {}, h('bdi', {}, remark)),
      ),
    );
  return panel('Parts', `${parts.length - unwell} of ${parts.length} ok`, folded(lines));
}

function typeInWords(type: string): string {
  return type.replace('_', ' ');
}
