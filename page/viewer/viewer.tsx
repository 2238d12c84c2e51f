import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { plural } from "../../src/lib/text.ts";
import type { Size } from "../../src/schema/page-data.ts";
import { Icon, IconButton } from "../shell/controls.tsx";
import { useKeys, useSize } from "../state/hooks.ts";
import { useCamera } from "./camera.ts";
import { type Comparison, extentOf, MODES, type Mode, modesOf, panesOf } from "./comparison.ts";
import { Divider } from "./divider.tsx";
import { Outlines } from "./outlines.tsx";
import { Pane } from "./pane.tsx";

const BLINK_MILLIS = 600;
const CAPTION_HEIGHT = 32;

/** `children` lie over the image. */
export function Viewer({ comparison, children }: { comparison: Comparison; children: ComponentChildren }) {
  const { key } = comparison;
  const viewer = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const [preferred, setMode] = useState<Mode>("Side by side");
  const [outlined, setOutlined] = useState(true);
  const [divider, setDivider] = useState(50);
  const visited = useRef({ key, count: 0 });

  const modes = modesOf(comparison);
  const mode = modes.includes(preferred) ? preferred : "Side by side";
  // Regions refer to one frame, so they do not fit an animation's diff, which stacks all frames.
  const regions = mode === "Diff" && comparison.isAnimation ? [] : comparison.regions;
  const showsBefore = useBlink(mode === "Blink");
  const panes = panesOf(comparison, mode);
  const extent = extentOf(panes.flat());
  const { stacked, pane } = arrange(useSize(stage), extent, panes.length);
  const camera = useCamera(key, extent, pane, () => [
    ...(stage.current?.querySelectorAll<HTMLElement>(".scroller") ?? []),
  ]);

  function showNextRegion(): void {
    const count = visited.current.key === key ? visited.current.count : 0;
    const region = regions[count % regions.length];
    if (!region) return;
    visited.current = { key, count: count + 1 };
    camera.show(region);
    setDivider((100 * (region.x + region.width / 2)) / extent.width);
  }
  function toggleFullScreen(): void {
    if (document.fullscreenElement) document.exitFullscreen();
    else viewer.current?.requestFullscreen();
  }
  const toggleOutlines = (): void => setOutlined(!outlined);
  const fullScreen = document.fullscreenEnabled ? toggleFullScreen : undefined;
  useKeys({
    ...Object.fromEntries(MODES.map((each, index) => [index + 1, () => setMode(each)])),
    "+": camera.zoomIn,
    "=": camera.zoomIn,
    "-": camera.zoomOut,
    0: camera.fit,
    n: showNextRegion,
    o: toggleOutlines,
    f: fullScreen,
  });

  const blinkSplit = showsBefore ? 100 : 0;
  return (
    <div class="viewer" ref={viewer}>
      <div class="toolbar">
        <div class="segments">
          {modes.map((each) => (
            <button key={each} type="button" aria-pressed={each === mode} onClick={() => setMode(each)}>
              {each}
            </button>
          ))}
        </div>
        <div class="cluster">
          {regions.length > 0 && (
            <>
              <button
                type="button"
                class="next-region"
                title="Zoom to the next changed region"
                onClick={showNextRegion}
              >
                <Icon name="search" /> {plural(regions.length, "region")}
              </button>
              <IconButton icon="outline" label="Outline changes" pressed={outlined} onClick={toggleOutlines} />
            </>
          )}
          <IconButton icon="minus" label="Zoom out" onClick={camera.zoomOut} />
          <button type="button" class="zoom" title="Fit" onClick={camera.fit}>
            {Math.round(camera.scale * 100)}%
          </button>
          <IconButton icon="plus" label="Zoom in" onClick={camera.zoomIn} />
          <IconButton icon="expand" label="Full screen" onClick={fullScreen} />
        </div>
      </div>
      <div class={stacked ? "stage stacked" : "stage"} ref={stage}>
        {panes.map((sides, index) => (
          <Pane
            key={index}
            sides={sides}
            split={mode === "Blink" ? blinkSplit : divider}
            extent={extent}
            camera={camera}
          >
            {outlined && <Outlines regions={regions} size={extent} />}
            {mode === "Slider" && <Divider position={divider} move={setDivider} />}
            {children}
          </Pane>
        ))}
      </div>
    </div>
  );
}

/** Two panes go one above the other when that shows the image clearly larger. */
function arrange(stage: Size, image: Size, count: number): { stacked: boolean; pane: Size } {
  const beside = { width: stage.width / count, height: stage.height - CAPTION_HEIGHT };
  const above = { width: stage.width, height: stage.height / count - CAPTION_HEIGHT };
  const scaleIn = ({ width, height }: Size): number => Math.min(1, width / image.width, height / image.height);
  const stacked = scaleIn(above) > 1.2 * scaleIn(beside);
  return { stacked, pane: stacked ? above : beside };
}

function useBlink(active: boolean): boolean {
  const [phase, setPhase] = useState(false);
  useEffect(() => {
    if (!active) return;
    const timer = setInterval(() => setPhase((current) => !current), BLINK_MILLIS);
    return () => clearInterval(timer);
  }, [active]);
  return phase;
}
