/** What the OTEL_ variables ask for. Imports no OpenTelemetry package, so that only pushing loads them. */
import { messageOf } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';
import { type Destination, destinationOf, exporterVariableNames, type Signal } from './destination.ts';
import { Environment, pairsOf } from './environment.ts';

export interface PushSettings {
  readonly metrics?: MetricsSettings;
  readonly logs?: LogsSettings;
  /** Of every resource. */
  readonly attributes: Readonly<Record<string, string>>;
}

export interface MetricsSettings {
  readonly destination: Destination;
  readonly isDelta: boolean;
  /** Between pushes of the exporter's own metrics. */
  readonly intervalMillis: number;
}

export interface LogsSettings {
  readonly destination: Destination;
  /** The longest that a record waits for its batch. */
  readonly delayMillis: number;
}

/** The specification's other exporters. Whoever names only these has not asked for OTLP. */
const OTHER_EXPORTERS = ['console', 'logging', 'prometheus', 'otlp/stdout'];

/** Undefined when nothing is pushed. Throws a UserError for a bad endpoint, header or certificate. */
export function pushSettingsOf(variables: NodeJS.ProcessEnv, log: Logger): PushSettings | undefined {
  const env = new Environment(variables, log);
  const metrics = isPushed(env, 'metrics') ? metricsSettingsOf(env) : undefined;
  const logs = isPushed(env, 'logs') ? logsSettingsOf(env) : undefined;
  return (metrics ?? logs) && { metrics, logs, attributes: attributesOf(env) };
}

function isPushed(env: Environment, signal: Signal): boolean {
  const hasEndpoint = env.variables(...exporterVariableNames(signal, 'ENDPOINT')).length > 0;
  const name = `OTEL_${signal.toUpperCase()}_EXPORTER`;
  const [list] = env.variables(name);
  const exporters: string[] = list?.value.toLowerCase().match(/[^,\s]+/g) ?? [];
  // Unlike an SDK, this program has other work, so it takes the default endpoint only when OTLP is asked for.
  if (!(hasEndpoint || exporters.includes('otlp')) || env.isTrue(['OTEL_SDK_DISABLED'])) return false;
  const wantsOtlp =
    !exporters.includes('none') &&
    (exporters.includes('otlp') || !exporters.some((exporter) => OTHER_EXPORTERS.includes(exporter)));
  for (const exporter of exporters.filter((each) => each !== 'otlp' && each !== 'none')) {
    env.warn(
      `${name}: there is no ${exporter} exporter here; ${signal} are ${wantsOtlp ? '' : 'not '}pushed over OTLP`,
    );
  }
  return wantsOtlp;
}

function metricsSettingsOf(env: Environment): MetricsSettings {
  const preference = 'OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE';
  return {
    destination: destinationOf(env, 'metrics'),
    // Under `lowmemory`, counters that are read from elsewhere stay cumulative.
    isDelta: env.choice([preference], ['cumulative', 'delta', 'lowmemory']) === 'delta',
    intervalMillis: env.millis(['OTEL_METRIC_EXPORT_INTERVAL'], 60_000, 1),
  };
}

function logsSettingsOf(env: Environment): LogsSettings {
  return {
    destination: destinationOf(env, 'logs'),
    delayMillis: env.millis(['OTEL_BLRP_SCHEDULE_DELAY'], 1000),
  };
}

function attributesOf(env: Environment): Record<string, string> {
  const [service] = env.variables('OTEL_SERVICE_NAME');
  const named = service && { 'service.name': service.value };
  try {
    return { ...Object.fromEntries(env.variables('OTEL_RESOURCE_ATTRIBUTES').flatMap(pairsOf)), ...named };
  } catch (error) {
    env.warn(`Ignoring ${messageOf(error)}`);
    return { ...named };
  }
}
