// The page to explore: its controls, what the reader has chosen, and showing that.

const MILLISECONDS_PER_STEP = 900;
const MOST_KEYS = 64;

const machines = loadMachines();
const runnable = machines.filter((machine) => machine.kind);
const alphabet = new Set(runnable.flatMap((machine) => [...machine.symbolNamed.keys()]));
const statesOf = (machine) => machine.states.filter((state) => !state.isStub);
const drawnStates = machines.flatMap(statesOf).filter((state) => state.element);
const stateDrawnBy = new Map(drawnStates.map((state) => [state.element, state]));

// The picture shows the first of these that there is: `pointed`, `kept`, the search if it is
// `searching`, the runs.
const reader = { pointed: null, kept: null, searching: false, finds: [], runs: [], step: 0, timer: null };

const wordField = field("word", say("wordExample"));
const searchField = field("search", say("searchExample"));
const previous = iconButton("previous", say("previous"), () => goTo(reader.step - 1));
const next = iconButton("next", say("next"), () => goTo(reader.step + 1));
const play = iconButton("play", say("play"), () => (reader.timer ? pause() : resume()));
const strips = make("div", { class: "runs" });
const findsPlace = make("div", { class: "finds" });
const cardPlace = make("aside");
const status = make("p", { class: "unseen", role: "status" });
const actions = { visit, choose, goTo };

