/** The objects of SNMPv2-MIB that scrapes read for their own use. */
import { SYSTEM } from '../../common/system-group.ts';
import type { Fetch } from '../../plan/model.ts';
import type { Answers } from './answers.ts';

export const SYS_OBJECT_ID: Fetch = { how: 'get', oid: `${SYSTEM.sysObjectID}.0` };
export const SYS_UP_TIME: Fetch = { how: 'get', oid: `${SYSTEM.sysUpTime}.0` };
export const SYS_NAME: Fetch = { how: 'get', oid: `${SYSTEM.sysName}.0` };
/** Every scrape starts with these. */
export const OPENING: readonly Fetch[] = [SYS_UP_TIME, SYS_OBJECT_ID, SYS_NAME];

export function uptimeTicksOf(answers: Answers): number | undefined {
  const value = answers.of(SYS_UP_TIME).cells[0]?.value;
  return typeof value === 'number' ? value >>> 0 : undefined;
}
