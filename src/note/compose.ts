import type { CourseFile } from "../course/course.js";
import type { Form } from "../course/forms.js";
import type { Solution } from "../course/solve.js";
import { Fonts } from "../typeset/fonts.js";
import { Faults } from "../files/faults.js";
import type { Folder } from "../files/folder.js";
import { Assembly, type TextListener } from "./assemble.js";
import { briefViews } from "./brief/working.js";
import { type Names, noteMaterial } from "./context.js";
import { quantityColumns } from "./markdown/columns.js";
import { checkCourseGlyphs, checkGlyphs } from "./glyphs.js";
import { loadStyle } from "../typeset/style-files.js";
import type { Style } from "../typeset/style.js";
import type { Precompiled } from "./templates/compile.js";
import { templateFolders } from "./templates/folders.js";
import type { Line } from "./templates/marks.js";
import { HELPER_NAMES, Rendering } from "./templates/render.js";
import { TemplateSet } from "./templates/template-set.js";
import type { Note } from "./document/tree.js";

export interface ComposeOptions extends Names {
  /** A built-in style in place of the course's own. */
  readonly style?: string;
  /** In place of the course's own. */
  readonly form?: Form;
}

/** The templates that make one document. */
export interface Outline {
  readonly titlePage?: string;
  readonly body: string;
  readonly style: Style;
  /** What these templates see besides what a note's do. */
  readonly values?: object;
  /** What they see of each task besides its view, in the tasks' order. */
  readonly taskValues?: readonly object[];
  /** The tasks that `#eachTask` goes through; all of them unless given. */
  readonly taskIds?: readonly string[];
  /** Figures are drawn low. */
  readonly compact?: boolean;
}

interface Rendered {
  readonly rendering: Rendering;
  readonly titleLines: readonly Line[];
  readonly bodyLines: readonly Line[];
}

/** A brief solution is set closely in any style, unless the course itself says otherwise. */
const BRIEF_STYLE: Partial<Style> = {
  indent: 0,
  fontSize: 12,
  tableFontSize: 11,
  lineSpacing: 1,
  spaceRoundFormula: 0.25,
  spaceBeforeHeading: 12,
  spaceAfterHeading: 4,
  sectionStartsPage: false,
  sectionCapitals: false,
  numbering: "continuous",
  frame: false,
};

/** Turns solved variants into note trees, and keeps what they share: fonts, styles and compiled templates. */
export class Composer {
  readonly fonts: Fonts;
  private readonly styles = new Map<string, Style>();
  private readonly templateSets = new WeakMap<CourseFile, Map<string, TemplateSet>>();

  constructor(
    readonly library: Folder,
    private readonly precompiled?: Precompiled,
  ) {
    this.fonts = new Fonts(library);
  }

  async compose(solution: Solution, options: ComposeOptions = {}, onText?: TextListener): Promise<Note> {
    const own = solution.keys.style;
    const choice = JSON.stringify([own?.base.label, own?.overrides, options.style]);
    const style = this.styles.get(choice) ?? loadStyle(this.library, own, options.style);
    this.styles.set(choice, style);
    const document = this.documents(solution, options, onText);
    if ((options.form ?? solution.keys.form) === "full")
      return document({ titlePage: "title-page", body: "note", style });
    return document({
      body: "brief",
      compact: true,
      style: { ...style, ...BRIEF_STYLE, ...(options.style === undefined && own?.overrides) },
      taskValues: briefViews(solution).map((brief) => ({ brief })),
    });
  }

  /** For several documents on one solution, which then share its tasks' views. */
  documents(
    solution: Solution,
    names: Names = {},
    onText?: TextListener,
  ): (outline: Outline) => Promise<Note> {
    this.checkGlyphs(solution, names);
    const templates = this.templates(solution);
    const material = noteMaterial(solution, names);
    const sources = new Map([...templates.sources, ...solution.keys.sources]);
    return ({ titlePage, body, style, values, taskValues, taskIds, compact }) => {
      const own = {
        ...material,
        context: { ...material.context, ...values },
        tasks: material.tasks
          .map((task, at) => ({ ...task, ...taskValues?.[at] }))
          .filter(({ id }) => taskIds?.includes(id) ?? true),
      };
      const render = (): Rendered => {
        const rendering = new Rendering(templates, own);
        const titleLines = titlePage === undefined ? [] : rendering.render(titlePage);
        return { rendering, titleLines, bodyLines: rendering.render(body) };
      };
      // A table has a say in how its numbers are printed everywhere.
      const draft = render();
      const columns = quantityColumns(draft.bodyLines, draft.rendering.values);
      material.precision.alignColumns([...columns, ...draft.rendering.series]);
      const { rendering, titleLines, bodyLines } = draft.rendering.isOutdated() ? render() : draft;
      const setting = { ...material, style, sources, compact, values: rendering.values, fonts: this.fonts };
      return new Assembly(setting).assemble(titleLines, bodyLines, onText);
    };
  }

  private checkGlyphs(
    { tree }: Solution,
    { student = "", group = "", teacher = "", year = "" }: Names,
  ): void {
    const faults = new Faults();
    checkCourseGlyphs(tree, this.fonts, faults);
    for (const name of [student, group, teacher, year]) checkGlyphs(name, undefined, this.fonts, faults);
    faults.throwIfAny();
  }

  private templates({ course, keys }: Solution): TemplateSet {
    const sets = this.templateSets.get(course) ?? new Map<string, TemplateSet>();
    this.templateSets.set(course, sets);
    // A variant table may choose the outline, as it may any value.
    const choice = JSON.stringify([keys.templates?.label, keys.outline?.label]);
    const set =
      sets.get(choice) ??
      new TemplateSet(templateFolders(course, keys, this.library), HELPER_NAMES, this.precompiled);
    sets.set(choice, set);
    return set;
  }
}
