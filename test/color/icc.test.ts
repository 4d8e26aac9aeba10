import {
  ColorConvertOp,
  ColorSpace,
  ICC_ColorSpace,
  ICC_Profile,
  IllegalArgumentException,
  loadIccEngine,
  TYPE_BYTE,
} from "buffered-image";
import { componentImage, filled, samplesOf } from "../support/images.js";

const spaceOf = (constant) =>
  new ICC_ColorSpace(ICC_Profile.getInstance(ICC_Profile.getInstance(constant).getData()));

test("converting before the engine is loaded says what to do", () => {
  expect(() => spaceOf(ColorSpace.CS_GRAY).toRGB([0.5])).toThrow("await loadIccEngine()");
});

test("linear grey through LittleCMS is the JDK's 188 for 128", async () => {
  await loadIccEngine();
  const image = filled(componentImage(spaceOf(ColorSpace.CS_GRAY), TYPE_BYTE, 1, 1), [128]);
  expect(image.getRGB(0, 0)).toBe(0xffbcbcbc | 0);
  expect(samplesOf(new ColorConvertOp(spaceOf(ColorSpace.CS_sRGB)).filter(image))).toEqual([188, 188, 188]);
});

test("a tag can be replaced, and the others stay", () => {
  const profile = spaceOf(ColorSpace.CS_sRGB).getProfile();
  const white = profile.getData(ICC_Profile.icSigMediaWhitePointTag);
  profile.setData(ICC_Profile.icSigCopyrightTag, Buffer.from("text\0\0\0\0Mine\0"));
  const reread = ICC_Profile.getInstance(profile.getData());
  expect(Buffer.from(reread.getData(ICC_Profile.icSigCopyrightTag)).toString()).toContain("Mine");
  expect(reread.getData(ICC_Profile.icSigMediaWhitePointTag)).toEqual(white);
});

test("a cut profile is refused", () => {
  expect(() =>
    ICC_Profile.getInstance(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData().subarray(0, 500)),
  ).toThrow(IllegalArgumentException);
});
