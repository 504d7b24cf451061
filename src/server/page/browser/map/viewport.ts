/** Which part of the map is in sight. It shows the whole until the reader zooms or drags. */
import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { Point } from './layout.ts';

/** Room for the names at the edges, in pixels. */
const MARGIN = { x: 60, y: 44 };
const LARGEST_FIT = 1.15;
const CLOSE_ZOOM = 0.8;
/** Below this zoom, names are too small to read and would cover each other. */
const LEGIBLE_ZOOM = 0.6;

export class Viewport {
  readonly #zoom = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.01, 3])
    // A plain wheel scrolls the page. A pinch comes with Ctrl.
    .filter((event: MouseEvent) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button))
    .wheelDelta(({ deltaY }: WheelEvent) => -Math.sign(deltaY) * Math.min(Math.abs(deltaY) / 50, 0.5))
    .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => this.#show(event));
  #element: SVGSVGElement | undefined;
  #points: readonly Point[] = [];
  /** Absent while the reader has not moved it. */
  #chosen: typeof zoomIdentity | undefined;

  /** To be called after each drawing. */
  attach(element: SVGSVGElement, points: readonly Point[]): void {
    this.#points = points;
    if (element === this.#element) return;
    this.#element = element;
    select(element).call(this.#zoom);
    if (this.#chosen === undefined) this.fit();
    else this.#zoom.transform(select(element), this.#chosen);
  }

  zoomBy(factor: number): void {
    if (this.#element === undefined) return;
    this.#chosen ??= zoomIdentity;
    this.#zoom.scaleBy(select(this.#element), factor);
  }

  /** Leaves it as it is if the reader has moved it. */
  refit(): void {
    if (this.#chosen === undefined) this.fit();
  }

  centerOn({ x, y }: Point): void {
    this.#chosen ??= zoomIdentity;
    this.#moveTo(x, y, CLOSE_ZOOM);
  }

  fit(): void {
    const points = this.#points;
    this.#chosen = undefined;
    if (!this.#element?.isConnected || points.length === 0) return;
    const { width, height } = this.#element.getBoundingClientRect();
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const scale = Math.min(
      LARGEST_FIT,
      (width - 2 * Math.min(MARGIN.x, width / 16)) / (right - left),
      (height - 2 * MARGIN.y) / (bottom - top),
    );
    this.#moveTo((left + right) / 2, (top + bottom) / 2, scale);
  }

  #moveTo(x: number, y: number, scale: number): void {
    if (this.#element === undefined) return;
    const { width, height } = this.#element.getBoundingClientRect();
    this.#zoom.transform(
      select(this.#element),
      zoomIdentity
        .translate(width / 2, height / 2)
        .scale(scale)
        .translate(-x, -y),
    );
  }

  #show({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>): void {
    if (sourceEvent || this.#chosen) this.#chosen = transform;
    const { x, y, k } = transform;
    const style = this.#element?.querySelector('g')?.style;
    style?.setProperty('transform', `translate(${x}px, ${y}px) scale(${k})`);
    // Each new value restyles every node, so it changes in steps.
    style?.setProperty('--zoom', String(2 ** (Math.round(Math.log2(k) * 2) / 2)));
    style?.setProperty('--names', k < LEGIBLE_ZOOM ? 'none' : 'inline');
  }
}
