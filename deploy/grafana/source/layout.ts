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
  type RowPanel,
  VariableHide,
  VariableRefresh,
  VariableSort,
} from '@grafana/grafana-foundation-sdk/dashboard';
import type { Dataquery } from '@grafana/grafana-foundation-sdk/prometheus';
import { DATA_SOURCE } from './panels.ts';
import { CHOSEN_DEVICES } from './promql.ts';
import { uidOf, urlOfDevice } from './urls.ts';

const GRID_WIDTH = 24;
const SCRAPE_INTERVALS = ['10s', '15s', '30s', '1m', '2m', '5m'];
const USUAL_SCRAPE_INTERVAL = '1m';

interface PanelBuilder {
  id(id: number): this;
  span(width: number): this;
  build(): Panel;
}

/** Lines of panels, for each heading. The panels of a line share its width equally, unless each has its own. */
type Sections = Readonly<
  Record<string, readonly (readonly (PanelBuilder | [PanelBuilder, width: number])[])[]>
>;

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
  /** Opens with the first device chosen, and offers no more than one. */
  readonly isForOneDevice?: boolean;
  readonly variables?: readonly QueryVariableBuilder[];
  readonly sections: Sections;
  /** For what few devices have. They follow the others, and make no queries until they are opened. */
  readonly closedSections?: Sections;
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
  if (page.isForOneDevice) single(instance);
  else instance.allValue('.+');
  // The link to the dashboard of one device opens the first of those that are chosen.
  const first = single(
    choice('first', 'First device', `{${offered}, job=~"$job", ${CHOSEN_DEVICES}}`, 'instance'),
  );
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
      ...(page.subject === 'Device' && !page.isForOneDevice ? [first.hide(VariableHide.HideVariable)] : []),
      ...(page.variables ?? []),
      scrapeInterval(),
    ]);
  let id = 0;
  const placed = (lines: Sections[string]): PanelBuilder[] =>
    lines.flatMap((line) =>
      line.map((entry) => {
        const [panel, width] = Array.isArray(entry) ? entry : [entry, GRID_WIDTH / line.length];
        return panel.id(++id).span(width);
      }),
    );
  for (const [heading, lines] of Object.entries(page.sections)) {
    dashboard.withRow(new RowBuilder(heading).id(++id));
    for (const panel of placed(lines)) dashboard.withPanel(panel);
  }
  for (const [heading, lines] of Object.entries(page.closedSections ?? {})) {
    const row = new RowBuilder(heading).id(++id).collapsed(true);
    for (const panel of placed(lines)) row.withPanel(panel);
    dashboard.withRow(row);
  }
  const built = dashboard.build();
  // The SDK's default would hide the links in a menu.
  for (const link of built.links ?? []) delete link.placement;
  closeUp(built.panels ?? []);
  const panels = (built.panels ?? []).flatMap((each) => ('panels' in each ? each.panels : each));
  panels.forEach(leaveRoomForNames);
  if (page.isForOneDevice) panels.forEach(narrowToOneDevice);
  return built;
}

/** The SDK leaves room for the panels of a closed row. */
function closeUp(panels: readonly (Panel | RowPanel)[]): void {
  const closed = panels.filter((each): each is RowPanel => 'collapsed' in each && each.collapsed);
  const top = closed[0]?.gridPos?.y ?? 0;
  for (const [at, row] of closed.entries()) {
    const rise = (row.gridPos?.y ?? 0) - (top + at);
    for (const { gridPos } of [row, ...row.panels]) if (gridPos) gridPos.y -= rise;
  }
}

/** On a laptop, three figures would fill the legend of a narrow graph. */
function leaveRoomForNames({ gridPos, options }: Panel): void {
  if (options?.legend && gridPos && gridPos.w < GRID_WIDTH / 2) options.legend.calcs = ['max'];
}

const single = (variable: QueryVariableBuilder): QueryVariableBuilder =>
  variable.multi(false).includeAll(false).current({ text: '', value: '' });

/** Its name need not be repeated, and its graphs can have every step. Grafana makes no regular expression of one value. */
function narrowToOneDevice(panel: Panel): void {
  delete panel.maxDataPoints;
  for (const query of (panel.targets ?? []) as Dataquery[]) {
    query.expr = query.expr.replaceAll(CHOSEN_DEVICES, () => 'instance="$instance"');
    if (query.legendFormat) query.legendFormat = query.legendFormat.replace('{{instance}} ', '');
  }
  const organize = panel.transformations?.at(-1);
  if (!organize || !panel.fieldConfig) return;
  organize.options.excludeByName.instance = true;
  panel.fieldConfig.overrides = panel.fieldConfig.overrides.filter(
    ({ matcher }) => matcher.options !== 'Device',
  );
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
  const link = new DashboardLinkBuilder(to.title)
    .type(DashboardLinkType.Link)
    .icon('dashboard')
    .tooltip(to.description);
  if (keepsChoice && to.isForOneDevice) return link.url(urlOfDevice(`\${first:percentencode}`));
  return link
    .url(`/d/${uidOf(to.name)}${keepsChoice ? '' : `?\${datasource:queryparam}`}`)
    .includeVars(keepsChoice)
    .keepTime(true);
}
