import { messageOf } from '../../common/errors.ts';
import type { Plan } from '../../plan/model.ts';
import type { Discovery, DiscoveryOptions } from '../../targets/discovery/discovery.ts';

/** Loads discovery when a config first has an entry for it: at the start, or at a reload. */
export async function startDiscoveryWhenUsed(options: DiscoveryOptions): Promise<Pick<Discovery, 'close'>> {
  const { plans, log } = options;
  let started: Promise<Discovery> | undefined;
  let closed = false;
  const follow = async ({ discovery }: Plan): Promise<void> => {
    if (discovery.length === 0 || closed) return;
    started ??= import('../../targets/discovery/discovery.ts').then(({ startDiscovery }) =>
      startDiscovery(options),
    );
    await started;
  };
  plans.onChange((plan) =>
    follow(plan).catch((error) => log.error('Cannot start discovery', { err: messageOf(error) })),
  );
  await follow(plans.current);
  return {
    async close() {
      closed = true;
      await (await started?.catch(() => undefined))?.close();
    },
  };
}
