// The library, in a worker. It is sent the compiled module first, and then one job at a time.
import type { Job, Reply } from "./protocol";

interface Library {
  FS: {
    writeFile(path: string, contents: string | Uint8Array): void;
    readFile(path: string, settings: { encoding: "utf8" }): string;
    unlink(path: string): void;
  };
  _answer_request(): void;
}

// Emscripten's loader, which bundle.mjs puts before this script.
declare function startEngine(settings: object): Promise<Library>;

function start(module: WebAssembly.Module): Promise<Library> {
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, take: (instance: WebAssembly.Instance) => void): object => {
      WebAssembly.instantiate(module, imports).then(take, reject);
      return {};
    };
    startEngine({ instantiateWasm, printErr: () => undefined }).then(resolve, reject);
  });
}

function answer(library: Library, { request, contents }: Job): Reply {
  const files = request.files ?? [];
  files.forEach((name, index) => library.FS.writeFile(name, contents[index] ?? ""));
  library.FS.writeFile("request", JSON.stringify(request));
  library._answer_request();
  const reply = JSON.parse(library.FS.readFile("reply", { encoding: "utf8" })) as Reply;
  for (const name of [...files, "reply"]) library.FS.unlink(name);
  return reply;
}

let library: Promise<Library>;

self.onmessage = ({ data }: MessageEvent<WebAssembly.Module | Job>): void => {
  if (data instanceof WebAssembly.Module) {
    library = start(data);
    return;
  }
  void library
    .then((started) => answer(started, data))
    .catch((error: unknown): Reply => ({ messages: [], crash: error instanceof Error ? error.message : String(error) }))
    .then((reply) => self.postMessage(reply));
};
