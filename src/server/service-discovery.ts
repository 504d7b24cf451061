/** The targets, in the format of Prometheus's `http_sd_configs`. */

import { memoize } from '../common/memoize.ts';
import type { LivePlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import type { TargetList, Targets } from '../targets/target-list.ts';

interface TargetGroup {
  readonly targets: readonly string[];
  readonly labels: Readonly<Record<string, string>>;
}

/** The answer is built once for each state of the list. */
export function serviceDiscoveryOf(targets: TargetList, plans: LivePlan): () => Buffer {
  const answerOf = memoize((all: Targets) => Buffer.from(JSON.stringify(groupsOf(all, plans.current))));
  return () => answerOf(targets.current);
}

/** The name brings its own auth and modules to /snmp, so a job has only to point `__address__` here. */
function groupsOf(targets: Targets, { auths }: Plan): TargetGroup[] {
  return [...targets.values()].map(({ name, address, auth, fallbackAuths, modules, labels, found }) => ({
    targets: [name],
    labels: {
      __metrics_path__: '/snmp',
      __param_target: name,
      __param_module: modules.join(','),
      ...(auth !== undefined && auths.get(auth.name) === auth && { __param_auth: auth.name }),
      ...(fallbackAuths && { __param_auth_fallback: 'true' }),
      __meta_mibmeter_address: address,
      ...(found && {
        __meta_mibmeter_discovery: found.discovery,
        __meta_mibmeter_sys_name: found.sysName ?? '',
        __meta_mibmeter_sys_object_id: found.sysObjectId ?? '',
        __meta_mibmeter_vendor: found.vendor ?? '',
      }),
      instance: name,
      ...labels,
    },
  }));
}
