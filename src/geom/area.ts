/** A block of whole pixels. Internal code passes these where the public API has four ints. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What two areas share. The width or height is not positive if they are apart. */
export function overlap(a: Area, b: Area): Area {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

export function isEmpty({ width, height }: Area): boolean {
  return width <= 0 || height <= 0;
}

export function encloses(outer: Area, inner: Area): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

export function describeArea({ x, y, width, height }: Area): string {
  return `${width} x ${height} at (${x}, ${y})`;
}
