/** Which target a trap came from. */
import { groupBy } from '../common/group-by.ts';
import { authsOf } from '../plan/model.ts';
import type { Notification } from '../snmp/notifications/model.ts';
import type { Peer } from '../snmp/transport/transport.ts';
import type { Target } from '../targets/model.ts';
import { TargetAddresses } from '../targets/target-addresses.ts';
import type { TargetList } from '../targets/target-list.ts';

interface TargetAt extends Peer {
  readonly target: Target;
}

const DNS = { waitAtStartMillis: 1000, refreshMillis: 300_000 };

export class SenderTargets {
  readonly #targets: TargetList;
  readonly #addresses = new TargetAddresses(() => this.#dropIndex());
  #timer: NodeJS.Timeout | undefined;
  #byIp: ReadonlyMap<string, readonly TargetAt[]> | undefined;

  constructor(targets: TargetList) {
    this.#targets = targets;
  }

  /** Targets' host names are resolved ahead, so that no datagram causes a look-up. */
  async start(): Promise<void> {
    const refresh = (waitMillis = 0): Promise<void> =>
      this.#addresses.refresh(this.#targets.current.values(), waitMillis);
    this.#targets.onChange(() => {
      this.#dropIndex();
      void refresh();
    });
    this.#timer = setInterval(refresh, DNS.refreshMillis).unref();
    await refresh(DNS.waitAtStartMillis);
  }

  /** Undefined unless exactly one target fits. */
  nameOf({ ip, port }: Peer, { auth, agentAddress = '' }: Notification): string | undefined {
    this.#byIp ??= this.#index();
    // A relay sends from its own address, and names the device inside the trap.
    const atAddress = this.#byIp.get(ip) ?? this.#byIp.get(agentAddress) ?? [];
    // Agents that share an address may differ in the port that they send from, or in their credentials.
    const fitting = [
      atAddress,
      atAddress.filter((each) => each.port === port),
      atAddress.filter(({ target }) => authsOf(target).some(({ name }) => name === auth.name)),
    ];
    return fitting.find(({ length }) => length === 1)?.[0]?.target.name;
  }

  close(): void {
    clearInterval(this.#timer);
    this.#addresses.close();
  }

  #dropIndex(): void {
    this.#byIp = undefined;
  }

  #index(): Map<string, TargetAt[]> {
    const all = [...this.#targets.current.values()].flatMap((target) =>
      this.#addresses.peersOf(target).map((peer) => ({ ...peer, target })),
    );
    return groupBy(all, ({ ip }) => ip);
  }
}
