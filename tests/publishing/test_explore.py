"""The page to explore, in Chromium, with a real mouse and keyboard."""
import itertools
import json
import random
import tempfile
import unicodedata

from browser import Browser
from workbench import COURSE, Workbench

KEY_CODES = {"Tab": 9, "Enter": 13, "Escape": 27}
SHIFT = 8
TURNSTILE = "state,coin,push\n>locked,open/thanks,locked/alarm\nopen,open/refund,locked/pass\nbroken,broken/refund,\n"
ODD_NAMES = ["</script><script>window.hacked=1</script>", "<img src=x onerror=window.hacked=1>", "<!--", "__proto__", "a&amp;b", "{0}"]


def as_typed(text):
    """Subscripts become digits again."""
    return unicodedata.normalize("NFKC", text)


def automaton(kind, states, alphabet, transitions, **more):
    keys = ("from", "symbol", "to", "move" if kind == "2dfa" else "output")
    return json.dumps({"kind": kind, "states": states, "alphabet": alphabet, "initial": states[:1],
                       "transitions": [dict(zip(keys, move)) for move in transitions], **more})


def random_automaton(kind, seed, alphabet):
    """Partial, so that some runs get stuck."""
    chance = random.Random(seed)
    states = [f"q{n}" for n in range(4)]
    extras = {"mealy": [["x"], ["yes"], [""]], "2dfa": [["R"], ["R"], ["L"]]}.get(kind, [[]])
    symbols = alphabet + [None] * (kind == "enfa")
    counts = (0, 1, 1, 2) if kind == "enfa" else (0,) + (1,) * 9
    moves = [(state, symbol, target, *chance.choice(extras)) for state in states for symbol in symbols
             for target in chance.sample(states, chance.choice(counts[:2] if symbol is None else counts))]
    more = {"outputs": {state: chance.choice("01") for state in states}} if kind == "moore" else {}
    if kind == "enfa":
        more["initial"] = states[:1 + seed % 2]
    accepts = kind not in ("mealy", "moore") or seed % 2
    return automaton(kind, states, alphabet, moves, accepting=chance.sample(states, 2) if accepts else [], **more)


