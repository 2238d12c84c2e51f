// Zoom and position, which all the panes share.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Region, Size } from "../../src/schema/page-data.ts";

const STEPS = [0.1, 0.25, 0.5, 1, 2, 4, 8, 16, 32];
/** The smallest zoom factor of one step. From a fitted 24%, a step to 25% would not be noticed. */
const MIN_STEP = 1.2;
const MAX_REGION_SCALE = 16;
/** The room that a fitted image leaves around itself. */
const MARGIN = 36;

interface Point {
  x: number;
  y: number;
}

export interface Camera {
  scale: number;
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
  show(region: Region): void;
  /** Moves the other panes to where this one was scrolled. */
  follow(pane: HTMLElement): void;
}

/** `subject` identifies the image. When it changes, the zoom resets to fit. */
export function useCamera(subject: string, extent: Size, pane: Size, findPanes: () => HTMLElement[]): Camera {
  const [zoom, setZoom] = useState<{ subject: string; scale: number; centre: Point } | undefined>(undefined);
  const lastMoved = useRef<Point>({ x: 0, y: 0 });
  const active = zoom?.subject === subject ? zoom : undefined;
  const scaleToFit = ({ width, height }: Size): number =>
    Math.max(0.01, Math.min((pane.width - MARGIN) / width, (pane.height - MARGIN) / height));
  const scale = active?.scale ?? Math.min(1, scaleToFit(extent));

  useLayoutEffect(() => {
    if (active) lastMoved.current = active.centre;
  }, [active]);
  // Switching the view mode creates new panes, which must show the same position.
  useLayoutEffect(() => {
    if (active) for (const element of findPanes()) centreOn(element, lastMoved.current, scale);
  }, [active, pane.width, pane.height]);

  function zoomTo(next: number | undefined): void {
    const centre = active ? lastMoved.current : { x: extent.width / 2, y: extent.height / 2 };
    if (next !== undefined) setZoom({ subject, scale: next, centre });
  }
  return {
    scale,
    zoomIn: () => zoomTo(STEPS.find((step) => step > scale * MIN_STEP)),
    zoomOut: () => zoomTo(STEPS.findLast((step) => step < scale / MIN_STEP)),
    fit: () => setZoom(undefined),
    show(region) {
      const limit = Math.min(MAX_REGION_SCALE, scaleToFit(region));
      const centre = { x: region.x + region.width / 2, y: region.y + region.height / 2 };
      setZoom({ subject, scale: STEPS.findLast((step) => step <= limit) ?? limit, centre });
    },
    follow(moved) {
      lastMoved.current = centreOf(moved, scale);
      for (const other of findPanes()) {
        if (other !== moved) other.scrollTo(moved.scrollLeft, moved.scrollTop);
      }
    },
  };
}

function originIn(pane: HTMLElement): Point {
  const canvas = pane.querySelector<HTMLElement>(".canvas");
  return { x: canvas?.offsetLeft ?? 0, y: canvas?.offsetTop ?? 0 };
}

function centreOf(pane: HTMLElement, scale: number): Point {
  const { x, y } = originIn(pane);
  return {
    x: (pane.scrollLeft + pane.clientWidth / 2 - x) / scale,
    y: (pane.scrollTop + pane.clientHeight / 2 - y) / scale,
  };
}

function centreOn(pane: HTMLElement, centre: Point, scale: number): void {
  const { x, y } = originIn(pane);
  pane.scrollTo(x + centre.x * scale - pane.clientWidth / 2, y + centre.y * scale - pane.clientHeight / 2);
}
