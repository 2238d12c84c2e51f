import type { Region, Size } from "../../src/schema/page-data.ts";

export function Outlines({ regions, size }: { regions: Region[]; size: Size }) {
  const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  return (
    <>
      {regions.map(({ x, y, width, height }) => (
        <span
          key={`${x},${y}`}
          class="region"
          style={{
            left: percent(x, size.width),
            top: percent(y, size.height),
            width: percent(width, size.width),
            height: percent(height, size.height),
          }}
        />
      ))}
    </>
  );
}
