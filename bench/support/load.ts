/** Ways of scraping an exporter, and what each costs it. */
import { setTimeout as sleep } from 'node:timers/promises';
import { cpuMillis, median, residentMiB, scrape } from './measure.ts';

/** An exporter with a URL for each device, so that no two clients ask the same. */
export interface Load {
  readonly pid: number;
  readonly urls: readonly string[];
}

const ROUNDS = 5;
const CLIENTS = 4;

export function loadOf({ pid, url }, devices, parameters = ''): Load {
  return { pid, urls: devices.map(({ address }) => `${url}/snmp?target=${address}${parameters}`) };
}

/** Four clients at a time go through the devices. */
export async function cpuPerScrape({ pid, urls }: Load, scrapes: number): Promise<number> {
  const before = cpuMillis(pid);
  const client = async (first: number) => {
    for (let at = first; at < scrapes; at += CLIENTS) await scrape(urls[at % urls.length]);
  };
  await Promise.all(Array.from({ length: CLIENTS }, (_, first) => client(first)));
  return (cpuMillis(pid) - before) / scrapes;
}

/** The results of each measure, which take turns so that a busy spell of the machine falls on all alike. */
export async function roundsOf(measures: (() => Promise<number>)[], rounds: number): Promise<number[][]> {
  const results = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, measure] of measures.entries()) results[at].push(await measure());
  }
  return results;
}

/** The median of each measure, after a round to warm up. */
export async function inTurn(measures: (() => Promise<number>)[]): Promise<number[]> {
  return (await roundsOf(measures, ROUNDS + 1)).map((values) => median(values.slice(1)));
}

/** Scrapes the devices evenly, each once an interval. The figures leave out the first interval. */
export async function steadyLoad({ pid, urls }: Load, intervalMillis: number, intervals: number) {
  const start = performance.now();
  const scrapes = [];
  let [mostMiB, cpuBefore] = [0, 0];
  for (let at = 0; at < urls.length * intervals; at++) {
    await sleep(start + (at * intervalMillis) / urls.length - performance.now());
    if (at === urls.length) cpuBefore = cpuMillis(pid);
    scrapes.push(scrape(urls[at % urls.length]));
    if (at >= urls.length) mostMiB = Math.max(mostMiB, residentMiB(pid));
  }
  await Promise.all(scrapes);
  return { mostMiB, shareOfCore: (cpuMillis(pid) - cpuBefore) / (intervalMillis * (intervals - 1)) };
}
