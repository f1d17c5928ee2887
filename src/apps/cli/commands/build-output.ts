// Apart from build.ts, so that the writing thread starts before this one loads the mathematics.
import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import { type Format, parseFormats } from "../../../writers/formats.js";
import { startWriter } from "../../node/writing-queue.js";
import { wholeNumber } from "../io/options.js";

/** The options that say how notes are written, as read. */
export interface Output {
  readonly formats: readonly Format[];
  readonly threads: number | undefined;
  readonly writer: Worker | undefined;
}

export function openOutput({ format, jobs }: { readonly format: string; readonly jobs?: string }): Output {
  const formats = parseFormats(format);
  const threads = jobs === undefined ? undefined : wholeNumber("jobs", jobs, 1, 64);
  return {
    formats,
    threads,
    writer: (threads ?? availableParallelism()) > 1 ? startWriter(formats) : undefined,
  };
}
