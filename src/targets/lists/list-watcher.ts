/** Reads each of the config's `target_lists` at its interval, and keeps the list of targets up to date. */
import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { Registry } from 'prom-client';
import { messageOf } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import { sleep } from '../../common/sleep.ts';
import type { ListContent, ListSource } from '../../config/lists/model.ts';
import { fetchList, parseList } from '../../config/lists/read-list.ts';
import type { Plan, TargetPlan } from '../../plan/model.ts';
import { type ListPlan, listedTargets } from '../../plan/target-lists.ts';
import { type LabelledMetric, registerLabelled } from '../labelled-metrics.ts';
import type { TargetLister } from '../model.ts';
import type { TargetList } from '../target-list.ts';
import { StoredRows } from './stored-rows.ts';

export interface ListWatcherOptions {
  readonly targets: TargetList;
  readonly registry: Registry;
  readonly log: Logger;
  /** Without it, the last good targets last until the process ends. */
  readonly storagePath?: string;
}

interface ListState {
  readonly location: string;
  /** From the last read that worked. */
  content?: ListContent;
  /** Of the bytes and columns that gave `content`, so that a list that has not changed is not parsed. */
  digest?: string;
  /** In Unix milliseconds. */
  readAt?: number;
  /** Why the last read failed. */
  failure?: string;
  targets: number;
  problems: readonly string[];
}

const PROBLEMS_LOGGED = 20;

const METRICS: readonly LabelledMetric<ListState>[] = [
  ['last_read_successful', 'Whether the last read of a list worked.', ({ failure }) => Number(!failure)],
  [
    'last_read_success_timestamp_seconds',
    'When a read last worked.',
    ({ readAt }) => readAt && readAt / 1000,
  ],
  ['problems', 'Rows and columns of a list that are left out.', ({ problems }) => problems.length],
  ['targets', 'Targets that a list gives.', ({ targets }) => targets],
];

export class ListWatcher implements TargetLister {
  readonly #options: ListWatcherOptions;
  readonly #stored: StoredRows | undefined;
  /** By location. */
  readonly #states = new Map<string, ListState>();
  #stop = new AbortController();
  #loops: Promise<void>[] = [];

  constructor(options: ListWatcherOptions) {
    const { storagePath, log, registry } = options;
    this.#options = options;
    this.#stored = storagePath === undefined ? undefined : new StoredRows(storagePath, log);
    registerLabelled(registry, 'mibmeter_target_list', METRICS, {
      label: 'list',
      items: () => Array.from(this.#states.values(), (state) => [state.location, state]),
    });
  }

  /** Call it before a plan comes into force. It resolves once the plan's lists have targets, or have failed. */
  async follow({ lists }: Plan): Promise<void> {
    await this.close();
    this.#stop = new AbortController();
    const { signal } = this.#stop;
    setMaxListeners(0, signal);
    const start = async (list: ListPlan): Promise<void> => {
      const state = await this.#stateOf(list.source.location);
      // A slow server need not hold up a start or a reload if there are targets to go on with.
      const canWait = list.source.isUrl && state.content !== undefined;
      const first = this.#read(list.source, state, signal);
      this.#loops.push(first.then(() => this.#repeat(list, state, signal)));
      if (!canWait) await first;
    };
    await Promise.all(lists.map(start));
  }

  /** Call it once the plan is in force. */
  async forgetOthers({ lists }: Plan): Promise<void> {
    const locations = lists.map(({ source }) => source.location);
    for (const location of this.#states.keys())
      if (!locations.includes(location)) this.#states.delete(location);
    await this.#stored?.keepOnly(locations);
  }

  targetsFor(plan: Plan): TargetPlan[] {
    const stateOf = ({ source }: ListPlan): ListState | undefined => this.#states.get(source.location);
    return listedTargets(plan, (list) => stateOf(list)?.content).flatMap(({ list, targets, problems }) => {
      const state = stateOf(list);
      if (state !== undefined) this.#report(state, targets.length, problems);
      return targets;
    });
  }

  async close(): Promise<void> {
    this.#stop.abort();
    await Promise.all(this.#loops.splice(0));
  }

  async #stateOf(location: string): Promise<ListState> {
    const known = this.#states.get(location);
    if (known !== undefined) return known;
    const rows = await this.#stored?.load(location);
    const state = { location, content: rows && { rows, problems: [] }, targets: 0, problems: [] };
    this.#states.set(location, state);
    return state;
  }

  async #repeat({ source, refreshMillis }: ListPlan, state: ListState, signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      await sleep(refreshMillis, signal);
      if (!signal.aborted) await this.#read(source, state, signal);
    }
  }

  async #read(source: ListSource, state: ListState, signal: AbortSignal): Promise<void> {
    const { targets, log } = this.#options;
    const list = source.location;
    try {
      const bytes = await fetchList(source, signal);
      const digest = createHash('sha256').update(JSON.stringify(source.columns)).update(bytes).digest('hex');
      const content = digest === state.digest ? undefined : await parseList(bytes, source);
      if (state.failure !== undefined) log.info('A list of targets can be read again', { list });
      Object.assign(state, { digest, readAt: Date.now(), failure: undefined });
      if (content === undefined) return;
      state.content = content;
      targets.updateListed(this);
      await this.#stored?.save(list, content.rows);
    } catch (error) {
      if (signal.aborted || state.failure === messageOf(error)) return;
      state.failure = messageOf(error);
      log.error('Cannot read a list of targets; its last good targets stay', { list, err: state.failure });
    }
  }

  #report(state: ListState, targets: number, problems: readonly string[]): void {
    const { log } = this.#options;
    const list = state.location;
    if (targets !== state.targets) log.info('Read a list of targets', { list, targets });
    if (!isDeepStrictEqual(problems, state.problems)) {
      for (const err of problems.slice(0, PROBLEMS_LOGGED))
        log.warn('Part of a list of targets is left out', { list, err });
      if (problems.length > PROBLEMS_LOGGED)
        log.warn('More is left out; see `mibmeter check`', { list, count: problems.length });
    }
    Object.assign(state, { targets, problems });
  }
}
