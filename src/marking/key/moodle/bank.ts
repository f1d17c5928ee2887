import type { Solution } from "../../../course/solve.js";
import type { Outline } from "../../../note/compose.js";
import type { Note } from "../../../note/document/tree.js";
import type { Style } from "../../../typeset/style.js";
import { acceptedIn } from "./accuracy.js";
import { clozeCategory, clozeQuestion } from "./cloze.js";
import { numericalQuestions } from "./numerical.js";
import { moodleFile } from "./xml.js";

/** Both files for Moodle, gathered a variant at a time. */
export class MoodleBank {
  private readonly questions: string[] = [];
  private readonly quiz: string[];

  constructor(
    courseName: string,
    private readonly style: Style,
  ) {
    this.quiz = [clozeCategory(courseName)];
  }

  /** `sheet` is the variant's assignment, and `document` makes its other documents. */
  async add(solution: Solution, sheet: Note, document: (outline: Outline) => Promise<Note>): Promise<void> {
    const acceptedFor = acceptedIn(solution);
    this.quiz.push(clozeQuestion(solution, sheet.blocks, acceptedFor));
    // Each of a variant's questions repeats its statement, so drawings would swell that file severalfold.
    const statement = async (taskIds: readonly string[]): Promise<Note["blocks"]> =>
      (await document({ body: "question", style: this.style, taskIds, values: { inWords: true } })).blocks;
    this.questions.push(await numericalQuestions(solution, statement, acceptedFor));
  }

  files(): [path: string, bytes: Uint8Array][] {
    return [
      ["moodle.xml", moodleFile(this.questions)],
      ["moodle-quiz.xml", moodleFile(this.quiz)],
    ];
  }
}
