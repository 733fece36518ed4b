import { largest } from '@shopcrew/primitives';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { usePrinting, useWidth } from '../parts.tsx';
import type { View } from '../view.ts';
import { Details } from './details.tsx';
import { HEADER, type Scene } from './draw.ts';
import type { Hit, Lane } from './lanes.ts';
import { Viewport } from './viewport.ts';

/** In pixels: the tallest chart on a screen and on paper. */
const TALLEST = { screen: 520, paper: 1050 };
/** The chart on paper: its width in pixels, which is then fitted to the sheet, and the dots that it has to a pixel. */
const PAPER = { width: 850, density: 3 };
const LANE = { most: 26, least: 18, leastOnPaper: 12 };
/** In pixels. If the usual step would be narrower than `least`, the chart opens zoomed in, so that it has `wanted`. */
const USUAL_STEP = { least: 8, wanted: 16 };
/** In pixels: about the width of a letter, the widest columns of names, and a chart too narrow for the groups' column. */
const NAMES = { letter: 6.4, group: 100, name: 150, narrowChart: 640, narrowName: 80 };
const TOOLTIP = { width: 290, height: 130 };

interface CanvasProps {
  view: View;
  content: Pick<Scene, 'lanes' | 'axis' | 'prefix' | 'stressed' | 'trace'>;
  viewport: RefObject<Viewport | null>;
  onChoose: (job: string | undefined) => void;
}

/** The median length of the steps that take time. */
function usualLength({ rows }: View): number {
  const lengths = Float64Array.from(rows, ({ length }) => length).filter((length) => length > 0);
  return lengths.sort().at(lengths.length >> 1) ?? Infinity;
}

function namesWidth(lanes: Lane[], width: number): Pick<Scene, 'left' | 'indent'> {
  const widest = (names: string[]): number =>
    Math.ceil(12 + NAMES.letter * largest([0, ...names.map(({ length }) => length)]));
  if (width < NAMES.narrowChart) return { left: NAMES.narrowName, indent: 0 };
  const indent = Math.min(NAMES.group, widest(lanes.map(({ group }) => group)));
  return {
    left: indent + Math.min(NAMES.name, widest(lanes.map(({ name, shift = '' }) => `${name} ${shift}`))),
    indent,
  };
}

/** The rows shrink so that more of them fit. */
function laneHeightFor(lanes: number, printing: boolean): number {
  const fitting = (tallest: number): number => Math.floor((tallest - HEADER) / lanes);
  const onScreen = Math.max(LANE.least, Math.min(LANE.most, fitting(TALLEST.screen)));
  return printing ? Math.max(LANE.leastOnPaper, Math.min(onScreen, fitting(TALLEST.paper))) : onScreen;
}

export function fitsOnScreen(lanes: Lane[]): boolean {
  return HEADER + lanes.length * LANE.least <= TALLEST.screen;
}

export function GanttCanvas({ view, content, viewport, onChoose }: CanvasProps): JSX.Element {
  const [scroller, width] = useWidth(PAPER.width);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hover, setHover] = useState<{ hit: Hit; x: number; y: number }>();
  const printing = usePrinting();
  const { lanes, axis, stressed, trace } = content;
  const laneHeight = laneHeightFor(lanes.length, printing);
  const usual = useMemo(() => usualLength(view), [view]);
  const whole = HEADER + lanes.length * laneHeight;
  const height = Math.min(whole, printing ? TALLEST.paper : TALLEST.screen);

  useLayoutEffect(() => {
    if (!canvas.current || !scroller.current || width === 0) return;
    viewport.current ??= new Viewport(canvas.current, scroller.current);
    const { left, indent } = namesWidth(lanes, width);
    const room = (width - left) * usual;
    const opening = printing || room / axis.length >= USUAL_STEP.least ? axis.length : room / USUAL_STEP.wanted;
    const density = printing ? PAPER.density : devicePixelRatio;
    viewport.current.show(
      { ...content, lmax: view.plan.lmax, late: view.late, width, height, density, laneHeight, left, indent, usual },
      opening,
    );
  }, [lanes, axis, stressed, trace, width, height, printing]);
  useLayoutEffect(() => setHover(undefined), [lanes]);

  const keys: Partial<Record<string, () => void>> = {
    ArrowLeft: () => viewport.current?.panBy(-width / 8),
    ArrowRight: () => viewport.current?.panBy(width / 8),
    '+': () => viewport.current?.zoomBy(1.6),
    '=': () => viewport.current?.zoomBy(1.6),
    '-': () => viewport.current?.zoomBy(1 / 1.6),
    '0': () => viewport.current?.zoomBy(0),
    Escape: () => onChoose(undefined),
  };
  function press(event: KeyboardEvent): void {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key];
    if (action) event.preventDefault();
    action?.();
  }
  function point({ offsetX, offsetY, buttons }: MouseEvent): void {
    const hit = buttons ? undefined : viewport.current?.hitAt(offsetX, offsetY);
    setHover(hit && { hit, x: offsetX, y: offsetY });
  }
  return (
    <div class="gantt-frame">
      <div
        ref={scroller}
        class="gantt"
        style={{ height: `${height}px` }}
        tabIndex={0}
        role="group"
        aria-label="Gantt chart"
        aria-describedby="gantt-help"
        onKeyDown={press}
      >
        <canvas
          ref={canvas}
          role="img"
          aria-label="The schedule. The dispatch lists below say the same in words."
          style={{ height: `${height}px`, cursor: hover?.hit.bar ? 'pointer' : 'grab' }}
          onMouseMove={point}
          onMouseLeave={() => setHover(undefined)}
          onClick={({ offsetX, offsetY }) => onChoose(viewport.current?.hitAt(offsetX, offsetY)?.bar?.row.job)}
        />
        <div class="screen-only" style={{ height: `${whole - height}px` }} />
      </div>
      <p id="gantt-help" class="note screen-only">
        Drag to pan, and choose a bar for its job.{' '}
        <span class="with-keys">The arrow keys pan too. Ctrl and the wheel, or + −, zoom.</span>
        {whole > height && ' Scroll for more rows.'}
      </p>
      {printing && whole > height && <p class="note">The chart has more rows than fit on the page.</p>}
      {hover && (
        <div
          role="tooltip"
          class="tooltip screen-only"
          style={{
            left: `${Math.max(0, Math.min(hover.x + 12, width - TOOLTIP.width))}px`,
            ...(hover.y > Math.max(TOOLTIP.height, height / 2)
              ? { top: `${hover.y - 12}px`, translate: '0 -100%' }
              : { top: `${hover.y + 18}px` }),
          }}
        >
          <Details view={view} hit={hover.hit} />
        </div>
      )}
    </div>
  );
}
