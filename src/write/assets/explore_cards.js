// The parts of the page that are text: a state's row of the table, what a search found, and a run.
// They call `actions` when something in them is chosen.

const MOST_ROWS = 200;
const MOST_FINDS = 12;
const CHARACTERS_IN_ROW = 32;
const CELLS_EITHER_SIDE = 100;

// Long names may break between their words, as in Connect|With_|Will.
const breakable = (name = "") => name.split(/(?<=[_+])(?!_)|(?<=\p{Ll})(?=\p{Lu})/u).flatMap((piece) => [piece, make("wbr")]);

// An input and an output that are too long for one line stand one under the other.
function isWordy(machine) {
  const longest = (names) => names.reduce((most, { shown }) => Math.max(most, shown.length), 0);
  return machine.kind === "mealy" && longest(machine.symbols) + longest(machine.outputs) > CHARACTERS_IN_ROW;
}

// A stub only names a state, whose moves the page does not know.
function stateButton(actions, state) {
  if (state.isStub) return make("span", { class: "beyond" }, state.shown);
  return make("button", { class: "link", click: () => actions.visit(state) }, state.shown);
}

function capped(items, most, makeOne) {
  const shown = items.slice(0, most).map(makeOne);
  return { shown, rest: items.length > most && make("p", { class: "muted" }, say("more", items.length - most)) };
}

function tableOf(heads, items, makeRow) {
  const { shown, rest } = capped(items, MOST_ROWS, makeRow);
  const head = make("tr", {}, heads.filter(Boolean).map((text) => make("th", { scope: "col" }, text)));
  return [make("table", {}, make("thead", {}, head), make("tbody", {}, shown)), rest];
}

const outputHead = (machine) => ({ mealy: say("output"), "2dfa": say("direction") })[machine.kind];
const inputHead = (machine) => say(machine.kind ? "input" : "label");

// A line for each symbol, so that a missing move shows. A Mealy machine with a choice has several.
function rowLines(state) {
  const { machine } = state;
  if (!machine.kind) return state.leaving.map((move) => ({ symbol: move.symbol, moves: [move] }));
  const bySymbol = new Map(machine.symbols.map((symbol) => [symbol, []]));
  for (const move of state.leaving) bySymbol.set(move.symbol, [...(bySymbol.get(move.symbol) ?? []), move]);
  const lines = [...bySymbol].flatMap(([symbol, moves]) =>
    outputHead(machine) && moves.length > 1 ? moves.map((move) => ({ symbol, moves: [move] })) : [{ symbol, moves }],
  );
  return lines.length > MOST_ROWS ? lines.filter(({ moves }) => moves.length > 0) : lines;
}

// Of two automata that are laid over each other, the one that alone has this move.
const sideOf = (move) => ["first", "second"].find((side) => move?.edge?.elements[0]?.classList.contains(side));

// `next` is the symbol that a run reads from here, if any.
function stateCard(actions, state, next) {
  const { machine } = state;
  const facts = [
    state.initial && say("initial"),
    state.accepting && say("accepting"),
    state.output && `${say("output")} ${state.output.shown}`,
    !state.element && say("notDrawn"),
    machine.heading,
  ];
  const line = ({ symbol, moves }) =>
    make("tr", { class: next && symbol === next ? "next" : sideOf(moves[0]) },
      make("th", { scope: "row" }, breakable(symbolText(machine, symbol))),
      outputHead(machine) && make("td", { class: "given" }, breakable(moves[0]?.output.shown)),
      make("td", { class: "targets" }, moves.length > 0 ? moves.map((move) => stateButton(actions, move.to)) : "–"));
  const sources = [...new Set(state.entering.map((move) => move.from))].filter((source) => source !== state);
  const { shown, rest } = capped(sources, MOST_ROWS, (source) => stateButton(actions, source));
  return make("div", { class: `card state-card ${isWordy(machine) ? "wordy" : ""}` },
    make("header", {}, make("h2", {}, state.shown), facts.filter(Boolean).map((fact) => make("span", { class: "tag" }, fact))),
    state.inFull && make("p", { class: "muted" }, state.inFull),
    tableOf([inputHead(machine), outputHead(machine), say("to")], rowLines(state), line),
    sources.length > 0 && make("p", { class: "sources" }, make("span", { class: "muted" }, say("reachedFrom")), shown),
    rest);
}

