/** The user says that a part has gone for good, or that a link or a supply is meant to be dead. */
import { BadRequest } from '../../scrape/model.ts';
import type { DeviceStatuses } from './status/device-statuses.ts';

/** Gives the status and the text of the response. */
export function forgetFaults(devices: DeviceStatuses, parameters: URLSearchParams): [number, string] {
  const [target, fault, part, context] = ['target', 'fault', 'part', 'snmp_context'].map(
    (name) => parameters.get(name) || undefined,
  );
  if (target === undefined || (fault ?? part) === undefined)
    throw new BadRequest("Say what to forget with 'target', and 'part' or 'fault' or both, as in snmp_fault");
  const ended = devices.forget(
    { target, snmp_context: context },
    (found) => found.fault === (fault ?? found.fault) && found.part === (part ?? found.part),
  );
  if (ended === undefined)
    return [404, `No scrape of '${target}' has been answered since the exporter started`];
  if (ended.length === 0)
    return [404, `The last scrape of '${target}' showed no such fault that can be forgotten`];
  return [200, ended.map(({ text }) => `Forgotten: ${text}`).join('\n')];
}
