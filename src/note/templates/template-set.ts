import type Handlebars from "handlebars";
import { Faults, inputError, type Place } from "../../files/faults.js";
import { labelled, text } from "../../files/fields.js";
import { type Folder, readText } from "../../files/folder.js";
import { suggestion } from "../../files/suggest.js";
import { readYaml } from "../../files/yaml.js";
import { compile, type Precompiled } from "./compile.js";
import { templateId } from "./marks.js";

export interface Template {
  readonly file: string;
  readonly run: Handlebars.TemplateDelegate;
}

/** A course's templates, each compiled on first use and kept for the rest of its variants. */
export class TemplateSet {
  readonly sources: ReadonlyMap<string, string>;
  /** By their ids. */
  private readonly compiled = new Map<string, Template>();
  private readonly homes = new Map<string, Folder>();

  /** A template in an earlier folder hides one of the same name in a later one. */
  constructor(
    folders: readonly Folder[],
    private readonly helpers: ReadonlySet<string>,
    private readonly precompiled?: Precompiled,
  ) {
    const faults = new Faults();
    const sources = new Map<string, string>();
    for (const folder of folders.toReversed()) {
      for (const path of folder.list("")) {
        if (path.endsWith(".hbs")) this.homes.set(path.slice(0, -".hbs".length), folder);
        if (!/(^|\/)sources\.yaml$/.test(path)) continue;
        const tree = readYaml(folder, path, faults);
        for (const [key, description] of labelled(text).read(tree, faults)) sources.set(key, description);
      }
    }
    faults.throwIfAny();
    this.sources = sources;
  }

  has(name: string): boolean {
    return this.homes.has(name);
  }

  get(name: string): Template {
    const id = templateId(name);
    let template = this.compiled.get(id);
    if (!template) this.compiled.set(id, (template = this.compile(name)));
    return template;
  }

  /** A line of a template that has run. */
  placeOf(id: string, line: number): Place {
    return { file: this.compiled.get(id)?.file ?? id, line };
  }

  private compile(name: string): Template {
    const folder = this.homes.get(name);
    if (!folder) throw inputError(`Нет шаблона «${name}».${suggestion(name, this.homes.keys())}`);
    const path = `${name}.hbs`;
    const file = folder.locate(path);
    return {
      file,
      run: compile({ name, text: readText(folder, path), file }, this.helpers, this.precompiled),
    };
  }
}