// Every move on an input or with an output, since a brief picture does not draw them all.
function symbolCard(actions, { machine, item }) {
  const header = make("header", {}, make("h2", {}, breakable(item.shown)), make("span", { class: "tag" }, typeText(machine, item)));
  if (machine.kind === "moore" && item.type === "output") {
    const line = (state) => make("tr", {}, make("td", {}, stateButton(actions, state)));
    return make("div", { class: "card" }, header, tableOf([say("state")], statesGiving(machine, item), line));
  }
  const otherHead = item.type === "input" ? outputHead(machine) : say("input");
  const line = (move) =>
    make("tr", {},
      make("td", { class: "targets" }, stateButton(actions, move.from)),
      otherHead && make("td", {}, breakable(item.type === "input" ? move.output.shown : symbolText(machine, move.symbol))),
      make("td", { class: "targets" }, stateButton(actions, move.to)));
  return make("div", { class: "card" }, header, tableOf([say("from"), otherHead, say("to")], item.moves, line));
}

const typeText = (machine, item) => (item.type === "input" ? inputHead(machine) : say(item.type));

function findsCard(actions, finds) {
  const entry = (find) =>
    make("li", {},
      make("button", { click: () => actions.choose(find) },
        make("span", { class: "name" }, breakable(find.item.shown)),
        make("span", { class: "muted" }, [typeText(find.machine, find.item), find.machine.heading].filter(Boolean).join(" · "))));
  const { shown, rest } = capped(finds, MOST_FINDS, entry);
  const list = finds.length > 0 ? make("ul", {}, shown) : make("p", { class: "muted" }, say("nothingFound"));
  return make("div", { class: "card" }, list, rest);
}

function causeText(run) {
  const last = run.steps.at(-1);
  const stranger = run.letters.find((letter) => !run.machine.symbolNamed.has(letter));
  if (stranger !== undefined) return say("notInAlphabet", stranger.replace(/^ $/, "␣"));
  if (run.end === "stuck") return say("stuck", statesText(last.states), letterText(run, last.position));
  return run.end !== "finished" && say(run.end);
}

const letterText = (run, at) => run.machine.symbolNamed.get(run.letters[at])?.shown ?? run.letters[at];

function verdictText(run) {
  const { machine } = run;
  if (run.end === "choice") return say("choice", statesText(run.steps.at(-1).states));
  const names = machine.outputs.map(({ name }) => name);
  const gap = names.some((name) => name.includes(" ")) ? " · " : " ";
  const between = areCharacters(names) ? "" : gap;
  const output = isTransducer(machine) && (run.output.map(({ shown }) => shown).join(between) || machine.epsilon);
  const verdict = [output, run.judges && say(run.accepted ? "accepted" : "rejected")].filter(Boolean).join(", ");
  return causeText(run) ? `${verdict} (${causeText(run)})` : verdict;
}

// A column for the start and for each symbol, with what was output and the states that it led to.
function oneWayColumns(actions, run, index) {
  const column = (at) =>
    make("li", { class: at === index ? "current" : at > index && "ahead", click: () => actions.goTo(at) },
      make("span", { class: at > 0 ? "letter" : "muted" }, at > 0 ? letterText(run, at - 1) : say("start")),
      isTransducer(run.machine) && make("span", { class: "given" }, run.steps[at]?.output?.shown),
      make("span", { class: "reached" }, run.steps[at] ? statesText(run.steps[at].states) : "–"));
  return columnsAround(index, 0, run.letters.length, column);
}

// A column for each cell of the tape and for each end, with the state under the head.
function twoWayColumns(run, index) {
  const { position, states } = run.steps[index];
  const column = (at) =>
    make("li", { class: at === position && "current" },
      make("span", { class: "letter" }, letterText(run, at)),
      make("span", { class: "reached" }, at === position && statesText(states)));
  return columnsAround(position, run.end === "fell" ? -1 : 0, run.letters.length, column);
}

function columnsAround(middle, first, last, column) {
  const [from, to] = [Math.max(first, middle - CELLS_EITHER_SIDE), Math.min(last, middle + CELLS_EITHER_SIDE)];
  const gap = () => make("li", { class: "ahead" }, "…");
  return [from > first && gap(), ...Array.from({ length: to - from + 1 }, (_, i) => column(from + i)), to < last && gap()];
}

// The verdict is about the last step, and would be false of any other.
function runStrip(actions, run, index) {
  const ended = index === run.steps.length - 1;
  const sign = ended && (run.accepted ? run.judges && "yes" : "no");
  return make("div", { class: "run" },
    make("ol", { class: "tape", tabindex: "-1" }, run.machine.kind === "2dfa" ? twoWayColumns(run, index) : oneWayColumns(actions, run, index)),
    make("p", { class: "verdict", "data-sign": sign },
      run.machine.heading && make("span", { class: "muted" }, run.machine.heading),
      make("output", {}, ended ? verdictText(run) : "…")));
}
