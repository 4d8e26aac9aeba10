import type { Stages } from "../color/index.js";
import { type AffineTransform, type Block, isEmpty, overlap } from "../geom/index.js";
import { replaces } from "./Compositor.js";
import { copyImage } from "./copyImage.js";
import { drawComponents } from "./drawComponents.js";
import type { DrawingState } from "./DrawingState.js";
import { extentOf, parallelogramOf } from "./Parallelogram.js";
import { argbWindow } from "./sampling/ByteWindow.js";
import { sample } from "./sampling/sample.js";
import { drawingSteps, scalingSteps, walkThrough } from "./sampling/walks.js";
import type { Filter } from "./sampling/Window.js";
import { tryScaleSprite } from "./scaleSprite.js";
import { alphaOver, copyOf, fetchOver, isSameModel, losesInArgb, sharesMemory } from "./sources.js";

export interface Placed {
  /** The part of the image to draw. It may reach outside. */
  readonly part: Block;
  /** From the image's coordinates to the destination's. Drawing may change it. */
  readonly transform: AffineTransform;
  /** The ARGB colour that shows through the image, if any. */
  readonly background: number | undefined;
}

/** How far from whole pixels an image may land and still be copied. */
const SLIP = 1e-4;
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < SLIP;

export function drawImage(
  state: DrawingState,
  source: Stages,
  { part: given, transform, background }: Placed,
): void {
  const part = overlap(given, { x: 0, y: 0, width: source.width, height: source.height });
  if (isEmpty(part)) return;
  const { x, y, ux, uy, vx, vy } = parallelogramOf(part, transform);
  const unscaled =
    Math.max(Math.abs(ux - part.width), Math.abs(uy), Math.abs(vx), Math.abs(vy - part.height)) < SLIP;
  if (unscaled && (state.setting.interpolation === "nearest" || (isWhole(x) && isWhole(y)))) {
    copyImage(
      state,
      source,
      part.x,
      part.y,
      Math.floor(x + 0.5),
      Math.floor(y + 0.5),
      part.width,
      part.height,
      background,
    );
    return;
  }
  transform.translate(part.x, part.y);
  if (!(Math.abs(transform.getDeterminant()) > Number.MIN_VALUE)) return;
  if (sharesMemory(source, state.target))
    resample(state, copyOf(source, part), { part: { ...part, x: 0, y: 0 }, transform, background });
  else resample(state, source, { part, transform, background });
}

/** Here the transform counts from the corner of the part. */
function resample(state: DrawingState, source: Stages, { part, transform, background }: Placed): void {
  const { target, alphaComposite } = state;
  const { clip, interpolation } = state.setting;
  const { x, y, width, height } = extentOf(
    parallelogramOf({ x: 0, y: 0, width: part.width, height: part.height }, transform),
  );
  const left = Math.floor(x);
  const top = Math.floor(y);
  const block = overlap(clip.bounds, {
    x: left,
    y: top,
    width: Math.ceil(x + width) - left,
    height: Math.ceil(y + height) - top,
  });
  if (!(block.width > 0 && block.height > 0)) return;

  target.grid?.warm(block.x, block.y, block.width, block.height);
  const alpha = alphaOver(source.alpha, background);
  const covers = alphaComposite !== null && replaces(alphaComposite, alpha);
  // Java 2D has a loop of its own for plain scaling, which steps and dithers differently.
  const isUpright =
    transform.getScaleX() > 0 &&
    transform.getScaleY() > 0 &&
    transform.getShearX() === 0 &&
    transform.getShearY() === 0;
  const plain = interpolation === "nearest" && isUpright && covers && background === undefined;
  const steps = plain ? scalingSteps(transform, part) : drawingSteps(transform.createInverse(), block);
  const walks = clip.layers().map((layer) => walkThrough(layer.within(block), part, steps));
  if (plain && clip.isRectangle && tryScaleSprite(source, target, walks[0])) return;
  const filter: Filter = { interpolation, rounding: "drawing" };

  const keepsSamples = plain || losesInArgb(source) || (covers && alpha === "opaque" && source.isLossless);
  if (alphaComposite && keepsSamples && background === undefined && isSameModel(source, target)) {
    for (const walk of walks) drawComponents(source, target, walk, filter, alphaComposite);
    return;
  }
  const compositor = state.compositor(alpha === "opaque" ? alpha : "premultiplied");
  const window = argbWindow(filter, fetchOver(source, background), alpha === "straight");
  for (const walk of walks) {
    sample(walk, window, (column, row, count) => {
      if (plain || target.format !== "palette") compositor.put(column, row, count);
      // Here Java 2D starts each row's dither as if it were at the corner of the block.
      else compositor.put(column, row, count, block.y, block.x - (walk.spanAt(row)?.left ?? 0));
    });
  }
}
