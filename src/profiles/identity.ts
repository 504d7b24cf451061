/** The labels of `snmp_device_info`. */
import { SYSTEM } from '../common/system-group.ts';
import type { Label } from '../decode/format.ts';
import type { IdentityField, KindMetric, Profile } from './compiler/model.ts';
import { type Evaluator, SCALAR_ROW } from './evaluator.ts';
import { filled, toText } from './expressions/values.ts';
import { enterpriseOf } from './vendors.ts';

export const DEVICE_INFO: KindMetric = {
  name: 'snmp_device_info',
  help: 'What the device is, in its labels.',
};

const SYSTEM_LABELS = [
  ['sys_object_id', 'sysObjectID'],
  ['sys_name', 'sysName'],
  ['sys_location', 'sysLocation'],
] as const;

/** Undefined while a value is still to arrive, since a label that comes late would start a second series. */
export function identityOf(profiles: readonly Profile[], evaluator: Evaluator): Label[] | undefined {
  const { unknowns } = evaluator;
  const system = SYSTEM_LABELS.map(([label, name]): Label => {
    const object = { name, oid: SYSTEM[name] };
    const value = evaluator.evaluate(
      { is: 'object', object, index: { is: 'literal', value: 0 } },
      SCALAR_ROW,
    );
    return [label, toText(value) ?? ''];
  });
  const find = (field: IdentityField, among = profiles): { text: string; profile: Profile } | undefined => {
    for (const profile of among) {
      for (const source of profile.device[field] ?? []) {
        const text = filled(evaluator.evaluate(source, SCALAR_ROW));
        if (text !== undefined) return { text, profile };
      }
    }
    return undefined;
  };
  const [model, version, serial] = [find('model'), find('version'), find('serial')];
  const identifier = [model, serial, version].find(
    (found) => found?.profile.vendor && !found.profile.generic,
  );
  const maker = makerOf(profiles, enterpriseOf(system[0]?.[1]), identifier?.profile);
  const labels: Label[] = [
    ['vendor', find('vendor', maker?.generic === false ? [maker] : profiles)?.text ?? maker?.vendor ?? ''],
    ['model', model?.text ?? ''],
    ['version', version?.text ?? ''],
    ['serial', serial?.text ?? ''],
    ...system,
  ];
  return evaluator.unknowns > unknowns ? undefined : labels;
}

/** Appliances often report the sysObjectID of a generic agent. Their maker is then the one whose profile identifies them. */
function makerOf(
  profiles: readonly Profile[],
  enterprise: number | undefined,
  identifier?: Profile,
): Profile | undefined {
  const own = profiles.find(({ enterprises }) => enterprises.includes(enterprise ?? -1));
  return (own === undefined || own.generic) && identifier !== undefined ? identifier : own;
}
