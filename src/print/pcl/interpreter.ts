import { clamp } from "../../lang/index.js";
import type { Command } from "./commands.js";
import { PAPERS } from "./paper.js";
import type { Printer } from "./Printer.js";
import { BLACK, COMPRESSION_METHODS, type PriRasterDrawing, RASTER_RESOLUTIONS } from "./PriRasterDrawing.js";

// What each command does. As on a printer, one that is unknown or has an impossible value is ignored; those that
// would have marked the page are reported.

type Action = (printer: Printer, command: Command) => void;

const DECIPOINT = 1 / 720;
const COLOR = "Colour raster is not drawn";

const amount = ({ value }: Command): number => clamp(Math.trunc(Math.abs(value)), 0, 32767);

const across =
  (unitOf: (printer: Printer) => number): Action =>
  (printer, { value, signed }) => {
    printer.moveTo((signed ? printer.settings.x : 0) + value * unitOf(printer), printer.y);
  };
const down =
  (unitOf: (printer: Printer) => number, offset = 0): Action =>
  (printer, { value, signed }) => {
    printer.moveTo(
      printer.settings.x,
      signed
        ? printer.y + value * unitOf(printer)
        : printer.settings.topMargin + (value + offset) * unitOf(printer),
    );
  };
const onRaster =
  (action: (raster: PriRasterDrawing, command: Command) => void): Action =>
  (printer, command) => {
    printer.draw(printer.raster.getRasterGraphicsResolution(), (raster) => {
      action(raster, command);
    });
  };
const reportUnless =
  (harmless: number[], what: string): Action =>
  (printer, { value }) => {
    if (!harmless.includes(value)) printer.report(what);
  };

const transferRow = onRaster((raster, { data }) => {
  raster.transferRasterData(data.length, data);
});

/** These do not end raster mode. */
const RASTER: Partial<Record<string, Action>> = {
  "*rA": onRaster((raster, { value }) => {
    raster.setStartRasterGraphics(value === 0 ? 0 : 1);
  }),
  "*bY": onRaster((raster, command) => {
    raster.setRasterYoffset(amount(command));
  }),
  "*bW": (printer, command) => {
    const obstacle = printer.settings.color ? COLOR : printer.settings.unknownCompression;
    if (obstacle) printer.report(obstacle);
    else transferRow(printer, command);
  },
  "*bV": (printer) => {
    printer.settings.color = true;
    printer.report(COLOR);
  },
  "*bM": ({ raster, settings }, { value }) => {
    settings.unknownCompression = COMPRESSION_METHODS.includes(value)
      ? null
      : `Raster in compression method ${value} is not drawn`;
    if (!settings.unknownCompression) raster.setRasterCompressionMethod(value);
  },
  "*tR": ({ raster }, { value }) => {
    raster.setRasterGraphicsResolution(RASTER_RESOLUTIONS.find((dpi) => dpi >= value) ?? 600);
  },
  "*rF": ({ raster }, { value }) => {
    if (value === 0 || value === 3) raster.setPresentationModeDirection(value);
  },
  "*rS": ({ raster }, command) => {
    raster.setRasterWidth(amount(command));
  },
  "*rT": ({ raster }, command) => {
    raster.setRasterHeight(amount(command));
  },
};

