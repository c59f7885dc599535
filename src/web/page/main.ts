// Starts the page, and ties its controls to the session.
import { fitsInLink, remembered } from "./address";
import { box, byId, make } from "./elements";
import { Engine } from "./engine";
import { automatonInPng, copy, decoded, download, FORMATS, isPng, painted } from "./files";
import { toast } from "./messages";
import type { Command, Language } from "./protocol";
import { Session } from "./session";
import { isWord, say } from "./words";
import { type Example, fileName, workAsLink, workInLink } from "./work";

// From examples.json and the gallery, by bundle.mjs.
declare const EXAMPLES: [Example, ...Example[]];

const languageFor = (wanted: string | null | undefined): Language => ((wanted ?? navigator.language).startsWith("es") ? "es" : "en");

function showWords(language: Language, commands: Command[]): void {
  document.documentElement.lang = byId("language", HTMLSelectElement).value = language;
  for (const element of document.querySelectorAll<HTMLElement>("[data-say], [data-label]")) {
    const { say: text = "", label = "" } = element.dataset;
    if (isWord(text)) element.textContent = say(language, text);
    if (isWord(label)) element.ariaLabel = say(language, label);
  }
  const entryOf = ({ command, title }: Example, index: number): HTMLElement =>
    make("option", { value: String(index) }, `${commands.find(({ name }) => name === command)?.topic[language] ?? command}${title && ` (${title})`}`);
  box("examples").replaceChildren(make("option", { value: "", hidden: true }, say(language, "examples")), ...EXAMPLES.map(entryOf));
}

// A file that is no plain text goes through the library, and arrives as DOT.
async function open(session: Session, index: 0 | 1, file: File | undefined): Promise<void> {
  if (!file) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decoded(bytes);
  if (text !== null) return session.setInput(index, file.name, text);
  const contents = isPng(bytes) ? await automatonInPng(bytes) : bytes;
  if (contents === null) return toast(session.say("noAutomaton"));
  const dot = await session.asDot(fileName(file.name, index), contents, {});
  if (dot) session.setInput(index, file.name.replace(/\.\w+$/, ".dot"), dot);
}

function listenToInput(session: Session, index: 0 | 1): void {
  const chooser = byId(`file-${index}`, HTMLInputElement);
  box(`open-${index}`).onclick = (): void => chooser.click();
  chooser.onchange = (): void => void open(session, index, chooser.files?.[0]).finally(() => (chooser.value = ""));
  box(`undo-${index}`).onclick = (): void => session.editors[index].undo();
  box(`redo-${index}`).onclick = (): void => session.editors[index].redo();
}

function listenToPage(session: Session): void {
  document.ondragover = (event): void => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  document.ondrop = (event): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void open(session, event.target instanceof Node && box("input-1").contains(event.target) ? 1 : 0, event.dataTransfer.files[0]);
  };
  // After a drag the focus is in the figure, and undoing must work there too.
  document.onkeydown = (event): void => {
    const isTyping = event.target instanceof Element && event.target.closest("input, .cm-editor");
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !isTyping) {
      event.preventDefault();
      session.editors[0][event.shiftKey ? "redo" : "undo"]();
    }
  };
}

// A command that reads no automaton starts from its example.
function changeCommand(session: Session): void {
  const { work, command } = session;
  const example = command.files === 0 && EXAMPLES.find((one) => one.command === command.name);
  if (example) Object.assign(work, { word: work.word || example.word, options: { ...example.options, ...work.options } });
  session.rebuild();
}

function listenToControls(session: Session): void {
  box("controls").onsubmit = (event): void => event.preventDefault();
  box("controls").oninput = ({ target }): void => {
    if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
    const value = target instanceof HTMLInputElement && target.type === "checkbox" && !target.checked ? "" : target.type === "checkbox" ? "true" : target.value;
    if (target.name === "command" || target.name === "view" || target.name === "word") session.work[target.name] = value;
    else session.work.options[target.name] = value;
    if (target.name === "command") changeCommand(session);
    else session.changed();
  };
}

async function exported(session: Session): Promise<{ contents: Blob | string; name: string } | null> {
  const { job, format } = session.jobToExport();
  job.request.options = { ...job.request.options, format: format.name === "png" ? "svg" : format.name };
  const output = (await session.errand(job))?.result?.output;
  const contents = output && format.name === "png" ? await painted(output) : output;
  if (output && !contents) toast(session.say("notPainted"));
  return contents ? { contents, name: `${session.work.command}.${format.extension}` } : null;
}

function listenToOutput(session: Session): void {
  const copyAndTell = async (contents: Blob | string): Promise<void> => toast(session.say((await copy(contents)) ? "copied" : "notCopied"));
  box("format").replaceChildren(...FORMATS.map(({ name, label }) => make("option", { value: name }, label)));
  box("format").onchange = (): void => session.changed();
  box("download").onclick = (): void => void exported(session).then((file) => file && download(file.contents, file.name));
  box("copy").onclick = (): void => void exported(session).then((file) => file && copyAndTell(file.contents));
  box("copy-line").onclick = (): void => void copyAndTell(box("command-line").textContent);
  box("share").onclick = (): void => {
    const fragment = workAsLink(session.work, session.language);
    if (fitsInLink(fragment)) void copyAndTell(new URL(fragment, location.href).href);
    else toast(session.say("tooLong"));
  };
  box("reuse").onclick = async (): Promise<void> => {
    const job = session.job({ format: "dot", as: "diagram" });
    const dot = (await session.errand({ ...job, request: { ...job.request, view: "result" } }))?.result?.output;
    if (!dot) return;
    session.replaceByDot(dot);
    session.load({ ...session.work, command: "draw", view: "result", options: {} });
  };
}

function listenToHeader(session: Session, commands: Command[]): void {
  const [examples, languages] = [byId("examples", HTMLSelectElement), byId("language", HTMLSelectElement)];
  examples.onchange = (): void => {
    // Back returns to the work that an example replaces.
    history.pushState(null, "");
    session.load(EXAMPLES[Number(examples.value)] ?? EXAMPLES[0]);
    examples.value = "";
  };
  languages.onchange = (): void => {
    showWords((session.language = languageFor(languages.value)), commands);
    session.rebuild();
  };
  window.onhashchange = (): void => {
    const linked = workInLink(remembered());
    showWords((session.language = languageFor(linked?.language ?? session.language)), commands);
    session.load(linked ?? session.work);
  };
}

async function start(): Promise<void> {
  const linked = workInLink(remembered());
  const language = languageFor(linked?.language);
  const engine = new Engine();
  const asked = engine.run({ request: {}, contents: [] });
  showWords(language, []);
  const tables = (await asked)?.tables;
  const [first, ...others] = tables?.commands ?? [];
  if (!tables || !first) throw new Error("The library has not started.");
  box("version").textContent = tables.version;
  showWords(language, tables.commands);
  const session = new Session(engine, [first, ...others], linked ?? EXAMPLES[0], language);
  listenToInput(session, 0);
  listenToInput(session, 1);
  listenToPage(session);
  listenToControls(session);
  listenToOutput(session);
  listenToHeader(session, tables.commands);
}

start().catch((error: unknown) => {
  box("stage").textContent = `${say(languageFor(null), "tooOld")} (${String(error)})`;
});