function field(id, placeholder) {
  return make("input", { id, placeholder, type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
}

const lastStep = () => Math.max(0, ...reader.runs.map((run) => run.steps.length - 1));
const stepIn = (run) => Math.min(reader.step, run.steps.length - 1);
const nowIn = (run) => run.steps[stepIn(run)];

// ---- Showing ----

function showPicture() {
  const subject = reader.pointed ?? reader.kept;
  clearMarks();
  if (subject?.group) lightClass(subject.group);
  else if (subject?.item) lightFinds(machines, [subject]);
  else if (subject) lightState(subject);
  else if (reader.searching) lightFinds(machines, reader.finds);
  else for (const run of reader.runs) lightRun(run, stepIn(run));
}

let cardSubject;

// A card that stays the same is left alone, so that it keeps the focus.
function showCard() {
  const subject = reader.pointed ?? reader.kept;
  cardPlace.classList.toggle("asked-for", reader.kept !== null);
  if (subject && subject === cardSubject) return;
  cardSubject = subject;
  cardPlace.scrollTop = 0;
  const run = reader.searching ? undefined : reader.runs.at(-1);
  if (subject?.item) {
    cardPlace.replaceChildren(symbolCard(actions, subject));
  } else if (subject?.type === "state") {
    cardPlace.replaceChildren(stateCard(actions, subject));
  } else if (run && nowIn(run).states.length === 1) {
    const { states, position } = nowIn(run);
    cardPlace.replaceChildren(stateCard(actions, states[0], run.machine.symbolNamed.get(run.letters[position])));
  } else {
    cardPlace.replaceChildren(reader.searching ? "" : helpCard());
  }
}

function show() {
  showPicture();
  showCard();
}

function helpCard() {
  const keys = [["Tab", "keyTab"], ["↵", "keyEnter"], ["Esc", "keyEscape"], ["+ − 0", "keyZoom"], ["← ↑ ↓ →", "keyPan"], ["/", "search"]];
  const entry = ([names, meaning]) => [make("dt", {}, names.split(" ").map((name) => make("kbd", {}, name))), make("dd", {}, say(meaning))];
  return make("div", { class: "card help" }, make("p", {}, say("help")), make("dl", {}, keys.flatMap(entry)));
}

// ---- States ----

function keep(subject) {
  Object.assign(reader, { kept: subject, pointed: null });
  show();
}

function point(subject) {
  if (subject !== reader.pointed) {
    reader.pointed = subject;
    show();
  }
}

function subjectAt(target) {
  const group = classOf(target.closest(".cell"));
  return stateDrawnBy.get(target.closest(".state")) ?? (group ? { group } : null);
}

// The card is about to be replaced, so the focus goes to the new one.
function focusCard() {
  const card = cardPlace.firstElementChild;
  card.tabIndex = -1;
  card.focus({ preventScroll: true });
}

function visit(state) {
  keep(state);
  if (state.element) state.machine.viewport.approach(state.element);
  focusCard();
}

function letGo() {
  const { kept } = reader;
  const inCard = cardPlace.contains(document.activeElement);
  if (inCard) (kept?.element ?? searchField).focus();
  keep(null);
}

function listenToPictures(main) {
  for (const [element, state] of stateDrawnBy) {
    element.setAttribute("tabindex", "0");
    element.setAttribute("role", "button");
    element.setAttribute("aria-label", state.shown);
  }
  // The plain page's own lighting of classes gives way to this.
  main.addEventListener("pointerover", (event) => event.stopPropagation());
  // On a move only: a picture that shifts under a resting pointer must not take over.
  main.addEventListener("pointermove", (event) => event.pointerType !== "touch" && point(subjectAt(event.target)));
  main.addEventListener("pointerleave", () => point(null));
  main.addEventListener("click", (event) => {
    const subject = subjectAt(event.target);
    if (!event.target.closest("button")) keep(subject === reader.kept ? null : subject);
  });
  main.addEventListener("focusin", ({ target }) => {
    const state = stateDrawnBy.get(target);
    if (state && target.matches(":focus-visible")) state.machine.viewport.reveal(target);
    if (state) point(state);
  });
  main.addEventListener("focusout", () => point(null));
  main.addEventListener("keydown", (event) => {
    if (stateDrawnBy.has(event.target) && (event.key === "Enter" || event.key === " ")) {
      event.preventDefault();
      keep(stateDrawnBy.get(event.target));
      focusCard();
    }
  });
}

// ---- Searching ----

// Compatibility forms make q₀ the same as q0.
const folded = (text) => text.normalize("NFKC").toLowerCase();

function search() {
  const wanted = folded(searchField.value.trim());
  const spellings = (item) => [item.name, item.shown].map(folded);
  const all = machines.flatMap((machine) => [...statesOf(machine), ...machine.symbols, ...machine.outputs].map((item) => ({ machine, item })));
  const exact = (find) => spellings(find.item).includes(wanted);
  reader.finds = wanted ? all.filter(({ item }) => spellings(item).some((text) => text.includes(wanted))) : [];
  reader.finds.sort((a, b) => exact(b) - exact(a));
  reader.searching = wanted !== "";
  findsPlace.replaceChildren(...(wanted ? [findsCard(actions, reader.finds)] : []));
  findsPlace.scrollTop = 0;
  status.textContent = wanted ? say("found", reader.finds.length) : "";
  pause();
  keep(null);
}

function choose(find) {
  if (find.item.type === "state") {
    visit(find.item);
  } else {
    keep(find);
    focusCard();
  }
}

// The field and its finds are one list for the arrow keys.
function onSearchKey(event) {
  const stops = [searchField, ...findsPlace.querySelectorAll("button")];
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  } else if (event.key === "Enter" && event.target === searchField && reader.finds.length > 0) {
    choose(reader.finds[0]);
  }
}

// ---- Running ----

function showStep(step) {
  reader.step = Math.max(0, Math.min(lastStep(), step));
  reader.searching = false;
  previous.setAttribute("aria-disabled", reader.step === 0);
  next.setAttribute("aria-disabled", reader.step === lastStep());
  strips.replaceChildren(...reader.runs.map((run) => runStrip(actions, run, stepIn(run))));
  for (const tape of strips.querySelectorAll(".tape")) {
    const cell = tape.querySelector(".current");
    tape.scrollLeft = cell.offsetLeft + (cell.offsetWidth - tape.clientWidth) / 2;
  }
  keep(null);
  for (const run of reader.runs) {
    const element = nowIn(run).states.find((state) => state.element)?.element;
    if (element) run.machine.viewport.reveal(element);
  }
  const describe = (run) => (reader.step === lastStep() ? verdictText(run) : statesText(nowIn(run).states));
  status.textContent = reader.runs.map(describe).join("; ");
}

function goTo(step) {
  pause();
  showStep(step);
}

const typedWord = () => readWord(alphabet, wordField.value);

// An empty field is no word while one types, and the empty word when one asks for a run.
function runTyped(evenIfEmpty) {
  reader.runs = wordField.value || evenIfEmpty ? runnable.map((machine) => runWord(machine, typedWord())) : [];
  goTo(Infinity);
}

function pause() {
  clearInterval(reader.timer);
  reader.timer = null;
  setIcon(play, "play", say("play"));
}

function resume() {
  if (reader.runs.length === 0) runTyped(true);
  goTo(reader.step < lastStep() ? reader.step : 0);
  if (lastStep() === 0) return;
  setIcon(play, "pause", say("pause"));
  reader.timer = setInterval(() => {
    showStep(reader.step + 1);
    if (reader.step === lastStep()) pause();
  }, MILLISECONDS_PER_STEP);
}

function onWordKey(event) {
  const action = { Enter: resume, ArrowUp: () => goTo(reader.step - 1), ArrowDown: () => goTo(reader.step + 1) }[event.key];
  if (action && !event.isComposing) {
    event.preventDefault();
    action();
  }
}

// A key for each input, since those of a protocol are long to type.
function keypad() {
  const append = (name) => {
    wordField.value = spellWord(alphabet, [...typedWord(), name]);
    wordField.scrollLeft = wordField.scrollWidth;
    runTyped(false);
  };
  const shown = (name) => runnable.map((machine) => machine.symbolNamed.get(name)).find(Boolean).shown;
  const keys = [...alphabet].map((name) => make("button", { click: () => append(name) }, shown(name)));
  return make("div", { class: "keypad" }, make("h2", {}, say("addInput")), make("div", {}, keys));
}

// ---- The page ----

function onPageKey(event) {
  if (event.key === "/" && !event.target.matches("input") && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    searchField.focus();
    searchField.select();
  } else if (event.key === "Escape" && (reader.kept || reader.pointed)) {
    letGo();
  } else if (event.key === "Escape") {
    const emptied = reader.searching || event.target === searchField ? searchField : wordField;
    if (findsPlace.contains(event.target)) searchField.focus();
    emptied.value = "";
    emptied.dispatchEvent(new Event("input"));
  }
}

function start() {
  const main = page.querySelector("main");
  const labelled = (input, ...more) => make("div", { class: "field" }, make("label", { for: input.id }, say(input.id)), input, more);
  const hasKeypad = alphabet.size > 0 && alphabet.size <= MOST_KEYS;
  main.before(make("div", { class: "toolbar" }, runnable.length > 0 && labelled(wordField, previous, play, next), labelled(searchField)), strips);
  main.after(findsPlace, cardPlace, hasKeypad ? keypad() : "", status);
  main.removeAttribute("aria-live");
  main.classList.remove("arranged");
  main.classList.toggle("alone", main.querySelectorAll(".panels > *").length === 1);
  page.classList.add("exploring");
  listenToPictures(main);
  for (const machine of machines) machine.viewport = new Viewport(machine.svg);
  wordField.addEventListener("input", () => runTyped(false));
  wordField.addEventListener("keydown", onWordKey);
  searchField.addEventListener("input", search);
  searchField.addEventListener("keydown", onSearchKey);
  findsPlace.addEventListener("keydown", onSearchKey);
  (page.matches("body > * > *") ? document : page).addEventListener("keydown", onPageKey);
  showStep(0);
}

start();
