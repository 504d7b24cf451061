import { Counter, type Registry } from 'prom-client';
import type { TrapDrop } from '../common/event.ts';
import type { Logger } from '../common/log.ts';
import type { Refusal } from '../snmp/notifications/model.ts';
import { RateLimiter } from './rate-limiter.ts';

export type DropReason = Refusal | 'flood' | 'overflow' | 'series_limit' | 'internal_error';

const CAUSES: Readonly<Record<DropReason, string>> = {
  malformed: 'it is not SNMP, is cut short, or names no trap',
  not_a_notification: 'it is a request or a reply; this port takes only traps and informs',
  unknown_community: 'no auth in traps.auths has its community',
  unknown_user: 'no auth in traps.auths has its SNMPv3 user',
  sender_not_allowed: "the sender's address is not in the auth's allow_targets",
  wrong_level: "it is below the auth's security_level, or needs a password that the auth lacks",
  wrong_digest: 'its signature is wrong; check password and auth_protocol',
  wrong_privacy: 'it cannot be decrypted; check priv_password and priv_protocol',
  unknown_engine: 'the inform is for another engine ID; give the device the one that is logged at start',
  time_window:
    "its SNMPv3 boot count or time is out of date: it is a replay, or the sender's clock went back; see traps.allow_clock_fallback",
  duplicate: 'the inform was counted before; check that acknowledgements reach the sender',
  flood: 'the sender is over its rate limit',
  overflow: "the system's receive buffer was full; raise net.core.rmem_max, or give mibmeter more CPU",
  series_limit: 'it is logged but not counted, as snmp_traps_total has too many series',
  internal_error: 'mibmeter failed on it; please report this',
};

/** Counts every drop, and explains a few, so that a flood cannot fill the log. */
export class Drops {
  readonly #drops = new Map<string, TrapDrop>(
    Object.entries(CAUSES).map(([reason, cause]) => [reason, { cause, count: 0 }]),
  );
  readonly #warnings = new RateLimiter({ times: 1, periodMillis: 60_000, maxKeys: 20 });
  readonly #log: Logger;

  /** `overflows` gives the system's own count of the datagrams that it had no room for. */
  constructor(registry: Registry, log: Logger, overflows: () => Promise<number | undefined>) {
    this.#log = log;
    const counter: Counter = new Counter({
      name: 'snmp_traps_dropped_total',
      help: 'Datagrams on the trap port that are not in snmp_traps_total, by reason.',
      labelNames: ['reason'],
      registers: [registry],
      collect: async () => {
        const lost = (await overflows()) ?? 0;
        if (lost > (this.#drops.get('overflow')?.count ?? 0)) {
          this.#drops.set('overflow', { cause: CAUSES.overflow, count: lost });
          this.#explain('overflow');
        }
        counter.reset();
        for (const [reason, { count }] of this.#drops) counter.inc({ reason }, count);
      },
    });
  }

  get all(): TrapDrop[] {
    return [...this.#drops.values()].filter(({ count }) => count > 0);
  }

  count(reason: DropReason, source: string, err?: string): void {
    const count = (this.#drops.get(reason)?.count ?? 0) + 1;
    this.#drops.set(reason, { cause: CAUSES[reason], count, source, time: Date.now() });
    this.#explain(reason, source, err);
  }

  #explain(reason: DropReason, source?: string, err?: string): void {
    if (!this.#warnings.take(`${reason} ${source}`)) return;
    this.#log.warn('Dropped a trap', { source, reason, cause: CAUSES[reason], err });
  }
}
