import type { OwnMetrics } from './own-metrics.ts';
import type { PageParts } from './page/page.ts';
import type { WebConfig } from './tls/web-config.ts';

export interface AppParts extends PageParts {
  readonly own: OwnMetrics;
  readonly web: WebConfig;
}
