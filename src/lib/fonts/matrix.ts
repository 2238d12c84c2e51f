export interface Point {
  x: number;
  y: number;
}

/** An affine transform, in the order of SVG's `matrix()`. */
export type Matrix = [xx: number, yx: number, xy: number, yy: number, dx: number, dy: number];

/** Applies `inner` first. */
export function concat(outer: Matrix, inner: Matrix): Matrix {
  const [xx, yx, xy, yy, dx, dy] = outer;
  const turn = (x: number, y: number): [number, number] => [xx * x + xy * y, yx * x + yy * y];
  const [x, y] = turn(inner[4], inner[5]);
  return [...turn(inner[0], inner[1]), ...turn(inner[2], inner[3]), x + dx, y + dy];
}

/** The point that the matrix takes to this one. */
export function unmap([xx, yx, xy, yy, dx, dy]: Matrix, { x, y }: Point): Point {
  const determinant = xx * yy - xy * yx;
  return { x: (yy * (x - dx) - xy * (y - dy)) / determinant, y: (xx * (y - dy) - yx * (x - dx)) / determinant };
}

export function svgTransform(matrix: Matrix): string {
  return `matrix(${matrix.join(" ")})`;
}
