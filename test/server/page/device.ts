/** A small device, and the MIB and config that describe it. */
import { join } from 'node:path';
import { counter32, gauge, hex, integer, oid, text, timeTicks } from '../../../src/simulator/values.ts';
import { folderWith } from '../../support/exporter.ts';

export const MARKUP = '<img src=x onerror="document.title=1"><b>&amp;</b>';
export const SECRET = 'c0mmunity-s3cret';

export const ROW = '1.3.6.1.4.1.32473.9.1.1';

const column = (name, arc, syntax, description = 'A column.', access = 'read-only') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS ${access} STATUS current
     DESCRIPTION "${description}" ::= { pumpEntry ${arc} }`;

export const PUMP_MIB = `PUMP-MIB DEFINITIONS ::= BEGIN
IMPORTS OBJECT-TYPE, Integer32, Counter32, Gauge32, enterprises FROM SNMPv2-SMI
  DisplayString, DateAndTime FROM SNMPv2-TC;
pumps OBJECT IDENTIFIER ::= { enterprises 32473 9 }
pumpTable OBJECT-TYPE SYNTAX SEQUENCE OF PumpEntry MAX-ACCESS not-accessible STATUS current
  DESCRIPTION "Every centrifugal pump. <script>document.title=1</script>" ::= { pumps 1 }
pumpEntry OBJECT-TYPE SYNTAX PumpEntry MAX-ACCESS not-accessible STATUS current
  DESCRIPTION "A pump." INDEX { pumpIndex } ::= { pumpTable 1 }
PumpEntry ::= SEQUENCE { pumpIndex Integer32 }
${column('pumpIndex', 1, 'Integer32', 'Its number.', 'not-accessible')}
${column('pumpName', 2, 'DisplayString')}
${column('pumpState', 3, 'INTEGER { running(1), failed(2) }')}
${column('pumpMode', 4, 'INTEGER { manual(1), automatic(2) }')}
${column('pumpKind', 5, 'INTEGER { radial(1), axial(2) }')}
${column('pumpAlarms', 6, 'BITS { dry(0), hot(1), loud(2) }')}
${column('pumpStrokes', 7, 'Counter32')}
${column('pumpPressure', 8, 'Gauge32', 'Of the centrifugal stage.')}
${column('pumpNote', 9, 'DisplayString')}
${column('pumpServiced', 10, 'DateAndTime')}
${column('pumpPlace', 11, 'Integer32', `${'Where it stands. '.repeat(20)}So does its impeller.`)}
END`;

export const PUMP_VALUES = {
  '1.3.6.1.2.1.1.3.0': (millis) => timeTicks(Math.floor(millis / 10)),
  '1.3.6.1.2.1.1.5.0': text(MARKUP),
  [`${ROW}.2.1`]: text('North'),
  [`${ROW}.2.2`]: text(MARKUP),
  [`${ROW}.3.1`]: integer(1),
  [`${ROW}.3.2`]: integer(7),
  [`${ROW}.4.1`]: integer(2),
  [`${ROW}.4.2`]: integer(1),
  [`${ROW}.5.1`]: integer(2),
  [`${ROW}.6.1`]: hex('A0'),
  [`${ROW}.6.2`]: hex('00'),
  [`${ROW}.7.1`]: counter32(1000),
  [`${ROW}.7.2`]: text('many'),
  [`${ROW}.8.1`]: gauge(25),
  [`${ROW}.9.2`]: text('a "note"\n'),
  [`${ROW}.10.1`]: hex('07E4 01 02 03 04 05 00 2B 00 00'),
  [`${ROW}.11.1`]: integer(312),
};

export const PUMP_MODULE = {
  walk: ['pumpTable'],
  lookups: [{ source_indexes: ['pumpIndex'], lookup: 'pumpName' }],
  overrides: {
    pumpMode: { type: 'EnumAsStateSet' },
    pumpKind: { type: 'EnumAsInfo' },
    pumpPressure: { scaled: { unit: 'pascals', factor: 1000 } },
    pumpPlace: { split: [{ label: 'floor', from: 2, digits: 1 }] },
  },
};

/** MIBDIRS keeps the machine's own MIBs out of searches. */
export function pumpMibs() {
  const folder = folderWith({ 'mibs/pump.mib': PUMP_MIB });
  const mibs = join(folder, 'mibs');
  return { mibs, args: [`--mibs.dir=${mibs}`], env: { MIBDIRS: folderWith() } };
}

/** A UPS, by RFC 1628. Its manufacturer is markup. */
export function upsValues({ isOnBattery = false, name = 'ups' } = {}) {
  return {
    '1.3.6.1.2.1.1.1.0': text('A UPS'),
    '1.3.6.1.2.1.1.2.0': oid('1.3.6.1.4.1.32473.3'),
    '1.3.6.1.2.1.1.3.0': (millis) => timeTicks(Math.floor(millis / 10)),
    '1.3.6.1.2.1.1.5.0': text(name),
    '1.3.6.1.2.1.33.1.1.1.0': text(MARKUP),
    '1.3.6.1.2.1.33.1.1.2.0': text('Tower 900'),
    '1.3.6.1.2.1.33.1.2.1.0': integer(2),
    '1.3.6.1.2.1.33.1.2.3.0': integer(14),
    '1.3.6.1.2.1.33.1.2.4.0': integer(62),
    '1.3.6.1.2.1.33.1.4.1.0': integer(isOnBattery ? 5 : 3),
  };
}

export const QUEUES = '1.3.6.1.4.1.32473.8.1';

/** A kind that mibmeter does not come with. */
export const QUEUE_PROFILE = `
kinds:
  queue:
    module: queues
    noun: Queue
    labels: [queue]
    name_label: queue
    metrics:
      value: { name: queue_up, help: Whether it runs., states: binary }
      depth: { name: queue_depth, help: Packets that wait. }
    info: { name: queue_info, help: Its policy., labels: [policy] }
objects: { qName: ${QUEUES}.1, qState: ${QUEUES}.2, qDepth: ${QUEUES}.3, qPolicy: ${QUEUES}.4 }
readings:
  - { kind: queue, name: qName, value: qState, ok: [1], failed: [2], values: { depth: qDepth }, labels: { policy: qPolicy } }
`;
