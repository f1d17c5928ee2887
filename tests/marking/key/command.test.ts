import { expect, test } from "@jest/globals";
import { scratchFolders, zapiska } from "../../support/cli.js";

const newFolder = scratchFolders();

test("key says what it replaced, and that the key is now partial", () => {
  const out = newFolder();
  const key = (variants: string): string => {
    const { status, stdout, stderr } = zapiska(["key", "kgtu", "--variant", variants, "--out", out]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  };
  expect(key("1-2")).not.toContain("Заменены");
  const partial = key("2");
  expect(partial).toContain("с другим содержимым: key.xlsx, key.pdf, moodle.xml и moodle-quiz.xml.");
  expect(partial).toContain("теперь 1 вариант из 10.");
  expect(key("2")).not.toContain("Заменены");
});
