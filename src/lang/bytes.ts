/** Whether typed arrays keep the low byte of a word first on this machine. */
export const HOST_IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Exchanges the two bytes of each 16-bit word, in place. */
export function swapBytePairs(bytes: Uint8Array): void {
  for (let i = 0; i + 1 < bytes.length; i += 2) {
    const first = bytes[i];
    bytes[i] = bytes[i + 1];
    bytes[i + 1] = first;
  }
}

/** Turns 16-bit words from host order to big-endian or back, in place. */
export function swapToBigEndian(bytes: Uint8Array): void {
  if (HOST_IS_LITTLE_ENDIAN) swapBytePairs(bytes);
}

/** One byte for each character of an ASCII string. */
export function asciiBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** One character for each of a few bytes. */
export function asciiText(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

/** Whether the bytes at `offset` are the character codes of `text`. */
export function hasText(bytes: Uint8Array, text: string, offset = 0): boolean {
  return asciiText(bytes.subarray(offset, offset + text.length)) === text;
}

/** Bytes in hexadecimal, for messages. */
export function hex(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
}
