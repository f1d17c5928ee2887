import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Fonts } from "../../typeset/fonts.js";
import { Writer } from "../../writers/writer.js";
import { library } from "./disk-folder.js";
import { prepared } from "./prepared.js";

export async function loadResvg(): Promise<Uint8Array> {
  return readFileSync(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm"));
}

export function diskWriter(): Writer {
  return new Writer({ library, loadResvg, fonts: new Fonts(library) }, prepared?.shapes);
}
