/** `advanceMedia`: never. */
export const AdvanceNever = 0;
/** `advanceMedia`: after each file. */
export const AdvanceAfterFile = 1;
/** `advanceMedia`: after each job. */
export const AdvanceAfterJob = 2;
/** `advanceMedia`: after each set. */
export const AdvanceAfterSet = 3;
/** `advanceMedia`: after each page. */
export const AdvanceAfterPage = 4;

/** `cutMedia`: never. */
export const CutNever = 0;
/** `cutMedia`: after each file. */
export const CutAfterFile = 1;
/** `cutMedia`: after each job. */
export const CutAfterJob = 2;
/** `cutMedia`: after each set. */
export const CutAfterSet = 3;
/** `cutMedia`: after each page. */
export const CutAfterPage = 4;

/** `jog`: never. */
export const JogNever = 0;
/** `jog`: after each file. */
export const JogAfterFile = 1;
/** `jog`: after each job. */
export const JogAfterJob = 2;
/** `jog`: after each set. */
export const JogAfterSet = 3;

/** `leadingEdge`: the top edge. */
export const EdgeTop = 0;
/** `leadingEdge`: the right edge. */
export const EdgeRight = 1;
/** `leadingEdge`: the bottom edge. */
export const EdgeBottom = 2;
/** `leadingEdge`: the left edge. */
export const EdgeLeft = 3;

/** `orientation`: upright. */
export const RotateNone = 0;
/** `orientation`: a quarter turn to the left. */
export const RotateCounterClockwise = 1;
/** `orientation`: a half turn. */
export const RotateUpsideDown = 2;
/** `orientation`: a quarter turn to the right. */
export const RotateClockwise = 3;

/** `cups.colorOrder`: a pixel's colours are side by side. */
export const ChunkyPixels = 0;
/** `cups.colorOrder`: a line has a band for each colour. */
export const BandedPixels = 1;
/** `cups.colorOrder`: a page has a plane for each colour. */
export const PlanarPixels = 2;

/** `cups.colorSpace`: the device's luminance. */
export const ColorSpaceGray = 0;
/** `cups.colorSpace`: the device's red, green and blue. */
export const ColorSpaceRGB = 1;
/** `cups.colorSpace`: red, green, blue and alpha. */
export const ColorSpaceRGBA = 2;
/** `cups.colorSpace`: black ink. */
export const ColorSpaceBlack = 3;
/** `cups.colorSpace`: cyan, magenta and yellow. */
export const ColorSpaceCMY = 4;
/** `cups.colorSpace`: yellow, magenta and cyan. */
export const ColorSpaceYMC = 5;
/** `cups.colorSpace`: cyan, magenta, yellow and black. */
export const ColorSpaceCMYK = 6;
/** `cups.colorSpace`: yellow, magenta, cyan and black. */
export const ColorSpaceYMCK = 7;
/** `cups.colorSpace`: black, cyan, magenta and yellow. */
export const ColorSpaceKCMY = 8;
/** `cups.colorSpace`: KCMY, and at 1 bit also light cyan and light magenta. */
export const ColorSpaceKCMYcm = 9;
/** `cups.colorSpace`: gold, magenta, cyan and black. */
export const ColorSpaceGMCK = 10;
/** `cups.colorSpace`: gold, magenta, cyan and silver. */
export const ColorSpaceGMCS = 11;
/** `cups.colorSpace`: white ink. */
export const ColorSpaceWHITE = 12;
/** `cups.colorSpace`: gold foil. */
export const ColorSpaceGOLD = 13;
/** `cups.colorSpace`: silver foil. */
export const ColorSpaceSILVER = 14;
/** `cups.colorSpace`: CIE XYZ under D65. */
export const ColorSpaceCIEXYZ = 15;
/** `cups.colorSpace`: CIE Lab under D65. */
export const ColorSpaceCIELab = 16;
/** `cups.colorSpace`: red, green, blue and white. */
export const ColorSpaceRGBW = 17;
/** `cups.colorSpace`: luminance with sRGB's curve. */
export const ColorSpacesGray = 18;
/** `cups.colorSpace`: sRGB. */
export const ColorSpacesRGB = 19;
/** `cups.colorSpace`: Adobe RGB. */
export const ColorSpaceAdobeRGB = 20;

