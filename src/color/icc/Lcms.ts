// The part of lcms-wasm that engine.ts uses; the package has no types of its own.

export interface Lcms {
  HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _free(pointer: number): void;
  _cmsOpenProfileFromMem(pointer: number, size: number): number;
  _cmsCloseProfile(profile: number): void;
  _cmsFormatterForColorspaceOfProfile(profile: number, bytes: number, isFloat: number): number;
  _cmsCreateTransform(
    from: number,
    fromFormat: number,
    to: number,
    toFormat: number,
    intent: number,
    flags: number,
  ): number;
  _cmsDeleteTransform(transform: number): void;
  _cmsDoTransform(transform: number, input: number, output: number, count: number): void;
}

export interface LcmsModule {
  readonly instantiate: () => Promise<Lcms>;
}