const OTHERS: Partial<Record<string, Action>> = {
  text: (printer, { value }) => {
    type(printer, value);
  },
  hpgl: (printer) => {
    printer.report("HP-GL/2 is not drawn");
  },
  E: (printer) => {
    printer.reset();
  },
  "%X": (printer) => {
    printer.reset();
  },
  "*rC": ({ raster, settings }) => {
    raster.forgetMargin();
    raster.setRasterCompressionMethod(0);
    settings.unknownCompression = null;
  },
  "*rU": ({ settings }, { value }) => void (settings.color = Math.abs(value) > 1),
  "*vW": ({ settings }) => void (settings.color = true),
  "*gW": ({ settings }) => void (settings.color = true),

  "&lA": (printer, { value }) => {
    const paper = PAPERS.get(value);
    printer.changePage(paper ? { paper } : {});
    if (!paper)
      printer.report(`Paper size ${value} is unknown, so the page is ${printer.settings.paper.name}`);
  },
  "&lO": (printer, { value }) => {
    if ([0, 1, 2, 3].includes(value) && value !== printer.settings.orientation)
      printer.changePage({ orientation: value });
  },
  "&lH": (printer) => {
    printer.ejectIfMarked();
  },
  "&lU": ({ settings }, { value }) => void (settings.shiftX = clamp(value, -32767, 32767) * DECIPOINT),
  "&lZ": ({ settings }, { value }) => void (settings.shiftY = clamp(value, -32767, 32767) * DECIPOINT),
  "&lE": ({ settings }, command) => void (settings.topMargin = amount(command) * settings.lineHeight),
  "&lC": ({ settings }, { value }) => void (settings.lineHeight = clamp(value, 0, 336) / 48),
  "&lD": ({ settings }, command) => void (settings.lineHeight = 1 / (amount(command) || 12)),
  "&kH": ({ settings }, { value }) => void (settings.columnWidth = clamp(value, 0, 32767) / 120),
  "&aL": ({ settings }, command) => void (settings.leftMargin = amount(command) * settings.columnWidth),
  "&uD": ({ settings }, { value }) => void (settings.unit = 1 / clamp(value, 96, 7200)),

  "*pX": across(({ settings }) => settings.unit),
  "*pY": down(({ settings }) => settings.unit),
  "&aH": across(() => DECIPOINT),
  "&aV": down(() => DECIPOINT),
  "&aC": across(({ settings }) => settings.columnWidth),
  "&aR": down(({ settings }) => settings.lineHeight, 0.75),
  "&fS": (printer, { value }) => {
    const { savedCursors, x } = printer.settings;
    const saved = value === 1 ? savedCursors.pop() : undefined;
    if (saved) printer.moveTo(...saved);
    if (value === 0 && savedCursors.length < 20) savedCursors.push([x, printer.y]);
  },

  "*cA": ({ settings }, command) => void (settings.ruleWidth = amount(command) * settings.unit),
  "*cB": ({ settings }, command) => void (settings.ruleHeight = amount(command) * settings.unit),
  "*cH": ({ settings }, command) => void (settings.ruleWidth = amount(command) * DECIPOINT),
  "*cV": ({ settings }, command) => void (settings.ruleHeight = amount(command) * DECIPOINT),
  "*cP": (printer, { value }) => {
    const { ruleWidth, ruleHeight } = printer.settings;
    if (value !== 0 && value !== 1) printer.report("Shaded and patterned rectangles are not drawn");
    else if (ruleWidth > 0 && ruleHeight > 0) {
      printer.draw(300, (raster, dpi) => {
        const { cursorX: x, cursorY: y } = raster;
        raster.target().fill(x, y, x + ruleWidth * dpi, y + ruleHeight * dpi, value === 0 ? BLACK : -1);
      });
    }
  },

  "*cD": ({ fonts }, command) => void (fonts.id = amount(command)),
  "*cE": ({ fonts }, command) => void (fonts.code = amount(command)),
  ")sW": ({ fonts }, { data }) => {
    fonts.defineFont(data);
  },
  "(sW": ({ fonts }, { data }) => {
    fonts.defineCharacter(data);
  },
  "(X": ({ fonts }, command) => void (fonts.selected[0] = amount(command)),
  ")X": ({ fonts }, command) => void (fonts.selected[1] = amount(command)),
  "&pX": (printer, { data }) => {
    for (const code of data) print(printer, code);
  },

  "&fX": (printer, { value }) => {
    printer.settings.definingMacro = value === 0;
    if ([2, 3, 4].includes(value)) printer.report("Macros are not run");
  },
  "&aP": reportUnless([0], "The print direction is not applied"),
  "*vT": reportUnless([0], "Patterns are drawn as solid black"),
  "*vN": reportUnless([0], "Opaque sources are drawn as transparent"),
  "*lO": reportUnless([252], "Logical operations are not applied"),
  "&dD": reportUnless([], "Underlines are not drawn"),
};

export function execute(printer: Printer, command: Command): void {
  const { name } = command;
  if (printer.settings.definingMacro && !["&fX", "E", "%X"].includes(name)) return;
  const isPadding = name === "text" && command.value === 0;
  if (!Object.hasOwn(RASTER, name) && !isPadding) printer.endRaster();
  const action = RASTER[name] ?? OTHERS[name];
  if (action) action(printer, command);
  // Any other way to choose a font chooses it by its look, which here means one of the printer's own.
  else if (/^[()]/.test(name)) printer.fonts.selected[name.startsWith("(") ? 0 : 1] = undefined;
}

const [LINE_FEED, FORM_FEED, CARRIAGE_RETURN, SHIFT_OUT, SHIFT_IN, SPACE] = [10, 12, 13, 14, 15, 32];

function type(printer: Printer, code: number): void {
  const { settings, fonts } = printer;
  if (code === FORM_FEED) printer.eject();
  else if (code === CARRIAGE_RETURN) settings.x = settings.leftMargin;
  else if (code === LINE_FEED) printer.moveTo(settings.x, printer.y + settings.lineHeight);
  else if (code === SHIFT_OUT || code === SHIFT_IN) fonts.shifted = code === SHIFT_OUT;
  else if (code >= SPACE) print(printer, code);
}

function print(printer: Printer, code: number): void {
  const character = printer.fonts.character(code);
  if (character) {
    printer.draw(character.resolution ?? 300, (raster) => {
      raster.drawSoftFontRasterChar(character);
    });
    return;
  }
  if (code !== SPACE) printer.report("Text in a resident, scalable or rotated font is not drawn");
  printer.settings.x += printer.settings.columnWidth;
}
