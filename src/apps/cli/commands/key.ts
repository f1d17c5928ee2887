import { dirname, join } from "node:path";
import { checkVariants } from "../../../course/solve.js";
import { chooseVariants } from "../../../course/variant-choice.js";
import { Faults } from "../../../files/faults.js";
import { COMMON_KEY_FILES, keyFiles } from "../../../marking/key/key-files.js";
import { counted, enumerate } from "../../../text/russian.js";
import { openCourse } from "../../node/open-course.js";
import { diskRenderer } from "../../node/renderer.js";
import { holdsOtherData, makeFolder, writeOutput } from "../../node/write-file.js";
import { columns, ProgressBar, reportWarnings, say } from "../io/terminal.js";

interface KeyArgs {
  readonly course: string;
  readonly parts?: readonly string[];
  readonly variant?: string;
  readonly variants?: string;
  readonly out: string;
}

const FILES = [
  ["  key.xlsx", "все ответы, по строке на вариант"],
  ["  key.pdf", "главные ответы для печати"],
  ["  moodle-quiz.xml", "тест для Moodle: вариант целиком в одном вопросе"],
  ["  moodle.xml", "отдельные вопросы для Moodle, по категории на вариант"],
  ["  assignments", "листы заданий без ответов"],
];

export async function key(args: KeyArgs): Promise<void> {
  const course = await openCourse(args.course, args.variants, args.parts);
  const variants = chooseVariants(course.variants, args.variant);
  checkVariants(course, variants);
  reportWarnings([...new Set(variants.flatMap(({ warnings = [] }) => warnings))]);
  const folder = join(args.out, course.name);
  makeFolder(folder);
  const faults = new Faults();
  const replaced: string[] = [];
  const progress = new ProgressBar(variants.length + COMMON_KEY_FILES);
  try {
    for await (const [path, bytes] of keyFiles(course, variants, diskRenderer())) {
      try {
        const differs = holdsOtherData(join(folder, path), bytes);
        writeOutput(join(folder, path), bytes);
        if (differs) replaced.push(path);
      } catch (error) {
        faults.absorb(error);
      }
      progress.advance();
    }
  } finally {
    progress.clear();
  }
  if (faults.count === 0) say(`Готово. В папке ${folder}:\n${columns(FILES)}`);
  if (replaced.length > 0) say(`Заменены прежние файлы с другим содержимым: ${listed(replaced)}.`);
  if (replaced.length > 0 && variants.length < course.variants.length) {
    say(
      `В ключе и файлах для Moodle теперь ${counted(variants.length, ["вариант", "варианта", "вариантов"])} ` +
        `из ${course.variants.length}. Полный ключ создаёт та же команда без --variant; ` +
        "чтобы он не заменялся, для части вариантов указывайте другую папку в --out.",
    );
  }
  faults.throwIfAny();
}

/** The common files by name, and the assignment sheets by their number. */
function listed(paths: readonly string[]): string {
  const common = paths.filter((path) => dirname(path) === ".");
  const sheets = paths.length - common.length;
  const sheetsText = counted(sheets, ["лист задания", "листа заданий", "листов заданий"]);
  return enumerate(sheets > 0 ? [...common, sheetsText] : common);
}
