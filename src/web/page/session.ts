// The work that is open, and redrawing its figure whenever it changes.
import { remember } from "./address";
import { countFolded, showControls } from "./controls";
import { allowDragging, statesOfInput } from "./dragging";
import { Editor } from "./editor";
import { box, byId } from "./elements";
import { Engine } from "./engine";
import { showPicture, showSteps } from "./figure";
import { type Format, FORMATS } from "./files";
import { showMessages, toast } from "./messages";
import type { Command, Job, Language, Move, Options, Pinned, Reply, Result } from "./protocol";
import { say, type Word } from "./words";
import { commandLine, fileName, inputsOf, jobOf, optionsOf, type Work, workAsLink } from "./work";

// In a room narrower than this, a figure is arranged for it.
const NARROW_PIXELS = 640;
const NARROWEST_FIT = 390;

export class Session {
  readonly editors: [Editor, Editor];
  private readonly errands = new Engine(); // so that typing cancels no download
  private readonly namesOfTexts = new Map<string, string>();
  private shownCommand = "";
  private movedState: number | null = null;
  private isDue = false;

  constructor(
    private readonly engine: Engine,
    private readonly commands: [Command, ...Command[]],
    public work: Work,
    public language: Language,
  ) {
    const editorOf = (index: 0 | 1): Editor =>
      new Editor(box(`editor-${index}`), (text) => {
        // A file's name is true only of its own text, and its extension could misread another.
        this.work.inputs[index] = { text, name: fileName(this.namesOfTexts.get(text) ?? "", index) };
        this.changed();
      });
    this.editors = [editorOf(0), editorOf(1)];
    this.load(work);
  }

  get command(): Command {
    return this.commands.find(({ name }) => name === this.work.command) ?? this.commands[0];
  }

  say(word: Word): string {
    return say(this.language, word);
  }

  load(work: Work): void {
    this.work = structuredClone(work);
    this.setInput(0, work.inputs[0].name, work.inputs[0].text);
    this.setInput(1, work.inputs[1].name, work.inputs[1].text);
    this.rebuild();
  }

  setInput(index: 0 | 1, name: string, text: string): void {
    this.namesOfTexts.set(text.replace(/\r\n?/g, "\n"), name);
    this.editors[index].setText(text);
    this.work.inputs[index].name = fileName(name, index);
    this.changed();
  }

  // After the command or the language has changed.
  rebuild(): void {
    this.work.command = this.command.name;
    if (!this.command.views.includes(this.work.view)) this.work.view = "explain";
    showControls(this.commands, this.command, this.work, this.language);
    this.editors[0].setLabel(this.say("first"));
    this.editors[1].setLabel(this.say("second"));
    this.changed();
  }

