import { messageOf, UserError } from '../common/errors.ts';
import { pushSettingsOf } from '../otlp/settings.ts';
import { loadPlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import { loadWebConfig } from '../server/tls/web-config.ts';
import { loggerOf, type ServeSettings, serveSourcesOf } from './flags/settings.ts';
import { print } from './terminal.ts';

/** `--dry-run` tells whether the exporter would start. The `check` command also fails on likely mistakes. */
export async function check(settings: ServeSettings, files: readonly string[]): Promise<void> {
  const log = loggerOf(settings);
  const sources = serveSourcesOf({ ...settings, configFiles: [...settings.configFiles, ...files] });
  const results = await Promise.allSettled([
    loadPlan({ ...sources, strict: !settings.dryRun }, log),
    loadWebConfig(settings.webConfigFile, log),
    (async () => pushSettingsOf(process.env, log))(),
  ]);
  const problems = results.flatMap((result) =>
    result.status === 'rejected' ? messageOf(result.reason) : [],
  );
  const [loaded] = results;
  if (loaded.status === 'rejected' || problems.length > 0) throw new UserError(problems.join('\n'));
  const { files: read, modules, auths, targets, profiles } = loaded.value;
  const counts = `modules: ${modules.size}, auths: ${auths.size}, targets: ${targets.size}`;
  const own = profiles.own.size > 0 ? `, your profiles: ${profiles.own.size}` : '';
  print(`OK: ${read.join(', ') || 'the bundled config'} (${counts}${own})\n`);
  noteWordLabels(loaded.value);
}

/** Someone who comes from the generator has queries that match these labels by number. */
function noteWordLabels({ modules }: Plan): void {
  const labels = [...new Set([...modules.values()].flatMap(({ wordLabels = [] }) => wordLabels))];
  if (labels.length === 0) return;
  const named = labels.length > 3 ? `${labels.slice(0, 3).join(', ')} and others` : labels.join(', ');
  print(
    `Note: enumerated labels (${named}) read as words, where snmp_exporter's generator gives numbers; ` +
      'set `enum_labels: numbers` for numbers, or `enum_labels: words` to keep the words\n',
  );
}
