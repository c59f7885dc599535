// Runs jobs in a worker. A newer job takes the place of an older one.
import type { Job, Reply } from "./protocol";

// Both are put in by bundle.mjs.
declare const WORKER_SCRIPT: string;
const packedModule = document.querySelector("#module")?.textContent ?? "";

// A job that has run for less is left to end, since a new worker costs about as much.
const PATIENCE_MS = 150;

async function compile(): Promise<WebAssembly.Module> {
  const letters = atob(packedModule);
  const packed = new Uint8Array(letters.length);
  for (let i = 0; i < letters.length; i++) packed[i] = letters.charCodeAt(i);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

const module = compile();
const script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));

export class Engine {
  private worker: Worker | null = null;
  private running: Promise<Reply> | null = null;
  private abandon: () => void = () => undefined;
  private newest = 0;

  // Gives null if a newer job has come meanwhile.
  async run(job: Job): Promise<Reply | null> {
    const serial = ++this.newest;
    this.worker ??= new Worker(script);
    const compiled = await module;
    if (this.running) await Promise.race([this.running, new Promise((done) => setTimeout(done, PATIENCE_MS))]);
    if (serial !== this.newest) return null;
    if (this.running) this.stop();
    const running = (this.running = this.send(compiled, job));
    const reply = await running;
    if (this.running === running) {
      this.running = null;
      if (reply.crash !== undefined) this.stop();
    }
    return serial === this.newest ? reply : null;
  }

  private send(compiled: WebAssembly.Module, job: Job): Promise<Reply> {
    const worker = (this.worker ??= new Worker(script));
    if (!worker.onmessage) worker.postMessage(compiled);
    worker.postMessage(job);
    return new Promise((resolve) => {
      this.abandon = (): void => resolve({ messages: [] });
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => resolve(data);
      worker.onerror = ({ message }): void => resolve({ messages: [], crash: message });
    });
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = this.running = null;
    this.abandon();
  }
}
