// The library's messages, each of which may lead to a line of an input.
import type { Editor, Mark } from "./editor";
import { box, make } from "./elements";
import type { Language, Message } from "./protocol";
import { say } from "./words";
import type { Input } from "./work";

const TOAST_MS = 4000;

export function showMessages(messages: Message[], inputs: Input[], editors: Editor[], language: Language): void {
  const marks: Mark[][] = editors.map(() => []);
  const itemOf = ({ kind, text }: Message): HTMLElement => {
    const index = inputs.findIndex(({ name }) => text.startsWith(`${name}:`));
    const name = inputs[index]?.name ?? "";
    const [, number, words = text] = /^(?::(\d+))?(?::\d+)?(?:: )?(?:(?:note|warning|error): )?(.*)$/s.exec(text.slice(name.length)) ?? [];
    const line = Number(number);
    const place = [inputs.length > 1 && name, line && `${say(language, "line")} ${line}`].filter(Boolean).join(", ");
    if (line) marks[index]?.push({ line, kind });
    const link = place ? [make("button", { type: "button", onclick: () => editors[index]?.goTo(line || 1) }, place)] : [];
    return make("li", { className: kind }, ...link, words.charAt(0).toUpperCase() + words.slice(1));
  };
  box("messages").replaceChildren(...messages.map(itemOf));
  editors.forEach((editor, index) => editor.mark(marks[index] ?? []));
}

let toastTimer: ReturnType<typeof setTimeout> | undefined;

// With choices it stays until one is taken. Escape takes the last.
export function toast(words: string, choices: Record<string, () => void> = {}): void {
  const buttonOf = ([label, act]: [string, () => void]): HTMLElement => make("button", { type: "button", onclick: () => (toast(""), act()) }, label);
  clearTimeout(toastTimer);
  box("toast").replaceChildren(...(words ? [make("span", {}, words), ...Object.entries(choices).map(buttonOf)] : []));
  box("toast").querySelector("button")?.focus();
  box("toast").onkeydown = ({ key }): void => void (key === "Escape" && box("toast").querySelector<HTMLElement>("button:last-child")?.click());
  if (words && Object.keys(choices).length === 0) toastTimer = setTimeout(() => toast(""), TOAST_MS);
}
