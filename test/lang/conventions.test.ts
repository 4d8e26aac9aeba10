import {
  ArrayIndexOutOfBoundsException,
  BufferedImage,
  DataBufferByte,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  RuntimeException,
  TYPE_INT_ARGB,
} from "buffered-image";

test("a fraction is truncated where Java has an int, and NaN or nothing is refused", () => {
  const image = new BufferedImage(7 / 2, 2, TYPE_INT_ARGB);
  image.setRGB(1.9, 0.5, 0xff000000);
  expect([image.getWidth(), image.getRGB(1, 0)]).toEqual([3, -16777216]);
  expect(() => image.getRGB(NaN, 0)).toThrow(IllegalArgumentException);
  expect(() => image.setRGB(0, 0)).toThrow("Expected an int, got undefined");
});

test("a typed array of either sign is shared, and a plain one copied", () => {
  const [signed, plain] = [Int8Array.of(-1, 2), [1, 2]];
  for (const array of [signed, plain]) new DataBufferByte(array, 2).setElem(1, 200);
  expect([new DataBufferByte(signed, 2).getElem(0), signed[1], plain[1]]).toEqual([255, -56, 2]);
});

test("exceptions have Java's names and hierarchy, and give the values", () => {
  const read = () => new DataBufferByte(4).getElem(4);
  for (const type of [ArrayIndexOutOfBoundsException, IndexOutOfBoundsException, RuntimeException, Error])
    expect(read).toThrow(type);
  expect(read).toThrow(
    expect.objectContaining({
      name: "ArrayIndexOutOfBoundsException",
      message: "Index 4 out of bounds for length 4",
    }),
  );
});
