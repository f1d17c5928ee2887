import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import type { Note } from "../../note/document/tree.js";
import type { Format } from "../../writers/formats.js";
import type { Renderer } from "../../writers/renderer.js";
import { type Composed, type Outcome, written } from "./outcome.js";
import { canStartThreads, startThread } from "./threads.js";

/** Enough for the writer to go on while this thread is busy with a note. */
const MOST_SENT = 3;
/** Loading a writer here pays only if its own thread lags by more notes, as it does with Word files. */
const MOST_WAITING = 8;

/** What a writing thread is sent. */
export type Writing = Composed | { readonly text: Note };

/** It loads its code while the course is being read, and doesn't keep the process alive until it has a queue. */
export function startWriter(formats: readonly Format[]): Worker | undefined {
  const thread = canStartThreads() ? startThread({ formats }) : undefined;
  thread?.unref();
  return thread;
}

/** Composed notes on their way to a thread that writes them. Those that it can't keep up with are written here. */
export class WritingQueue {
  private readonly waiting: Composed[] = [];
  private sent = 0;
  private hasHelped = false;
  private hasStarted = false;

  constructor(
    private readonly formats: readonly Format[],
    private readonly thread: Worker | undefined,
    readonly give: (outcome: Outcome) => void,
    fail: (error: unknown) => void,
  ) {
    this.thread?.ref();
    this.thread?.on("error", fail).on("message", (outcome: Outcome) => {
      this.sent -= 1;
      this.send();
      give(outcome);
    });
  }

  /** The thread would wait for the first note, and can lay its text out while the figures are drawn. */
  announce(text: Note): void {
    if (!this.hasStarted) this.thread?.postMessage({ text } satisfies Writing);
    this.hasStarted = true;
  }

  async add(composed: Composed, renderer: Renderer): Promise<void> {
    this.waiting.push(composed);
    this.send();
    if (!this.thread || this.waiting.length > MOST_WAITING) await this.help(renderer);
  }

  /** No more notes will come. */
  async finish(renderer: Renderer): Promise<void> {
    while (this.hasHelped && this.waiting.length > 0) {
      await this.help(renderer);
      await setImmediate();
    }
  }

  close(): void {
    this.waiting.length = 0;
    void this.thread?.terminate();
  }

  private send(): void {
    for (; this.thread && this.sent < MOST_SENT && this.waiting.length > 0; this.sent += 1) {
      this.thread.postMessage(this.waiting.shift());
    }
  }

  private async help(renderer: Renderer): Promise<void> {
    this.hasHelped = true;
    const composed = this.waiting.shift();
    if (composed) this.give(await written(composed, this.formats, renderer));
  }
}
