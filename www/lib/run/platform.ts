// The differences between browsers and Node, found at run time so that bundlers see no Node imports.

export interface NodePort {
  on(event: string, listener: (value: never) => void): void;
  postMessage(message: unknown): void;
}

interface NodeModules {
  "node:os": { availableParallelism(): number };
  "node:worker_threads": {
    Worker: new (source: string, options: { eval: true; execArgv: [] }) => NodePort & { terminate(): unknown };
    parentPort: NodePort | null;
  };
}

const node = globalThis as {
  process?: { getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name] };
  setImmediate?(task: () => void): unknown;
};

export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return node.process?.getBuiltinModule?.(name);
}

export function cores(): number {
  return globalThis.navigator?.hardwareConcurrency || nodeModule("node:os")?.availableParallelism() || 1;
}

/** Runs a task once waiting messages are handled. Timers will not do: a hidden tab gets one a second at best. */
export function nextTask(task: () => void): void {
  if (node.setImmediate) {
    node.setImmediate(task);
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    task();
  };
  port2.postMessage(undefined);
}

const MISSED_FRAME_MS = 50;

/** Runs a task in the next animation frame, or without one where none comes. */
export function nextFrame(task: () => void): void {
  if (typeof requestAnimationFrame !== "function" || globalThis.document?.hidden) {
    nextTask(task);
    return;
  }
  const run = () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    task();
  };
  const frame = requestAnimationFrame(run);
  const timer = setTimeout(run, MISSED_FRAME_MS);
}
