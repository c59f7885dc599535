"""nerode.html as a student uses it, with a real mouse and keyboard."""
import json
import os
import pathlib
import re
import shlex
import tempfile
import time
import urllib.parse

from browser import Browser
from firefox import Firefox
from workbench import COURSE, NERODE, TOP, Workbench

PAGE = pathlib.Path(os.environ["WEB"], "nerode.html")
TABLE = "state,a,b\n>p,q,p\n*q,r,p\n*r,q,p\n"
DOT = "// mine\ndigraph { start=x accept=y\n  x [label=Idle]\n  x -> y [label=a]; y -> z [label=b]; z -> x [label=c]\n}\n"
TIKZ = r"""\begin{tikzpicture}[scale=0.5]
  \node[state, initial] (p) {$a$}; \node[state, accepting] (q) [right of=p] {$b$};
  \path (p) edge node {1} (q);
\end{tikzpicture}
\begin{tikzpicture}[scale=0.5, node distance=3cm]
  \node[state, initial] (p) at (2,2) {$p$};
  \node[state, right of=p, accepting] (q) {$q$}; % mine
  \node[state] (r) [right of=q] {$r$};
  \path (p) edge node {a} (q) (q) edge node {b} (r);
\end{tikzpicture}
"""
SETTLED = "document.querySelector('#figure').ariaBusy === 'false'"


def link(**work):
    return f"{PAGE.as_uri()}#{urllib.parse.urlencode(work)}"


class Student(Workbench):
    kind = Browser

    @classmethod
    def setUpClass(cls):
        profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(profile.cleanup)
        cls.browser = cls.kind(profile.name)
        cls.addClassCleanup(cls.browser.close)

    def until(self, condition, what=None):
        for _ in range(1200):
            if found := condition() if callable(condition) else self.browser.value(condition):
                return found
            time.sleep(0.025)
        return self.fail(f"it never happens: {what or condition}\n{self.text('#messages')} {self.text('#toast')}")

    def open(self, url=PAGE.as_uri(), size=(1280, 720)):
        self.browser.show(url, *size)
        self.until(SETTLED)

    def text(self, selector):
        return self.browser.value(f"document.querySelector({json.dumps(selector)})?.textContent ?? ''")

    def shows(self, selector, words):
        self.until(lambda: words in self.text(selector) and self.browser.value(SETTLED), f"{selector} has {words}")

    def choose(self, selector, value):
        self.browser.value(f"for (const type of ['input', 'change']) Object.assign(document.querySelector({json.dumps(selector)}), "
                           f"{{value: {json.dumps(value)}}}).dispatchEvent(new Event(type, {{bubbles: true}}))")

    def work(self):
        return dict(urllib.parse.parse_qsl(self.browser.value("location.hash")[1:]))


class InFirefox(Student):
    kind = Firefox

    def test_it_draws_and_steps(self):
        self.open()
        self.shows("#stage", "5 states become 3")
        self.browser.click("[value=steps] + span")
        self.shows("#stage nav output", "1 /")
        self.browser.click("#next")
        self.shows("#stage nav output", "2 /")


