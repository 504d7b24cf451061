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
const TURN_DEVICES = 50;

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

/** Scrapes every device once an interval. The figure leaves out the first interval. */
export async function mostMiBUnderLoad({ pid, urls }: Load, intervalMillis: number, intervals: number) {
  const gapMillis = intervalMillis / urls.length;
  let mostMiB = 0;
  await scrapeEvenly(urls, gapMillis);
  await scrapeEvenly(Array.from({ length: intervals - 1 }, () => urls).flat(), gapMillis, () => {
    mostMiB = Math.max(mostMiB, residentMiB(pid));
  });
  return mostMiB;
}

/** What it takes to scrape every device once an interval. The loads take turns at that pace, with a few devices each. */
export async function shareOfCoreInTurns(loads: Load[], intervalMillis: number): Promise<number[]> {
  const before = loads.map(({ pid }) => cpuMillis(pid));
  const devices = loads[0].urls.length;
  for (let first = 0; first < devices; first += TURN_DEVICES)
    for (const { urls } of loads)
      await scrapeEvenly(urls.slice(first, first + TURN_DEVICES), intervalMillis / devices);
  return loads.map(({ pid }, at) => (cpuMillis(pid) - before[at]) / intervalMillis);
}

async function scrapeEvenly(urls: readonly string[], gapMillis: number, onScrape = () => {}): Promise<void> {
  const start = performance.now();
  const scrapes = [];
  for (const url of urls) {
    scrapes.push(scrape(url));
    onScrape();
    await sleep(start + scrapes.length * gapMillis - performance.now());
  }
  await Promise.all(scrapes);
}
