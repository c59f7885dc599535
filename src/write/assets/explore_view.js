// Panning and zooming one diagram, by changing its viewBox.

const ZOOM_STEP = 1.4;
const LEAST_ZOOM = 0.5;
const MOST_PIXELS_PER_UNIT = 8;
const READABLE_PIXELS_PER_UNIT = 1;
const FAR_PIXELS_PER_UNIT = 0.55;
const MOST_NAME_TAGS = 100;
const PAN_PIXELS = 60;
const DRAG_PIXELS = 4;
const EDGE_PIXELS = 24;

const outlineOf = (node) => node.querySelector("circle, rect, polygon[stroke]") ?? node;

class Viewport {
  constructor(svg) {
    const { x, y, width, height } = svg.viewBox.baseVal;
    this.svg = svg;
    this.whole = { x, y, width, height };
    this.pointers = new Map();
    this.frame = svg.parentElement;
    this.frame.classList.add("viewport");
    this.frame.style.setProperty("--across", width);
    this.frame.style.setProperty("--down", height);
    this.frame.tabIndex = 0;
    this.frame.setAttribute("role", "group");
    this.frame.setAttribute("aria-label", say("picture"));
    this.frame.prepend(
      make("div", { class: "zoom" },
        iconButton("plus", say("zoomIn"), () => this.zoomBy(ZOOM_STEP)),
        iconButton("minus", say("zoomOut"), () => this.zoomBy(1 / ZOOM_STEP)),
        iconButton("fit", say("fit"), () => this.fit())),
    );
    svg.setAttribute("role", "group");
    this.prepareFarView();
    this.listen();
    this.fit();
  }

  // From far away the text of the picture is too small, so each state gets a tag of constant size,
  // and arrowheads grow from their tips.
  prepareFarView() {
    for (const head of this.svg.querySelectorAll(".edge polygon")) {
      head.style.transformOrigin = `${head.points[0].x}px ${head.points[0].y}px`;
    }
    const states = [...this.svg.querySelectorAll(".state")];
    const outlines = states.map((state) => outlineOf(state).getBBox());
    this.svg.classList.toggle("crowded", states.length > MOST_NAME_TAGS);
    states.forEach((state, index) => {
      const { x, y, width } = outlines[index];
      const tag = document.createElementNS(this.svg.namespaceURI, "text");
      for (const [name, value] of Object.entries({ class: "name-tag", x: x + width / 2, y, dy: "-0.35em" })) tag.setAttribute(name, value);
      tag.textContent = state.getAttribute("aria-label");
      state.append(tag);
      outlineOf(state).classList.add("outline");
    });
  }

  showDistance() {
    const far = this.pixelsPerUnit() < FAR_PIXELS_PER_UNIT;
    this.svg.classList.toggle("far", far);
    this.svg.style.setProperty("--units-per-pixel", far ? (1 / this.pixelsPerUnit()).toPrecision(2) : "");
  }

  listen() {
    new ResizeObserver(() => this.showDistance()).observe(this.frame);
    this.frame.addEventListener("keydown", (event) => this.onKey(event));
    this.frame.addEventListener("wheel", (event) => this.onWheel(event), { passive: false });
    this.frame.addEventListener("pointerdown", (event) => this.onPress(event));
    this.frame.addEventListener("pointermove", (event) => this.onMove(event));
    for (const type of ["pointerup", "pointercancel"]) {
      window.addEventListener(type, (event) => this.onRelease(event));
    }
    // The click that ends a drag chooses nothing.
    this.frame.addEventListener("click", (event) => this.dragged && event.detail > 0 && event.stopPropagation(), true);
    window.addEventListener("beforeprint", () => this.fit());
  }

  pixelsPerUnit() {
    return this.svg.getScreenCTM()?.a || 1; // there is none while the page is hidden
  }

  // `x` and `y` are the point in the middle, which stays inside the diagram.
  look(x, y, zoom) {
    const within = (value, start, length) => Math.max(start, Math.min(start + length, value));
    this.x = within(x, this.whole.x, this.whole.width);
    this.y = within(y, this.whole.y, this.whole.height);
    this.zoom = zoom;
    this.frame.classList.toggle("zoomed", zoom > 1);
    const [width, height] = [this.whole.width / zoom, this.whole.height / zoom];
    this.svg.setAttribute("viewBox", `${this.x - width / 2} ${this.y - height / 2} ${width} ${height}`);
    this.showDistance();
  }

