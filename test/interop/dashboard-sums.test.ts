import { State } from '../../deploy/grafana/source/device-state.ts';
import { promtoolTest } from '../dashboards/promtool.ts';
import { interpolate, queryOf } from '../dashboards/support.ts';
import { PROMETHEUS_VERSIONS } from '../support/prometheus.ts';

const VARIABLES = {
  job: '.*',
  instance: '.+',
  interface: '.*',
  __range: '10m',
  __interval: '1m',
  __rate_interval: '4m',
};

describe("the dashboards' sums, on series of known rates, on Prometheus 2 and 3", () => {
  /** `input` has each series' values, a minute apart, and `expected` the value for each set of labels. */
  async function check(query: string, input: Record<string, string>, expected: Record<string, number>) {
    // Prometheus 3 works a rate out in another order, which changes its last digit.
    const rounded = `round(${interpolate(query, VARIABLES)}, 1 / 1024)`;
    const test = {
      interval: '1m',
      input,
      at: '20m',
      expected: { [rounded]: expected },
    };
    await Promise.all(PROMETHEUS_VERSIONS.map((version) => promtoolTest(version, test)));
  }
  const perSecond = (rate: number) => `0+${rate * 60}x20`;

  it('take the 64-bit counter where there is one, and else the 32-bit one', () =>
    check(
      queryOf('fleet', 'Traffic received (top 10)'),
      {
        'ifHCInOctets{instance="a", ifIndex="1"}': perSecond(1000),
        'ifInOctets{instance="a", ifIndex="1"}': perSecond(300),
        'ifInOctets{instance="a", ifIndex="2"}': perSecond(20),
      },
      { '{instance="a"}': 8160 },
    ));

  it('take the speed that is exact, and give no load without one', () => {
    const links = { 1: ['4294967295', '10000', 625e6], 2: ['1544000', '2', 48_250], 3: ['0', '0', 5] };
    const input = Object.entries(links).flatMap(([index, [speed, highSpeed, octets]]) => [
      [`ifSpeed{instance="a", ifIndex="${index}"}`, `${speed}x20`],
      [`ifHighSpeed{instance="a", ifIndex="${index}"}`, `${highSpeed}x20`],
      [`ifHCInOctets{instance="a", ifIndex="${index}"}`, perSecond(octets)],
    ]);
    return check(queryOf('interfaces', 'Interfaces', 'Load in'), Object.fromEntries(input), {
      '{instance="a", ifIndex="1"}': 0.5,
      '{instance="a", ifIndex="2"}': 0.25,
    });
  });

  it('rank an interface that is down above one that is shut or absent', () => {
    const links = { down: [1, 2], up: [1, 1], shut: [2, 2], absent: [1, 6] };
    const input = Object.entries(links).flatMap(([name, [wanted, actual]]) => [
      [`ifAdminStatus{instance="a", ifIndex="${name}"}`, `${wanted}x20`],
      [`ifOperStatus{instance="a", ifIndex="${name}"}`, `${actual}x20`],
    ]);
    return check(queryOf('interfaces', 'Interfaces', 'State'), Object.fromEntries(input), {
      '{instance="a", ifIndex="down"}': 2,
      '{instance="a", ifIndex="up"}': 1,
      '{instance="a", ifIndex="shut"}': 0,
      '{instance="a", ifIndex="absent"}': -6,
    });
  });

  it("match a neighbour by its port's ID or description, unless several interfaces have that text", () => {
    const port = (index: number, alias: string) =>
      `instance="a", ifIndex="${index}", ifDescr="Ethernet${index}", ifAlias="${alias}"`;
    const heard = (name: string, labels: string) =>
      `lldpRemChassisId{instance="a", lldpRemLocalPortNum="${name}", lldpRemSysName="${name}", ${labels}}`;
    return check(
      queryOf('interfaces', 'Interfaces', 'Neighbour'),
      {
        [`ifOperStatus{${port(1, 'Desk')}, ifName="Et1"}`]: '1x20',
        [`ifOperStatus{${port(2, 'Desk')}, ifName="Et2"}`]: '1x20',
        [`ifOperStatus{${port(3, 'Uplink')}, ifName="Et3"}`]: '1x20',
        [heard('phone', 'lldpLocPortId="Et1", lldpLocPortDesc="Uplink"')]: '1x20',
        [heard('laptop', 'lldpLocPortId="502", lldpLocPortDesc="Desk"')]: '1x20',
        [heard('core', 'lldpLocPortId="503", lldpLocPortDesc="Uplink"')]: '1x20',
      },
      {
        '{instance="a", ifIndex="1", neighbor_name="phone"}': 1,
        '{instance="a", ifIndex="3", neighbor_name="core"}': 1,
      },
    );
  });

  it('give a port that has several neighbours one row', () => {
    const heard = [
      [1, 'lldp', 'core'],
      [1, 'cdp', 'core'],
      [2, 'cdp', 'ap-1'],
      [2, 'cdp', 'ap-2'],
    ];
    const input = heard.flatMap(([index, protocol, name]) => [
      [`ifOperStatus{instance="a", ifIndex="${index}"}`, '1x20'],
      [
        `network_neighbor_info{instance="a", ifIndex="${index}", protocol="${protocol}", neighbor_name="${name}"}`,
        '1x20',
      ],
    ]);
    return check(queryOf('interfaces', 'Interfaces', 'Neighbour'), Object.fromEntries(input), {
      '{instance="a", ifIndex="1", neighbor_name="core"}': 1,
      '{instance="a", ifIndex="2", neighbor_name="2 devices"}': 1,
    });
  });

  it('list a link between equals once', () =>
    check(
      queryOf('network', 'Links', 'Kind'),
      {
        'network_link_info{instance="a", neighbor_target="b"}': '1x20',
        'network_link_info{instance="b", neighbor_target="a"}': '1x20',
        'sysUpTime{instance="a"}': '0+6000x20',
        'sysUpTime{instance="b"}': '900+6000x20',
      },
      { '{instance="a", neighbor_target="b"}': 1 },
    ));

  it("find a device unreachable where `instance` is not its target's name, and not its namesake at another site", () => {
    const silent = (instance: string, graph: string) => ({
      [`up{job="snmp", instance="${instance}"}`]: '1x15 0x5',
      [`snmp_topology_info{job="snmp", instance="${instance}", topology_id="${graph}", topology_target="access"}`]:
        '1x15',
    });
    return check(
      queryOf('health', 'Not answering'),
      {
        ...silent('east-access', 'east'),
        ...silent('west-access', 'west'),
        'mibmeter_topology_info{job="mibmeter", instance="x", topology_id="east"}': '1x20',
        'mibmeter_target_unreachable{job="mibmeter", instance="x", target="access", behind="dist"}':
          '_x16 1x4',
      },
      {
        '{instance="east-access", behind="dist"}': State.unreachable,
        '{instance="west-access"}': State.down,
      },
    );
  });

  it('put a UPS on battery first, and one that gives no run time last', () =>
    check(
      queryOf('health', 'Batteries'),
      {
        'ups_on_battery{instance="outage"}': '1x20',
        'hw_battery_time_left_seconds{instance="outage"}': '3000x20',
        'ups_on_battery{instance="short"}': '0x20',
        'hw_battery_time_left_seconds{instance="short"}': '200x20',
        'ups_on_battery{instance="unknown"}': '0x20',
      },
      { '{instance="outage"}': 3000 - 1e7, '{instance="short"}': 200, '{instance="unknown"}': 1e6 },
    ));

  it('list as unused only the Ethernet ports that were down for the whole time range', () => {
    const ports = { spare: '2x20', desk: '1x15 2x5', busy: '1x20', vlan: '2x20' };
    const input = Object.entries(ports).flatMap(([name, states]) => [
      [`ifOperStatus{instance="a", ifIndex="${name}"}`, states],
      [`ifLastChange{instance="a", ifIndex="${name}"}`, '4000x20'],
      [
        `ifType_info{instance="a", ifIndex="${name}", ifType="${name === 'vlan' ? 'l2vlan' : 'ethernetCsmacd'}"}`,
        '1x20',
      ],
    ]);
    return check(
      queryOf('interfaces', 'Unused ports', 'Down for'),
      { ...Object.fromEntries(input), 'sysUpTime{instance="a"}': '364000x20' },
      { '{instance="a", ifIndex="spare"}': 3600 },
    );
  });

  it('add up one kind of source, and a port that two MIBs report once', () =>
    check(
      queryOf('hubs', 'Traffic by hub (top 10)'),
      {
        's5EnBStatGoodOctets{instance="a", src_kind="port", src_board="2", src_index="1"}': perSecond(100),
        's5EnBStatGoodOctets{instance="a", src_kind="port", src_board="2", src_index="2"}': perSecond(20),
        's5EnBStatGoodOctets{instance="a", src_kind="backplane", src_board="2", src_index="1"}':
          perSecond(120),
        's5EnBStatGoodOctets{instance="a", src_kind="segment_total", src_index="1"}': perSecond(120),
        'rptrMonitorPortReadableOctets{instance="a", rptrMonitorPortGroupIndex="2", rptrMonitorPortIndex="1"}':
          perSecond(100),
      },
      { '{instance="a"}': 960 },
    ));

  it('count a hub once when two jobs scrape it', () =>
    check(
      queryOf('hubs', 'Protocols'),
      {
        's3EnetProtoConcIpFrames{job="x", instance="a"}': perSecond(100),
        's3EnetProtoConcIpFrames{job="y", instance="a"}': perSecond(100),
        's3EnetProtoConcIpFrames{job="x", instance="b"}': perSecond(5),
      },
      { '{}': 105 },
    ));

  it('count the first trap of a series, and no old one', () =>
    check(
      queryOf('exporter', 'Traps by sender', 'In the time range'),
      {
        'snmp_traps_total{instance="a", trap="first"}': '_x15 1x5',
        'snmp_traps_total{instance="a", trap="old"}': '7x20',
        'snmp_traps_total{instance="a", trap="more"}': '7x14 9x5',
      },
      {
        '{instance="a", trap="first"}': 1,
        '{instance="a", trap="old"}': 0,
        '{instance="a", trap="more"}': 2,
      },
    ));
});
