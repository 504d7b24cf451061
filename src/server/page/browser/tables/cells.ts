/** One value of a device, as it is shown. */
import type { MarkedText, TableColumn, Tone } from '../../model.ts';
import { type Child, h, svg } from '../base/dom.ts';
import { formatNumber, formatRate, formatValue, isTrouble } from '../base/format.ts';
import { linkTo } from '../base/url-state.ts';
import { type History, latestRate, plain, type Row } from './rates.ts';

const GOOD_WORD = /^(up|ok|okay|normal|operational|running|established|\w+Normal|notAutoPartitioned)$/;
/** Most ports that are down are merely unused. */
const IDLE_WORD = /^(down|lowerLayerDown|notPresent|dormant|disabled)$/;
const BAD_WORD = /^(fail|failed|failure|error|fault|critical|(non|not)Operational|(auto)?partitioned)$/i;

const SPARK = { width: 56, height: 16 };

export function cellOf(
  tag: 'td' | 'th' | 'dd',
  column: TableColumn,
  row: Row,
  at: number,
  totals: boolean,
): HTMLElement {
  const value = row.cells[at] ?? null;
  const make = (style: string, title: string | undefined, ...content: Child[]): HTMLElement =>
    h(tag, { class: `${column.kind} ${style}`, title, scope: tag === 'th' && 'row' }, content);
  if (value === null) return make('quiet', 'The device gave no value');
  const text = textOfCell(column, row, at, totals);
  if (typeof value !== 'number') {
    const marks: Partial<MarkedText> = typeof value === 'object' ? value : {};
    const { tone = column.kind === 'word' && toneOfWord(text), title, link } = marks;
    const content = link ? h('a', { href: linkTo(link) }, text) : text;
    return make(
      '',
      title ?? (text.length > 30 ? text : undefined),
      tone ? h('span', { class: `state ${tone}` }, content) : content,
    );
  }
  if (column.kind !== 'counter' || totals)
    return make(value === 0 ? 'quiet' : '', `${value} ${column.unit ?? ''}`, text);
  const history = row.histories[at];
  const rate = latestRate(history);
  return make(
    rate ? '' : 'quiet',
    `Total: ${formatNumber(value)}`,
    h('span', { class: rate ? 'rate' : undefined }, text),
    sparkline(history ?? []),
  );
}

export function textOfCell(column: TableColumn, row: Row, at: number, totals: boolean): string {
  const value = plain(row.cells[at]) ?? '';
  if (typeof value === 'string') return value;
  if (column.kind !== 'counter' || totals) return formatValue(value, column);
  const history = row.histories[at];
  const rate = latestRate(history);
  if (rate) return formatRate(rate, column);
  if (rate === undefined) return history ? 'reset' : '…';
  return value > 0 && isTrouble(column) ? `${value.toLocaleString('en')} earlier` : '0';
}

function toneOfWord(word: string): Tone | undefined {
  if (GOOD_WORD.test(word)) return 'success';
  if (IDLE_WORD.test(word)) return 'idle';
  if (word === 'degraded') return 'partial';
  return BAD_WORD.test(word) ? 'failed' : undefined;
}

/** From zero to the highest rate, with a gap at each reset. An idle counter has none. */
function sparkline(history: History): Child {
  const highest = Math.max(0, ...history.filter(Number.isFinite));
  if (highest === 0) return undefined;
  const { width, height } = SPARK;
  const rates = history.length === 1 ? [...history, ...history] : history;
  const xOf = (at: number): string => ((at * width) / (rates.length - 1)).toFixed(1);
  let [line, area] = ['', ''];
  for (const [at, rate] of rates.entries()) {
    if (Number.isNaN(rate)) continue;
    const point = `${xOf(at)} ${(height - 1 - (rate / highest) * (height - 3)).toFixed(1)}`;
    const [starts, ends] = [!Number.isFinite(rates[at - 1]), !Number.isFinite(rates[at + 1])];
    line += `${starts ? 'M' : 'L'}${point}`;
    area += `${starts ? `M${xOf(at)} ${height}` : ''}L${point}${ends ? `V${height}Z` : ''}`;
  }
  return svg(
    'svg',
    { class: 'spark', viewBox: `0 0 ${width} ${height}`, 'aria-hidden': 'true' },
    svg('path', { class: 'area', d: area }),
    svg('path', { class: 'line', d: line }),
  );
}
