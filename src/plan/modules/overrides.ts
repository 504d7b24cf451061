import { didYouMean } from '../../common/nearest.ts';
import type { Override } from '../../config/schema/override-schema.ts';
import type { EnumLabels } from '../../config/schema/schema.ts';
import type { Place, Problems } from '../../config/yaml/problems.ts';
import type { MibNode } from '../../mib/model.ts';
import { conventionOverride, labelFormatOf, toSafeName } from './formats.ts';
import type { ModuleSpec } from './module-spec.ts';
import type { Names } from './names.ts';
import { isUntyped, untypedOverride } from './untyped-node.ts';

type Written = ModuleSpec['overrides'][number];

/** A module's overrides, found by an object's name, MODULE::name or OID. */
export class Overrides {
  /** The labels that read as words only because `enum_labels` is not set. */
  readonly wordLabels = new Set<string>();
  readonly #written: readonly Written[];
  readonly #byKey = new Map<string, Written[]>();
  readonly #conventions: ReadonlyMap<string, Override>;
  readonly #moduleWide: Override;
  readonly #enumLabels: EnumLabels | undefined;
  readonly #used = new Set<Written>();
  readonly #askedFor = new Set<string>();

  constructor(
    spec: ModuleSpec,
    conventions: ReadonlyMap<string, Override>,
    enumLabels: EnumLabels | undefined,
  ) {
    this.#written = spec.overrides;
    this.#conventions = conventions;
    this.#moduleWide = { charset: spec.settings.charset, octets_as_text: spec.settings.octets_as_text };
    this.#enumLabels = enumLabels;
    for (const written of spec.overrides) {
      const key = written.key.replace(/^\./, '');
      this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), written]);
    }
  }

  of(node: MibNode): Override {
    const own = this.#writtenFor(node);
    this.#askedFor.add(node.name);
    for (const written of own) this.#used.add(written);
    const general = {
      ...this.#moduleWide,
      ...(isUntyped(node) && untypedOverride(node)),
      ...conventionOverride(node, this.#conventions),
    };
    return Object.assign(general, ...own.map(({ value }) => value));
  }

  /** For an object that is an index or a look-up, with `enum_labels` applied. */
  ofLabel(node: MibNode): Override {
    const override = this.of(node);
    if (override.type !== undefined || labelFormatOf(node, override).type !== 'EnumAsInfo') return override;
    if (this.#enumLabels === undefined) this.wordLabels.add(toSafeName(node.name));
    return this.#enumLabels === 'numbers' ? { ...override, type: 'gauge' } : override;
  }

  /** Where `key` is set for the node, unless it comes from a convention. */
  placeOf(node: MibNode, key: keyof Override): Place | undefined {
    return this.#writtenFor(node)
      .findLast(({ value }) => key in value)
      ?.place.at(key);
  }

  /** Only warnings, since snmp_exporter's generator lets these pass and its own config has some. */
  reportUnused(names: Names, problems: Problems): void {
    for (const { key, place } of this.#written.filter((written) => !this.#used.has(written))) {
      if (names.exists(key)) continue;
      problems.warn(place, `has no effect: no MIB defines this object${didYouMean(key, this.#askedFor)}`);
    }
  }

  #writtenFor({ name, module, oid }: MibNode): Written[] {
    return [...new Set([name, toSafeName(name), `${module}::${name}`, oid])]
      .flatMap((key) => this.#byKey.get(key) ?? [])
      .sort((a, b) => this.#written.indexOf(a) - this.#written.indexOf(b));
  }
}
