/** Parts of servers, storage, power devices and monitors that no recording shows. OIDs, codes and units are the MIBs'. */
import assert from 'node:assert/strict';
import { oid, text } from '../../src/simulator/values.ts';
import { faultLab } from '../faults/support.ts';
import { byName, madeBy } from './support.ts';

const HEALTH = { module: 'health' };

/**
 * A device is its product's number and its healthy values, by their OIDs below `base`.
 * Each alert comes with the values that must raise it and no other. Under `none` are those that must raise nothing.
 */
interface Device {
  product: string;
  base: string;
  healthy: object;
  alerts: Record<string, object>;
  readings?: Record<string, object>;
}

const flags = (length: number, ...raised: number[]) =>
  Array.from({ length }, (_, at) => Number(raised.includes(at + 1))).join('');
const alarm = (arcs: string) => oid(`1.3.6.1.4.1.${arcs}`);

// biome-ignore format: one line for each table of the MIB
const DEVICES: Record<string, Device> = {
  iDRAC: {
    product: '674.10892.5', base: '674.10892.5',
    healthy: {
      '2.1.0': 3, '4.600.10.1.5.1.1': 3, '4.300.70.1.5.1.1': 3,
      '4.600.12.1.5.1.1': 3, '4.600.12.1.8.1.1': 'PS1 Status',
      '4.600.20.1.5.1.1': 3, '4.600.20.1.8.1.1': 'System Board PS1 PG Fail',
      '4.600.20.1.5.1.2': 3, '4.600.20.1.6.1.2': 1780, '4.600.20.1.8.1.2': 'CPU1 VCORE VR',
      '5.1.20.130.7.1.15.1': 3, '5.1.20.130.7.1.21.1': 'Fan 0 in Enclosure 0',
    },
    alerts: {
      'critical power_supply_failed PS1': { '2.1.0': 5, '4.600.12.1.5.1.1': 5, '4.600.10.1.5.1.1': 5, '4.600.20.1.5.1.1': 10 },
      'critical component_failed CPU1 VCORE VR': { '2.1.0': 5, '4.600.20.1.5.1.2': 8 },
      'critical fan_failed Fan 0 in Enclosure 0': { '2.1.0': 5, '5.1.20.130.7.1.15.1': 5 },
      'critical device_alarm Chassis intrusion': { '2.1.0': 5, '4.300.70.1.5.1.1': 5 },
      'warning component_degraded Power redundancy': { '4.600.10.1.5.1.1': 5 },
      none: { '4.600.10.1.5.1.1': 6 },
    },
    readings: { hw_voltage_volts: { 'CPU1 VCORE VR': 1.78 } },
  },
  'Dell CMC': {
    product: '674.10892.2', base: '674.10892.2',
    healthy: { '2.1.0': 3, '3.1.2.0': 3 },
    alerts: { 'critical component_failed I/O modules': { '2.1.0': 5, '3.1.2.0': 5 } },
  },
  'server with OpenManage': {
    product: '311.1.1.3.1.2', base: '674',
    healthy: { '10892.1.200.10.1.2.1': 3, '10892.1.1100.30.1.5.1.2': 3, '10893.1.20.130.15.1.4.1': 1, '10893.1.20.130.1.1.38.1': 3 },
    alerts: {
      'critical component_failed CPU 2': { '10892.1.200.10.1.2.1': 5, '10892.1.1100.30.1.5.1.2': 5 },
      'critical component_failed System': { '10892.1.200.10.1.2.1': 5 },
      'warning battery_failed RAID battery 1': { '10893.1.20.130.15.1.4.1': 2 },
      none: { '10893.1.20.130.15.1.4.1': 36, '10893.1.20.130.1.1.38.1': 4 },
    },
  },
  ProLiant: {
    product: '232.9.4.10', base: '232',
    healthy: {
      '3.2.2.2.1.2.0': 3, '3.2.2.2.1.6.0': 2, '3.2.2.1.1.32.3': 61, '3.2.2.2.1.17.0': -1, '6.2.6.6.1.5.2': 2, '14.2.4.1.1.7.1.1': 2,
      '5.5.2.1.1.3.1.1': 'Port 1I Bay 2', '5.5.2.1.1.6.1.1': 2,
    },
    alerts: {
      'warning battery_failed Controller 0 cache': { '3.2.2.2.1.2.0': 5, '3.2.2.2.1.6.0': 4 },
      'critical component_failed Controller 0 cache module': { '3.2.2.2.1.2.0': 8 },
      'critical disk_failed Port 1I Bay 2': { '5.5.2.1.1.6.1.1': 4 },
      'warning component_degraded SATA drive 1.1': { '14.2.4.1.1.7.1.1': 3 },
      'critical fan_failed Fan 2': { '6.2.6.6.1.5.2': 4 },
      none: { '3.2.2.2.1.2.0': 4, '3.2.2.2.1.6.0': 3 },
    },
    readings: { hw_temperature_celsius: { 'Controller 3': 61 } },
  },
  BladeSystem: {
    product: '11.5.7.1.2', base: '232.22.2',
    healthy: { '3.1.1.1.16.1.1': 2, '3.1.6.1.12.1.1.2': 2, '4.1.1.1.21.1.1.4': 2, '4.1.1.1.12.1.1.5': 2, '4.1.1.1.21.1.1.5': 4 },
    alerts: {
      'critical component_failed Blade 4': { '3.1.1.1.16.1.1': 4, '4.1.1.1.21.1.1.4': 4 },
      'critical component_failed Onboard Administrator 2': { '3.1.6.1.12.1.1.2': 4 },
    },
  },
  IMM: {
    product: '2.3.51.3', base: '2.3.51.3.1',
    healthy: { '4.1.0': 255, '13.1.7.1.2.1': 'VD_0', '13.1.7.1.4.1': 'Optimal', '13.1.3.1.2.1': 'Drive 0', '13.1.3.1.10.1': '31 C' },
    alerts: { 'critical disk_failed VD_0': { '4.1.0': 2, '13.1.7.1.4.1': 'Offline' } },
    readings: { hw_temperature_celsius: { 'Drive 0': 31 } },
  },
  XClarity: {
    product: '19046.11.1', base: '19046.11.1.1',
    healthy: { '4.1.0': 255, '4.2.1.2.1': 'Normal', '3.2.1.2.1': 'Fan 1', '3.2.1.10.1': 'Normal' },
    alerts: {
      'critical device_alarm Bus error in slot 2': { '4.1.0': 2, '4.2.1.2.1': 'Critical', '4.2.1.3.1': 'Bus error in slot 2' },
      'critical fan_failed Fan 1': { '4.1.0': 2, '4.2.1.2.1': 'Critical', '4.2.1.3.1': 'Fan 1 is too slow', '3.2.1.10.1': 'Critical' },
    },
  },
  'UCS server': {
    product: '9.1.1682', base: '9.9.719.1',
    healthy: {
      '1.3.6.1.2.1.1.1.0': 'Cisco Integrated Management Controller', '9.35.1.2.1': 'sys/rack-unit-1', '9.35.1.43.1': 1,
      '45.1.1.2.1': 'sys/rack-unit-1/board/storage-SAS', '45.1.1.7.1': 1,
      '45.4.1.2.1': 'sys/rack-unit-1/board/pd-1', '45.4.1.9.1': 1, '45.4.1.18.1': 1,
    },
    alerts: {
      'critical component_failed storage-SAS': { '9.35.1.43.1': 2, '45.1.1.7.1': 2 },
      'warning component_degraded pd-1': { '45.4.1.18.1': 11 },
    },
  },
  'Supermicro BMC': {
    product: '21317', base: '21317.1',
    healthy: { '4.0': 1, '3.1.13.1': 'FAN1', '3.1.2.1': '8100.000', '3.1.6.1': '500.000', '3.1.13.2': 'FAN2', '3.1.2.2': '0.000' },
    alerts: {
      'critical fan_failed FAN1': { '3.1.2.1': '300.000' },
      'critical part_missing FAN1': { '3.1.2.1': '0.000' },
      none: { '4.0': 0, '3.1.2.1': '0.000' },
    },
  },
  'server with SuperDoctor': {
    product: '8072.3.2.10', base: '10876.2',
    healthy: { '2.0': 0, '1.1.1.1.2.1': 'PS2 Status', '1.1.1.1.3.1': 3, '1.1.1.1.12.1': 0 },
    alerts: { 'critical power_supply_failed PS2 Status': { '2.0': 2, '1.1.1.1.12.1': 2 } },
  },
  'ESXi host': {
    product: '6876.4.1', base: '6876',
    healthy: {
      '3.5.2.1.2.1': 'vmhba1', '3.5.2.1.4.1': 2,
      '1.3.6.1.2.1.25.3.2.1.3.1': 'FAN Fan 1', '1.3.6.1.2.1.25.3.2.1.5.1': 2,
      '1.3.6.1.2.1.25.3.2.1.3.2': 'UNKNOWN Power Meter', '1.3.6.1.2.1.25.3.2.1.5.2': 3,
    },
    alerts: {
      'critical component_failed Storage adapter vmhba1': { '3.5.2.1.4.1': 5 },
      'critical fan_failed Fan 1': { '1.3.6.1.2.1.25.3.2.1.5.1': 5 },
    },
  },
  'Data Domain': {
    product: '19746.3.1.39', base: '19746.1',
    healthy: { '3.1.1.0': 3, '6.1.1.1.8.1.4': 1, '6.3.1.1.4.1.4': 34, '5.1.1.1.2.0': 37, '4.1.1.1.4.1': 'INFO' },
    alerts: {
      'critical disk_failed File system': { '3.1.1.0': 5 },
      'critical device_alarm DIMM has failed': { '4.1.1.1.4.1': 'CRITICAL', '4.1.1.1.3.1': 'DIMM has failed' },
      'critical disk_failed Disk 1.4': { '4.1.1.1.4.1': 'CRITICAL', '4.1.1.1.3.1': 'Disk has failed', '6.1.1.1.8.1.4': 4 },
    },
    readings: { hw_temperature_celsius: { 'Disk 1.4': 34 }, system_cpu_utilization_ratio: { CPU: 0.37 } },
  },
  Synology: {
    product: '8072.3.2.10', base: '6574',
    healthy: { '1.3.0': 1, '105.1.1.3.1': 1, '105.1.1.4.1': 3 },
    alerts: { 'critical power_supply_failed Expansion unit 1 supply 1': { '105.1.1.3.1': 2 } },
  },
  OceanStor: {
    product: '2011.2.91', base: '34774.4.1',
    healthy: { '1.5.0': 1000, '23.5.13.1.2.1': 'CTE0.A.IOM1', '23.5.13.1.3.1': '1', '23.5.1.1.4.1': 'DAE000.3', '23.5.1.1.2.1': '1' },
    alerts: {
      'critical component_failed CTE0.A.IOM1': { '23.5.13.1.3.1': '2' },
      'warning component_degraded DAE000.3': { '23.5.1.1.2.1': '13' },
    },
  },
  'APC UPS': {
    product: '318.1.3.2.7', base: '318.1.1',
    healthy: {
      '1.4.1.1.0': 2, '1.2.1.1.0': 2, '1.2.2.4.0': 1, '1.7.2.3.0': 1, '1.8.1.0': 1, '1.11.1.1.0': flags(64, 4, 6, 19), '1.11.2.1.0': flags(32),
      '1.13.2.2.1.2.1': 4, '1.13.2.2.1.2.2': 2, '1.13.3.2.1.3.1.2': 3, '1.4.1.4.0': 29,
      '25.1.2.1.3.1.1': 'Rack', '25.1.2.1.8.1.1': 0, '25.1.2.1.10.1.1': 2, '25.4.2.1.3.2.1': 'Floor', '25.4.2.1.6.2.1': 1,
    },
    alerts: {
      'critical overloaded Output': { '1.11.1.1.0': flags(64, 1, 9) },
      'critical fan_failed UPS fan': { '1.11.1.1.0': flags(64, 1, 41) },
      'critical device_alarm Main relay failed': { '1.11.1.1.0': flags(64, 1, 42, 50) },
      'warning battery_failed Battery charger': { '1.11.1.1.0': flags(64, 1, 25) },
      'critical power_supply_failed Power module 1': { '1.13.2.2.1.2.1': 6, '1.11.2.1.0': flags(32, 1, 6) },
      'warning battery_failed Battery module 1.2': { '1.13.3.2.1.3.1.2': 4, '1.2.2.4.0': 2, '1.7.2.3.0': 2 },
      'warning device_alarm Self-test failed': { '1.7.2.3.0': 2 },
      'warning device_alarm No contact with the UPS': { '1.8.1.0': 2, '1.11.1.1.0': 'UNKNOWN' },
      'critical temperature_critical Rack': { '25.1.2.1.8.1.1': 3 },
      'warning sensor_failed Rack': { '25.1.2.1.10.1.1': 3 },
      'critical device_alarm Water at Floor': { '25.4.2.1.6.2.1': 2 },
      none: { '1.11.1.1.0': flags(64, 7, 29, 51), '1.11.2.1.0': 'NOT SUPPORTED', '25.1.2.1.8.1.1': 1024 },
    },
    readings: { hw_temperature_celsius: { UPS: 29 } },
  },
  'APC transfer switch': {
    product: '318.1.3.11', base: '318.1.1.8.5',
    healthy: { '1.3.0': 2, '1.10.0': 2, '1.12.0': 2, '1.13.0': 2, '4.5.1.3.2': 2, '4.5.1.4.2': 43, '4.5.1.5.2': 1 },
    alerts: {
      'critical power_supply_failed Source B': { '1.3.0': 1, '1.13.0': 1 },
      'critical component_failed Transfer switch': { '1.3.0': 1, '1.10.0': 1 },
      'critical overloaded Bank 1': { '4.5.1.5.2': 4 },
    },
    readings: { hw_current_amperes: { 'Bank 1': 4.3 } },
  },
  'NetShelter PDU': {
    product: '318.1.1.32', base: '318.1.1.32',
    healthy: { '4.4.1.4.1.1': 5, '4.4.1.4.1.2': 0, '6.2.1.6.1.1': 1, '6.2.1.7.1.1': 2, '6.4.1.2.1.1': 'T1', '6.4.1.5.1.1': 77 },
    alerts: { 'critical power_supply_failed PDU 1 breaker 1': { '4.4.1.4.1.1': 6 } },
    readings: { hw_temperature_celsius: { T1: 25 } },
  },
  CyberPower: {
    product: '3808.1.1.1', base: '3808.1.1',
    healthy: { '1.4.1.1.0': 2, '1.10.1.0': 1, '8.4.2.1.4.1': 'Flood', '8.4.2.1.5.1': 1 },
    alerts: {
      'critical overloaded Output': { '1.4.1.1.0': 11 },
      'critical temperature_critical UPS temperature': { '1.10.1.0': 2 },
      'warning device_alarm Flood': { '8.4.2.1.5.1': 2 },
    },
  },
  'Delta UPS': {
    product: '2254.2.4', base: '2254.2.4',
    healthy: { '9.7.0': 0, '9.11.0': 0, '9.14.0': 0, '9.18.0': 0, '9.23.0': 0, '4.1.0': 3, '4.3.0': 2301, '4.6.0': 2312, '4.9.0': 2298 },
    alerts: {
      'critical fan_failed UPS fan': { '9.7.0': 1, '9.23.0': 1 },
      'critical device_alarm General fault': { '9.7.0': 1 },
    },
    readings: { hw_voltage_volts: { 'Input L1': 230.1, 'Input L2': 231.2, 'Input L3': 229.8 } },
  },
  'Eaton UPS': {
    product: '534.1', base: '534.1',
    healthy: { '4.5.0': 3, '2.5.0': 4, '7.1.0': 0, '1.3.6.1.2.1.33.1.6.1.0': 0 },
    alerts: {
      'critical device_alarm Inverter failed': { '7.1.0': 1, '7.2.1.2.4': alarm('534.1.7.10') },
      'warning battery_failed Battery': { '7.1.0': 1, '7.2.1.2.4': alarm('534.1.7.23') },
      'critical fan_failed UPS fan': {
        '7.1.0': 1, '7.2.1.2.4': alarm('534.1.7.33'),
        '1.3.6.1.2.1.33.1.6.1.0': 1, '1.3.6.1.2.1.33.1.6.2.1.2.1': oid('1.3.6.1.2.1.33.1.6.3.16'),
      },
      none: { '7.1.0': 1, '7.2.1.2.4': alarm('534.1.7.28') },
    },
  },
  'MGE UPS': {
    product: '705.1', base: '705.1',
    healthy: { '5.9.0': 2, '5.10.0': 2, '7.4.0': 2, '7.10.0': 2, '12.13.0': 1 },
    alerts: {
      'critical overloaded Output': { '7.10.0': 1 },
      'warning battery_failed Battery': { '5.10.0': 1 },
      'warning device_alarm No contact with the UPS': { '12.13.0': 2 },
    },
  },
  'Eaton PDU': {
    product: '534.6.6.7', base: '534.6.6.7',
    healthy: { '5.1.1.3.0.1': 'A', '5.1.1.5.0.1': 1, '5.1.1.5.0.2': 0, '5.4.1.4.0.1': 0 },
    alerts: {
      'critical power_supply_failed Breaker A': { '5.1.1.5.0.1': 2, '5.4.1.4.0.1': 2 },
      'critical overloaded A': { '5.4.1.4.0.1': 4 },
    },
  },
  Liebert: {
    product: '476.1.42', base: '476.1.42.3',
    healthy: { '7.3.0': 1, '2.2.0': 0 },
    alerts: {
      'critical device_alarm Water under the floor': { '7.3.0': 4, '2.2.0': 1, '2.3.1.2.1': alarm('476.1.42.3.2.1.14') },
      'warning device_alarm High head pressure': { '2.2.0': 1, '2.3.1.2.1': alarm('476.1.42.3.2.1.7.1') },
      'critical device_alarm Inverter failed': { '2.2.0': 1, '2.3.1.2.1': alarm('476.1.42.3.2.7.1.4233'), '2.3.1.10.1': 8 },
      none: {
        '2.2.0': 2, '2.3.1.2.1': alarm('476.1.42.3.2.1.136'),
        '2.3.1.2.2': alarm('476.1.42.3.2.1.17'), '2.3.1.10.2': 6, '2.3.1.12.2': 2,
      },
    },
  },
  NetAgent: {
    product: '935.1.1.1', base: '935.1.1.1',
    healthy: { '8.7.5.0': 16, '8.7.7.0': 0, '9.1.4.0': 1 },
    alerts: { 'critical device_alarm Inverter failed': { '8.7.5.0': 14 }, 'critical device_alarm Smoke': { '9.1.4.0': 2 } },
  },
  'Tripp Lite transfer switch': {
    product: '850.1.1.1', base: '850.1',
    healthy: { '1.3.4.3.1.1.1.12.1': 3, '3.1.0': 0 },
    alerts: {
      'critical power_supply_failed Source B': { '1.3.4.3.1.1.1.12.1': 1, '3.1.0': 1, '3.2.1.6.1': 'Source B outage', '3.2.1.7.1': 1 },
      'warning device_alarm Output voltage low': { '3.1.0': 1, '3.2.1.6.1': 'Output voltage low', '3.2.1.7.1': 2 },
    },
  },
  'Raritan PX2': {
    product: '13742.6', base: '13742.6',
    healthy: {
      '3.4.3.1.2.1.1': 'C1', '5.3.3.1.3.1.1.15': 1, '5.3.3.1.3.1.1.1': 4, '5.3.3.1.4.1.1.1': 3250, '3.4.4.1.7.1.1.1': 3,
      '3.6.3.1.2.1.1': 14, '3.6.3.1.10.1.1': 17, '3.6.3.1.4.1.1': 'Leak', '5.5.3.1.3.1.1': 4,
      '3.6.3.1.2.1.2': 10, '3.6.3.1.4.1.2': 'Inlet air', '3.6.3.1.17.1.2': 0, '5.5.3.1.4.1.2': 24,
      '3.6.3.1.33.1.2': 35, '3.6.3.1.34.1.2': 30, '3.6.3.1.35.1.2': text('\x10'),
    },
    alerts: {
      'critical power_supply_failed Breaker C1': { '5.3.3.1.3.1.1.15': 0, '5.3.3.1.3.1.1.1': 2 },
      'warning nearly_overloaded Breaker C1': { '5.3.3.1.3.1.1.1': 5 },
      'critical device_alarm Leak': { '5.5.3.1.3.1.1': 11 },
      'critical temperature_critical Inlet air': { '5.5.3.1.4.1.2': 36 },
      none: { '5.5.3.1.4.1.2': 32 },
    },
    readings: { hw_current_amperes: { 'Breaker C1': 3.25 } },
  },
  'Sentry 3': {
    product: '1718.3', base: '1718.3.2',
    healthy: { '2.1.3.1.1': 'Feed A', '2.1.5.1.1': 1, '7.1.3.1.1.1': 'Branch 1', '7.1.5.1.1.1': 1, '4.1.5.1': 'Floor', '4.1.6.1': 0 },
    alerts: {
      'critical power_supply_failed Branch 1': { '7.1.5.1.1.1': 9 },
      'critical power_supply_failed Feed A': { '2.1.5.1.1': 0, '7.1.5.1.1.1': 0 },
      'critical device_alarm Water at Floor': { '4.1.6.1': 1 },
    },
  },
  'Sentry 4': {
    product: '1718.4', base: '1718.4.1',
    healthy: { '6.3.1.1.1.1.1': 0, '7.3.1.4.1.1.1': 0, '9.2.1.3.1.1': 'Top', '9.3.1.2.1.1': 0, '9.3.1.2.1.2': 7 },
    alerts: {
      'critical power_supply_failed Breaker 1.1.1': { '6.3.1.1.1.1.1': 12, '7.3.1.4.1.1.1': 12 },
      'critical overloaded Branch 1.1.1': { '7.3.1.4.1.1.1': 17 },
      'warning sensor_failed Top': { '9.3.1.2.1.1': 8 },
    },
  },
  'Geist PDU': {
    product: '21239.5.2', base: '21239.5.2',
    healthy: { '1.7.0': 0, '1.13.0': 0, '1.14.0': 0, '8.1.10.1': 'Top', '8.1.11.1': 770 },
    alerts: { 'critical device_alarm A limit that is set on the PDU': { '1.13.0': 1 } },
    readings: { hw_temperature_celsius: { Top: 25 } },
  },
  'Panduit PDU': {
    product: '19536.10.1', base: '19536.10.1',
    healthy: { '2.2.1.12.1.2': 1, '4.7.1.2.1.1': 'Rope', '4.7.1.3.1.1': 2, '4.7.1.4.1.1': 1 },
    alerts: { 'critical overloaded PDU 1 L2': { '2.2.1.12.1.2': 5 }, 'critical device_alarm Water at Rope': { '4.7.1.4.1.1': 2 } },
  },
  'Gude 8226': {
    product: '28507.58', base: '28507.58.1.5.13.1.2',
    healthy: { 1: 1, 2: 0 },
    alerts: { 'critical part_missing Power supply 1': { 1: 0 } },
  },
  'CMC III': {
    product: '2606.7', base: '2606.7.4',
    healthy: { '1.2.1.3.2': 'Rack', '1.2.1.6.2': 2, '2.2.1.3.2.4': 'Leakage.Status', '2.2.1.4.2.4': 7, '2.2.1.14.2.4': 2 },
    alerts: { 'critical device_alarm Rack Leakage': { '2.2.1.14.2.4': 4 }, 'warning sensor_failed Rack': { '1.2.1.6.2': 4 } },
  },
  Opengear: {
    product: '25049.1.61', base: '25049.17.13.1',
    healthy: { '2.1': 'PSU #1', '3.1': 12 },
    alerts: { 'critical power_supply_failed PSU #1': { '3.1': 0 } },
  },
  'Room Alert 32S': {
    product: '20916', base: '20916.1.11.1.1',
    healthy: { '1.3.6.1.2.1.1.1.0': 'Room Alert 32S v1.0', '3.1.0': 1 },
    alerts: { 'critical ups_on_battery Room Alert': { '3.1.0': 0 } },
  },
  STE2: {
    product: '21796.4.9', base: '21796.4.9',
    healthy: { '1.3.6.1.2.1.1.1.0': 'STE2', '3.1.2.1': 'Room', '3.1.3.1': 1, '3.1.7.1': 1 },
    alerts: { 'warning temperature_warning Room': { '3.1.3.1': 5 }, 'warning sensor_failed Room': { '3.1.3.1': 0 }, none: { '3.1.3.1': 3 } },
  },
  printer: {
    product: '367.1.1', base: '1.3.6.1.2.1',
    healthy: { '43.5.1.1.17.1': 'W123', '25.3.2.1.5.1': 2, '25.3.5.1.1.1': 3, '25.3.5.1.2.1': text('\0') },
    alerts: {
      'critical device_alarm Fuser error': {
        '25.3.2.1.5.1': 5, '25.3.5.1.2.1': text('\x01'), '43.18.1.1.2.1.7': 3, '43.18.1.1.3.1.7': 5, '43.18.1.1.8.1.7': 'Fuser error',
      },
      none: { '25.3.2.1.5.1': 5, '43.18.1.1.2.1.7': 3, '43.18.1.1.3.1.7': 4, '43.18.1.1.8.1.7': 'Waste box full' },
    },
  },
};

