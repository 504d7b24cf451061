/** A module that has only settings, such as `detect`, adds them to a module that is defined elsewhere. */
import type { ModuleEntry } from './module-entry.ts';
import { CONTENT_KEYS } from './schema/module-schema.ts';
import { isMap } from './yaml/yaml-values.ts';

type Modules = ReadonlyMap<string, ModuleEntry>;
type Named = readonly [name: string, entry: ModuleEntry];

/**
 * Folds each such module into the one of the same name in another of the user's files, or else lets it
 * extend the bundled one. That way a generated file need not be edited.
 */
export function withAddedSettings(own: readonly Named[], bundled: Modules): Named[] {
  const bases = own.filter(([, entry]) => !hasOnlySettings(entry));
  const additions = own.filter(([, entry]) => hasOnlySettings(entry));
  const baseNames = new Set(bases.map(([name]) => name));
  const amended = bases.map(([name, base]): Named => {
    const added = additions.filter(([other]) => other === name).map(([, entry]) => entry);
    return [name, added.reduce(withSettingsOf, base)];
  });
  const alone = additions
    .filter(([name]) => !baseNames.has(name))
    .map(([name, entry]): Named => [name, bundled.has(name) ? extending(entry, name) : entry]);
  return [...amended, ...alone];
}

function keysOf({ written }: ModuleEntry): string[] {
  return isMap(written) ? Object.keys(written) : [];
}

/** An `auth` is not among them, since the paths in it start at its own file. */
function hasOnlySettings(entry: ModuleEntry): boolean {
  const keys = keysOf(entry);
  return keys.length > 0 && keys.every((key) => key !== 'auth' && !CONTENT_KEYS.includes(key));
}

function withSettingsOf(base: ModuleEntry, addition: ModuleEntry): ModuleEntry {
  const keys = keysOf(addition);
  const settings = Object.entries(addition.value ?? {}).filter(([key]) => keys.includes(key));
  return {
    ...base,
    value: base.value && { ...base.value, ...Object.fromEntries(settings) },
    place: base.place.withKeysOf(addition.place, keys),
    written: { ...Object(base.written), ...Object(addition.written) },
  };
}

function extending(entry: ModuleEntry, name: string): ModuleEntry {
  const { value } = entry;
  return value === undefined || 'metrics' in value
    ? entry
    : { ...entry, value: { ...value, extends: [name] } };
}
