import source from "#built/worker.txt";
import { nodeModule } from "./platform.js";
import type { Assignment, FromWorker, Island, Report, ToWorker } from "./protocol.js";

/** A worker can be blocked, or killed, without any error. A living one reports many times a second. */
const SILENT_SECONDS = { starting: 5, working: 30 };

interface Thread {
  postMessage(message: ToWorker): void;
  terminate(): unknown;
}

type Listener = (message: FromWorker) => void;

/** Starts an island in a worker. One that is blocked, or dies, reports that. */
export function spawnIsland(
  module: WebAssembly.Module,
  assignment: Assignment,
  report: (report: Report) => void,
): Island {
  let thread: Thread | undefined;
  let closed = false;
  let phase: keyof typeof SILENT_SECONDS = "starting";
  let paused = false;
  let silentSeconds = 0;
  const listener: Listener = (message) => {
    silentSeconds = 0;
    if (closed) return;
    if (message.type === "alive") phase = "working";
    else report(message.type === "crashed" && phase === "starting" ? { ...message, type: "blocked" } : message);
  };
  // Ticks, unlike the clock, stand still while the computer sleeps.
  const watchdog = setInterval(() => {
    if (!paused && ++silentSeconds >= SILENT_SECONDS[phase]) listener(crash("the worker does not answer"));
  }, 1000);
  try {
    thread = typeof Worker === "function" ? webThread(listener) : nodeThread(listener);
    thread.postMessage({ type: "start", module, assignment });
  } catch (cause) {
    queueMicrotask(() => listener(crash(cause)));
  }
  return {
    send(command) {
      if (command.type !== "adopt") paused = command.type === "pause";
      thread?.postMessage(command);
    },
    close() {
      closed = true;
      clearInterval(watchdog);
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
