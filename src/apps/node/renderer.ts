import { Renderer } from "../../writers/renderer.js";
import { library } from "./disk-folder.js";
import { prepared } from "./prepared.js";
import { loadResvg } from "./writer.js";

export function diskRenderer(): Renderer {
  return new Renderer(library, loadResvg, prepared);
}
