import { type ServeSettings, serveSourcesOf, storagePathOf } from './flags/settings.ts';
import { tuneForStart } from './service/v8-settings.ts';

export async function serve(settings: ServeSettings): Promise<void> {
  if (settings.dryRun) return (await import('./check.ts')).check(settings, []);
  tuneForStart();
  const { runExporter } = await import('./service/exporter.ts');
  return runExporter(settings, { sources: serveSourcesOf(settings), storagePath: storagePathOf(settings) });
}
