// A swizzle reaches only 16 entries, so plain loads, free of bounds checks here, are as quick as SIMD.

/** Passes the four bytes at an address through four tables in a row. */
function lookupWord(at: usize, tables: usize): void {
  const word = load<u32>(at);
  const low =
    (<u32>load<u8>(tables + (word & 255))) | ((<u32>load<u8>(tables + ((word >> 8) & 255), 256)) << 8);
  const high =
    (<u32>load<u8>(tables + ((word >> 16) & 255), 512)) | ((<u32>load<u8>(tables + (word >> 24), 768)) << 8);
  store<u32>(at, low | (high << 16));
}

/** Replaces `count` bytes in place. Twelve tables from address 0 take turns, a cycle that 1 to 4 channels all divide. */
export function lookup(at: usize, count: usize): void {
  for (const end = at + count; at < end; at += 12) {
    lookupWord(at, 0);
    lookupWord(at + 4, 1024);
    lookupWord(at + 8, 2048);
  }
}

/** Replaces `count` bytes in place, two at a time, through a table of 65,536 pairs at address 65,536. */
export function lookupPairs(at: usize, count: usize): void {
  for (const end = at + count; at < end; at += 8) {
    store<u16>(at, load<u16>((<usize>load<u16>(at, 0)) << 1, 65536), 0);
    store<u16>(at, load<u16>((<usize>load<u16>(at, 2)) << 1, 65536), 2);
    store<u16>(at, load<u16>((<usize>load<u16>(at, 4)) << 1, 65536), 4);
    store<u16>(at, load<u16>((<usize>load<u16>(at, 6)) << 1, 65536), 6);
  }
}

/** Makes the table of {@link lookupPairs} from the first table of {@link lookup}. */
export function tabulatePairs(): void {
  for (let pair: usize = 0; pair < 65536; pair++)
    store<u16>(pair << 1, (<u16>load<u8>(pair & 255)) | ((<u16>load<u8>(pair >> 8)) << 8), 65536);
}

/** Turns `count` bytes into the ints that they index in a table at address 0. */
export function expandBytes(from: usize, to: usize, count: usize): void {
  for (const end = from + count; from < end; from += 4, to += 16) {
    store<u32>(to, load<u32>((<usize>load<u8>(from, 0)) << 2), 0);
    store<u32>(to, load<u32>((<usize>load<u8>(from, 1)) << 2), 4);
    store<u32>(to, load<u32>((<usize>load<u8>(from, 2)) << 2), 8);
    store<u32>(to, load<u32>((<usize>load<u8>(from, 3)) << 2), 12);
  }
}

/** Turns the bits of `count` bytes, the highest first, into one of two ints. */
export function expandBits(from: usize, to: usize, count: usize, off: i32, on: i32): void {
  // V8 rebuilds a constant vector at every use, so this one is derived from an argument.
  const low = i32x4.add(i32x4(8, 4, 2, 1), i32x4.splat((<i32>count) >> 31));
  const high = i32x4.shl(low, 4);
  const base = i32x4.splat(off);
  const flip = i32x4.splat(off ^ on);
  for (const end = from + count; from < end; from++, to += 32) {
    const byte = v128.load8_splat(from);
    v128.store(to, v128.xor(base, v128.and(flip, i32x4.eq(v128.and(byte, high), high))));
    v128.store(to, v128.xor(base, v128.and(flip, i32x4.eq(v128.and(byte, low), low))), 16);
  }
}
