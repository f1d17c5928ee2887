// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work on a fresh clone.
// It runs before the installation, and so may use nothing but Node.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");

function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

function isStale(product, ...sources) {
  return sources.some((source) => changedAt(join(root, source)) > changedAt(join(root, product)));
}

function run(command) {
  // A shell finds npm.cmd on Windows. The output goes to stderr, as stdout may carry JSON.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (isStale("node_modules/.package-lock.json", "package-lock.json")) {
  console.error("Устанавливаются пакеты…");
  run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
}
if (isStale("dist/.built", "src", "scripts", "fonts", "package-lock.json")) run("node scripts/build.mjs");
