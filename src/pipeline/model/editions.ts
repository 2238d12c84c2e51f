// The rules that decide pixels come in editions, so that better rendering never fails a golden that was recorded before.
// All that differs between them on this side of the wire is here. The renderers tell by `fixedInputs`.

export const EDITIONS = [1, 2] as const;
export type Edition = (typeof EDITIONS)[number];
/** That of goldens with no marker. */
export const FIRST_EDITION = 1;
export const NEWEST_EDITION = 2;

export const NEWER_EDITION_NOTE =
  "These goldens are of edition 1. Edition 2 fixes the clock and random numbers, draws the same text on every " +
  "system, and renders only the previews that a change reaches. composeproof upgrade moves to it.";

export function isEdition(value: unknown): value is Edition {
  return EDITIONS.some((edition) => edition === value);
}

/** In edition 1, previews share their state and see the machine's clock and network. */
export function hasFixedInputs(edition: Edition): boolean {
  return edition !== FIRST_EDITION;
}

/** In edition 1, the operating system measures and draws Desktop text. */
export function isPortable(edition: Edition): boolean {
  return edition !== FIRST_EDITION;
}

/**
 * Edition 1 leaves out Glance, screenshot tests, dynamic features, wallpapers, cutouts and buttons. It spells ids by
 * the letter of a device spec, and knows no other tool's annotations for leaving a preview out.
 */
export function drawsAllOfPreview(edition: Edition): boolean {
  return edition !== FIRST_EDITION;
}
