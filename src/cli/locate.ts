import { escapeControls } from '../common/log.ts';
import { parseHostAddress } from '../locate/addresses.ts';
import { locateHost } from '../locate/locate.ts';
import { type Place, portNameOf } from '../locate/model.ts';
import type { ValuesOf } from './flags/flag.ts';
import type { LOCATE_FLAGS } from './flags/inventory-flags.ts';
import { runSurvey } from './survey.ts';
import { formatTable, print } from './terminal.ts';

const FIELDS = ['target', 'ifIndex', 'ifName', 'vlan', 'mac', 'ip'] as const;

export async function locate(
  address: string,
  named: readonly string[],
  given: ValuesOf<typeof LOCATE_FLAGS>,
): Promise<void> {
  const host = parseHostAddress(address);
  const { result, problems } = await runSurvey(named, given, (survey) => locateHost(host, survey));
  const { places, notes, failures } = result;
  print(given.format === 'json' ? toJson(places) : toTable(places));
  for (const line of [...notes, ...problems, ...failures]) print(`${escapeControls(line)}\n`, process.stderr);
  if (places.length === 0) process.exitCode = 1;
}

function toJson(places: readonly Place[]): string {
  return `${JSON.stringify(places, [...FIELDS], 2)}\n`;
}

function toTable(places: readonly Place[]): string {
  const rows = places.map((place) => [
    place.target,
    portNameOf(place),
    `${place.vlan ?? ''}`,
    place.mac,
    place.ip ?? '',
  ]);
  return rows.length === 0 ? '' : formatTable([['DEVICE', 'PORT', 'VLAN', 'MAC', 'IP'], ...rows]);
}