  // Several changes at once make one figure.
  changed(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      void this.redraw();
    });
  }

  job(more: Options = {}): Job {
    const language: Options = this.language === "en" ? {} : { lang: this.language };
    const width = box("stage").clientWidth;
    const fit: Options = width < NARROW_PIXELS && this.work.view !== "steps" ? { fit: `${Math.max(width, NARROWEST_FIT).toFixed(0)}px` } : {};
    return jobOf(this.work, this.command, { ...fit, ...language, ...optionsOf(this.work, this.command), ...more });
  }

  // In the format that is chosen under the figure.
  jobToExport(): { job: Job; format: Format } {
    const format = FORMATS[byId("format", HTMLSelectElement).selectedIndex] ?? FORMATS[0];
    const job = this.job();
    const applies = (name: string): boolean =>
      name === "only" ? !format.plain : name === "lang" || !format.undrawn || this.groupOf(name) !== "Writing";
    job.request.options = Object.fromEntries(Object.entries(job.request.options ?? {}).filter(([name]) => applies(name)));
    if (format.plain) job.request.view = "result";
    return { job, format };
  }

  // Says what went wrong, if there is no result.
  async errand(job: Job): Promise<Reply | null> {
    const reply = await this.errands.run(job);
    const error = reply?.crash === undefined ? reply?.messages.find(({ kind }) => kind === "error")?.text : this.say("crash");
    if (error && !job.request.move) toast(error);
    return reply;
  }

  // The options by which the first input is read.
  readingOptions(): Options {
    const given = Object.entries(optionsOf(this.work, this.command));
    return Object.fromEntries(given.filter(([name]) => this.groupOf(name) === "Reading"));
  }

  async asDot(name: string, contents: string | Uint8Array, options: Options): Promise<string | undefined> {
    const request = { command: "draw", view: "result", options: { ...options, format: "dot" }, files: [name] };
    return (await this.errand({ request, contents: [contents] }))?.result?.output;
  }

  // What is written as DOT needs no options to be read.
  replaceByDot(text: string): void {
    for (const name of Object.keys(this.readingOptions())) this.work.options[name] = "";
    this.setInput(0, this.work.inputs[0].name.replace(/\.\w+$/, ".dot"), text);
    this.rebuild();
  }

  private groupOf(option: string): string | undefined {
    return this.command.options.find(({ name }) => name === option)?.group;
  }

  private async redraw(): Promise<void> {
    const { work, command } = this;
    const inSteps = work.view === "steps";
    const inputs = inputsOf(work, command);
    const { job: plain, format } = this.jobToExport();
    remember(workAsLink(work, this.language));
    countFolded(optionsOf(work, command));
    box("command-line").textContent = commandLine(plain, command, `figure.${format.extension}`);
    work.inputs.forEach(({ name }, index) => {
      box(`input-${index}`).hidden = index >= inputs.length;
      box(`name-${index}`).textContent = name;
    });
    box("figure").setAttribute("aria-busy", "true");
    const reply = await this.engine.run(this.job({ theme: optionsOf(work, command).theme ?? "auto", format: inSteps ? "html" : "svg" }));
    if (!reply) return;
    // A note may give away the answer to an exercise.
    const messages = reply.messages.filter(({ kind }) => kind !== "note" || work.view !== "exercise");
    showMessages(reply.crash === undefined ? messages : [{ kind: "error", text: this.say("crash") }], inputs, this.editors, this.language);
    box("figure").setAttribute("aria-busy", "false");
    box("figure").classList.toggle("outdated", !reply.result);
    if (reply.result) this.show(reply.result);
  }

  private show(result: Result): void {
    const { view, command } = this.work;
    const isInput = command === "draw";
    const states = view === "steps" ? [] : statesOfInput(showPicture(result.output), result.states, isInput && !this.work.options.rename);
    if (view === "steps") showSteps(result.output, this.shownCommand === command);
    this.shownCommand = command;
    allowDragging(states, (move, index) => void this.pin(move, index));
    if (this.movedState !== null) states[this.movedState]?.focus({ preventScroll: true });
    this.movedState = null;
    box("drag-hint").hidden = states.length === 0;
    byId("reuse", HTMLButtonElement).hidden = !result.isAutomaton || isInput || view === "exercise";
  }

  private async pinned(name: string, text: string, options: Options, move: Move): Promise<Pinned | undefined> {
    return (await this.errand({ request: { command: "draw", options, files: [name], text, move }, contents: [text] }))?.pinned;
  }

  private async pin(move: Move, index: number): Promise<void> {
    const { name, text } = this.work.inputs[0];
    const pinned = await this.pinned(name, text, this.readingOptions(), move);
    const convert = async (): Promise<void> => {
      const dot = await this.asDot(name, text, this.readingOptions());
      const placed = dot && ((await this.pinned(name, dot, {}, move))?.text ?? dot);
      this.movedState = index;
      if (placed && this.work.inputs[0].text === text) this.replaceByDot(placed);
    };
    if (this.work.inputs[0].text !== text) return;
    const putBack = (): void => {
      this.movedState = index;
      this.changed();
    };
    this.movedState = pinned ? index : null;
    if (pinned?.needsKeeping && !this.work.options["keep-positions"]) {
      this.work.options["keep-positions"] = "true";
      this.rebuild();
    }
    if (pinned) this.setInput(0, name, pinned.text);
    else toast(this.say("needsDot"), { [this.say("toDot")]: () => void convert(), [this.say("cancel")]: putBack });
  }
}