/** `cups.colorSpace`: Lab, for a profile of 1 colour. */
export const ColorSpaceICC1 = 32;
/** `cups.colorSpace`: Lab, for a profile of 2 colours. */
export const ColorSpaceICC2 = 33;
/** `cups.colorSpace`: Lab, for a profile of 3 colours. */
export const ColorSpaceICC3 = 34;
/** `cups.colorSpace`: Lab, for a profile of 4 colours. */
export const ColorSpaceICC4 = 35;
/** `cups.colorSpace`: Lab, for a profile of 5 colours. */
export const ColorSpaceICC5 = 36;
/** `cups.colorSpace`: Lab, for a profile of 6 colours. */
export const ColorSpaceICC6 = 37;
/** `cups.colorSpace`: Lab, for a profile of 7 colours. */
export const ColorSpaceICC7 = 38;
/** `cups.colorSpace`: Lab, for a profile of 8 colours. */
export const ColorSpaceICC8 = 39;
/** `cups.colorSpace`: Lab, for a profile of 9 colours. */
export const ColorSpaceICC9 = 40;
/** `cups.colorSpace`: Lab, for a profile of 10 colours. */
export const ColorSpaceICCA = 41;
/** `cups.colorSpace`: Lab, for a profile of 11 colours. */
export const ColorSpaceICCB = 42;
/** `cups.colorSpace`: Lab, for a profile of 12 colours. */
export const ColorSpaceICCC = 43;
/** `cups.colorSpace`: Lab, for a profile of 13 colours. */
export const ColorSpaceICCD = 44;
/** `cups.colorSpace`: Lab, for a profile of 14 colours. */
export const ColorSpaceICCE = 45;
/** `cups.colorSpace`: Lab, for a profile of 15 colours. */
export const ColorSpaceICCF = 46;
/** `cups.colorSpace`: the device's own colorants, 1 of them. */
export const ColorSpaceDevice1 = 48;
/** `cups.colorSpace`: the device's own colorants, 2 of them. */
export const ColorSpaceDevice2 = 49;
/** `cups.colorSpace`: the device's own colorants, 3 of them. */
export const ColorSpaceDevice3 = 50;
/** `cups.colorSpace`: the device's own colorants, 4 of them. */
export const ColorSpaceDevice4 = 51;
/** `cups.colorSpace`: the device's own colorants, 5 of them. */
export const ColorSpaceDevice5 = 52;
/** `cups.colorSpace`: the device's own colorants, 6 of them. */
export const ColorSpaceDevice6 = 53;
/** `cups.colorSpace`: the device's own colorants, 7 of them. */
export const ColorSpaceDevice7 = 54;
/** `cups.colorSpace`: the device's own colorants, 8 of them. */
export const ColorSpaceDevice8 = 55;
/** `cups.colorSpace`: the device's own colorants, 9 of them. */
export const ColorSpaceDevice9 = 56;
/** `cups.colorSpace`: the device's own colorants, 10 of them. */
export const ColorSpaceDeviceA = 57;
/** `cups.colorSpace`: the device's own colorants, 11 of them. */
export const ColorSpaceDeviceB = 58;
/** `cups.colorSpace`: the device's own colorants, 12 of them. */
export const ColorSpaceDeviceC = 59;
/** `cups.colorSpace`: the device's own colorants, 13 of them. */
export const ColorSpaceDeviceD = 60;
/** `cups.colorSpace`: the device's own colorants, 14 of them. */
export const ColorSpaceDeviceE = 61;
/** `cups.colorSpace`: the device's own colorants, 15 of them. */
export const ColorSpaceDeviceF = 62;
