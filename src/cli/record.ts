import { open } from 'node:fs/promises';
import { allowedBy } from '../common/allow-list.ts';
import { codeOf, UserError } from '../common/errors.ts';
import { compareOids, isBelow, isNumericOid } from '../common/oid.ts';
import { loadPlan } from '../plan/live-plan.ts';
import { DEFAULT_MODULE } from '../plan/model.ts';
import { DEFAULT_WALK_OPTIONS } from '../scrape/answers/walk-options.ts';
import { loginFor } from '../scrape/auths/find-login.ts';
import type { ScrapeJob } from '../scrape/model.ts';
import { jobOf } from '../scrape/resolve-query.ts';
import { formatSnmprecLine } from '../simulator/snmprec.ts';
import { SnmpClient } from '../snmp/client.ts';
import { SnmpError } from '../snmp/model.ts';
import type { ValuesOf } from './flags/flag.ts';
import type { RECORD_FLAGS } from './flags/flags.ts';
import { flagConfigOf, loggerOf, planSourcesOf } from './flags/settings.ts';
import { stopSignal } from './service/signals.ts';
import { ProgressLine, print } from './terminal.ts';

type Settings = ValuesOf<typeof RECORD_FLAGS>;

interface Walked {
  readonly lines: readonly string[];
  /** Why the device may hold more. */
  readonly shortfall?: string;
}

/** IEEE MIBs such as LLDP-MIB lie outside 1.3. */
const EVERYTHING = ['1.0', '1.2', '1.3'];

export async function record(target: string, settings: Settings): Promise<void> {
  const flags = flagConfigOf(target, settings, DEFAULT_MODULE);
  const job = jobOf(await loadPlan(planSourcesOf(settings, flags), loggerOf(settings)), { target });
  const { output } = settings;
  // Opened first, so that a bad path costs no walk; for appending, so that a failed walk costs no old file.
  const file =
    output === undefined
      ? undefined
      : await open(output, 'a', 0o600).catch((error) => {
          throw new UserError(`Cannot write ${output} (${codeOf(error)})`);
        });
  try {
    const { lines, shortfall } = await walk(job, settings);
    if (lines.length === 0)
      throw new UserError(`Cannot record ${target}: ${shortfall ?? 'it has no values'}`);
    const text = `${lines.join('\n')}\n`;
    if (file === undefined) print(text);
    else await file.truncate().then(() => file.writeFile(text));
    if (shortfall)
      throw new UserError(`The recording ends early, after ${lines.length} values: ${shortfall}`);
    process.stderr.write(`Recorded ${lines.length} values. They may include the device's secrets.\n`);
  } finally {
    await file?.close();
  }
}

async function walk(job: ScrapeJob, settings: Settings): Promise<Walked> {
  const roots = rootsOf(settings.roots);
  const client = new SnmpClient({ ...settings, maxDevices: 1 });
  const progress = new ProgressLine();
  const stop = new AbortController();
  void stopSignal().then(() => stop.abort());
  try {
    const { endpoint } = job;
    const { allowTargets } = settings;
    const deadline = performance.now() + settings.timeoutMillis;
    const search = {
      client,
      allowTargets,
      walkOptions: DEFAULT_WALK_OPTIONS,
      endpoint,
      deadline,
      signal: stop.signal,
    };
    const { auth, credentials } = await loginFor(job, search);
    const connection = await client.connect({
      endpoint,
      credentials,
      deadline,
      signal: stop.signal,
      valueLimit: settings.maxValues,
      allow: allowedBy(allowTargets, auth.allowTargets, endpoint.host),
      onValues: (count) => progress.show(`${count} values`),
    });
    const answers = await connection.read({ tables: roots.map((root) => [root]) }, DEFAULT_WALK_OPTIONS);
    const lines = [...answers]
      .flatMap(([root, { cells }]) =>
        cells.map((cell) => ({ oid: cell.index ? `${root}.${cell.index}` : root, cell })),
      )
      .sort((a, b) => compareOids(a.oid, b.oid))
      .map(({ oid, cell }) => formatSnmprecLine(oid, cell));
    const whole = [...answers.values()].every(({ complete }) => complete);
    return {
      lines,
      shortfall: whole ? undefined : (connection.failure?.message ?? 'the walk was cut short'),
    };
  } catch (error) {
    if (error instanceof SnmpError) return { lines: [], shortfall: error.message };
    throw error;
  } finally {
    progress.clear();
    client.close();
  }
}

function rootsOf(given: readonly string[]): string[] {
  const bad = given.find((oid) => !isNumericOid(oid));
  if (bad !== undefined) throw new UserError(`--oid: "${bad}" is not a numeric OID such as 1.3.6.1.2.1`);
  const roots = [...new Set(given.length > 0 ? given.map((oid) => oid.replace(/^\./, '')) : EVERYTHING)];
  return roots.filter((oid) => !roots.some((other) => isBelow(oid, other)));
}
