import source from "#built/worker.txt";
import { nodeModule } from "./platform.js";
import type { Assignment, FromWorker, Island, Report, ToWorker } from "./protocol.js";

/** Some browsers block a worker without any error. */
const SILENCE_MS = 5000;

interface Thread {
  postMessage(message: ToWorker): void;
  terminate(): unknown;
}

type Listener = (message: FromWorker) => void;

/** Starts an island in a worker. One that is blocked, or dies, reports that it crashed. */
export function spawnIsland(
  module: WebAssembly.Module,
  assignment: Assignment,
  report: (report: Report) => void,
): Island {
  let thread: Thread | undefined;
  let closed = false;
  const listener: Listener = (message) => {
    clearTimeout(watchdog);
    if (!closed && message.type !== "alive") report(message);
  };
  const watchdog = setTimeout(() => listener(crash("the worker did not start")), SILENCE_MS);
  try {
    thread = typeof Worker === "function" ? webThread(listener) : nodeThread(listener);
    thread.postMessage({ type: "start", module, assignment });
  } catch (cause) {
    queueMicrotask(() => listener(crash(cause)));
  }
  return {
    send: (command) => thread?.postMessage(command),
    close() {
      closed = true;
      clearTimeout(watchdog);
      thread?.terminate();
    },
  };
}

function crash(cause: unknown): Report {
  return { type: "crashed", cause: String(cause) };
}

let sourceUrl: string | undefined;

/** A classic worker from a Blob is the only kind that a page opened from disk may start. */
function webThread(listener: Listener): Thread {
  sourceUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(sourceUrl);
  worker.onmessage = (event) => listener(event.data);
  worker.onmessageerror = () => listener(crash("a message could not be read"));
  worker.onerror = (event) => {
    event.preventDefault();
    listener(crash(event.message));
  };
  return worker;
}

function nodeThread(listener: Listener): Thread {
  const threads = nodeModule("node:worker_threads");
  if (!threads) throw new Error("there are no workers here");
  const worker = new threads.Worker(source, { eval: true, execArgv: [] });
  worker.on("message", listener);
  worker.on("error", (cause) => listener(crash(cause)));
  worker.on("exit", () => listener(crash("the worker ended")));
  return worker;
}
