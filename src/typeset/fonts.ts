import { create, type Font, registerFormat } from "fontkit/core";
import { TTFFont } from "fontkit/formats/TTFFont";
import { inputError } from "../files/faults.js";
import type { Folder } from "../files/folder.js";

// The whole of fontkit would bring other formats and scripts, which take as long again to load.
registerFormat(TTFFont);

export type FaceName = "Regular" | "Italic" | "Bold" | "BoldItalic";

/** All that a figure needs of a font. */
export type Metrics = Pick<Fonts, "width">;

/** The four faces of Tinos, parsed on first use and shared by all notes of a run. */
export class Fonts {
  private readonly faces = new Map<FaceName, Font>();
  /** In ems, by code point. */
  private readonly advances: Readonly<Record<FaceName, Map<number, number>>> = {
    Regular: new Map(),
    Italic: new Map(),
    Bold: new Map(),
    BoldItalic: new Map(),
  };

  /** `library` is the package's own folder, which holds `fonts/`. */
  constructor(private readonly library: Folder) {}

  face(name: FaceName): Font {
    let face = this.faces.get(name);
    if (!face) {
      const path = `fonts/Tinos-${name}.ttf`;
      const bytes = this.library.read(path);
      if (!bytes) throw inputError("Файл шрифта не найден.", { file: this.library.locate(path) });
      this.faces.set(name, (face = create(bytes) as Font));
    }
    return face;
  }

  /** In points, for a size in points. As in Word, there is no kerning and there are no ligatures. */
  width(text: string, size: number, name: FaceName = "Regular"): number {
    const advances = this.advances[name];
    let ems = 0;
    for (let at = 0; at < text.length; at += 1) {
      const point = text.codePointAt(at) ?? 0;
      if (point > 0xffff) at += 1;
      let advance = advances.get(point);
      if (advance === undefined) advances.set(point, (advance = advanceOf(this.face(name), point)));
      ems += advance;
    }
    return ems * size;
  }

  /** The first character that would print as an empty box. */
  missingCharacter(text: string): string | undefined {
    const face = this.face("Regular");
    const unusual = text.match(/[^ -~А-яЁё\u00a0\u00ad]/gu);
    return unusual?.find((char) => !face.hasGlyphForCodePoint(char.codePointAt(0) ?? 0));
  }
}

interface WithMetricsTable {
  readonly hmtx: { readonly metrics: { get(glyph: number): { readonly advance: number } | undefined } };
}

/** In ems. fontkit's `advanceWidth` would first decode the names and places of all the face's glyphs. */
function advanceOf(face: Font, point: number): number {
  const glyph = face.glyphForCodePoint(point);
  const listed = (face as unknown as WithMetricsTable).hmtx.metrics.get(glyph.id);
  return (listed?.advance ?? glyph.advanceWidth) / face.unitsPerEm;
}
