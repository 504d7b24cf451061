import { DEVICE } from './dashboards/device.ts';
import { EXPORTER } from './dashboards/exporter.ts';
import { FLEET } from './dashboards/fleet.ts';
import { HEALTH } from './dashboards/health.ts';
import { HOSTS } from './dashboards/hosts.ts';
import { HUBS } from './dashboards/hubs.ts';
import { INTERFACES } from './dashboards/interfaces.ts';
import { NETWORK } from './dashboards/network.ts';
import { QOS } from './dashboards/qos.ts';
import { REDUNDANCY } from './dashboards/redundancy.ts';
import { RINGS } from './dashboards/rings.ts';
import { WIRELESS } from './dashboards/wireless.ts';
import { dashboardOf } from './layout.ts';

const PAGES = [
  HEALTH,
  DEVICE,
  NETWORK,
  REDUNDANCY,
  WIRELESS,
  INTERFACES,
  FLEET,
  HUBS,
  RINGS,
  QOS,
  HOSTS,
  EXPORTER,
];

/** The text of each dashboard, by its file's name. */
export const FILES: ReadonlyMap<string, string> = new Map(
  PAGES.map((page) => [`${page.name}.json`, `${JSON.stringify(dashboardOf(page, PAGES), null, 2)}\n`]),
);