class InChromium(Student):
    def setUp(self):
        super().setUp()
        self.browser.call("Runtime.enable")
        self.browser.call("Page.setDownloadBehavior", behavior="allow", downloadPath=str(self.folder))

    def tearDown(self):
        self.assertEqual(self.browser.seen("Runtime.exceptionThrown"), [])

    def press(self, key, code=0, modifiers=0):
        for kind in ("rawKeyDown", "keyUp"):
            self.browser.call("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=code, modifiers=modifiers)

    def paste(self, text, index=0):
        self.browser.click(f"#editor-{index} .cm-line")
        self.press("a", 65, modifiers=2)
        self.browser.call("Input.insertText", text=text)

    def click(self, selector):
        self.browser.value(f"document.querySelector({json.dumps(selector)}).scrollIntoView({{block: 'nearest'}})")
        self.browser.click(selector)

    def downloaded(self, format, name):
        self.choose("#format", format)
        self.click("#download")
        self.until((self.folder / name).exists, name)
        return (self.folder / name).read_bytes()

    def drag(self, selector, right, down):
        place = self.browser.point_at(selector)
        there = {"x": place["x"] + right, "y": place["y"] + down}
        for kind, at in (("mousePressed", place), ("mouseMoved", there), ("mouseReleased", there)):
            self.browser.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **at)

    def heights_of_states(self):
        return self.browser.value("[...document.querySelectorAll('.state > :is(circle, rect):first-of-type')].map((state) => state.getBBox().y)")

    def test_it_is_one_small_file_that_asks_for_nothing(self):
        self.assertLess(PAGE.stat().st_size, 4_000_000)
        self.open()
        self.shows("#stage", "5 states become 3")
        asked = [sent["request"]["url"] for sent in self.browser.seen("Network.requestWillBeSent")]
        self.assertEqual([url for url in asked if not url.startswith(("blob:", "data:"))], [PAGE.as_uri()])

    def test_from_a_pasted_table_to_the_figure_of_its_command_line(self):
        for size in ((1280, 720), (390, 720)):
            self.open(size=size)
            self.paste(TABLE)
            self.shows("#stage", "3 states become 2")
            self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), size[0])
            picture = self.downloaded("svg", "minimize.svg")
            words = shlex.split(self.text("#command-line"))
            self.write(words[2], TABLE)
            self.run_program(NERODE, *words[1:])
            self.assertEqual(picture.decode(), self.read("figure.svg"))
            (self.folder / "minimize.svg").unlink()
        self.assertEqual(self.downloaded("png", "minimize.png")[:4], b"\x89PNG")
        self.assertIn(b"tikzpicture", self.downloaded("tikz", "minimize.tikz"))
        self.assertEqual(len(self.downloaded("csv", "minimize.csv").splitlines()), 3)
        self.assertEqual(self.text("#command-line"), "nerode minimize automaton.txt -o figure.csv")

    def test_every_example_command_and_view_gives_a_figure_or_says_why_not(self):
        self.open()
        for example in range(self.browser.value("document.querySelector('#examples').length") - 1):
            self.browser.value(f"Object.assign(document.querySelector('#examples'), {{value: {example}}}).onchange()")
            self.until(SETTLED)
            self.assertEqual(self.text("#messages :is(.error, .warning)"), "", example)
        self.open(link(text=TABLE, text2="state,a,b\n>*s,s,s\n"))
        commands = self.browser.value("[...document.querySelector('#command').options].map((option) => option.value)")
        self.assertEqual(commands, self.nerode("--help").split("Commands:")[1].split("\n\n")[0].split())
        refused = set()
        for command in commands:
            self.choose("#command", command)
            for view in self.browser.value("[...document.querySelectorAll('[name=view]')].map((view) => view.value)"):
                self.click(f"[value={view}] + span")
                self.until(SETTLED)
                refused |= {command} if self.text("#messages .error") else set()
            self.assertEqual(self.browser.value("document.querySelector('#input-1').hidden"), command not in ("union", "intersect", "difference", "concat", "equiv", "diff"))
        self.assertEqual(refused, {"to-mealy", "to-moore", "one-way"})

    def test_an_error_points_at_its_line_and_the_last_figure_stays(self):
        self.open()
        self.paste("digraph {\n  start=a\n  a -> [\n}")
        self.shows("#messages .error", "Line 3")
        self.assertEqual(self.text(".at-error"), "  a -> [")
        self.assertIn("5 states become 3", self.text(".outdated #stage"))
        self.click("#undo-0")
        self.until("!document.querySelector('.outdated, .at-error')")

    def test_a_dragged_state_is_pinned_in_the_authors_text_and_can_be_undone(self):
        self.open(link(command="draw", view="result", text=DOT))
        for _ in range(2):
            before, text = self.heights_of_states(), self.work()["text"]
            self.drag(".state:not(.initial) text", 0, 70)
            self.until(lambda: self.work()["text"] != text and self.browser.value(SETTLED), "pins")
            after = self.heights_of_states()
            self.assertGreater((after[1] - after[0]) - (before[1] - before[0]), 30)
        self.assertTrue(self.work()["text"].startswith(DOT[:-2]))
        self.assertEqual(self.work()["text"].count("x [pos="), 1)
        text = self.work()["text"]
        self.press("ArrowLeft", 37)
        self.until(lambda: self.work()["text"] != text, "a move by key")
        for _ in range(3):
            self.press("z", 90, modifiers=2)
        self.until(lambda: self.work()["text"] == DOT, "undoing")

    def test_a_finger_drags_a_state_and_json_keeps_its_pins(self):
        self.open(link(command="draw", view="result", text=self.nerode("draw", self.write("mine.dot", DOT), "-T", "json")))
        before = self.heights_of_states()
        self.browser.swipe_up(".state:not(.initial) text")
        self.until(lambda: self.work()["text"].count('"pos"') == 3 and self.browser.value(SETTLED), "pins")
        after = self.heights_of_states()
        self.assertLess((after[1] - after[0]) - (before[1] - before[0]), -30)

    def test_tikz_keeps_its_pins_at_its_own_scale_and_in_the_chosen_picture(self):
        self.open(link(command="draw", view="result", text=TIKZ, name="notes.tex", **{"--pick": "2"}))
        self.drag(".state.accepting text", 0, 70)
        self.until(lambda: self.work()["text"] != TIKZ and self.browser.value(SETTLED), "pins")
        old, new = TIKZ.splitlines(), self.work()["text"].splitlines()
        self.assertEqual(new[:6] + new[8:], old[:6] + old[8:])
        self.assertRegex(new[6], r"^  \\node\[state, accepting\] \(q\) at \(8,-[\d.]+\) {\$q\$}; % mine$")
        self.assertEqual(new[7], r"  \node[state] (r) at (14,2) {$r$};")

    def test_jflap_keeps_its_pins_and_is_then_drawn_by_them(self):
        jflap = self.nerode("draw", self.write("mine.dot", DOT), "-T", "jff")
        self.open(link(command="draw", view="result", text=jflap, name="mine.jff"))
        before = self.heights_of_states()
        self.drag(".state:not(.initial) text", 0, 70)
        self.until(lambda: self.work()["text"] != jflap and self.browser.value(SETTLED), "pins")
        after = self.heights_of_states()
        self.assertGreater((after[1] - after[0]) - (before[1] - before[0]), 30)
        self.assertEqual(re.sub(r"<([xy])>[\d.]+", "", self.work()["text"]), re.sub(r"<([xy])>[\d.]+", "", jflap))
        self.shows("#command-line", "--keep-positions")

    def test_a_figure_and_the_link_are_copied(self):
        self.open()
        self.browser.value("navigator.clipboard.writeText = async (text) => { window.copied = text; }")
        self.choose("#format", "tikz")
        for button, words in (("#copy", "\\begin{tikzpicture}"), ("#share", self.browser.value("location.href"))):
            self.click(button)
            self.until(lambda: words in self.browser.value("window.copied ?? ''"), button)

    def test_dragging_in_a_table_offers_dot(self):
        self.open(link(command="minimize", view="explain", text=TABLE))
        self.drag(".state text", 0, -60)
        self.shows("#toast", "Convert the text to DOT")
        self.assertEqual(self.work()["text"], TABLE)
        self.click("#toast button")
        self.until(lambda: self.work()["text"].count("[pos=") == 3, "DOT with pins")
        self.shows("#stage", "3 states become 2")
        self.click("#undo-0")
        self.until(lambda: self.work()["text"] == TABLE and self.browser.value(SETTLED), "undoing")
        self.assertEqual(self.text("#messages"), "")

    def test_a_pasted_text_does_not_keep_the_name_of_a_file(self):
        self.open(link(command="minimize", view="explain", text=DOT, name="mine.dot"))
        self.assertEqual(self.text("#name-0"), "mine.dot")
        self.paste(TABLE)
        self.shows("#stage", "3 states become 2")
        self.assertEqual(self.text("#name-0"), "automaton.txt")

    def test_a_result_becomes_the_input_and_a_reload_loses_nothing(self):
        self.open(link(command="from-regex", view="result", word="(ab)*"))
        self.click("#reuse")
        self.shows("#editor-0", "digraph")
        self.choose("#command", "regex")
        self.choose("[name=syntax]", "posix")
        self.choose("#language", "es")
        self.shows("#download", "Descargar")
        before = [self.text(part) for part in ("#stage", "#command-line", "#editor-0")]
        self.open(self.browser.value("location.href"))
        self.assertEqual([self.text(part) for part in ("#stage", "#command-line", "#editor-0")], before)
        self.assertRegex(before[1], "--lang es.*--syntax posix")

    def test_every_option_has_its_words_in_spanish(self):
        summaries = {}
        for language in ("en", "es"):
            self.open(link(text=TABLE, lang=language))
            summaries[language] = set()
            for command in self.browser.value("[...document.querySelector('#command').options].map((option) => option.value)"):
                self.choose("#command", command)
                summaries[language] |= set(self.browser.value("[...document.querySelectorAll('.option small')].map((words) => words.textContent)"))
        self.assertEqual(summaries["en"] & summaries["es"], set())

    def test_files_of_any_kind_open(self):
        self.nerode("draw", COURSE / "eight-states.dot", "-o", "picture.png")
        (self.folder / "wide.csv").write_bytes(TABLE.encode("utf-16"))
        (self.folder / "latin.csv").write_bytes("state,a\n>*año,año\n".encode("latin-1"))
        self.open()
        for name, words in (("picture.png", "8 states become 5"), ("wide.csv", "3 states become 2"), ("latin.csv", "año")):
            chooser = self.browser.call("Runtime.evaluate", expression="document.querySelector('#file-0')")["result"]["objectId"]
            self.browser.call("DOM.setFileInputFiles", files=[str(self.folder / name)], objectId=chooser)
            self.shows("#stage", words)
        place = self.browser.point_at("#editor-0")
        for kind in ("dragEnter", "dragOver", "drop"):
            self.browser.call("Input.dispatchDragEvent", type=kind, data={"items": [], "files": [str(TOP / "gallery" / "has-ab.txt")], "dragOperationsMask": 1}, **place)
        self.shows("#stage", "5 states become 3")

    def test_newer_work_cancels_older_and_a_limit_is_only_a_message(self):
        self.open(link(command="random", view="explain", text=TABLE, **{"--states": "3"}))
        self.browser.value("window.ended = 0; Worker.prototype.terminate = ((end) => function () { ended++; end.call(this); })(Worker.prototype.terminate)")
        self.choose("[name=states]", "4900")
        self.choose("#command", "minimize")
        self.shows("#stage", "3 states become 2")
        self.assertEqual(self.browser.value("ended"), 1)
        self.choose("#command", "random")
        self.choose("[name=states]", "30000")
        self.shows("#messages .error", "limit")

    def test_the_page_goes_on_after_a_crash(self):
        self.open()
        self.browser.value("const send = Worker.prototype.postMessage; "
                           "Worker.prototype.postMessage = function () { Worker.prototype.postMessage = send; send.call(this, {}); }")
        self.paste(TABLE)
        self.shows("#messages .error", "Your text is safe")
        self.click("[value=result] + span")
        self.until("!document.querySelector('.outdated') && " + SETTLED)
        self.assertIn("q, r", self.text("#stage"))

    def test_a_damaged_or_hostile_link_is_only_text(self):
        planted = "</svg></script><img src=x onerror=hacked=1>"
        dot = f'digraph {{ start=a label="{planted}" a [label="{planted}" URL="javascript:hacked=1" tooltip="{planted}"] a -> a [label="{planted}"] }}'
        for view in ("explain", "steps"):
            self.open(link(command="draw", view=view, text=dot, name="../request", lang=planted, **{"--links": "true", "--title": planted, "--__proto__": "x"}))
            self.assertIn(planted[-20:], self.text("#stage"))
            self.assertEqual(self.browser.value("[window.hacked ?? 0, document.querySelectorAll('img, [href^=java]').length]"), [0, 0])
        self.open(PAGE.as_uri() + "#command=%E0%A4%A&view=%00&text=%ZZ%FF&--max-states=-1")
        self.assertTrue(self.text("#messages .error"))
        self.open(PAGE.as_uri() + "#nonsense")
        self.shows("#stage", "5 states become 3")
