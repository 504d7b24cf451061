/** Turns a list of panels into a dashboard, with its variables, links and grid. */
import {
  CustomVariableBuilder,
  type Dashboard,
  DashboardBuilder,
  DashboardCursorSync,
  DashboardLinkBuilder,
  DashboardLinkType,
  DatasourceVariableBuilder,
  type Panel,
  QueryVariableBuilder,
  RowBuilder,
  VariableRefresh,
  VariableSort,
} from '@grafana/grafana-foundation-sdk/dashboard';
import { DATA_SOURCE } from './panels.ts';

const GRID_WIDTH = 24;
const SCRAPE_INTERVALS = ['10s', '15s', '30s', '1m', '2m', '5m'];
const USUAL_SCRAPE_INTERVAL = '1m';

interface PanelBuilder {
  id(id: number): this;
  span(width: number): this;
  build(): Panel;
}

export interface Page {
  /** The file's name, and the end of the uid. Links and bookmarks depend on it. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** What `instance` stands for. */
  readonly subject: 'Device' | 'Exporter';
  /** The jobs that have any of these metrics can be chosen. */
  readonly metrics: readonly string[];
  /** Offers every target of those jobs, even one that has never answered. */
  readonly offersSilentTargets?: boolean;
  /** Opens with the first device chosen, and does not offer "All". */
  readonly isForOneDevice?: boolean;
  readonly variables?: readonly QueryVariableBuilder[];
  /** For each heading, lines of panels. The panels of a line share its width equally. */
  readonly sections: Readonly<Record<string, readonly (readonly PanelBuilder[])[]>>;
}

export function uidOf(name: string): string {
  return `mibmeter-${name}`;
}

/** A choice of any or all values of a label. */
export function choice(name: string, title: string, selector: string, label = name): QueryVariableBuilder {
  const query = `label_values(${selector}, ${label})`;
  return new QueryVariableBuilder(name)
    .label(title)
    .datasource(DATA_SOURCE)
    .query(query)
    .definition(query)
    .refresh(VariableRefresh.OnTimeRangeChanged)
    .sort(VariableSort.AlphabeticalCaseInsensitiveAsc)
    .multi(true)
    .includeAll(true)
    .current({ text: 'All', value: '$__all' });
}

export function dashboardOf(page: Page, all: readonly Page[]): Dashboard {
  const names = `__name__=~"${page.metrics.join('|')}"`;
  // A pushed device has no `up`.
  const offered = page.offersSilentTargets ? '__name__=~"up|snmp_scrape_success"' : names;
  const instance = choice('instance', page.subject, `{${offered}, job=~"$job"}`);
  if (page.isForOneDevice) instance.includeAll(false).current({ text: '', value: '' });
  else instance.allValue('.+');
  const dashboard = new DashboardBuilder(`SNMP / ${page.title}`)
    .uid(uidOf(page.name))
    .description(page.description)
    .tags(['mibmeter', 'snmp'])
    .time({ from: 'now-1h', to: 'now' })
    .refresh('1m')
    .tooltip(DashboardCursorSync.Crosshair)
    .links(all.filter((other) => other !== page).map((other) => linkBetween(page, other)))
    .variables([
      new DatasourceVariableBuilder('datasource').label('Data source').type('prometheus'),
      // "All" must list the jobs: a wildcard would let `up` and process metrics of other programs in.
      choice('job', 'Job', `{${names}}`),
      instance,
      ...(page.variables ?? []),
      scrapeInterval(),
    ]);
  let id = 0;
  for (const [heading, lines] of Object.entries(page.sections)) {
    dashboard.withRow(new RowBuilder(heading).id(++id));
    for (const line of lines) {
      for (const panel of line) dashboard.withPanel(panel.id(++id).span(GRID_WIDTH / line.length));
    }
  }
  const built = dashboard.build();
  // The SDK's default would hide the links in a menu.
  for (const link of built.links ?? []) delete link.placement;
  return built;
}

function scrapeInterval(): CustomVariableBuilder {
  const option = (value: string) => ({ text: value, value, selected: value === USUAL_SCRAPE_INTERVAL });
  return new CustomVariableBuilder('scrape_interval')
    .label('Scraped every')
    .description("Rates are empty if this is well below the job's scrape_interval.")
    .values(SCRAPE_INTERVALS.join(','))
    .options(SCRAPE_INTERVALS.map(option))
    .current(option(USUAL_SCRAPE_INTERVAL));
}

/** A choice of devices means nothing among exporters, so only the data source goes there and back. */
function linkBetween(from: Page, to: Page): DashboardLinkBuilder {
  const keepsChoice = from.subject === to.subject;
  return new DashboardLinkBuilder(to.title)
    .type(DashboardLinkType.Link)
    .icon('dashboard')
    .tooltip(to.description)
    .url(`/d/${uidOf(to.name)}${keepsChoice ? '' : `?\${datasource:queryparam}`}`)
    .includeVars(keepsChoice)
    .keepTime(true);
}
