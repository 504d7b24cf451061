/** Recorded switches, replayed with counters that move. */
import { packagePath } from '../../src/common/package.ts';
import { type AgentOptions, startAgent } from '../../src/simulator/agent.ts';
import { DataSet } from '../../src/simulator/data-set.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import { counter32, counter64, timeTicks } from '../../src/simulator/values.ts';

export const SWITCH = packagePath('../shared/walks/arista-dcs-7150s-52-cl.snmprec.gz');
export const LARGE_SWITCH = packagePath('../shared/walks/cisco-unknown-01.snmprec.gz');

const INTERFACE_CELL = /^(1\.3\.6\.1\.2\.1\.(?:2\.2|31\.1\.1)\.1\.\d+)\.(\d+)$/;
/** Above every recorded ifIndex. */
const COPY_STRIDE = 10_000_000;

/** With `copies`, each interface stands that many times. */
export function switchData(recording: string, copies = 1): DataSet {
  const { values } = readRecording(recording);
  const all = new Map();
  for (const [oid, value] of values) {
    const [, column, row] = INTERFACE_CELL.exec(oid) ?? [];
    if (column === undefined) all.set(oid, value);
    else
      for (let copy = 0; copy < copies; copy++)
        all.set(`${column}.${Number(row) + copy * COPY_STRIDE}`, moving(value));
  }
  return new DataSet(
    all.set('1.3.6.1.2.1.1.3.0', (millis) => timeTicks(8_640_000 + Math.floor(millis / 10))),
  );
}

export function startSwitches(count: number, options: AgentOptions) {
  return Promise.all(Array.from({ length: count }, () => startAgent(options)));
}

/** A counter that was ever used gains a thousand a second. */
function moving(cell) {
  if (!cell.value) return cell;
  if (cell.type === 'counter32') return (millis) => counter32((cell.value + Math.floor(millis)) % 2 ** 32);
  if (cell.type === 'counter64')
    return (millis) => counter64(BigInt(cell.value) + BigInt(Math.floor(millis)));
  return cell;
}
