import { escapeControls } from '../../common/log.ts';
import type { ScrapeJob, ScrapeResult } from '../model.ts';

const MOST_LINES = 5000;

/** `debug=true`: what happened in one scrape, in plain text. It holds no secret. */
export class DebugTrace {
  readonly #job: ScrapeJob;
  readonly #lines: string[] = [];
  readonly #startedAt = performance.now();
  #linesLeftOut = 0;

  constructor(job: ScrapeJob) {
    this.#job = job;
  }

  readonly add = (line: string): void => {
    const millis = (performance.now() - this.#startedAt).toFixed(1).padStart(8);
    // The end of a debug trace explains the most, so it is the middle that goes.
    if (this.#lines.push(`${millis} ms  ${line}`) <= MOST_LINES) return;
    this.#lines.splice(MOST_LINES / 2, 1);
    this.#linesLeftOut++;
  };

  finish(result: ScrapeResult): string {
    const gap = this.#linesLeftOut > 0 ? [`(${this.#linesLeftOut} lines left out)`] : [];
    const steps = this.#lines.toSpliced(MOST_LINES / 2, 0, ...gap);
    return [headingOf(this.#job), '', ...steps, '', ...summaryOf(result), ''].map(escapeControls).join('\n');
  }
}

function headingOf({ target, auth, credentials, modules, auto }: ScrapeJob): string {
  const names = [...(auto ? ['auto'] : []), ...modules.map(({ name }) => name)];
  const protocols = credentials.version === 3 ? [credentials.auth?.protocol, credentials.priv?.protocol] : [];
  const version = [
    `SNMPv${credentials.version === 2 ? '2c' : credentials.version}`,
    ...protocols.filter(Boolean),
  ];
  return `Scrape of ${target} with auth ${auth.name} (${version.join(', ')}), for ${names.join(', ')}`;
}

function summaryOf({ modules, families, cause, failed, durationSeconds }: ScrapeResult): string[] {
  const series = families.reduce((sum, { origin, values }) => sum + (origin ? values.length : 0), 0);
  const verdict = failed ? 'failed' : cause ? 'partial' : 'success';
  return [
    ...modules.flatMap(({ name, complete, values, ageSeconds, anomalies, anomalyCounts }) => [
      `Module ${name}: ${complete ? 'complete' : 'incomplete'}, ${values} values${ageSeconds === undefined ? '' : `, from a background walk ${ageSeconds} s ago`}`,
      ...[...anomalyCounts].flatMap(([kind, count]) => [
        `  Anomaly ${kind}: ${count}`,
        ...anomalies.filter((anomaly) => anomaly.kind === kind).map(({ detail }) => `    ${detail}`),
      ]),
    ]),
    `Result: ${verdict}, ${series} series in ${durationSeconds.toFixed(3)} s`,
    ...(cause ? [`Likely cause: ${cause.message}`] : []),
  ];
}
