import { bytesOf, CMMException, IllegalStateException } from "../../lang/index.js";
import type { Lcms, LcmsModule } from "./Lcms.js";

/** Optimising resamples a transform on a coarse grid, which takes dark colours many levels from the JDK's. */
const NO_OPTIMIZE = 0x100;

let engine: Lcms | undefined;

/**
 * Loads LittleCMS. Await it once, before the first conversion through an {@link ICC_ColorSpace}; nothing else needs it.
 * @param moduleUrl - In a browser, where `lcms.js` of the `lcms-wasm` package is served, with `lcms.wasm` beside it.
 */
export async function loadIccEngine(moduleUrl = "lcms-wasm"): Promise<void> {
  if (engine) return;
  // A name in a variable keeps bundlers away from the package, whose Node-only imports would stop them.
  const { instantiate } = (await import(
    /* webpackIgnore: true */ /* @vite-ignore */ moduleUrl
  )) as LcmsModule;
  const loaded = await instantiate();
  engine ??= loaded;
}

/** Converts `count` colours of 16-bit components. */
export type Transform = (input: Uint16Array, output: Uint16Array, count: number) => void;

const unreachable = /* @__PURE__ */ new FinalizationRegistry<number>((handle) =>
  engine?._cmsDeleteTransform(handle),
);

export function createTransform(from: Uint8Array, to: Uint8Array, intent: number): Transform {
  const lcms = engine;
  if (!lcms)
    throw new IllegalStateException("Converting through an ICC profile needs `await loadIccEngine()` first");
  const [source, target] = [from, to].map((data) =>
    withCopy(lcms, data, (at) => lcms._cmsOpenProfileFromMem(at, data.length)),
  );
  const format = (profile: number): number => lcms._cmsFormatterForColorspaceOfProfile(profile, 2, 0);
  const handle =
    source &&
    target &&
    lcms._cmsCreateTransform(source, format(source), target, format(target), intent, NO_OPTIMIZE);
  for (const profile of [source, target]) if (profile) lcms._cmsCloseProfile(profile);
  if (!handle)
    throw new CMMException(
      "LittleCMS cannot link these profiles: one is damaged or lacks the tables for this direction",
    );

  const transform: Transform = (input, output, count) => {
    withCopy(lcms, bytesOf(input), (inputAt) => {
      withCopy(lcms, bytesOf(output), (outputAt) => {
        lcms._cmsDoTransform(handle, inputAt, outputAt, count);
        bytesOf(output).set(lcms.HEAPU8.subarray(outputAt, outputAt + output.byteLength));
      });
    });
  };
  unreachable.register(transform, handle);
  return transform;
}

function withCopy<T>(lcms: Lcms, bytes: Uint8Array, use: (pointer: number) => T): T {
  const pointer = lcms._malloc(bytes.length);
  if (!pointer) throw new CMMException(`LittleCMS has no room for ${bytes.length} bytes`);
  try {
    lcms.HEAPU8.set(bytes, pointer);
    return use(pointer);
  } finally {
    lcms._free(pointer);
  }
}
