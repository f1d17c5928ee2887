import {
  type Command,
  COURSE,
  FORCE,
  JSON_OUTPUT,
  listOption,
  MODEL_PARTS,
  ONE_VARIANT,
  OTHER_TABLE,
  OUT_FOLDER,
  ROSTER_CHOICES,
  SOME_VARIANTS,
  textOption,
} from "./io/options.js";

// Each command's work is imported when it runs, so that help and the light commands start quickly.

const list: Command = (program) =>
  program.command("list", "Показать курсы, их варианты и примеры", {}, async () =>
    (await import("./commands/list.js")).list(),
  );

const build: Command = (program) =>
  program.command(
    "build [course] [parts..]",
    "Собрать пояснительные записки",
    (command) =>
      command
        .positional("course", COURSE)
        .positional("parts", MODEL_PARTS)
        .options({
          variant: SOME_VARIANTS,
          out: OUT_FOLDER,
          format: { ...listOption("Форматы: pdf, docx или pdf,docx"), default: "pdf" },
          form: textOption("Форма: full — полная записка, brief — краткое решение"),
          style: textOption("Стиль оформления: gost-7.32, eskd или tgu"),
          student: textOption("Студент на титульном листе"),
          group: textOption("Группа"),
          teacher: textOption("Преподаватель"),
          year: textOption("Год; по умолчанию текущий"),
          variants: OTHER_TABLE,
          roster: {
            ...textOption("Список группы в Excel, Word или тексте: по записке на студента"),
            conflicts: ["variant", "student"],
          },
          ...ROSTER_CHOICES,
          jobs: textOption("Число потоков; по умолчанию 2 или 4, но не больше числа ядер"),
        })
        .example("$0 build bgau --variant 1-5,9", "Шесть эталонных решений")
        .example('$0 build --variant 7 --student "Фамилия И. О."', "Записка с заполненным титульным листом")
        .example("$0 build kgtu --roster группа.xlsx", "Записки для всей группы")
        .example("$0 build bgau --form brief", "Краткие решения, по которым удобно проверять")
        .example("$0 build насосы.yaml --format pdf,docx", "Свой курс, в PDF и для Word"),
    async (args) => {
      const output = (await import("./commands/build-output.js")).openOutput(args);
      await (await import("./commands/build.js")).build(args, output);
    },
  );

const solve: Command = (program) =>
  program.command(
    "solve [course] [parts..]",
    "Вывести ответы варианта",
    (command) =>
      command
        .positional("course", COURSE)
        .positional("parts", MODEL_PARTS)
        .options({ variant: ONE_VARIANT, variants: OTHER_TABLE, json: JSON_OUTPUT })
        .example("$0 solve bgau --variant 7", "Таблица ответов")
        .example("$0 solve насосы.yaml --json", "Ответы для другой программы"),
    async (args) => (await import("./commands/solve.js")).solve(args),
  );

const key: Command = (program) =>
  program.command(
    "key [course] [parts..]",
    "Составить ключ ответов, листы заданий и вопросы для Moodle",
    (command) =>
      command
        .positional("course", COURSE)
        .positional("parts", MODEL_PARTS)
        .options({ variant: SOME_VARIANTS, variants: OTHER_TABLE, out: OUT_FOLDER })
        .example("$0 key bgau", "key.xlsx, key.pdf, файлы для Moodle и папка assignments"),
    async (args) => (await import("./commands/key.js")).key(args),
  );

const blank: Command = (program) =>
  program.command(
    "blank [course] [parts..]",
    "Создать бланк для ответов студента",
    (command) =>
      command
        .positional("course", COURSE)
        .positional("parts", MODEL_PARTS)
        .options({
          variant: SOME_VARIANTS,
          variants: OTHER_TABLE,
          short: { type: "boolean", describe: "Только главные ответы и шаги пособия, в его обозначениях" },
          format: textOption("Формат: xlsx (по умолчанию) или csv"),
          out: { ...OUT_FOLDER, describe: "Папка либо файл XLSX или CSV" },
          force: FORCE,
        })
        .example("$0 blank bgau --variant 7", "Бланк для Excel")
        .example("$0 blank bgau --short", "Короткие бланки всех вариантов"),
    async (args) => (await import("./commands/blank.js")).blank(args),
  );

