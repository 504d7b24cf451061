/** A measurement as a bar, with a mark at each of its limits. */
import type { Limits, Tone } from '../../model.ts';
import { svg } from '../base/dom.ts';

/** The words beside it give the same numbers, so a screen reader skips it. */
export function bar(share: number, tone: Tone | undefined, marks: readonly SVGElement[] = []): SVGElement {
  return svg(
    'svg',
    { class: `bar ${tone ?? ''}`, 'aria-hidden': 'true' },
    svg('rect', { class: 'track', y: '3', width: '100%', height: '6', rx: '3' }),
    svg('rect', { class: 'fill', y: '3', width: percentOf(share), height: '6', rx: '3' }),
    ...marks,
  );
}

export function limitBar(value: number, limits: Limits, tone?: Tone): SVGElement {
  const entries = Object.entries(limits);
  const hasLow = entries.some(([type]) => type.startsWith('low'));
  const points = [value, ...entries.map(([, limit]) => limit), ...(hasLow ? [] : [0])];
  const [least, most] = [Math.min(...points), Math.max(...points)];
  const margin = (most - least || 1) * 0.1;
  const start = hasLow ? least - margin : least;
  const shareOf = (point: number): number => (point - start) / (most + margin - start);
  const marks = entries.map(([type, limit]) =>
    svg('rect', {
      class: type.endsWith('critical') ? 'mark failed' : 'mark partial',
      x: percentOf(shareOf(limit)),
      width: '2',
      height: '12',
    }),
  );
  return bar(shareOf(value), tone, marks);
}

function percentOf(share: number): string {
  return `${(Math.min(Math.max(share, 0), 1) * 100).toFixed(1)}%`;
}
