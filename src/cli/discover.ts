import { Document } from 'yaml';
import { UserError } from '../common/errors.ts';
import { countAddresses } from '../common/ip-range.ts';
import { escapeControls } from '../common/log.ts';
import { loadPlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import { SnmpClient } from '../snmp/client.ts';
import { type DeviceSummary, findDevices } from '../targets/discovery/find-devices.ts';
import { Prober } from '../targets/discovery/prober.ts';
import type { ValuesOf } from './flags/flag.ts';
import type { DISCOVER_FLAGS } from './flags/flags.ts';
import { credentialsOf, loggerOf, planSourcesOf } from './flags/settings.ts';
import { stopSignal } from './service/signals.ts';
import { formatTable, ProgressLine, print } from './terminal.ts';

type Settings = ValuesOf<typeof DISCOVER_FLAGS>;

const PROBLEMS_SHOWN = 10;

export async function discover(networks: readonly string[], settings: Settings): Promise<void> {
  const plan = await planOf(networks, settings);
  const [entry] = plan.discovery;
  if (entry === undefined) return;
  const total = Number(countAddresses(entry.ranges));
  const sockets = new SnmpClient({ maxDevices: 1, sourceAddress: settings.sourceAddress });
  const prober = new Prober({
    packetsPerSecond: settings.discoveryRate,
    allowTargets: settings.allowTargets,
    acceptAnySource: settings.acceptAnySource,
    transportTo: (peer) => sockets.udpTransportTo(peer),
  });
  const stop = new AbortController();
  void stopSignal().then(() => {
    stop.abort();
    prober.close();
  });
  const progress = new ProgressLine();
  const onProgress = (swept: number, found: number): void =>
    progress.showBar(swept, total, `addresses, ${found} found`);
  try {
    onProgress(0, 0);
    const { devices, problems } = await findDevices(entry, {
      prober,
      profiles: plan.profiles,
      signal: stop.signal,
      onProgress,
      onDescribed: (done, all) => progress.showBar(done, all, 'models read'),
    });
    progress.clear();
    print(FORMATS[settings.format](devices, plan));
    const notes = problems.slice(0, PROBLEMS_SHOWN);
    if (problems.length > notes.length)
      notes.push(`${problems.length - notes.length} more addresses could not be read.`);
    if (stop.signal.aborted)
      throw new UserError([...notes, 'Stopped early, so the list may be incomplete.'].join('\n'));
    notes.push(summaryOf(devices.length, total, prober.budget.packets));
    print(notes.map((note) => `${escapeControls(note)}\n`).join(''), process.stderr);
  } finally {
    prober.close();
    sockets.close();
  }
}

function planOf(networks: readonly string[], settings: Settings): Promise<Plan> {
  const { auths, port, exclude, maxAddresses } = settings;
  const discover = {
    entry: { networks, exclude, port, auths: auths.length > 0 ? auths : undefined },
    flagNames: { networks: 'NETWORK', exclude: '--exclude', port: '--port', auths: '--auth' },
    credentials: credentialsOf(settings),
    alone: true,
  };
  return loadPlan({ ...planSourcesOf(settings), discover, maxAddresses }, loggerOf(settings));
}

function summaryOf(devices: number, addresses: number, packets: number): string {
  const summary = `Found ${devices} device${devices === 1 ? '' : 's'} in ${addresses} address${addresses === 1 ? '' : 'es'}.`;
  if (devices > 0) return summary;
  return packets === 0
    ? `${summary} Nothing was sent: allow_targets or --snmp.allow-target leaves every address out.`
    : `${summary} Check the credentials, the port, firewalls and the devices' access lists.`;
}

const FORMATS: Record<Settings['format'], (devices: readonly DeviceSummary[], plan: Plan) => string> = {
  table(devices) {
    if (devices.length === 0) return '';
    const rows = devices.map(({ address, sysName = '', vendor = '', model = '', auth }) => [
      address,
      sysName,
      vendor,
      model,
      auth,
    ]);
    return formatTable([['ADDRESS', 'NAME', 'VENDOR', 'MODEL', 'AUTH'], ...rows]);
  },

  yaml(devices, { auths }) {
    const targets = devices.map(({ name, address, auth }) => ({
      name,
      address,
      ...(auths.has(auth) && { auth }),
    }));
    const document = new Document({ targets });
    if (targets.some(({ auth }) => auth === undefined))
      document.commentBefore =
        ' The credentials came from flags. Put them under `auths`, and give each target that `auth`.';
    return document.toString({ lineWidth: 0 });
  },

  json(devices) {
    const objects = devices.map((device) => ({
      address: device.address,
      name: device.name,
      vendor: device.vendor ?? null,
      model: device.model ?? null,
      auth: device.auth,
      sys_name: device.sysName ?? null,
      sys_object_id: device.sysObjectId ?? null,
      sys_descr: device.sysDescr ?? null,
      sys_location: device.sysLocation ?? null,
      other_addresses: device.otherAddresses,
    }));
    return `${JSON.stringify(objects, null, 2)}\n`;
  },
};
