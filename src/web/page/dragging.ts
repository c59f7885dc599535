// Moving the states of the input, by pointer or by arrow keys.
import type { Move, Place } from "./protocol";

const LEAST_DRAG = 4;
const KEY_STEP = 24;
const ARROWS: Record<string, Place> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

// It is told which state has moved.
export type OnMove = (move: Move, index: number) => void;

function centreOf(state: SVGGElement): Place {
  const { x, y, width, height } = (state.querySelector<SVGGraphicsElement>("circle, rect, polygon[stroke]") ?? state).getBBox();
  return [x + width / 2, y + height / 2];
}

// Those of the first diagram, in their order, if it shows just the input. Under `draw` it does, by whatever labels.
export function statesOfInput(picture: SVGSVGElement, names: string[], isInput: boolean): SVGGElement[] {
  const states = [...(picture.querySelector(".panel.diagram")?.querySelectorAll<SVGGElement>(".state") ?? [])];
  const isNamed = (state: SVGGElement, index: number): boolean => isInput || state.querySelector("title")?.textContent === names[index];
  return states.length === names.length && states.every(isNamed) ? states : [];
}

function followPointer(state: SVGGElement, start: PointerEvent, drop: (shift: Place) => void): void {
  const scale = state.getScreenCTM()?.a ?? 1;
  const shiftAt = (event: PointerEvent): Place => [(event.x - start.x) / scale, (event.y - start.y) / scale];
  state.setPointerCapture(start.pointerId);
  state.onpointermove = (event): void => state.setAttribute("transform", `translate(${shiftAt(event).join(" ")})`);
  state.onpointerup = state.onpointercancel = (event): void => {
    state.onpointermove = state.onpointerup = state.onpointercancel = null;
    if (event.type === "pointerup" && Math.hypot(...shiftAt(event)) * scale >= LEAST_DRAG) drop(shiftAt(event));
    else state.removeAttribute("transform");
  };
}

export function allowDragging(states: SVGGElement[], onMove: OnMove): void {
  states[0]?.ownerSVGElement?.setAttribute("role", "group");
  states.forEach((state, index) => {
    const drop = ([right, down]: Place): void => {
      const before = states.map(centreOf);
      onMove({ before, after: before.map(([x, y], other) => (other === index ? [x + right, y + down] : [x, y])) }, index);
    };
    state.classList.add("movable");
    state.tabIndex = 0;
    state.onpointerdown = (event): void => {
      if (event.button === 0) followPointer(state, event, drop);
    };
    // Browsers heed touch-action only on the whole of an SVG, which must still scroll.
    state.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
    state.onkeydown = (event): void => {
      const way = ARROWS[event.key];
      if (way) {
        event.preventDefault();
        drop([way[0] * KEY_STEP, way[1] * KEY_STEP]);
      }
    };
  });
}
