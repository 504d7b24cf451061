/** How values are shown: units, colours and words. */
import {
  MappingType,
  type ThresholdsConfig,
  ThresholdsMode,
  type ValueMapping,
} from '@grafana/grafana-foundation-sdk/dashboard';

type Colour = 'green' | 'orange' | 'red' | 'purple' | 'text';

export interface Look {
  /** Grafana's ID of a unit. */
  readonly unit?: string;
  readonly decimals?: number;
  readonly max?: number;
  /** The colour of the lowest values, then each value at which another begins. */
  readonly colours?: readonly [Colour, ...(readonly [number, Colour])[]];
  readonly words?: Readonly<Record<string, readonly [text: string, Colour]>>;
}

export const COUNT: Look = { unit: 'locale', decimals: 0 };
export const BITS: Look = { unit: 'bps' };
export const BYTES: Look = { unit: 'bytes' };
export const PACKETS: Look = { unit: 'pps' };
export const EVENTS: Look = { unit: 'cps' };
export const SECONDS: Look = { unit: 's' };
export const RATIO: Look = { unit: 'percentunit', decimals: 1 };
export const FAULTS: Look = { ...COUNT, colours: ['green', [1, 'red']] };
export const WARNINGS: Look = { ...COUNT, colours: ['green', [1, 'orange']] };
export const UNREACHABLE: Look = { ...COUNT, colours: ['green', [1, 'purple']] };
/** Red begins where the alerts on errors do. */
export const ERRORS: Look = { ...EVENTS, decimals: 2, colours: ['text', [0.01, 'orange'], [0.1, 'red']] };
export const FULLNESS: Look = { ...RATIO, max: 1, colours: ['green', [0.8, 'orange'], [0.9, 'red']] };
export const CELSIUS: Look = { unit: 'celsius', decimals: 1 };
export const WATTS: Look = { unit: 'watt' };
/** Grafana's own unit is spelled "dbm". */
export const DBM: Look = { unit: 'suffix:dBm', decimals: 1 };
export const DB: Look = { unit: 'dB', decimals: 1 };
export const UP_OR_DOWN: Look = { words: { 0: ['Up', 'green'], 1: ['Down', 'red'] } };
export const RUNTIME: Look = { unit: 's', colours: ['red', [600, 'orange'], [1200, 'green']] };
export const REMAINDER: Look = {
  ...RATIO,
  decimals: 0,
  max: 1,
  colours: ['red', [0.1, 'orange'], [0.25, 'green']],
};
/** Orange for an hour after a start. */
export const UPTIME: Look = { unit: 's', decimals: 1, colours: ['orange', [3600, 'text']] };

/** Colours the words of a state set. */
export function wordsIn(groups: Partial<Record<Colour, string>>): Look {
  const coloured = Object.entries(groups).flatMap(([colour, words]) =>
    words.split('|').map((word) => [word, [word, colour]]),
  );
  return { words: Object.fromEntries(coloured) };
}

export function thresholdsOf({ colours: [base, ...steps] = ['text'] }: Look): ThresholdsConfig {
  return {
    mode: ThresholdsMode.Absolute,
    steps: [{ value: null, color: base }, ...steps.map(([value, color]) => ({ value, color }))],
  };
}

export function mappingsOf({ words }: Look): ValueMapping[] {
  if (words === undefined) return [];
  const results = Object.entries(words).map(([value, [text, color]], index) => [
    value,
    { text, color, index },
  ]);
  return [{ type: MappingType.ValueToText, options: Object.fromEntries(results) }];
}
