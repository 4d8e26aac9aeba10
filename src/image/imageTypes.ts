/** Any layout that is none of the others. */
export const TYPE_CUSTOM = 0;
/** 8-bit red, green and blue in an int. */
export const TYPE_INT_RGB = 1;
/** 8-bit alpha, red, green and blue in an int. */
export const TYPE_INT_ARGB = 2;
/** The same as `TYPE_INT_ARGB`, with the colours multiplied by alpha. */
export const TYPE_INT_ARGB_PRE = 3;
/** 8-bit blue, green and red in an int. */
export const TYPE_INT_BGR = 4;
/** A byte each of blue, green and red. */
export const TYPE_3BYTE_BGR = 5;
/** A byte each of alpha, blue, green and red. */
export const TYPE_4BYTE_ABGR = 6;
/** The same as `TYPE_4BYTE_ABGR`, with the colours multiplied by alpha. */
export const TYPE_4BYTE_ABGR_PRE = 7;
/** 5 bits of red, 6 of green and 5 of blue in a ushort. */
export const TYPE_USHORT_565_RGB = 8;
/** 5 bits each of red, green and blue in a ushort. */
export const TYPE_USHORT_555_RGB = 9;
/** A byte of grey. */
export const TYPE_BYTE_GRAY = 10;
/** A ushort of grey. */
export const TYPE_USHORT_GRAY = 11;
/** Palette indices of 1, 2 or 4 bits, packed into bytes; black and white by default. */
export const TYPE_BYTE_BINARY = 12;
/** A byte of palette index; by default into a 6 x 6 x 6 cube and a grey ramp. */
export const TYPE_BYTE_INDEXED = 13;
