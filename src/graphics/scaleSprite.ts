import type { Stages } from "../color/index.js";
import { SOURCE, SPAN, TARGET, WINDOW, workspace } from "../simd/index.js";
import type { Walk } from "./sampling/walks.js";
import { isSameModel } from "./sources.js";

/**
 * Scales a small image onto another as one block, since a way through the stages for each short row would cost more than
 * its pixels. It returns false, having done nothing, if the two are large or their pixels need converting.
 *
 * @param walk - an upright one through a rectangle, to the nearest pixels, which replace what is there
 */
export function tryScaleSprite(source: Stages, target: Stages, walk: Walk): boolean {
  const { part, bounds, steps } = walk;
  const from = source.grid;
  const to = target.grid;
  if (!from?.size || !to || part.width * part.height > SPAN || bounds.width * bounds.height > SPAN)
    return false;
  const areAlike = isSameModel(source, target) && to.isLike(from);
  const shuffle = !areAlike && source.alpha === "opaque" ? target.shuffleFrom(source) : null;
  if (!areAlike && !shuffle) return false;

  let top = bounds.y;
  let bottom = bounds.y + bounds.height;
  while (top < bottom && !walk.spanAt(top)) top++;
  while (top < bottom && !walk.spanAt(bottom - 1)) bottom--;
  const first = top < bottom ? walk.spanAt(top) : null;
  if (!first) return true;
  const width = first.right - first.left;
  const height = (bottom - top) | 0;

  const space = workspace();
  const { size } = from;
  const stride = (part.width * size) | 0;
  space.enter();
  from.copyRows(from.indexOf(part.x, part.y), from.stride, space, WINDOW, stride, stride, part.height);
  for (let row = 0; row < height; row++) {
    const v = first.v + row * steps.vy;
    space.kernels.nearest(WINDOW, stride, size, first.u, v, steps.ux, 0, width, SOURCE + row * width * size);
  }
  shuffle?.bytes(space.bytes, SOURCE, space.bytes, TARGET, width * height);
  const length = width * to.size;
  space.copyRows(
    shuffle ? TARGET : SOURCE,
    length,
    to,
    to.indexOf(first.left, first.y),
    to.stride,
    length,
    height,
  );
  space.leave();
  return true;
}
