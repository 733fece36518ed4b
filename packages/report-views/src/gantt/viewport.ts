import { select, type Selection } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { Brush } from './brush.ts';
import { type Camera, HEADER, Painter, type Scene } from './draw.ts';
import { type Hit, hitAt } from './lanes.ts';

/** At the closest zoom, one unit of time takes this many pixels. */
const MOST_PIXELS_A_UNIT = 60;

/** Keeps a canvas showing a scene, as the user zooms, pans and scrolls. */
export class Viewport {
  readonly #canvas: HTMLCanvasElement;
  readonly #scroller: HTMLElement;
  readonly #selection: Selection<HTMLCanvasElement, unknown, null, undefined>;
  readonly #zoom = zoom<HTMLCanvasElement, unknown>();
  #transform = zoomIdentity;
  #scene: Scene | undefined;
  #isDue = false;
  #brush: Brush | undefined;
  /** Until the user pans or zooms, the chart shows its opening stretch. */
  #isMoved = false;

  constructor(canvas: HTMLCanvasElement, scroller: HTMLElement) {
    this.#canvas = canvas;
    this.#scroller = scroller;
    // The plain wheel and one finger up or down are left to scroll the page.
    this.#zoom
      .filter((event: MouseEvent) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta(
        ({ deltaY, deltaMode }: WheelEvent) => -Math.max(-40, Math.min(40, deltaY * (deltaMode ? 16 : 1))) / 80,
      )
      .touchable(false)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        this.#transform = transform;
        this.#isMoved = true;
        this.#schedule();
      });
    this.#selection = select(canvas).call(this.#zoom);
    scroller.addEventListener('scroll', () => this.#schedule());
    canvas.addEventListener(
      'pointermove',
      ({ pointerType, movementX }) => pointerType === 'touch' && this.panBy(-movementX),
    );
    canvas.addEventListener(
      'wheel',
      (event) => {
        if (Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
        event.preventDefault();
        this.panBy(event.deltaX);
      },
      { passive: false },
    );
  }

  /** `opening` is the length of the stretch that is shown at first. */
  show(scene: Scene, opening: number): void {
    const { left, width, height, density, axis } = scene;
    const before =
      this.#scene && this.#transform.k > 1 ? { ...this.#camera(this.#scene), scene: this.#scene } : undefined;
    const extent: [[number, number], [number, number]] = [
      [left, 0],
      [width, 1],
    ];
    this.#scene = scene;
    this.#zoom
      .extent(extent)
      .translateExtent(extent)
      .scaleExtent([1, Math.max(1, (MOST_PIXELS_A_UNIT * axis.length) / (width - left))]);
    if (!this.#isMoved) {
      this.frame(0, opening);
      this.#isMoved = false;
    } else if (before && (before.scene.width !== width || before.scene.left !== left || before.scene.axis !== axis)) {
      this.frame(before.origin, before.origin + (before.scene.width - before.scene.left) / before.scale);
    }
    this.#canvas.width = Math.round(width * density);
    this.#canvas.height = Math.round(height * density);
    this.#paint();
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.#selection, factor);
  }

  panBy(pixels: number): void {
    this.#zoom.translateBy(this.#selection, -pixels / this.#transform.k, 0);
  }

  /** Fills the width with what lies between two places. */
  frame(from: number, to: number): void {
    if (!this.#scene) return;
    const { left, width, axis } = this.#scene;
    this.#zoom.scaleTo(this.#selection, axis.length / Math.max(1, to - from));
    this.#zoom.translateTo(this.#selection, left + (((from + to) / 2) * (width - left)) / axis.length, 0.5);
  }

  /** What lies under a point of the canvas. */
  hitAt(x: number, y: number): Hit | undefined {
    if (!this.#scene || x < this.#scene.left || y < HEADER) return undefined;
    const { lanes, laneHeight, left } = this.#scene;
    const { origin, scale, scroll } = this.#camera(this.#scene);
    const lane = lanes.at(Math.floor((y - HEADER + scroll) / laneHeight));
    return lane && hitAt(lane, origin + (x - left) / scale, 2 / scale);
  }

  #camera({ left, width, axis }: Scene): Camera {
    const whole = (width - left) / axis.length;
    return {
      origin: (this.#transform.invertX(left) - left) / whole,
      scale: whole * this.#transform.k,
      scroll: this.#scroller.scrollTop,
    };
  }

  #schedule(): void {
    if (!this.#isDue) requestAnimationFrame(() => this.#paint());
    this.#isDue = true;
  }

  #paint(): void {
    const pen = this.#canvas.getContext('2d', { alpha: false });
    this.#isDue = false;
    if (!pen || !this.#scene) return;
    this.#brush ??= new Brush(pen);
    new Painter(this.#brush, this.#scene, this.#camera(this.#scene)).paint();
  }
}
