// What stands out in the pictures. Elements get a `data-mark`, and the style sheet dims the others.

let marked = [];

function clearMarks() {
  for (const element of marked) element.removeAttribute("data-mark");
  marked = [];
}

// Of several marks for one element, the last counts. Its picture is marked too.
function mark(element, name) {
  if (!element) return;
  element.dataset.mark = name;
  marked.push(element);
  dim(element.ownerSVGElement);
}

function dim(svg, name = "dimmed") {
  if (svg.dataset.mark) return;
  svg.dataset.mark = name;
  marked.push(svg);
}

function markEdge(edge, name) {
  for (const element of edge?.elements ?? []) mark(element, name);
  for (const element of [...(edge?.stubs ?? []), edge?.from?.element, edge?.to?.element]) {
    if (!element?.dataset.mark) mark(element, "near");
  }
}

const classOf = (element) => [...(element?.classList ?? [])].find((name) => name.startsWith("class-"));

function lightClass(name) {
  for (const element of page.querySelectorAll(`main :is(.state, .cell).${name}`)) mark(element, "alike");
}

function lightState(state) {
  dim(state.machine.svg);
  for (const edge of state.machine.edges) {
    if (edge.to === state) markEdge(edge, "entering");
    if (edge.from === state) markEdge(edge, "leaving");
  }
  if (classOf(state.element)) lightClass(classOf(state.element));
  for (const other of state.related) mark(other.element, "alike");
  mark(state.element, "chosen");
}

// The states that give an output of a Moore machine.
const statesGiving = (machine, output) => machine.states.filter((state) => state.output === output);

function lightFinds(machines, finds) {
  for (const machine of machines) dim(machine.svg);
  for (const { machine, item } of finds) {
    for (const move of item.moves ?? []) markEdge(move.edge, "leaving");
    for (const state of item.type === "state" ? [item] : statesGiving(machine, item)) mark(state.element, "chosen");
  }
}

function lightRun(run, index) {
  const steps = run.steps.slice(0, index + 1);
  dim(run.machine.svg, "running");
  for (const step of steps) {
    for (const move of step.moves) markEdge(move.edge, "trail");
    for (const state of step.states) mark(state.element, "near");
  }
  for (const move of steps.at(-1).moves) markEdge(move.edge, "taken");
  for (const state of steps.at(-1).states) mark(state.element, "current");
}
