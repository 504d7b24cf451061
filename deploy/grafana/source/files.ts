import { DEVICE } from './dashboards/device.ts';
import { EXPORTER } from './dashboards/exporter.ts';
import { FLEET } from './dashboards/fleet.ts';
import { HEALTH } from './dashboards/health.ts';
import { HOSTS } from './dashboards/hosts.ts';
import { HUBS } from './dashboards/hubs.ts';
import { INTERFACES } from './dashboards/interfaces.ts';
import { QOS } from './dashboards/qos.ts';
import { RINGS } from './dashboards/rings.ts';
import { dashboardOf } from './layout.ts';

const PAGES = [HEALTH, DEVICE, FLEET, INTERFACES, HUBS, RINGS, QOS, HOSTS, EXPORTER];

/** The text of each dashboard, by its file's name. */
export const FILES: ReadonlyMap<string, string> = new Map(
  PAGES.map((page) => [`${page.name}.json`, `${JSON.stringify(dashboardOf(page, PAGES), null, 2)}\n`]),
);
