import { Faults, inputError } from "../files/faults.js";
import { record } from "../files/fields.js";
import type { Folder } from "../files/folder.js";
import { readYaml } from "../files/yaml.js";
import { DEFAULT_STYLE, STYLE_KEYS, type StyleChoice } from "./style-keys.js";
import type { Style } from "./style.js";

const FOLDER = "templates/styles";

export function styleNames(library: Folder): string[] {
  return library.list(FOLDER).map((file) => file.replace(/\.yaml$/, ""));
}

/** A style that the user `requested` replaces the course's own, overrides and all. */
export function loadStyle(library: Folder, ofCourse?: StyleChoice, requested?: string): Style {
  const own = ofCourse?.base.label ?? DEFAULT_STYLE;
  const name = requested ?? own;
  const names = styleNames(library);
  const path = `${FOLDER}/${name}.yaml`;
  if (!names.includes(name)) {
    const place = requested === undefined ? ofCourse?.base.place : undefined;
    throw inputError(`Неизвестный стиль «${name}». Есть стили: ${names.join(", ")}.`, place);
  }
  const faults = new Faults();
  const base = record(STYLE_KEYS).read(readYaml(library, path, faults), faults);
  faults.throwIfAny();
  return name === own ? { ...base, ...ofCourse?.overrides } : base;
}
