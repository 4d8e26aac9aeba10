/** The three degrees to which an image or colour can be transparent. */
export const Transparency = {
  /** Every pixel is opaque. */
  OPAQUE: 1,
  /** A pixel is either opaque or fully transparent. */
  BITMASK: 2,
  /** A pixel may have any alpha. */
  TRANSLUCENT: 3,
} as const;