class Explore(Workbench):
    @classmethod
    def setUpClass(cls):
        profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(profile.cleanup)
        cls.browser = Browser(profile.name)
        cls.addClassCleanup(cls.browser.close)
        cls.browser.call("Runtime.enable")

    def setUp(self):
        super().setUp()
        self.serial = itertools.count()
        self.resize(1280, 800)

    def tearDown(self):
        self.assertEqual(self.browser.seen("Runtime.exceptionThrown"), [])

    def resize(self, width, height):
        self.browser.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1, mobile=width < 500)

    def open(self, *arguments):
        self.assertEqual(self.browser.seen("Runtime.exceptionThrown"), [])
        page = self.folder / f"page-{next(self.serial)}.html"
        self.nerode(*arguments, "-o", page)
        self.browser.open(page.as_uri())

    def open_turnstile(self, *options):
        self.open("draw", self.write("turnstile.csv", TURNSTILE), *options)

    def each(self, selector, expression="element.textContent"):
        return self.browser.value(f"[...document.querySelectorAll({json.dumps(selector)})].map((element) => {expression})")

    def states(self, selector):
        return [as_typed(name) for name in self.each(f".state{selector}", "element.ariaLabel")]

    def visible_labels(self):
        return sorted(label for label in self.each(".edge", "getComputedStyle(element).strokeOpacity === '1' && element.textContent.trim()") if label)

    def row(self):
        return self.each("aside tbody tr", "[...element.cells].map((cell) => cell.textContent)")

    def press(self, *keys, modifiers=0):
        for key in keys:
            text = "\r" if key == "Enter" else key if len(key) == 1 else ""
            details = {"key": key, "windowsVirtualKeyCode": KEY_CODES.get(key, 0), "modifiers": modifiers}
            self.browser.call("Input.dispatchKeyEvent", type="keyDown" if text else "rawKeyDown", text=text, **details)
            self.browser.call("Input.dispatchKeyEvent", type="keyUp", **details)

    def tab_to(self, label):
        for _ in range(30):
            self.press("Tab")
            if self.focused() == label:
                return
        self.fail(f"Tab never reaches {label}")

    def focused(self):
        return self.browser.value("document.activeElement.ariaLabel ?? (document.activeElement.id || document.activeElement.textContent)")

    def fill(self, field, text):
        self.browser.value(f"document.querySelector('#{field}').select()")
        self.browser.call("Input.insertText", text=text)

    def box_of(self, state):
        return self.each(f'.state[aria-label="{state}"] > :is(circle, rect)', "element.getBoundingClientRect().toJSON()")[0]

    def assert_runs_agree(self, file, words):
        """The verdict in words and the last states, against those of `nerode run`."""
        lines = self.nerode("run", "-q", file, "--", *words).splitlines()
        runs = json.loads(self.nerode("run", "-q", "-T", "json", file, "--", *words))["runs"]
        self.open("draw", file)
        shown = self.browser.value(f"""{json.dumps(words)}.map((word) => {{
            Object.assign(document.querySelector('#word'), {{ value: word }}).dispatchEvent(new Event('input'));
            return [document.querySelector('.verdict output').textContent,
                    [...document.querySelectorAll('.state[data-mark=current] title')].map((name) => name.textContent)];
        }})""")
        self.assertEqual(len(shown), len(lines))
        for word, line, run, (verdict, states) in zip(words, lines, runs, shown):
            self.assertEqual((as_typed(verdict), states), (line.rsplit(": ", 1)[1], run["states"]), f"{word!r} on {self.read(file)}")
        return {(run["end"], run["accepted"]) for run in runs}

    def test_runs_agree_with_the_program_for_every_kind(self):
        words = ["ε", "abz"] + ["".join(word) for length in range(1, 6) for word in itertools.product("ab", repeat=length)]
        for kind in ("dfa", "enfa", "mealy", "moore", "2dfa"):
            ends = set()
            for seed in range(4):
                ends |= self.assert_runs_agree(self.write("random.json", random_automaton(kind, seed, ["a", "b"])), words)
            self.assertLessEqual({("finished", True), ("finished", False), ("stuck", False)}, ends, kind)
        self.assertLessEqual({("loop", False), ("fell off", False)}, ends)

    def test_words_of_long_symbols_are_read_as_the_program_reads_them(self):
        alphabet = ["go", "go on", "f(x, y)", "it's", "é"]
        moves = [("p", symbol, "p", f"out{n}") for n, symbol in enumerate(alphabet)]
        file = self.write("long.json", automaton("mealy", ["p"], alphabet, moves))
        self.assert_runs_agree(file, ["go", "go go", " go,go , go ", "go on", "go on, go", "go 'go on' go", 'go "go"', "f(x, y) go",
                                      "it's go it's", "go e\u0301", "go on go", "'it\\x27s' go", "λ"])
        self.fill("word", "ε")
        for key in (2, 1, 3, 4, 5):
            self.browser.click(f".keypad button:nth-child({key})")
        self.assertEqual(self.each(".verdict output"), ["out1 out0 out2 out3 out4"])

    def test_a_choice_in_a_transducer_gives_no_output(self):
        self.open("draw", self.write("choice.json", automaton("mealy", ["p", "q"], ["a"], [("p", "a", "p", "0"), ("p", "a", "q", "1")])))
        self.fill("word", "a")
        self.assertEqual(self.each(".verdict output"), ["no single output: the machine has a choice in state p"])
        self.assertEqual(self.row(), [["a", "0", "p"], ["a", "1", "q"]])

    def test_a_run_can_be_stepped_and_watched(self):
        self.open_turnstile()
        self.tab_to("word")
        self.press(*"coin coin push")
        self.assertEqual(self.each(".verdict output"), ["thanks refund pass"])
        for key, state, taken in (("ArrowUp", "open", "coin / refund"), ("ArrowUp", "open", "coin / thanks"), ("ArrowUp", "locked", None),
                                  ("ArrowDown", "open", "coin / thanks")):
            self.press(key)
            self.assertEqual(self.states("[data-mark=current]"), [state])
            self.assertEqual(self.each(".edge[data-mark=taken] text"), [taken] if taken else [])
        self.press("ArrowDown", "ArrowDown", "Enter")
        watched = self.browser.value("""new Promise((done) => {
            const seen = [];
            const look = () => seen.push(document.querySelector('.state[data-mark=current]').ariaLabel) === 4 && done(seen);
            new MutationObserver(look).observe(document.querySelector('.runs'), { childList: true });
            look();
        })""")
        self.assertEqual(watched, ["locked", "open", "open", "locked"])

    def test_pointing_at_a_state_shows_only_its_edges_and_its_row(self):
        self.open_turnstile()
        everything = self.visible_labels()
        self.browser.point_at("[aria-label=locked] text")
        self.assertEqual(self.visible_labels(), ["coin / thanks", "push / alarm", "push / pass"])
        self.assertEqual(self.row(), [["coin", "thanks", "open"], ["push", "alarm", "locked"]])
        self.browser.point_at("#search")
        self.assertEqual((self.visible_labels(), self.row()), (everything, []))
        self.browser.click("[aria-label=broken] text")
        self.browser.point_at("#search")
        self.assertEqual(self.row(), [["coin", "refund", "broken"], ["push", "", "–"]])

    def test_the_keyboard_reaches_a_state_and_follows_its_moves(self):
        self.open_turnstile()
        self.tab_to("open")
        self.assertEqual(self.visible_labels(), ["coin / refund", "coin / thanks", "push / pass"])
        self.press("Enter")
        self.tab_to("locked")
        self.assertEqual(self.browser.value("document.activeElement.tagName"), "BUTTON")
        self.press("Enter")
        self.assertEqual((self.states("[data-mark=chosen]"), self.each(".state-card h2")), (["locked"], ["locked"]))
        self.press("Escape")
        self.assertEqual((self.focused(), self.states("[data-mark]")), ("locked", []))
        self.press("Tab", modifiers=SHIFT)
        self.assertEqual(self.focused(), "Show the whole diagram")

    def test_search_finds_states_inputs_and_outputs(self):
        self.open_turnstile()
        self.press("/", *"P")
        self.assertEqual(self.each(".finds button"), ["openstate", "pushinput", "passoutput"])
        self.fill("search", "refund")
        self.assertEqual(self.visible_labels(), ["coin / refund"] * 2)
        self.press("Enter")
        self.assertEqual(self.row(), [["open", "coin", "open"], ["broken", "coin", "broken"]])
        self.fill("search", "brok")
        self.press("ArrowDown", "Enter")
        self.assertEqual(self.states("[data-mark=chosen]"), ["broken"])
        self.fill("search", "zzz")
        self.assertIn("No state, input or output", self.each(".finds")[0])
        self.press("Escape")
        self.assertEqual(self.each("[data-mark], .finds > *"), [])

    def test_search_brings_a_far_state_near(self):
        states = [f"q{n}" for n in range(400)]
        self.open("draw", self.write("ring.json", automaton("dfa", states, ["a"], zip(states, "a" * 400, states[1:]))))
        far = self.box_of("q₃₇₇")
        self.fill("search", "q377")
        self.press("Enter")
        near = self.box_of("q₃₇₇")
        self.assertGreater(near["width"], max(30, 2 * far["width"]))
        self.assertTrue(0 < near["x"] < 900 and 60 < near["y"] < 780, near)

    def test_the_picture_pans_and_zooms_by_mouse_and_by_keyboard(self):
        self.open_turnstile()
        first = self.box_of("open")
        place = self.browser.point_at("[aria-label=open] > :is(circle, rect)")
        self.browser.call("Input.dispatchMouseEvent", type="mouseWheel", deltaX=0, deltaY=-300, **place)
        self.browser.value("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
        zoomed = self.box_of("open")
        self.assertAlmostEqual(zoomed["width"] / first["width"], 2, delta=0.1)
        self.assertAlmostEqual(zoomed["x"] + zoomed["width"] / 2, place["x"], delta=2)
        there = {"x": place["x"] + 40, "y": place["y"] + 10}
        for kind, where in (("mousePressed", place), ("mouseMoved", there), ("mouseReleased", there)):
            self.browser.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **where)
        self.browser.point_at("#search")
        self.assertAlmostEqual(self.box_of("open")["x"], zoomed["x"] + 40, delta=3)
        self.assertEqual(self.states("[data-mark]"), [], "a drag chooses nothing")
        self.press("0")
        self.assertEqual(self.box_of("open"), first)
        self.press("ArrowLeft")
        self.assertAlmostEqual(self.box_of("open")["x"], first["x"] + 60, delta=1)
        self.press("+")
        self.assertGreater(self.box_of("open")["width"], 1.3 * first["width"])

    def test_a_class_lights_on_both_sides(self):
        self.open("minimize", COURSE / "eight-states.dot", "--explain")
        lit = ":is([data-mark=chosen], [data-mark=alike])"
        for clicked, members in (("q₄", ["q0", "q4", "q0, q4"]), ("q₁, q₇", ["q1", "q7", "q1, q7"])):
            self.browser.click(f'[aria-label="{clicked}"] text')
            self.browser.point_at("#search")
            self.assertCountEqual(self.states(lit), members)
        self.fill("word", "01")
        self.assertEqual(self.each(".verdict output"), ["accepted"] * 2)

    def test_a_subset_lights_its_members(self):
        self.open("determinize", self.write("nfa.csv", 'state,a\n>p,"{q,r}"\nq,\n*r,\n'), "--explain")
        self.browser.click('[aria-label*="q"][aria-label*="r"] text')
        self.assertEqual(self.states("[data-mark=alike]"), ["q", "r"])

    def test_an_abridged_picture_still_has_whole_rows_and_runs(self):
        for options in (["--brief"], ["--focus=open", "--depth=0"]):
            self.open_turnstile(*options)
            self.fill("word", "push coin push")
            self.assertEqual(self.each(".verdict output"), ["alarm thanks pass"])
            self.assertEqual(self.row(), [["coin", "thanks", "open"], ["push", "alarm", "locked"]])
            self.assertEqual(self.each(".edge[data-mark=taken] text"), ["push / pass"])

    def test_a_diagram_that_is_no_automaton_takes_no_word(self):
        self.open("diff", self.write("a.csv", "state,a\n>p,q\n*q,p\n"), self.write("b.csv", "state,a\n>p,q\n*q,q\n"))
        self.assertEqual(self.each("#word"), [])
        self.browser.click(".state.accepting text")
        self.assertCountEqual(self.row(), [["a", "p"], ["a", "q"]])
        self.assertEqual((self.each("tr.first td"), self.each("tr.second td")), (["p"], ["q"]))

    def test_names_stay_text(self):
        moves = [(name, name, after, name) for name, after in zip(ODD_NAMES, ODD_NAMES[1:] + ODD_NAMES)]
        self.open("draw", self.write("odd.json", automaton("mealy", ODD_NAMES, ODD_NAMES, moves)))
        for name in ODD_NAMES:
            self.fill("search", name)
            self.press("Enter")
            self.assertEqual([as_typed(text) for text in self.each(".state-card h2")], [name])
            self.assertIn([name, name], [line[:2] for line in self.row()])
        for key in range(len(ODD_NAMES)):
            self.each(f".keypad button:nth-child({key + 1})", "element.click()")
        self.assertEqual(self.each(".verdict output"), [" · ".join(ODD_NAMES)])
        self.assertEqual((self.browser.value("window.hacked"), self.each("img")), (None, []))

    def test_it_is_one_file_and_without_scripts_or_on_paper_it_is_the_picture(self):
        shown = "element.checkVisibility()"
        self.open_turnstile()
        self.assertEqual(len(self.browser.seen("Network.requestWillBeSent")), 1)
        self.addCleanup(self.browser.call, "Emulation.setEmulatedMedia", media="")
        self.browser.call("Emulation.setEmulatedMedia", media="print")
        self.assertEqual((self.each(".state", shown), set(self.each("input, button", shown))), ([True] * 3, {False}))
        self.browser.call("Emulation.setEmulatedMedia", media="screen")
        self.addCleanup(self.browser.call, "Emulation.setScriptExecutionDisabled", value=False)
        self.browser.call("Emulation.setScriptExecutionDisabled", value=True)
        self.open_turnstile()
        self.assertEqual((self.each(".state", shown), self.each("input, button")), ([True] * 3, []))

    def test_it_speaks_spanish_and_fits_a_phone(self):
        self.resize(360, 740)
        self.open("draw", COURSE / "ends-in-abb.dot", "--lang=es")
        self.fill("word", "ab" * 40 + "b")
        self.assertEqual(self.each("label, .verdict output"), ["Palabra", "Buscar", "aceptada"])
        self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), 360)
