/**
 * Replaces `count` bytes in place. Twelve tables from address 0 take turns, a cycle that pixels of 1 to 4 channels all divide.
 * A swizzle reaches only 16 entries, so plain loads, free of bounds checks here, are as quick as SIMD.
 */
export function lookup(at: usize, count: usize): void {
  for (const end = at + count; at < end; at += 12) {
    store<u8>(at, load<u8>(load<u8>(at, 0), 0), 0);
    store<u8>(at, load<u8>(load<u8>(at, 1), 256), 1);
    store<u8>(at, load<u8>(load<u8>(at, 2), 512), 2);
    store<u8>(at, load<u8>(load<u8>(at, 3), 768), 3);
    store<u8>(at, load<u8>(load<u8>(at, 4), 1024), 4);
    store<u8>(at, load<u8>(load<u8>(at, 5), 1280), 5);
    store<u8>(at, load<u8>(load<u8>(at, 6), 1536), 6);
    store<u8>(at, load<u8>(load<u8>(at, 7), 1792), 7);
    store<u8>(at, load<u8>(load<u8>(at, 8), 2048), 8);
    store<u8>(at, load<u8>(load<u8>(at, 9), 2304), 9);
    store<u8>(at, load<u8>(load<u8>(at, 10), 2560), 10);
    store<u8>(at, load<u8>(load<u8>(at, 11), 2816), 11);
  }
}
