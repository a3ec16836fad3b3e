import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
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

/** Two panes side by side, or stacked in a narrow window. */
export function Split({ label, side, sideAt = 'end', initialWidth, children }: SplitProps): JSX.Element {
  const [chosen, setWidth] = useState(initialWidth);
  const isShare = chosen < 1;
  const width = isShare ? chosen * innerWidth : chosen;
  const maxWidth = Math.round(innerWidth * 0.75);
  const moveBy = (pixels: number): void =>
    setWidth(Math.max(MIN_WIDTH, Math.min(maxWidth, width + (sideAt === 'end' ? -pixels : pixels))));

  const pane = side && (
    <div class="split-side column" style={{ '--side-width': isShare ? `${chosen * 100}%` : `${width}px` }}>
      {side}
    </div>
  );
  const handle = side && (
    <div
      class="split-handle"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={Math.round(width)}
      aria-valuemin={MIN_WIDTH}
      aria-valuemax={maxWidth}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId))
          moveBy(clientX - currentTarget.getBoundingClientRect().x);
      }}
      onKeyDown={({ key }) => {
        if (key === 'ArrowLeft' || key === 'ArrowRight') moveBy(key === 'ArrowLeft' ? -KEY_STEP : KEY_STEP);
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
