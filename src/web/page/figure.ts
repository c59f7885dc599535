// Shows what the library has written. It escapes all text, so its output can stand in the page.
import { box, make } from "./elements";

const MOST_ENLARGEMENT = 1.25;
const LEAST_SCALE = 0.62;
const PIXELS_PER_POINT = 4 / 3;

const stage = box("stage");

new ResizeObserver(() => {
  stage.style.setProperty("--stage-height", `${stage.clientHeight}px`);
}).observe(stage);

export function parsePicture(svg: string): SVGSVGElement {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  if (!(root instanceof SVGSVGElement)) throw new Error("The picture is no SVG.");
  return root;
}

export function sizeOf(picture: SVGSVGElement): [width: number, height: number] {
  const side = (name: string): number => PIXELS_PER_POINT * parseFloat(picture.getAttribute(name) ?? "0");
  return [side("width"), side("height")];
}

// It grows and shrinks with its room, and scrolls once it would be too small to read.
export function showPicture(svg: string): SVGSVGElement {
  const picture = document.adoptNode(parsePicture(svg));
  const [width, height] = sizeOf(picture);
  picture.style.setProperty("--most", `${width * MOST_ENLARGEMENT}px`);
  picture.style.setProperty("--least", `${width * LEAST_SCALE}px`);
  picture.style.setProperty("--shape", String(width / height));
  stage.replaceChildren(picture);
  return picture;
}

// The stepper of `nerode --steps -o steps.html`, which can stand within another page.
export function showSteps(html: string, staysAtStep: boolean): void {
  const step = stage.querySelector<HTMLInputElement>("nav input")?.value;
  const parsed = new DOMParser().parseFromString(html, "text/html");
  const scripts = [...parsed.scripts].map((script) => `{${script.text}}`);
  for (const script of [...parsed.scripts]) script.remove();
  stage.replaceChildren(...parsed.querySelectorAll("style, .nerode-page"), make("script", { text: scripts.join("") }));
  const slider = stage.querySelector<HTMLInputElement>("nav input");
  if (slider && step && staysAtStep) {
    slider.value = step;
    slider.dispatchEvent(new Event("input"));
  }
}