describe('the profiles of servers, storage, power devices and monitors', () => {
  const lab = faultLab();

  for (const [name, { product, base, healthy, alerts, readings = {} }] of Object.entries(DEVICES))
    it(`${name}: give one alert for each failure, until it ends`, async () => {
      const whole = (arcs: string, above: string) =>
        arcs.startsWith('1.3.6.1.2.1') ? arcs : `${above}.${arcs}`;
      const below = (values: object) =>
        Object.fromEntries(
          Object.entries(values).map(([arcs, value]) => [whole(arcs, whole(base, '1.3.6.1.4.1')), value]),
        );
      const device = await lab.device(madeBy(product, below(healthy)));
      const raised = async () =>
        (await device.faults(0.1, HEALTH)).filter((fault) => !fault.startsWith('note'));
      assert.deepEqual(await raised(), []);
      const metrics = await device.metrics(HEALTH);
      assert.deepEqual(metrics.all('snmp_scrape_anomalies'), []);
      for (const [metric, values] of Object.entries(readings))
        assert.deepEqual(byName(metrics, metric), values);
      for (const [alert, values] of Object.entries(alerts)) {
        device.set(below(values));
        assert.deepEqual(await raised(), alert === 'none' ? [] : [alert]);
        device.remove(below(values));
        device.set(below(healthy));
        assert.deepEqual(await raised(), [], `after ${alert}`);
      }
    });
});
