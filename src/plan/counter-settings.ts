import type { CounterMode } from '../counters/model.ts';
import type { ModuleParts } from './module-parts.ts';

export interface CounterSettings {
  readonly counter32?: CounterMode;
}

export function compileCounterSettings({ settings }: ModuleParts): CounterSettings {
  return { counter32: settings.counter32 };
}
