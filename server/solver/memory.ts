import { getHeapStatistics } from "node:v8";

const CHECK_INTERVAL_MS = 250;

/** V8 limits a thread's heap but not its typed arrays and WebAssembly memory, so the thread checks the sum itself. */
export function memoryGuard(megabytes = Infinity): () => void {
  let due = 0;
  return () => {
    if (performance.now() < due) return;
    due = performance.now() + CHECK_INTERVAL_MS;
    const { used_heap_size, external_memory } = getHeapStatistics();
    if (used_heap_size + external_memory > megabytes * 2 ** 20) throw outOfMemory(megabytes);
  };
}

export function outOfMemory(megabytes: number): Error {
  return new Error(`A solver thread needed more than its ${megabytes} MB of memory.`);
}
