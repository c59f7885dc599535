// All that the reader has typed and chosen, as a link, as a job and as a command line.
import type { Command, Job, Language, Options } from "./protocol";

export interface Input {
  name: string;
  text: string;
}

export interface Work {
  inputs: [Input, Input];
  command: string;
  view: string;
  word: string; // or the expression
  options: Options; // of any command, so that they are still there on coming back to it
}

export interface Example extends Work {
  title: string;
}

const USUAL_NAMES = ["automaton.txt", "second.txt"] as const;

// The page has its own controls for the first two, and the rest are not for its figures.
const NOT_OFFERED = ["format", "lang", "font", "dpi", "encoding", "quiet", "with-positions", "split-edges", "dialect"];

export const offeredOptions = (command: Command): Command["options"] =>
  command.options.filter(({ name }) => !NOT_OFFERED.includes(name));

// A name is that of a file in the worker, and a word on a command line.
export function fileName(wanted: string, index: 0 | 1): string {
  return /^[\p{L}\d][\p{L}\d _-]{0,60}\.\w{1,8}$/u.test(wanted) ? wanted : USUAL_NAMES[index];
}

export function workAsLink(work: Work, language: Language): string {
  const [first, second] = work.inputs;
  const parts = new URLSearchParams({ command: work.command, view: work.view, lang: language, word: work.word });
  for (const [name, value] of Object.entries(work.options)) parts.set(`--${name}`, value);
  for (const [key, value] of Object.entries({ name: first.name, name2: second.name, text: first.text, text2: second.text })) {
    parts.set(key, value);
  }
  return `#${parts.toString()}`;
}

// Whatever a link holds becomes text in some field. Null if it holds no work.
export function workInLink(fragment: string): (Work & { language: string | null }) | null {
  const parts = new URLSearchParams(fragment.slice(1));
  const part = (key: string): string => parts.get(key) ?? "";
  if (!parts.has("command") && !parts.has("text")) return null;
  return {
    inputs: [
      { name: fileName(part("name"), 0), text: part("text") },
      { name: fileName(part("name2"), 1), text: part("text2") },
    ],
    command: part("command"),
    view: part("view"),
    word: part("word"),
    options: Object.fromEntries([...parts].filter(([key]) => key.startsWith("--")).map(([key, value]) => [key.slice(2), value])),
    language: parts.get("lang"),
  };
}

export function optionsOf(work: Work, command: Command): Options {
  const fits = ({ name, choices }: Command["options"][number]): boolean =>
    (choices?.split("|").includes(work.options[name] ?? "") ?? Boolean(work.options[name])) && (name !== "only" || work.view === "steps");
  return Object.fromEntries(offeredOptions(command).filter(fits).map(({ name }) => [name, work.options[name] ?? ""]));
}

export function inputsOf(work: Work, command: Command): Input[] {
  const [first, second] = work.inputs;
  const apart = second.name === first.name ? { ...second, name: `second-${second.name}` } : second;
  return [first, apart].slice(0, "pair" in optionsOf(work, command) ? 1 : command.files);
}

export function jobOf(work: Work, command: Command, options: Options): Job {
  const inputs = inputsOf(work, command);
  const files = inputs.map(({ name }) => name);
  return {
    request: { command: command.name, view: work.view, options, files, texts: command.takesText ? [work.word] : [] },
    contents: inputs.map(({ text }) => text),
  };
}

const quoted = (word: string): string => (/^[\p{L}\d_.,=:+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export function commandLine({ request }: Job, command: Command, output: string): string {
  const isSwitch = (name: string): boolean => command.options.some((option) => option.name === name && !option.value);
  const options = Object.entries(request.options ?? {}).flatMap(([name, value]) => (isSwitch(name) ? [`--${name}`] : [`--${name}`, value]));
  const view = request.view === "result" ? [] : [`--${request.view ?? ""}`];
  const operands = [...(request.files ?? []), ...(request.texts ?? [])];
  const settings = [...view, ...options, "-o", output];
  const words = operands.some((word) => word.startsWith("-")) ? [...settings, "--", ...operands] : [...operands, ...settings];
  return ["nerode", command.name, ...words].map(quoted).join(" ");
}
