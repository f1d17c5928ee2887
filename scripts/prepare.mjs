import { execFile } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { slimPackages } from "./slim-packages.mjs";

/** Runs `src/apps/node/prepare.ts`, and minifies the templates that it compiled. */
export async function prepare(options, outdir) {
  const folder = join(outdir, "prepared");
  const program = join(outdir, "prepare.cjs");
  await build({
    ...options,
    entryPoints: ["src/apps/node/prepare.ts"],
    outfile: program,
    format: "cjs",
    plugins: [slimPackages],
  });
  await promisify(execFile)(process.execPath, [program, folder]);
  rmSync(program);
  await build({
    entryPoints: readdirSync(folder)
      .filter((name) => name.endsWith(".cjs"))
      .map((name) => join(folder, name)),
    outdir: folder,
    outExtension: { ".js": ".cjs" },
    allowOverwrite: true,
    minify: true,
    charset: "utf8",
    logLevel: "error",
  });
}
