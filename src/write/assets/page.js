// Pointing at a state or a cell lights its class, or else its namesakes, in every panel.
/** @param {HTMLElement} page @param {Element} target */
function light(page, target) {
  for (const element of page.querySelectorAll(".lit")) element.classList.remove("lit");
  const pointed = target.closest(".state, .cell");
  if (!pointed) return;
  const nameOf = (element) => element.querySelector("title")?.textContent;
  const group = [...pointed.classList].find((name) => name.startsWith("class-"));
  for (const element of pointed.closest("section").querySelectorAll(".state, .cell")) {
    const alike = group
      ? element.classList.contains(group)
      : nameOf(pointed) !== undefined && nameOf(element) === nameOf(pointed);
    if (alike) element.classList.add("lit");
  }
}

// A step that had to shrink to fit the window is shown at its own size on a click, and scrolls.
/** @param {HTMLElement} main */
function offerEnlarging(main) {
  const across = Number(main.style.getPropertyValue("--across"));
  main.addEventListener("pointerover", (event) => {
    const step = event.target.closest("section");
    main.classList.toggle("shrunken", step?.offsetWidth < 0.9 * across);
  });
  main.addEventListener("click", (event) => {
    const step = event.target.closest("section");
    if (!step || !main.matches(".shrunken, .enlarged")) return;
    const before = step.getBoundingClientRect();
    main.classList.toggle("enlarged");
    const after = step.getBoundingClientRect();
    main.scrollBy(
      after.left + ((event.clientX - before.left) * after.width) / before.width - event.clientX,
      after.top + ((event.clientY - before.top) * after.height) / before.height - event.clientY,
    );
    main.classList.toggle("shrunken", after.width < before.width);
  });
}

// Where the panels stand one below another, they and the text shrink until the whole step shows.
/** @param {HTMLElement} main @param {HTMLElement} step */
function fitToWindow(main, step) {
  const PIXELS_PER_UNIT = { most: 4 / 3, least: 0.6 };
  const SMALLEST_TEXT = 0.75;
  for (let scale = PIXELS_PER_UNIT.most; scale >= PIXELS_PER_UNIT.least; scale *= 0.96) {
    step.style.setProperty("--scale", `${scale}px`);
    step.style.fontSize = `${Math.max(SMALLEST_TEXT, Math.min(1, scale))}em`;
    if (main.scrollHeight <= main.clientHeight) return;
  }
}

// In a notebook the address and the keys are the notebook's.
/** @param {HTMLElement} page @param {HTMLElement} nav @param {HTMLElement} main */
function startStepping(page, nav, main) {
  const standsAlone = page.matches("body > * > *");
  const steps = [...main.querySelectorAll("section")];
  const [previous, play, next] = nav.querySelectorAll("button");
  const slider = nav.querySelector("input");
  let current = 0;
  let timer = null;

  function show(index) {
    current = Math.max(0, Math.min(steps.length - 1, index));
    steps.forEach((step, i) => step.classList.toggle("current", i === current));
    previous.disabled = current === 0;
    next.disabled = current === steps.length - 1;
    slider.value = current + 1;
    nav.querySelector("output").textContent = `${current + 1} / ${steps.length}`;
    fitToWindow(main, steps[current]);
    main.scrollTo(0, 0);
  }

  function visit(index) {
    show(index);
    try {
      if (standsAlone) history.replaceState(null, "", `#${steps[current].id}`);
    } catch {
      // A sandboxed frame may not change its address; stepping works without.
    }
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    play.textContent = play.dataset.play;
  }

  function resume() {
    if (next.disabled) visit(0);
    play.textContent = play.dataset.pause;
    timer = setInterval(() => {
      visit(current + 1);
      if (next.disabled) pause();
    }, 2500);
  }

  function go(index) {
    pause();
    visit(index);
  }

  const followLink = () => show(steps.findIndex((step) => standsAlone && `#${step.id}` === location.hash));
  previous.addEventListener("click", () => go(current - 1));
  next.addEventListener("click", () => go(current + 1));
  play.addEventListener("click", () => (timer === null ? resume() : pause()));
  slider.addEventListener("input", () => go(slider.valueAsNumber - 1));
  if (standsAlone) window.addEventListener("hashchange", followLink);
  new ResizeObserver(() => fitToWindow(main, steps[current])).observe(nav);
  (standsAlone ? document : page).addEventListener("keydown", (event) => {
    const targets = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: steps.length };
    if (!(event.key in targets) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(targets[event.key]);
  });
  page.classList.add("stepping");
  nav.hidden = false;
  followLink();
}

// Each copy of this script takes the pages that none has taken yet.
for (const page of document.querySelectorAll(".nerode-page > .page:not(.started)")) {
  const [nav, main] = ["nav", "main"].map((name) => page.querySelector(name));
  page.classList.add("started");
  page.addEventListener("pointerover", (event) => light(page, event.target));
  page.addEventListener("pointerleave", () => light(page, page));
  if (nav) {
    offerEnlarging(main);
    startStepping(page, nav, main);
  }
}
