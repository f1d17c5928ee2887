import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import type { Course } from "../../course/course.js";
import { solveVariant } from "../../course/solve.js";
import type { ComposeOptions } from "../../note/compose.js";
import type { Format } from "../../writers/formats.js";
import { failure, type Outcome } from "./outcome.js";
import { canStartThreads, startThread } from "./threads.js";
import { WritingQueue } from "./writing-queue.js";

export interface Job {
  /** The index of the variant in the course. */
  readonly variant: number;
  readonly options: ComposeOptions;
}

/** All that a thread needs in order to take part. */
export interface Batch {
  readonly course: string;
  readonly table?: string;
  readonly parts?: readonly string[];
  readonly formats: readonly Format[];
  readonly jobs: readonly Job[];
}

/**
 * A thread that composes notes, and usually a second that writes them. Each then loads, compiles and remembers only
 * its own half of the work, which two threads that made whole notes would both repeat.
 */
export interface Lane {
  readonly batch: Batch;
  /** The index of the next job that no lane has taken. */
  readonly next: Int32Array;
  readonly hasWriter: boolean;
}

/** What the main thread does besides rendering. Only it writes files. */
export interface Keeper {
  /** Runs once the writer has its first note, before any outcome is taken. What it throws ends the batch. */
  prepare(): void;
  take(outcome: Outcome): void;
}

/** Renders on `threads` threads, this one and its `writer` among them. */
export async function runBatch(
  batch: Batch,
  course: Course,
  threads: number,
  writer: Worker | undefined,
  { prepare, take }: Keeper,
): Promise<void> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const count = canStartThreads() ? Math.min(threads, 2 * batch.jobs.length) : 1;
  const lane = (index: number): Lane => ({ batch, next, hasWriter: 2 * index + 1 < count });
  const others = Array.from({ length: Math.ceil(count / 2) - 1 }, (_, index) =>
    startThread({ lane: lane(index + 1) }),
  );
  let queue: WritingQueue | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      let left = batch.jobs.length;
      let isPrepared = false;
      const prepareOnce = (): void => {
        if (!isPrepared) prepare();
        isPrepared = true;
      };
      const receive = (outcome: Outcome): void => {
        try {
          prepareOnce();
          take(outcome);
          if (--left === 0) resolve();
        } catch (error) {
          reject(error);
        }
      };
      for (const thread of others) thread.on("message", receive).on("error", reject);
      queue = new WritingQueue(batch.formats, writer, receive, reject);
      work(lane(0), course, queue, prepareOnce).catch(reject);
      if (left === 0) resolve();
    });
  } finally {
    Atomics.store(next, 0, batch.jobs.length);
    queue?.close();
    for (const thread of others) void thread.terminate();
  }
}

/** Takes jobs until none is left. */
export async function work(
  { batch, next }: Lane,
  course: Course,
  queue: WritingQueue,
  afterEach?: () => void,
): Promise<void> {
  const renderer = (await import("./renderer.js")).diskRenderer();
  for (;;) {
    const index = Atomics.add(next, 0, 1);
    const job = batch.jobs[index];
    const variant = job && course.variants[job.variant];
    if (!job || !variant) return queue.finish(renderer);
    try {
      const solution = solveVariant(course, variant);
      const note = await renderer.compose(solution, job.options, (text) => queue.announce(text));
      await queue.add({ job: index, note, warnings: solution.warnings }, renderer);
    } catch (error) {
      queue.give(failure(index, error));
    }
    afterEach?.();
    // Lets in signals and the other threads' messages.
    await setImmediate();
  }
}