  fit() {
    const { x, y, width, height } = this.whole;
    this.look(x + width / 2, y + height / 2, 1);
  }

  panBy(right, down) {
    this.look(this.x - right / this.pixelsPerUnit(), this.y - down / this.pixelsPerUnit(), this.zoom);
  }

  // What is at the point of the window `around` stays there.
  zoomBy(wanted, around) {
    const factor = Math.max(LEAST_ZOOM / this.zoom, Math.min(wanted, MOST_PIXELS_PER_UNIT / this.pixelsPerUnit()));
    const fixed = around ? new DOMPoint(around.x, around.y).matrixTransform(this.svg.getScreenCTM().inverse()) : this;
    this.look(fixed.x + (this.x - fixed.x) / factor, fixed.y + (this.y - fixed.y) / factor, this.zoom * factor);
  }

  // Moves only if the element is out of sight.
  reveal(element) {
    const frame = this.frame.getBoundingClientRect();
    const box = outlineOf(element).getBoundingClientRect();
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    const margin = this.zoom > 1 ? EDGE_PIXELS : 0;
    if (Math.min(x - frame.left, frame.right - x, y - frame.top, frame.bottom - y) < margin) {
      this.panBy(frame.x + frame.width / 2 - x, frame.y + frame.height / 2 - y);
    }
  }

  // Also comes near enough to read it.
  approach(element) {
    const factor = READABLE_PIXELS_PER_UNIT / this.pixelsPerUnit();
    if (factor > ZOOM_STEP) {
      const { x, y, width, height } = outlineOf(element).getBBox();
      this.look(x + width / 2, y + height / 2, this.zoom * factor);
    }
    this.reveal(element);
  }

  onKey(event) {
    const action = {
      ArrowLeft: () => this.panBy(PAN_PIXELS, 0),
      ArrowRight: () => this.panBy(-PAN_PIXELS, 0),
      ArrowUp: () => this.panBy(0, PAN_PIXELS),
      ArrowDown: () => this.panBy(0, -PAN_PIXELS),
      "+": () => this.zoomBy(ZOOM_STEP),
      "=": () => this.zoomBy(ZOOM_STEP),
      "-": () => this.zoomBy(1 / ZOOM_STEP),
      0: () => this.fit(),
    }[event.key];
    if (action && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  }

  // Where there is more to scroll to, the wheel scrolls. Ctrl, which a pinch on a touchpad sends, zooms.
  onWheel(event) {
    const PIXELS_TO_DOUBLE = 300;
    const PIXELS_PER_LINE = 30;
    const scrolls = [this.frame.closest("main"), document.documentElement].some((box) => box.scrollHeight > box.clientHeight + 1);
    if (scrolls && !event.ctrlKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    this.zoomBy(2 ** (-pixels / PIXELS_TO_DOUBLE), event);
  }

  onPress(event) {
    this.dragged = this.pointers.size > 0;
    if (event.button === 0 && !event.target.closest("button")) this.pointers.set(event.pointerId, event);
  }

  onMove(event) {
    const before = this.pointers.get(event.pointerId);
    const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
    if (!before || (!this.dragged && apart(before, event) < DRAG_PIXELS)) return;
    const other = [...this.pointers.values()].find((pointer) => pointer !== before);
    // While all of the diagram shows, one finger scrolls the page.
    if (event.pointerType === "touch" && !other && this.zoom <= 1) return;
    this.dragged = true;
    this.frame.setPointerCapture(event.pointerId);
    this.frame.classList.add("dragging");
    if (other) this.zoomBy(apart(event, other) / Math.max(1, apart(before, other)), other);
    else this.panBy(event.x - before.x, event.y - before.y);
    this.pointers.set(event.pointerId, event);
  }

  onRelease(event) {
    this.pointers.delete(event.pointerId);
    this.frame.classList.remove("dragging");
  }
}
