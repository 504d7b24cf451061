/** What a device is and how it is: its faults, identity, load, sensors, ports, peers and so on. */
import { wordsOf } from '../../common/filter.ts';
import { noFaultsText, SEVERITY_TONES, STATES } from '../../common/states.ts';
import type { DeviceStatus, Fault, HardwarePart, Health, Probe, Table } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { formatMeasurement } from '../base/format.ts';
import { parameter } from '../base/url-state.ts';
import type { Sample } from '../tables/rates.ts';
import { tableList } from '../tables/table-list.ts';
import { faultList } from '../widgets/tones.ts';
import { empty, panel } from '../widgets/widgets.ts';
import { folded, measurementPanels } from './measurements.ts';

const PART_STATES = ['failed', 'degraded', 'ok'];

export function deviceSummary(
  { health, status, tables }: Probe,
  sample: Sample,
  onForget: (fault: Fault) => void,
): Child {
  const lead =
    health === undefined
      ? empty('Add the health module to see what the device is, its load and its sensors.')
      : h(
          'div',
          { class: 'overview' },
          identityPanel(health, tables),
          measurementPanels(health.measurements),
          partsPanel(health.parts),
        );
  return [
    faultsPanel(status, onForget),
    tableList(sample.tables, { words: wordsOf(parameter('ports')), also: { show: 'summary' }, lead }),
  ];
}

function faultsPanel(status: DeviceStatus, onForget: (fault: Fault) => void): HTMLElement {
  const { faults, moreFaults, state } = status;
  const isWell = state === 'ok' || state === 'up';
  return h(
    'section',
    { class: `notice ${STATES[state].tone}`, 'aria-label': 'Faults' },
    isWell && h('strong', {}, noFaultsText(status)),
    faults.length > 0 && faultList(faults, moreFaults > 0 && `and ${moreFaults} more`, onForget),
  );
}

function identityPanel({ info, measurements }: Health, tables: readonly Table[]): HTMLElement {
  const uptime = measurements.find(({ metric }) => metric === 'system_uptime_seconds');
  const facts = Object.entries({
    Name: info.sys_name,
    Vendor: info.vendor,
    Model: info.model,
    Version: info.version,
    Serial: info.serial,
    Location: info.sys_location,
    Contact: scalarOf(tables, 'sysContact'),
    Uptime: uptime && formatMeasurement(uptime.value, uptime.unit),
    Description: scalarOf(tables, 'sysDescr'),
  });
  const entries = facts.map(([name, text]) => text && [h('dt', {}, name), h('dd', {}, h('bdi', {}, text))]);
  return panel('Identity', undefined, h('dl', { class: 'identity' }, entries));
}

function scalarOf(tables: readonly Table[], name: string): string | undefined {
  for (const { columns, rows } of tables) {
    const cell = rows[0]?.[columns.findIndex((column) => column.name === name)];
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
