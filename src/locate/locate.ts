/** Finds the port that a host is plugged into. The command and the page share it. */
import { isIP } from 'node:net';
import { UserError } from '../common/errors.ts';
import { groupBy } from '../common/group-by.ts';
import { askEach, requireModule, type Survey } from '../targets/survey.ts';
import { keysOf } from '../topology/keys.ts';
import { identityOf, NEIGHBORS, tablesOf } from '../topology/report.ts';
import { findBindings, type HostAddress } from './addresses.ts';
import { CROWD, farEndOf, isUnmapped, nearestOf, type Surroundings } from './edge.ts';
import { type Location, type Place, portNameOf } from './model.ts';
import { Device } from './reader.ts';
import { findLearned, type Learned, readCompany } from './stations.ts';

/** An IP address has several where VRFs overlap, or where an entry is stale. */
const MOST_MACS = 8;
const MOST_NAMED = 10;

export async function locateHost(host: HostAddress, survey: Survey): Promise<Location> {
  const modules = [requireModule(survey.plan, NEIGHBORS)];
  const [places, notes, failures]: [Place[], string[], string[]] = [[], [], []];
  const devices = survey.targets.flatMap((target) => {
    try {
      return new Device(survey.jobOf({ target, modules }), survey);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push(`${target} was not asked: ${error.message}`);
      return [];
    }
  });
  const bindings = await askEach(devices, survey, (device) =>
    device.visit((reader) => findBindings(reader, host)),
  );
  const macs = host.mac === undefined ? [...new Set(bindings.map(({ mac }) => mac))] : [host.mac];
  if (macs.length === 0) notes.push(`No ARP or neighbour table has ${host.ip}; ping it, and try again.`);
  if (macs.length > MOST_MACS)
    notes.push(`Only ${MOST_MACS} of its ${macs.length} MAC addresses were sought.`);
  for (const mac of macs.slice(0, MOST_MACS)) {
    const ips = [...new Set(bindings.flatMap((each) => (each.mac === mac ? each.ip : [])))];
    // IPv4 comes first, and link-local addresses last.
    ips.sort((a, b) => isIP(a) - isIP(b) || Number(a.startsWith('fe80:')) - Number(b.startsWith('fe80:')));
    const found = await locateMac(mac, ips, devices, survey);
    places.push(...found.places);
    notes.push(...found.notes);
    if (ips.length > (found.places.length > 0 ? 1 : 0)) notes.push(`${mac} has ${listOf(ips)}.`);
  }
  for (const { job, failure } of devices)
    if (failure) failures.push(`${job.target} did not answer: ${failure}`);
  return { places, notes, failures };
}

async function locateMac(
  mac: string,
  ips: readonly string[],
  devices: readonly Device[],
  survey: Survey,
): Promise<Omit<Location, 'failures'>> {
  const all = await askEach(devices, survey, (device) =>
    device.visit((reader) => findLearned(device, reader, mac)),
  );
  if (all.length === 0)
    return { places: [], notes: [`No device has learned ${mac}; ping it, and try again.`] };
  const around = new Map(
    await askEach([...new Set(all.map(({ device }) => device))], survey, async (device) => [
      [device, await surroundingsOf(device, survey)] as const,
    ]),
  );
  const farEnds = new Map(all.map((port) => [port, farEndOf(port, ips, around)]));
  let edge = all.filter((port) => farEnds.get(port) === undefined);
  // Whole tables are read only where the neighbours leave a doubt.
  const isBlind = (port: Learned): boolean =>
    isUnmapped(port) || around.get(port.device)?.neighbors.length === 0;
  const doubtful = [...groupBy(edge.some(isBlind) ? all : edge, ({ device }) => device)];
  const company = new Map(
    await askEach(doubtful.length > 1 ? doubtful : [], survey, ([device, ports]) =>
      device.visit((reader) => readCompany(reader, ports)),
    ),
  );
  edge = nearestOf(edge, company);
  const [vlanOnTheWay, ...otherVlans] = new Set(all.flatMap(({ vlan }) => vlan ?? []));
  const places = edge.map(({ device, ifIndex, ifName, vlan }) => ({
    target: device.job.target,
    ifIndex: ifIndex === undefined ? null : Number(ifIndex),
    ifName: ifName ?? null,
    vlan: vlan ?? (otherVlans.length === 0 ? vlanOnTheWay : undefined) ?? null,
    mac,
    ip: ips[0] ?? null,
  }));
  const nameOf = (port: Learned): string => `${port.device.job.target} ${portNameOf(port)}`;
  const crowded = edge.flatMap((port) => {
    const size = company.get(port)?.beside.size ?? 0;
    return size < CROWD ? [] : `${nameOf(port)} has ${size} other addresses, so a switch may lie between.`;
  });
  if (places.length > 0) return { places, notes: [...new Set(crowded)] };
  const last = all.filter((port) => !farEnds.get(port)?.hasLearned);
  const trail = (last.length > 0 ? last : all).map((port) => {
    const far = farEnds.get(port);
    return `${nameOf(port)}${far ? ` (to ${far.name})` : ''}`;
  });
  return { places, notes: [`${mac} is on no edge port. It lies beyond ${listOf([...new Set(trail)])}.`] };
}

async function surroundingsOf(device: Device, survey: Survey): Promise<Surroundings> {
  const result = await survey.scrape(device.job, { isTrial: true });
  const { families, internalFamilies, address = '', agent, cause, startedAt } = result;
  device.failure ??= cause?.message;
  const scrape = {
    target: device.job.target,
    endpoint: address,
    sysName: agent?.sysName,
    startedAt,
    modules: new Map([[NEIGHBORS, true]]),
    families: [...families, ...internalFamilies],
    makers: new Set<string>(),
    forgetAfterMillis: 0,
  };
  return {
    neighbors: tablesOf(scrape).flatMap(({ neighbors }) => neighbors),
    keys: keysOf(identityOf(scrape)),
  };
}

function listOf(items: readonly string[]): string {
  const more = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
