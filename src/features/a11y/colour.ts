// Colours are numbers: 0xRRGGBB, or 0xAARRGGBB where a name says ARGB.

const SHIFTS = [16, 8, 0];
/** From the definition of relative luminance in WCAG 2. */
const WEIGHTS = [0.2126, 0.7152, 0.0722];

export function contrastRatio(a: number, b: number): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first, second) / Math.min(first, second);
}

export function luminance(colour: number): number {
  return channelsOf(colour).reduce((sum, channel, index) => sum + linear(channel / 255) * (WEIGHTS[index] ?? 0), 0);
}

export function alphaOf(argb: number): number {
  return (argb >>> 24) / 255;
}

export function over(argb: number, background: number): number {
  const alpha = alphaOf(argb);
  const behind = channelsOf(background);
  const mixed = channelsOf(argb).map((channel, index) =>
    Math.round(channel * alpha + (behind[index] ?? 0) * (1 - alpha)),
  );
  return mixed.reduce((colour, channel) => (colour << 8) | channel, 0);
}

/** The largest difference in any channel. */
export function distance(a: number, b: number): number {
  const other = channelsOf(b);
  return Math.max(...channelsOf(a).map((channel, index) => Math.abs(channel - (other[index] ?? 0))));
}

export function hex(colour: number): string {
  return `#${colour.toString(16).padStart(6, "0").toUpperCase()}`;
}

function channelsOf(colour: number): number[] {
  return SHIFTS.map((shift) => (colour >>> shift) & 0xff);
}

function linear(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}
