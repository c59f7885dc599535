// The controls of a command, made from the library's tables.
import { box, byId, make } from "./elements";
import type { Command, Language, Option } from "./protocol";
import { headingOf, isWord, say, summaryOf } from "./words";
import { offeredOptions, type Work } from "./work";

const MOST_IN_SIGHT = 4;

function fieldOf(option: Option, work: Work, language: Language): HTMLInputElement | HTMLSelectElement {
  const [name, value] = [option.name, work.options[option.name] ?? ""];
  if (option.choices) {
    const choices = option.choices.split("|").map((choice) => make("option", { selected: choice === value }, choice));
    return make("select", { name }, make("option", { value: "" }, say(language, "usual")), ...choices);
  }
  if (!option.value) return make("input", { name, type: "checkbox", checked: value === "true" });
  return make("input", { name, value, placeholder: option.value, spellcheck: false, autocapitalize: "off", autocomplete: "off" });
}

function controlOf(option: Option, work: Work, language: Language): HTMLElement {
  const summary = summaryOf(language, option);
  return make("label", { className: "option", title: summary }, make("span", {}, option.name), fieldOf(option, work, language), make("small", {}, summary));
}

function showOptions(command: Command, work: Work, language: Language): void {
  const all = offeredOptions(command);
  // The table begins with the command's own.
  const inSight = all.filter(({ group }) => group === "Options of the command").filter(({ name }) => name !== "rename").slice(0, MOST_IN_SIGHT);
  const folded = all.filter((option) => !inSight.includes(option));
  const groupOf = (group: string): HTMLElement =>
    make("fieldset", {}, make("legend", {}, headingOf(language, group)), ...folded.filter((option) => option.group === group).map((option) => controlOf(option, work, language)));
  box("common").replaceChildren(...inSight.map((option) => controlOf(option, work, language)));
  box("folded").replaceChildren(...[...new Set(folded.map(({ group }) => group))].map(groupOf));
}

export function showControls(commands: Command[], command: Command, work: Work, language: Language): void {
  // Summaries say more than topics, but are only in English.
  const entryOf = (one: Command): HTMLElement =>
    make("option", { value: one.name, selected: one === command }, `${one.name} – ${language === "en" ? one.summary : one.topic[language]}`);
  const viewOf = (view: string): HTMLElement =>
    make("label", {}, make("input", { type: "radio", name: "view", value: view, checked: view === work.view }), make("span", {}, isWord(view) ? say(language, view) : view));
  box("command").replaceChildren(...commands.map(entryOf));
  box("views").replaceChildren(...command.views.map(viewOf));
  box("operand").hidden = !command.takesText;
  box("operand-name").textContent = say(language, command.files > 0 ? "word" : "expression");
  byId("word", HTMLInputElement).value = work.word;
  showOptions(command, work, language);
}

// So that no option works unseen.
export function countFolded(options: object): void {
  const count = [...box("folded").querySelectorAll("[name]")].filter((field) => (field.getAttribute("name") ?? "") in options).length;
  box("folded-count").textContent = count > 0 ? String(count) : "";
}