const check: Command = (program) =>
  program.command(
    "check <course> <files..>",
    "Проверить числа студента и найти первую ошибку",
    (command) =>
      command
        .positional("course", { type: "string", describe: COURSE.describe, demandOption: true })
        .positional("files", {
          type: "string",
          array: true,
          demandOption: true,
          describe: "Бланки или записки, папка с ними или ZIP из Moodle",
        })
        .options({
          variant: { ...ONE_VARIANT, describe: "Номер варианта, если его нет в работе или в имени файла" },
          sheet: textOption("Лист с ответами, если в книге их несколько"),
          variants: OTHER_TABLE,
          json: JSON_OUTPUT,
          out: { ...OUT_FOLDER, describe: "Папка или файл XLSX для сводки по группе" },
          reviews: { type: "boolean", describe: "Записать каждому студенту отзыв на одной странице PDF" },
          "with-working": {
            type: "boolean",
            describe: "Записать отзывы с верным расчётом при каждой ошибке",
          },
        })
        .example("$0 check bgau ответы.xlsx", "Одна работа")
        .example("$0 check bgau работы", "Все работы из папки и сводка по группе")
        .example("$0 check bgau работы.zip --reviews", "То же и отзывы без верных ответов"),
    async (args) => (await import("./commands/check.js")).check(args),
  );

const init: Command = (program) =>
  program.command(
    "init <dir>",
    "Создать копию курса для правки",
    (command) =>
      command
        .positional("dir", { type: "string", demandOption: true, describe: "Папка нового курса" })
        .options({
          from: { ...textOption("Курс, пример или файл, с которого снять копию"), default: COURSE.default },
        })
        .example("$0 init мой-курс --from kgtu", "Файл курса, таблица вариантов и шаблоны"),
    async (args) => (await import("./commands/init.js")).init(args),
  );

const problems: Command = (program) =>
  program.command(
    "problems [words..]",
    "Найти типовую задачу в задачнике",
    (command) =>
      command
        .positional("words", {
          type: "string",
          array: true,
          default: [],
          defaultDescription: "весь задачник",
          describe: "Слова из названия или условия задачи",
        })
        .example("$0 problems холодный резерв", "Задачи о ненагруженном резерве"),
    async (args) => (await import("./commands/problems.js")).problems(args),
  );

const newCourse: Command = (program) =>
  program.command(
    "new <dir> <types..>",
    "Составить работу из типовых задач",
    (command) =>
      command
        .positional("dir", { type: "string", demandOption: true, describe: "Папка нового курса" })
        .positional("types", {
          type: "string",
          array: true,
          demandOption: true,
          describe: "Типы задач; их показывает zapiska problems",
        })
        .example("$0 new контрольная weibull cold-standby fn-curve", "Файл курса с тремя задачами"),
    async (args) => (await import("./commands/new.js")).newCourse(args),
  );

const variants: Command = (program) =>
  program.command(
    "variants [course]",
    "Составить новую таблицу вариантов",
    (command) =>
      command
        .positional("course", COURSE)
        .options({
          count: { ...textOption("Число вариантов"), default: "30" },
          seed: { ...textOption("Число, от которого зависит таблица, например год"), demandOption: true },
          out: textOption("Файл CSV или XLSX либо папка; по умолчанию out"),
          force: FORCE,
        })
        .example("$0 variants bgau --count 25 --seed 2027", "Новые данные на учебный год"),
    async (args) => (await import("./commands/variants.js")).variants(args),
  );

const rates: Command = (program) =>
  program.command(
    "rates [query..]",
    "Найти интенсивность отказов в справочнике",
    (command) =>
      command
        .positional("query", {
          type: "string",
          array: true,
          default: [],
          defaultDescription: "весь справочник",
          describe: "Слова из названия элемента",
        })
        .example("$0 rates подшипник", "Строки справочника о подшипниках"),
    async (args) => (await import("./commands/rates.js")).rates(args),
  );

const web: Command = (program) =>
  program.command(
    "web [course]",
    "Открыть страницу для студентов или выгрузить её файлы",
    (command) =>
      command
        .positional("course", {
          type: "string",
          describe: "Курс, который страница предлагает первым; можно свой",
        })
        .options({
          port: textOption("Порт; по умолчанию 8732, а 0 — любой свободный"),
          out: {
            ...textOption("Папка для любого хостинга или один файл ИМЯ.html, который открывается с диска"),
            conflicts: "port",
          },
          "check-only": {
            type: "boolean",
            describe: "Только задание и проверка: без верных значений, записок и ключа",
          },
          variants: OTHER_TABLE,
        })
        .example("$0 web", "Страница на этом компьютере")
        .example("$0 web мой-курс --out сайт", "Файлы для сайта кафедры, со своим курсом")
        .example("$0 web kgtu --check-only --out проверка.html", "Один файл для Moodle, без решений"),
    async (args) => (await import("./commands/web.js")).web(args),
  );

export const COMMANDS: readonly Command[] = [
  list,
  build,
  solve,
  key,
  blank,
  check,
  init,
  problems,
  newCourse,
  variants,
  rates,
  web,
];
