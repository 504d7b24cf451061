/** Figures and graphs, and what every panel shares. */
import * as common from '@grafana/grafana-foundation-sdk/common';
import { MappingType, SpecialValueMatch, type ValueMapping } from '@grafana/grafana-foundation-sdk/dashboard';
import { DataqueryBuilder } from '@grafana/grafana-foundation-sdk/prometheus';
import { PanelBuilder as StatBuilder } from '@grafana/grafana-foundation-sdk/stat';
import { PanelBuilder as GraphBuilder } from '@grafana/grafana-foundation-sdk/timeseries';
import { DBM, type Look, mappingsOf, thresholdsOf } from './looks.ts';
import { extremes, rate, total } from './promql.ts';

export const DATA_SOURCE = { type: 'prometheus', uid: `\${datasource}` };

/**
 * To find the highest lines, Prometheus holds every series at every step, and it allows 50 million samples. With this
 * many steps, that is enough for 100,000 ports.
 */
const FLEET_STEPS = 50;

type Lines = Readonly<Record<string, string>>;

export function refIdOf(position: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + position);
}

/** Grafana works out $__rate_interval from the least step. Its default suits 15 s scrapes, and finds no rate in 60 s ones. */
export function target(query: string, position: number): DataqueryBuilder {
  return new DataqueryBuilder()
    .datasource(DATA_SOURCE)
    .refId(refIdOf(position))
    .expr(query)
    .interval('$scrape_interval');
}

function styled<Builder extends StatBuilder | GraphBuilder>(
  panel: Builder,
  title: string,
  look: Look,
): Builder {
  panel.title(title).datasource(DATA_SOURCE).mappings(mappingsOf(look));
  panel.thresholds({ build: () => thresholdsOf(look) });
  if (look.unit !== undefined) panel.unit(look.unit);
  if (look.decimals !== undefined) panel.decimals(look.decimals);
  if (look.max !== undefined) panel.min(0).max(look.max);
  return panel;
}

/** Otherwise, no value would have the colour of the lowest. */
const NO_VALUE: ValueMapping = {
  type: MappingType.SpecialValue,
  options: { match: SpecialValueMatch.Null, result: { text: '-', color: 'text' } },
};

/** One number, as it is now. */
export function figure(title: string, look: Look, query: string): StatBuilder {
  return styled(new StatBuilder(), title, look)
    .height(3)
    .noValue('-')
    .mappings([...mappingsOf(look), NO_VALUE])
    .graphMode(common.BigValueGraphMode.None)
    .colorMode(common.BigValueColorMode.Value)
    .reduceOptions(new common.ReduceDataOptionsBuilder().calcs(['lastNotNull']))
    .withTarget(target(query, 0).instant());
}

/** Two jobs may scrape one device. */
const eachOnce = (query: string): string => `max without (job) (${query})`;

/** `lines` has a query for each legend. */
export function graph(title: string, look: Look, lines: Lines): GraphBuilder {
  const legend = new common.VizLegendOptionsBuilder()
    .showLegend(true)
    .displayMode(common.LegendDisplayMode.Table)
    .placement(common.LegendPlacement.Bottom)
    .calcs(['lastNotNull', 'mean', 'max'])
    .sortBy('Max')
    .sortDesc(true);
  const tooltip = new common.VizTooltipOptionsBuilder()
    .mode(common.TooltipDisplayMode.Multi)
    .sort(common.SortOrder.Descending);
  const panel = styled(new GraphBuilder(), title, look);
  if (look !== DBM) panel.axisSoftMin(0);
  // An axis for nothing but zeros would go up to 10,000%.
  if (look.unit === 'percentunit') panel.axisSoftMax(0.01);
  return panel
    .height(10)
    .legend(legend)
    .tooltip(tooltip)
    .targets(
      Object.entries(lines).map(([name, query], at) =>
        target(eachOnce(query), at).range().legendFormat(name),
      ),
    );
}

/** A graph that stays readable on a large fleet: each query shows only ten series. */
function graphOf(end: 'top' | 'bottom'): (title: string, look: Look, lines: Lines) => GraphBuilder {
  return (title, look, lines) => {
    const limited = Object.entries(lines).map(([name, query]) => [name, extremes(end, eachOnce(query))]);
    return graph(
      `${title} (${end === 'top' ? 'top' : 'lowest'} 10)`,
      look,
      Object.fromEntries(limited),
    ).maxDataPoints(FLEET_STEPS);
  };
}

export const topGraph = graphOf('top');
export const bottomGraph = graphOf('bottom');

/** A graph whose lines are parts of one whole. */
export function stack(title: string, look: Look, lines: Lines): GraphBuilder {
  return graph(title, look, lines)
    .fillOpacity(50)
    .stacking(new common.StackingConfigBuilder().mode(common.StackingMode.Normal).group('A'));
}

/** Lines for counters that share a prefix, each summed over the chosen devices. `endings` has one for each legend. */
export function totalsOf(
  prefix: string,
  endings: Readonly<Record<string, string>>,
  ...matchers: string[]
): Record<string, string> {
  const lines = Object.entries(endings).map(([name, ending]) => [
    name,
    total(rate(prefix + ending, ...matchers)),
  ]);
  return Object.fromEntries(lines);
}
