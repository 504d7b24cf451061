/** What the map shows, as tables. */
import { STATES } from '../../common/states.ts';
import type { MapPort, MarkedText, NetworkMap, Table } from '../../model.ts';
import { BUSY_LOAD, nameOf } from './drawing.ts';

const LINK_TONES = { up: 'success', down: 'failed', unknown: 'idle' } as const;

export function mapTables({ devices, links, unmonitored }: NetworkMap): Table[] {
  const byName = new Map(devices.map((device) => [device.name, device]));
  const endOf = ({ target, ifName }: MapPort): [MarkedText, MarkedText] => {
    const { state = 'unchecked', query = { target } } = byName.get(target) ?? {};
    const { tone, label } = STATES[state];
    return [
      { text: target, tone, title: label, link: { ...query } },
      { text: ifName ?? '', link: ifName ? { ...query, ports: ifName } : undefined },
    ];
  };
  const down = links.filter(({ state }) => state === 'down').length;
  const tables: Table[] = [
    {
      name: 'Links',
      columns: [
        ...['Device', 'Port', 'Neighbour', 'Its port'].map((name) => ({ name, kind: 'label' }) as const),
        { name: 'Link', kind: 'word' },
        { name: 'Load', kind: 'gauge', unit: 'ratio', help: 'Of the busier direction' },
        { name: 'Traffic', kind: 'gauge', unit: 'bit/s', help: 'Of the busier direction' },
        { name: 'Kind', kind: 'text' },
      ],
      rows: links.map(({ from, to, state, load, bitsPerSecond, layer }) => [
        ...endOf(from),
        ...endOf(to),
        (load ?? 0) >= BUSY_LOAD
          ? { text: 'busy', tone: 'partial' }
          : { text: state, tone: LINK_TONES[state] },
        load ?? null,
        bitsPerSecond ?? null,
        layer === 2 ? 'cable' : 'routed',
      ]),
      faulty: down > 0 ? { rows: down, severity: 'warning' } : undefined,
    },
    {
      name: 'Not monitored',
      columns: [
        { name: 'Neighbour', kind: 'label' },
        {
          name: 'Address',
          kind: 'label',
          help: 'As the neighbour announces it. Add it to your targets to monitor it',
        },
        { name: 'Role', kind: 'text' },
        { name: 'Heard by', kind: 'text' },
        { name: 'Port', kind: 'text' },
        { name: 'ID', kind: 'text' },
      ],
      // The address is plain text: only a device vouches for it, so nothing here may probe it.
      rows: unmonitored.flatMap((neighbor) =>
        neighbor.heardOn.map((port) => [
          nameOf(neighbor),
          neighbor.address ?? null,
          neighbor.role?.replace('_', ' ') ?? null,
          ...endOf(port),
          neighbor.id ?? null,
        ]),
      ),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
