import type { Folder } from "../files/folder.js";
import { Composer } from "../note/compose.js";
import type { Note } from "../note/document/tree.js";
import type { Precompiled } from "../note/templates/compile.js";
import type { Shapes } from "../typeset/math/shapes.js";
import type { Format } from "./formats.js";
import { Writer } from "./writer.js";

/** Work on the shipped templates that was done ahead. It saves time, and changes no byte of a note. */
export interface Prepared {
  readonly template: Precompiled;
  readonly shapes: () => Shapes;
}

/** From a solved variant to a file's bytes. One renderer serves a whole run, so that notes share work. */
export class Renderer extends Composer {
  private readonly writer: Writer;

  constructor(library: Folder, loadResvg: () => Promise<Uint8Array>, prepared?: Prepared) {
    super(library, prepared?.template);
    this.writer = new Writer({ library, loadResvg, fonts: this.fonts }, prepared?.shapes);
  }

  write(note: Note, format: Format): Promise<Uint8Array> {
    return this.writer.write(note, format);
  }
}
