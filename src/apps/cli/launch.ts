// Built as CommonJS, as both `zapiska.cjs` and `worker.cjs`. It runs the bundle's chunk of its own name, giving
// V8 the bytecode that the build saved: compiling is otherwise a fifth of a short run.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

const CHUNKS = join(__dirname, "chunks");
/** Bytecode suits only the engine that made it. Any other compiles the source. */
const BYTECODE = join(__dirname, "bytecode", `${process.version}-${process.platform}-${process.arch}`);

const SHORT_RUN_MS = 2000;
const savesBytecode = Boolean(process.env.ZAPISKA_SAVE_BYTECODE);

const loaded = new Map<string, { readonly script: Script; readonly module: { exports: unknown } }>();

function load(id: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!id.startsWith("./")) return require(id);
  const known = loaded.get(id);
  if (known) return known.module.exports;
  const filename = join(CHUNKS, id);
  const saved = join(BYTECODE, id);
  const script = new Script(`(function(module,require,__filename){${readFileSync(filename, "utf8")}\n})`, {
    filename,
    cachedData: existsSync(saved) ? readFileSync(saved) : undefined,
  });
  const module = { exports: {} };
  loaded.set(id, { script, module });
  script.runInThisContext()(module, load, filename);
  return module.exports;
}

/** Adds what this run compiled to what earlier runs saved. */
function saveBytecode(): void {
  mkdirSync(BYTECODE, { recursive: true });
  for (const [id, { script }] of loaded) writeFileSync(join(BYTECODE, id), script.createCachedData());
}

/** V8's defaults suit a long-lived server. It complains of a flag that it lacks, hence the versions. */
function tuneEngine(): void {
  const major = Number(process.versions.node.split(".")[0]);
  // Optimising code that is only lukewarm took a third of a short run.
  if (major === 20) setFlagsFromString("--interrupt-budget=1500000");
  // Otherwise garbage piles up to twice the memory in a long batch. A short run would only collect it more often,
  // and bytecode suits only the flags that it was saved under.
  if (major > 24 || savesBytecode) return;
  setTimeout(() => setFlagsFromString("--heap-growing-percent=40"), SHORT_RUN_MS).unref();
}

const entry = basename(__filename);
if (entry !== "worker.cjs") tuneEngine();
if (savesBytecode) process.on("exit", saveBytecode);
load(`./${entry}`);
