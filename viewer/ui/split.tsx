import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import './split.css';

interface SplitProps {
  /** Names the side pane's handle: "Resize request editor". */
  label: string;
  /** The resizable pane. Without it the children get all the room, and keep their state. */
  side: ComponentChildren;
  sideAt?: 'start' | 'end';
  /** In pixels. A number below 1 is a share, which follows the window until the user moves the handle. */
  initialWidth: number;
  children: ComponentChildren;
}

const MIN_WIDTH = 200;
const KEY_STEP = 24;
const LEAST_HEIGHT_SHARE = 0.1;
const KEY_DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** The pane's height in percent while the panes are stacked, which style sheets decide. */
function useStackedPercent(pane: RefObject<HTMLElement | null>, hasPane: boolean): number | undefined {
  const [percent, setPercent] = useState<number>();
  useEffect(() => {
    const { current } = pane;
    const split = current?.parentElement;
    if (!current || !split) return;
    const observer = new ResizeObserver(() => {
      const isStacked = getComputedStyle(split).flexDirection === 'column';
      setPercent(
        isStacked ? Math.round((100 * current.offsetHeight) / (split.offsetHeight || 1)) : undefined,
      );
    });
    observer.observe(current);
    return () => observer.disconnect();
  }, [pane, hasPane]);
  return percent;
}

/** Two panes side by side, or stacked in a narrow window. */
export function Split({ label, side, sideAt = 'end', initialWidth, children }: SplitProps): JSX.Element {
  const [chosen, setWidth] = useState(initialWidth);
  const isShare = chosen < 1;
  const width = isShare ? chosen * innerWidth : chosen;
  const maxWidth = Math.round(innerWidth * 0.75);
  const [heightShare, setHeightShare] = useState<number>();
  const sidePane = useRef<HTMLDivElement>(null);
  const stackedPercent = useStackedPercent(sidePane, Boolean(side));
  const isStacked = stackedPercent !== undefined;
  const moveBy = (handle: HTMLElement, pixels: number): void => {
    const growth = sideAt === 'end' ? -pixels : pixels;
    if (!isStacked) return setWidth(Math.max(MIN_WIDTH, Math.min(maxWidth, width + growth)));
    const share = (sidePane.current!.offsetHeight + growth) / handle.parentElement!.offsetHeight;
    setHeightShare(Math.max(LEAST_HEIGHT_SHARE, Math.min(1 - LEAST_HEIGHT_SHARE, share)));
  };

  const pane = side && (
    <div
      ref={sidePane}
      class="split-side column"
      style={{
        '--side-width': isShare ? `${chosen * 100}%` : `${width}px`,
        '--side-flex': heightShare && `0 0 ${heightShare * 100}%`,
      }}
    >
      {side}
    </div>
  );
  const handle = side && (
    <div
      class="split-handle"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={isStacked ? 'horizontal' : 'vertical'}
      aria-valuenow={stackedPercent ?? Math.round(width)}
      aria-valuemin={isStacked ? 0 : MIN_WIDTH}
      aria-valuemax={isStacked ? 100 : maxWidth}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return;
        const { x, y } = currentTarget.getBoundingClientRect();
        moveBy(currentTarget, isStacked ? clientY - y : clientX - x);
      }}
      onKeyDown={({ key, currentTarget }) => {
        const direction = KEY_DIRECTIONS[key];
        if (direction) moveBy(currentTarget, direction * KEY_STEP);
      }}
    />
  );
  return (
    <div class="split">
      {sideAt === 'start' && pane}
      {sideAt === 'start' && handle}
      <div class="column grow">{children}</div>
      {sideAt === 'end' && handle}
      {sideAt === 'end' && pane}
    </div>
  );
}
