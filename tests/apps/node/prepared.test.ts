import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { spawnSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { library } from "../../../src/apps/node/disk-folder.js";
import { packed, unpacked } from "../../../src/apps/node/packed-tree.js";
import { Faults } from "../../../src/files/faults.js";
import { readText } from "../../../src/files/folder.js";
import { parseYaml } from "../../../src/files/yaml.js";
import { PROGRAM, scratchFolders, zapiska } from "../../support/cli.js";
import { readPdf, runningText } from "../../support/pdf.js";

const scratch = scratchFolders();

test("a packed tree comes back from JSON as it was parsed", () => {
  const shipped = library.list("variants").filter((path) => path.endsWith(".yaml"));
  for (const text of ["p: [0,5, 0,25]", ...shipped.map((path) => readText(library, `variants/${path}`))]) {
    const tree = parseYaml(text, "курс.yaml", new Faults());
    expect(unpacked(JSON.parse(JSON.stringify(packed(tree))), "курс.yaml")).toEqual(tree);
  }
});

test("a shipped course and template that were edited after the build are read anew", async () => {
  const root = scratch();
  for (const name of ["package.json", "fonts", "templates", "variants"])
    cpSync(name, join(root, name), { recursive: true });
  cpSync(dirname(PROGRAM), join(root, "dist"), { recursive: true, filter: (path) => !path.endsWith("web") });
  const course = join(root, "variants/kgtu/course.yaml");
  writeFileSync(course, readFileSync(course, "utf8").replace("city: Калининград", "city: Светлогорск"));
  appendFileSync(join(root, "templates/kgtu/title-page.hbs"), "\nДописанная строка\n");

  spawnSync(process.execPath, ["dist/zapiska.cjs", "build", "kgtu", "--variant", "1"], { cwd: root });
  const [title] = await readPdf(readFileSync(join(root, "out/kgtu/variant-01.pdf")));
  expect(runningText(title.lines)).toMatch(/Светлогорск \d+ Дописанная строка/);
});

test("a fault in an unchanged copy of a template names the copy and its line", () => {
  const folder = scratch();
  zapiska(["init", "курс", "--from", "kgtu"], folder);
  const titlePage = join("курс", "templates", "title-page.hbs");
  const line =
    readFileSync(join(folder, titlePage), "utf8").split("\n").indexOf("{{upper work}} {.large}") + 1;
  writeFileSync(join(folder, "курс/templates/note.hbs"), "{{> title-page work=nothing}}\n");

  const { stderr } = zapiska(["build", "курс", "--variant", "1"], folder);
  expect(stderr).toContain(`${titlePage}:${line}:`);
  expect(stderr).toContain("не определено значение «work»");
});
