// What the other scripts of the page to explore share: its data, its phrases, and making elements.

// A notebook may hold several, of which each copy of this script takes one.
const page = document.querySelector(".nerode-page > .page:not(.exploring):has(> #explore-data)");
const DATA = JSON.parse(page.querySelector("#explore-data").textContent);

const say = (key, ...parts) => DATA.phrases[key].replace(/\{(\d)\}/g, (_, index) => parts[index]);

// Strings among the children become text, never markup. An attribute that is a function is a listener.
function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value) element.setAttribute(name, value);
  }
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

const ICONS = {
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4",
  previous: "M12.5 4.5 7 10l5.5 5.5",
  next: "M7.5 4.5 13 10l-5.5 5.5",
  play: "M6.5 4v12l9.5-6z",
  pause: "M7 4.5v11M13 4.5v11",
};

function setIcon(button, icon, label) {
  button.innerHTML = `<svg viewBox="0 0 20 20" aria-hidden="true"><path d="${ICONS[icon]}"/></svg>`;
  button.title = label;
  button.setAttribute("aria-label", label);
  button.dataset.icon = icon;
  return button;
}

const iconButton = (icon, label, click) => setIcon(make("button", { class: "icon", click }), icon, label);

// One diagram's data, with objects in place of numbers, and tied to the elements that draw it.
function machineOf(data, svg) {
  const named = (type) => ([name, shown]) => ({ type, name, shown, moves: [] });
  const machine = { kind: data.kind, heading: data.heading, epsilon: data.epsilon, svg, edges: [] };
  machine.symbols = data.symbols.map(named("input"));
  machine.outputs = data.outputs.map(named("output"));
  machine.symbolNamed = new Map(machine.symbols.map((symbol) => [symbol.name, symbol]));
  const nodes = new Map([...svg.querySelectorAll("[data-node]")].map((element) => [+element.dataset.node, element]));
  machine.states = data.states.map((state, number) => ({
    ...state,
    type: "state",
    number,
    machine,
    output: machine.outputs[state.output],
    element: nodes.get(state.node),
    isStub: nodes.get(state.node)?.matches(".stub"),
    leaving: [],
    entering: [],
    related: [],
  }));
  for (const [from, to, ...ends] of data.edges) {
    const stubs = ends.map((node) => nodes.get(node)).filter((element) => element?.matches(".stub"));
    machine.edges.push({ from: machine.states[from], to: machine.states[to], elements: [], stubs });
  }
  for (const element of svg.querySelectorAll("[data-edge]")) machine.edges[element.dataset.edge].elements.push(element);
  const between = new Map(machine.edges.map((edge) => [`${edge.from?.number} ${edge.to?.number}`, edge]));
  for (const [from, symbol, to, output, edge] of data.moves) {
    const move = {
      from: machine.states[from],
      symbol: machine.symbols[symbol] ?? null,
      to: machine.states[to],
      output: machine.outputs[output],
      edge: machine.edges[edge] ?? between.get(`${from} ${to}`),
    };
    for (const list of [move.from.leaving, move.to.entering, move.symbol?.moves, move.output?.moves]) list?.push(move);
  }
  return machine;
}

function loadMachines() {
  const svgs = [...page.querySelectorAll("main .panel.diagram")].map((panel) => panel.ownerSVGElement);
  const machines = DATA.diagrams.map((data, index) => machineOf(data, svgs[index]));
  const headings = machines.map((machine) => machine.heading);
  machines.forEach((machine, index) => {
    const isShared = headings.filter((heading) => heading === machine.heading).length > 1;
    machine.heading = machines.length > 1 && (isShared ? `${machine.heading} ${index + 1}` : machine.heading);
  });
  DATA.diagrams.forEach(({ source, origin }, index) => {
    origin?.forEach((members, number) => {
      const state = machines[index].states[number];
      state.related = members.map((member) => machines[source].states[member]);
      for (const member of state.related) member.related.push(state);
    });
  });
  return machines;
}

const symbolText = (machine, symbol) => symbol?.shown ?? machine.epsilon;

function statesText(states) {
  const member = ({ shown }) => (blotted(shown).includes(",") ? `[${shown}]` : shown);
  return states.length === 1 ? states[0].shown : `{${states.map(member).join(", ")}}`;
}
