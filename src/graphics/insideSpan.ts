import type { Span } from "./Region.js";

/** The part of a span where `start + x * step` is at least 0 and below `size`. */
export function insideSpan([left, right]: Span, start: number, step: number, size: number): Span {
  const inside = (x: number): boolean => start + x * step >= 0 && start + x * step < size;
  if (step === 0) return inside(0) ? [left, right] : [left, left];
  // Solve roughly, then let the very expression that samplers use decide the last pixel.
  const ends = [-start / step, (size - start) / step];
  left = Math.max(left, Math.floor(Math.min(...ends)) - 1);
  right = Math.min(right, Math.ceil(Math.max(...ends)) + 1);
  while (left < right && !inside(left)) left++;
  while (left < right && !inside(right - 1)) right--;
  return [left, right];
}
