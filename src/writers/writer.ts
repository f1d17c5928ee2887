import { InputError } from "../files/faults.js";
import type { Note } from "../note/document/tree.js";
import type { Shapes } from "../typeset/math/shapes.js";
import type { DocxResources } from "./docx/context/resources.js";
import type { Format } from "./formats.js";

type Write = (note: Note) => Promise<Uint8Array>;

/** From a note tree to a file's bytes. A format's code loads on first use. */
export class Writer {
  constructor(
    private readonly resources: DocxResources,
    private preparedShapes?: () => Shapes,
  ) {}

  async write(note: Note, format: Format): Promise<Uint8Array> {
    return (await this.load(format))(note);
  }

  /** Sets a part of a note that is to come, whose lines and formulas are then known. */
  async rehearse(part: Note): Promise<void> {
    const { compose } = await import("./layout/compose.js");
    try {
      compose(part, this.resources.fonts);
    } catch (error) {
      // The whole note will have the same faults.
      if (!(error instanceof InputError)) throw error;
    }
  }

  async load(format: Format): Promise<Write> {
    const { typesetterFor } = await import("../typeset/math/typesetter.js");
    if (this.preparedShapes) typesetterFor(this.resources.fonts).shapes.adopt(this.preparedShapes());
    this.preparedShapes = undefined;
    if (format === "pdf") {
      const { writePdf } = await import("./pdf/write-pdf.js");
      return (note) => writePdf(note, this.resources.fonts);
    }
    const { writeDocx } = await import("./docx/write-docx.js");
    return (note) => writeDocx(note, this.resources);
  }
}
