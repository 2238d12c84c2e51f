const KEY_STEPS: Record<string, number> = { ArrowLeft: -2, ArrowRight: 2, Home: -100, End: 100 };

/** The slider's line. `position` is a percentage of the image's width. */
export function Divider({ position, move }: { position: number; move(position: number): void }) {
  const moveWithin = (next: number): void => move(Math.min(100, Math.max(0, next)));

  function drag(handle: HTMLElement, { pointerId, clientX }: PointerEvent): void {
    const canvas = handle.parentElement?.getBoundingClientRect();
    if (canvas && handle.hasPointerCapture(pointerId)) moveWithin((100 * (clientX - canvas.left)) / canvas.width);
  }
  function onKey(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveWithin(position + step);
  }
  return (
    <div
      class="divider"
      role="slider"
      tabIndex={0}
      aria-label="Divider between the two images"
      aria-valuenow={Math.round(position)}
      style={{ left: `${position}%` }}
      onKeyDown={onKey}
      onPointerDown={(event) => {
        // Otherwise the pane would capture the pointer and pan.
        event.stopPropagation();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => drag(event.currentTarget, event)}
    />
  );
}
