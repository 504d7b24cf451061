export const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const;
export const LOG_FORMATS = ['logfmt', 'json'] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];
export type LogFormat = (typeof LOG_FORMATS)[number];
export type LogFields = Readonly<Record<string, string | number | boolean | undefined>>;
export type Logger = Record<LogLevel, (message: string, fields?: LogFields) => void>;

/** One line a record, in the two formats of Prometheus's own exporters. */
export function createLogger(threshold: LogLevel, format: LogFormat, write: (line: string) => void): Logger {
  const render = format === 'json' ? JSON.stringify : toLogfmt;
  const writer =
    (level: LogLevel): Logger[LogLevel] =>
    (msg, fields) => {
      if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(threshold)) return;
      const record = { time: new Date().toISOString(), level, msg, ...fields };
      write(`${escapeControls(render(record))}\n`);
    };
  return { debug: writer('debug'), info: writer('info'), warn: writer('warn'), error: writer('error') };
}

/** Keeps text from a device from starting a new line, steering a terminal or reordering what it shows. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function toLogfmt(record: LogFields): string {
  return Object.entries(record)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${/^[\w.:/@+-]+$/.test(String(value)) ? value : JSON.stringify(value)}`)
    .join(' ');
}
