import type { Overview } from '../../model.ts';
import type { Child } from './dom.ts';

/** One screen of the page. */
export interface View {
  readonly title: string;
  /** Made once and never redrawn, so that what is typed into it stays. */
  readonly form?: HTMLElement;
  /** Called after every change of the URL, and every answer from the exporter. */
  draw(): Child;
}

export type StartView = (leaving: AbortSignal, overview: Overview) => View;

/** How often lists of targets, scrapes and traps are asked for. */
export const REFRESH_MILLIS = 3000;
