import { check } from './check.ts';
import { type ServeSettings, serveSourcesOf, storagePathOf } from './flags/settings.ts';
import { runExporter } from './service/exporter.ts';

export function serve(settings: ServeSettings): Promise<void> {
  if (settings.dryRun) return check(settings, []);
  return runExporter(settings, { sources: serveSourcesOf(settings), storagePath: storagePathOf(settings) });
}
