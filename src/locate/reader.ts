/** Looks up rows on one target, with the auth that it takes. */
import { allowedBy } from '../common/allow-list.ts';
import { SYS_UP_TIME } from '../scrape/answers/system-objects.ts';
import { walkOptionsOf } from '../scrape/answers/walk-options.ts';
import { loginFor } from '../scrape/auths/find-login.ts';
import type { Login, ScrapeJob } from '../scrape/model.ts';
import {
  type Cell,
  type Connection,
  type Credentials,
  type ReadRequest,
  SnmpError,
  type WalkOptions,
} from '../snmp/model.ts';
import type { Survey } from '../targets/survey.ts';
import type { Status } from './sources.ts';

/** Each costs a round trip, so beyond these a walk is likely to be quicker. */
const MOST_GROUPS = 100;
/** The device has just answered, so silence means that it refuses the VLAN's community. */
const VLAN_PATIENCE_MILLIS = 2000;

export class Device {
  readonly job: ScrapeJob;
  /** The first reason that an answer is missing. */
  failure: string | undefined;
  readonly #survey: Survey;
  #login: Login | undefined;
  #deadline = 0;

  constructor(job: ScrapeJob, survey: Survey) {
    this.job = job;
    this.#survey = survey;
  }

  /** With the time for one device. Gives nothing if it is silent, and then does not ask it again. */
  async visit<T>(work: (reader: Reader) => Promise<T[]>): Promise<T[]> {
    if (this.failure !== undefined && this.#login === undefined) return [];
    this.#deadline = performance.now() + this.#survey.timeoutMillis;
    return (await this.read(undefined, work)) ?? [];
  }

  /** During a visit. Undefined if there is no answer. */
  async read<T>(vlan: number | undefined, work: (reader: Reader) => Promise<T>): Promise<T | undefined> {
    const { access, signal = new AbortController().signal } = this.#survey;
    const { endpoint, modules } = this.job;
    const usual = walkOptionsOf(modules, access.walkDefaults);
    const brief = {
      ...usual,
      timeoutMillis: Math.min(usual.timeoutMillis, VLAN_PATIENCE_MILLIS),
      retries: 1,
    };
    const search = { ...access, endpoint, signal, deadline: this.#deadline, walkOptions: usual };
    const fail = ({ message }: SnmpError): undefined => {
      this.failure ??= vlan === undefined ? message : `in VLAN ${vlan}, ${message}`;
    };
    let connection: Connection | undefined;
    try {
      const login = this.#login ?? (await loginFor(this.job, search));
      connection = await access.client.connect({
        ...search,
        credentials: inVlan(login.credentials, vlan),
        allow: allowedBy(access.allowTargets, login.auth.allowTargets, endpoint.host),
        // A refusal must not slow the device's scrapes down.
        isApart: vlan !== undefined,
      });
      const reader = new Reader(connection, vlan === undefined ? usual : brief, fail);
      if (this.#login === undefined) await reader.get(SYS_UP_TIME.oid);
      this.#login = login;
      return await work(reader);
    } catch (error) {
      if (error instanceof SnmpError) return fail(error);
      throw error;
    } finally {
      connection?.close();
    }
  }
}

function inVlan(credentials: Credentials, vlan: number | undefined): Credentials {
  if (vlan === undefined) return credentials;
  return credentials.version === 3
    ? { ...credentials, context: `vlan-${vlan}` }
    : { ...credentials, community: `${credentials.community}@${vlan}` };
}

/** Its methods reject with an SnmpError while the device has answered nothing. */
export class Reader {
  readonly #connection: Connection;
  readonly #options: WalkOptions;
  readonly #onGap: (failure: SnmpError) => void;

  constructor(connection: Connection, options: WalkOptions, onGap: (failure: SnmpError) => void) {
    this.#connection = connection;
    this.#options = options;
    this.#onGap = onGap;
  }

  async get(oid: string): Promise<Cell['value'] | undefined> {
    return (await this.#read({ gets: [oid] })).get(oid)?.[0]?.value;
  }

  /** Those of the rows that exist. */
  async rows(column: string, indexes: readonly string[]): Promise<Cell[]> {
    const found = await this.#read({ gets: indexes.map((index) => `${column}.${index}`) });
    return indexes.flatMap(
      (index) => found.get(`${column}.${index}`)?.map((cell) => ({ ...cell, index })) ?? [],
    );
  }

  /** `group` is the first number of the index. */
  async walk(column: string, group?: string): Promise<Cell[]> {
    const root = group === undefined ? column : `${column}.${group}`;
    const cells = (await this.#read({ tables: [[root]] })).get(root) ?? [];
    return cells.map((cell) => (group === undefined ? cell : { ...cell, index: `${group}.${cell.index}` }));
  }

  /** The rows whose index is any number and then `rest`. It hops from one such number to the next, and GETs them. */
  async inEachGroup(column: string, rest: string): Promise<Cell[]> {
    const indexes: string[] = [];
    for (let from = 0; indexes.length < MOST_GROUPS; ) {
      const [[next] = []] = (await this.#read({ nexts: [`${column}.${from}`] })).values();
      if (next === undefined) return this.rows(column, indexes);
      const group = Number.parseInt(next.index, 10);
      // Some agents keep their rows out of order.
      if (group < from || group === 2 ** 32 - 1) break;
      indexes.push(`${group}.${rest}`);
      from = group + 1;
    }
    return (await this.walk(column)).filter(({ index }) => index.replace(/^\d+\./, '') === rest);
  }

  async withoutVoid<Row extends { index: string }>(rows: Row[], status: Status | undefined): Promise<Row[]> {
    if (status === undefined) return rows;
    const [column, ...voiding] = status;
    const states = await this.rows(
      column,
      rows.map(({ index }) => index),
    );
    return rows.filter(
      (row) => !states.some(({ index, value }) => index === row.index && voiding.includes(Number(value))),
    );
  }

  async #read(request: ReadRequest): Promise<Map<string, readonly Cell[]>> {
    if (request.gets?.length === 0) return new Map();
    const answers = [...(await this.#connection.read(request, this.#options))];
    const { address, answered, failure } = this.#connection;
    if (!answered || answers.some(([, { complete }]) => !complete)) {
      const cause = failure ?? new SnmpError('agent', `${address} gave no usable answer`);
      if (!answered) throw cause;
      this.#onGap(cause);
    }
    return new Map(answers.map(([oid, { cells }]) => [oid, cells]));
  }
}
