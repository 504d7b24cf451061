import { messageOf, UserError } from '../common/errors.ts';
import { escapeControls, type Logger } from '../common/log.ts';
import { pushSettingsOf } from '../otlp/settings.ts';
import { loadPlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import type { ListedTargets } from '../plan/target-lists.ts';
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
  const lists = await checkLists(loaded.value, settings.dryRun ? log : undefined);
  const listed = lists.reduce((sum, list) => sum + list.targets.length, 0);
  const counts = `modules: ${modules.size}, auths: ${auths.size}, targets: ${targets.size + listed}`;
  const own = profiles.own.size > 0 ? `, your profiles: ${profiles.own.size}` : '';
  print(`OK: ${read.join(', ') || 'the bundled config'} (${counts}${own})\n`);
  for (const { list, targets } of lists)
    process.stdout.write(`List: ${list.source.location} (targets: ${targets.length})\n`);
  noteWordLabels(loaded.value);
}

/** No list keeps the exporter from starting, so with `log` their problems are only warnings. */
async function checkLists(plan: Plan, log: Logger | undefined): Promise<ListedTargets[]> {
  if (plan.lists.length === 0) return [];
  const lists = await (await import('../plan/read-lists.ts')).readLists(plan);
  const problems = lists.flatMap((list) => list.problems);
  if (log === undefined && problems.length > 0) throw new UserError(problems.map(escapeControls).join('\n'));
  for (const problem of problems) log?.warn(problem);
  return lists;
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
