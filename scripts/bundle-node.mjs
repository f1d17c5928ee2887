import { execFile } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { build, transform } from "esbuild";
import { writeNotices } from "./notices.mjs";
import { prepare } from "./prepare.mjs";
import { slimPackages } from "./slim-packages.mjs";

const FOR_NODE = { platform: "node", target: "node20", logLevel: "warning" };
const OWN_URL = 'const ownUrl = require("node:url").pathToFileURL(__filename).href;';

const WARM_UPS = [
  "solve --variant 1",
  "blank --variant 1 --out blank.xlsx",
  "check bgau --variant 1 blank.xlsx slip.csv",
  "build --variant 1 --format pdf,docx --jobs 1",
];

export async function bundleForNode(root, outdir) {
  const common = { ...FOR_NODE, absWorkingDir: root, bundle: true, outExtension: { ".js": ".cjs" } };
  const metafile = await writeChunks(common, join(outdir, "chunks"));
  writeNotices(root, [metafile], outdir);
  await build({
    ...common,
    entryPoints: { zapiska: "src/apps/cli/launch.ts", worker: "src/apps/cli/launch.ts" },
    outdir,
    format: "cjs",
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync(join(outdir, "zapiska.cjs"), 0o755);
  writeFileSync(
    join(outdir, "index.js"),
    'export { InputError, load, render, solve } from "./chunks/index.cjs";\n',
  );
  const ownUrl = { define: { "import.meta.url": "ownUrl" }, banner: { js: `"use strict";${OWN_URL}` } };
  await Promise.all([prepare({ ...common, ...ownUrl }, outdir), saveBytecode(join(outdir, "zapiska.cjs"))]);
}

/** A command loads only the chunks that it needs. esbuild splits only ES modules, and Node 20 takes bytecode only for scripts. */
async function writeChunks(common, outdir) {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: {
      zapiska: "src/apps/cli/main.ts",
      worker: "src/apps/node/worker.ts",
      index: "src/index.ts",
    },
    outdir,
    write: false,
    metafile: true,
    splitting: true,
    format: "esm",
    plugins: [slimPackages],
  });
  mkdirSync(outdir, { recursive: true });
  const convert = async ({ path, text }) => {
    const { code } = await transform(text, {
      ...FOR_NODE,
      format: "cjs",
      // Names stay, for a stack trace.
      minifyWhitespace: true,
      lineLimit: 500,
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "ownUrl" },
      banner: `"use strict";${text.includes("import.meta.url") ? OWN_URL : ""}`,
      // Each call between chunks would go through two getters. No chunk exports a variable that changes.
      footer: basename(path).startsWith("chunk-") ? "module.exports={...module.exports};" : "",
    });
    writeFileSync(path, code);
  };
  await Promise.all(outputFiles.map(convert));
  return metafile;
}

/** Bytecode only saves time, so a warm-up that fails, as on a template being edited, doesn't fail the build. */
async function saveBytecode(program) {
  const cwd = mkdtempSync(join(tmpdir(), "zapiska-"));
  writeFileSync(join(cwd, "slip.csv"), "id;value\nrisk.Q.А;0,002599\n");
  const env = { ...process.env, ZAPISKA_SAVE_BYTECODE: "1" };
  for (const command of WARM_UPS) {
    await new Promise((resolve) =>
      execFile(process.execPath, [program, ...command.split(" ")], { cwd, env }, resolve),
    );
  }
  rmSync(cwd, { recursive: true, force: true });
}
