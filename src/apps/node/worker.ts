import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Format } from "../../writers/formats.js";
import type { Lane } from "./batch.js";
import { type Outcome, written } from "./outcome.js";
import type { Writing } from "./writing-queue.js";

type Role = { readonly lane: Lane } | { readonly formats: readonly Format[] };

const port = parentPort as MessagePort;

async function compose(lane: Lane): Promise<void> {
  const { work } = await import("./batch.js");
  const { openCourse } = await import("./open-course.js");
  const { startWriter, WritingQueue } = await import("./writing-queue.js");
  const { course, table, parts, formats } = lane.batch;
  const give = (outcome: Outcome): void => port.postMessage(outcome);
  const queue = new WritingQueue(
    formats,
    lane.hasWriter ? startWriter(formats) : undefined,
    give,
    (error) => {
      throw error;
    },
  );
  await work(lane, await openCourse(course, table, parts), queue);
}

async function write(formats: readonly Format[]): Promise<void> {
  const notes = on(port, "message");
  const writer = (await import("./writer.js")).diskWriter();
  // The first note is still being composed.
  for (const format of formats) await writer.load(format);
  for await (const [writing] of notes as AsyncIterable<[Writing]>) {
    if ("text" in writing) await writer.rehearse(writing.text);
    else port.postMessage(await written(writing, formats, writer));
  }
}

const role = workerData as Role;
// A rejection reaches the parent thread as the worker's error.
void ("lane" in role ? compose(role.lane) : write(role.formats));
