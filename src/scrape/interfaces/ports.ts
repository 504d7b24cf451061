/** A device's interfaces as one scrape found them: which are chosen, and which of those are up. */
import { compileRegex } from '../../common/go-regex.ts';
import { IF_MIB } from '../../common/if-mib.ts';
import { memoize } from '../../common/memoize.ts';
import { ADMIN_STATUSES } from '../../config/schema/interfaces-schema.ts';
import { labelReader } from '../../decode/label-text.ts';
import type { Column } from '../../metrics/column.ts';
import type { InterfaceChoice, Matcher } from '../../plan/interfaces.ts';
import type { Fetch } from '../../plan/model.ts';
import type { Answer } from '../../snmp/model.ts';
import type { Answers } from '../answers/answers.ts';
import type { PortModule } from './port-module.ts';

/** Undefined when it depends on a value that did not arrive. */
type Verdict = boolean | undefined;

/** A port's value in a column as text, which is empty if it has none. Undefined when that is not known. */
type Port = (oid: string) => string | undefined;

/** Holds if a value of any of the columns passes. */
interface Test {
  readonly oids: readonly string[];
  readonly passes: (text: string) => boolean;
}

const NAMES: readonly string[] = [IF_MIB.ifName, IF_MIB.ifDescr];
/** down, notPresent and lowerLayerDown. Tunnels and dialers carry traffic while they are unknown or dormant. */
const DOWN: readonly unknown[] = [2, 6, 7];

const testsOf = memoize(({ name, description, type, admin_status }: Matcher): Test[] => {
  const tests: Test[] = [];
  const addPattern = (pattern: string, oids: readonly string[]): void => {
    const regex = compileRegex(pattern);
    tests.push({ oids, passes: (text) => regex.matches(text) });
  };
  if (type !== undefined) tests.push({ oids: [IF_MIB.ifType], passes: (text) => type.includes(text) });
  if (admin_status !== undefined) {
    const passes = (text: string): boolean => ADMIN_STATUSES[Number(text) - 1] === admin_status;
    tests.push({ oids: [IF_MIB.ifAdminStatus], passes });
  }
  if (name !== undefined) addPattern(name, NAMES);
  if (description !== undefined) addPattern(description, [IF_MIB.ifAlias]);
  return tests;
});

/** Undefined when the choice makes no difference to the scrape. */
export async function readPorts(
  choice: InterfaceChoice,
  modules: readonly PortModule[],
  answers: Answers,
): Promise<Ports | undefined> {
  // A profile's row may know its port only by name.
  const needsNames = modules.some(({ plan }) => plan.profiles !== undefined);
  if (!needsNames && modules.every(({ columns }) => columns.size === 0)) return undefined;
  const tested = [...choice.include, ...choice.exclude].flatMap(testsOf).flatMap(({ oids }) => oids);
  // Some agents name ports that have no state. These columns tell of them, and would be walked anyway.
  const labels = NAMES.filter((oid) => modules.some(({ labelOids }) => labelOids.includes(oid)));
  const oids = new Set([
    ...(modules.some(({ needsState }) => needsState) ? [IF_MIB.ifOperStatus] : []),
    ...tested,
    ...(tested.length === 0 ? labels : needsNames ? NAMES : []),
  ]);
  const fetches = Array.from(oids, (oid): Fetch => ({ how: 'walk', oid }));
  if (fetches.length === 0) return undefined;
  await answers.fetch([fetches]);
  return new Ports(choice, fetches, answers, modules.find(({ charset }) => charset)?.charset);
}

export class Ports {
  readonly answers: readonly Answer[];
  /** Whether every port is known. */
  readonly complete: boolean;
  /** By ifIndex, as the two lists are. */
  readonly verdicts = new Map<string, Verdict>();
  readonly chosen: string[] = [];
  readonly up: string[] = [];
  readonly #down = new Set<string>();
  readonly #choice: InterfaceChoice;
  readonly #columns: ReadonlyMap<string, Column>;
  readonly #readText: ReturnType<typeof labelReader>;
  #byName: Map<string, string> | undefined;

  constructor(choice: InterfaceChoice, fetches: readonly Fetch[], answers: Answers, charset?: string) {
    this.answers = fetches.map((fetch) => answers.of(fetch));
    this.complete = this.answers.every(({ complete }) => complete);
    this.#choice = choice;
    this.#columns = new Map(fetches.map((fetch) => [fetch.oid, answers.column(fetch.oid, [fetch])]));
    this.#readText = labelReader({ type: 'DisplayString', charset });
    for (const { index, value } of this.#columns.get(IF_MIB.ifOperStatus)?.cells ?? [])
      if (DOWN.includes(value)) this.#down.add(index);
    for (const { cells } of this.answers)
      for (const { index } of cells) {
        if (this.verdicts.has(index)) continue;
        const verdict = !this.isSelective || this.#judge(this.#portAt(index));
        this.verdicts.set(index, verdict);
        if (verdict) this.chosen.push(index);
        if (verdict && this.isUp(index)) this.up.push(index);
      }
  }

  get isSelective(): boolean {
    return this.#choice.include.length + this.#choice.exclude.length > 0;
  }

  isChosen(ifIndex: string): Verdict {
    return this.verdicts.get(ifIndex) ?? this.#judge(this.#portAt(ifIndex));
  }

  /** A port whose state is not known may be. */
  isUp(ifIndex: string): boolean {
    return !this.#down.has(ifIndex);
  }

  /** For a row with these labels. One that names no port is chosen. */
  isRowChosen(labelOf: (name: string) => string | undefined): Verdict {
    const name = labelOf('ifName');
    const ifIndex = labelOf('ifIndex') || (name && this.#indexOf(name));
    if (ifIndex) return this.isChosen(ifIndex);
    if (!name || !this.isSelective) return true;
    // A name of the vendor's own. All that can be tested is the name itself.
    return this.complete
      ? this.#judge((oid) => (NAMES.includes(oid) ? name : undefined)) !== false
      : undefined;
  }

  #indexOf(name: string): string | undefined {
    this.#byName ??= new Map(
      NAMES.toReversed().flatMap((oid) =>
        (this.#columns.get(oid)?.cells ?? []).map(({ index }) => [this.#portAt(index)(oid) ?? '', index]),
      ),
    );
    return this.#byName.get(name);
  }

  #portAt(ifIndex: string): Port {
    return (oid) => {
      const column = this.#columns.get(oid);
      const cell = column?.cell(ifIndex);
      if (cell === undefined) return column?.complete ? '' : undefined;
      return typeof cell.value === 'number' ? String(cell.value) : (this.#readText(cell)?.trim() ?? '');
    };
  }

  #judge(port: Port): Verdict {
    const { include, exclude } = this.#choice;
    const passes = (test: Test): Verdict =>
      any(test.oids, (oid) => {
        const text = port(oid);
        return text === undefined ? undefined : test.passes(text);
      });
    const fits = (matcher: Matcher): Verdict => not(any(testsOf(matcher), (test) => not(passes(test))));
    const isIncluded = include.length === 0 || any(include, fits);
    if (isIncluded === false) return false;
    const isExcluded = any(exclude, fits);
    return isExcluded === false ? isIncluded : not(isExcluded);
  }
}

function any<T>(items: readonly T[], verdictOf: (item: T) => Verdict): Verdict {
  let result: Verdict = false;
  for (const item of items) {
    const verdict = verdictOf(item);
    if (verdict) return true;
    if (verdict === undefined) result = undefined;
  }
  return result;
}

function not(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict;
}
