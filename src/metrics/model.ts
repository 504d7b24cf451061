/** What a scrape collects, in no particular wire format. */
import type { MetricPlan, TablePlan } from '../plan/model.ts';
import type { LabelSet } from './label-set.ts';

/** The series of one metric name. `labels`, `values` and `startTimes` are in step. */
export interface Family {
  readonly name: string;
  readonly help: string;
  readonly type: 'counter' | 'gauge';
  /** A gauge whose series may be summed, which OTLP calls an up-down counter. */
  readonly isAdditive?: boolean;
  /** In words, such as `seconds`. */
  readonly unit?: string;
  readonly labels: readonly LabelSet[];
  readonly values: readonly number[];
  /** For a device's counters: when each last started from zero, in Unix milliseconds. */
  readonly startTimes?: readonly number[];
  /** The start times that mark a discontinuity, at which the value may not have been zero. */
  readonly discontinuities?: readonly number[];
  /** When its walk began, in Unix milliseconds, if that was before the scrape that serves it. */
  readonly walkedAt?: number;
  /** It serves the exporter itself, and is not exported. */
  readonly isInternal?: boolean;
  /** Absent from the families that describe the scrape itself. */
  readonly origin?: Origin;
}

export interface Origin {
  readonly table: TablePlan;
  readonly metric: MetricPlan;
}

/** Records something that was worked around or left out. */
export type Note = (kind: string, detail: string) => void;
