"""Our pages on a phone, in the dark and within a notebook, in Chromium and in Firefox."""
import json
import pathlib
import shutil
import tempfile

from browser import Browser
from firefox import Firefox
from workbench import COURSE, TOP, Workbench

UPRIGHT, SIDEWAYS, LAPTOP = (390, 720), (844, 340), (1280, 720)
EIGHT = COURSE / "eight-states.dot"
SERVER = TOP / "gallery" / "upload-server.csv"
LIGHT_INK, DARK_INK = "rgb(36, 41, 47)", "rgb(230, 233, 237)"


class Screens:
    @classmethod
    def setUpClass(cls):
        profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(profile.cleanup)
        cls.browser = cls.kind(pathlib.Path(profile.name))
        cls.addClassCleanup(cls.browser.close)

    def show(self, name, size, dark=False):
        self.browser.show((self.folder / name).as_uri(), *size, dark)

    def each(self, selector, expression="element.textContent"):
        return self.browser.value(f"[...document.querySelectorAll({json.dumps(selector)})].map((element) => {expression})")

    def boxes(self, selector):
        return self.each(selector, "element.getBoundingClientRect().toJSON()")

    def assert_on_screen(self, selector, size):
        self.assertTrue(self.boxes(selector), selector)
        for box in self.boxes(selector):
            self.assertTrue(-1 <= box["left"] < box["right"] <= size[0] + 1 and -1 <= box["top"] < box["bottom"] <= size[1] + 1, (selector, size, box))

    def fill(self, field, text):
        self.each(f"#{field}", f"Object.assign(element, {{value: {json.dumps(text)}}}).dispatchEvent(new Event('input'))")

    def least_text(self, selector):
        return min(self.each(selector, "parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1)"))

    def test_each_step_shows_whole(self):
        self.nerode("minimize", EIGHT, "--steps", "--algorithm=table", "-o", "steps.html")
        for size in (UPRIGHT, SIDEWAYS):
            self.show("steps.html", size)
            for step in range(1, 7):
                self.assert_on_screen(f"#step-{step} :is(h2, svg, p), nav button", size)
                self.assertGreater(self.least_text(f"#step-{step} :is(text, p)"), 8)
                self.browser.click("#next")

    def test_an_enlarged_step_leaves_the_controls_and_the_next_starts_at_its_top(self):
        self.nerode("minimize", EIGHT, "--steps", "--algorithm=table", "-o", "steps.html")
        self.show("steps.html", SIDEWAYS)
        self.browser.click(".current .caption")
        self.assertGreater(self.each("main", "element.scrollTop")[0], 0)
        self.browser.click("#next")
        self.assert_on_screen("#step-2 h2 a", SIDEWAYS)
        self.assertGreaterEqual(self.boxes("#step-2 h2")[0]["top"], self.boxes("nav")[0]["bottom"])

    def test_the_input_keys_stay_put_and_verdicts_and_matches_are_in_sight(self):
        self.nerode("minimize", EIGHT, "--explain", "-o", "classes.html")
        for size in (UPRIGHT, SIDEWAYS, LAPTOP):
            self.show("classes.html", size)
            before = self.boxes(".keypad button")
            self.browser.click(".keypad button")
            self.assertEqual(self.boxes(".keypad button"), before)
            self.assertEqual(self.each(".verdict .muted"), ["Original", "Result"])
            self.assert_on_screen(".verdict", size)
            self.fill("search", "q")
            self.assert_on_screen(".finds li:first-child", size)

    def test_the_card_of_another_state_starts_at_its_top_and_has_room(self):
        self.nerode("draw", SERVER, "-o", "server.html")
        for size in (UPRIGHT, LAPTOP):
            self.show("server.html", size)
            self.fill("search", "e")
            self.browser.click(".finds button")
            self.assert_on_screen("aside :is(h2, tbody tr:first-child)", size)
            self.assertGreater(self.each("aside", "(element.scrollTop = 999, element.scrollTop)")[0], 0)
            self.each("aside tbody tr:last-child button", "element.click()")
            self.assertEqual(self.each("aside", "element.scrollTop"), [0])

    def test_a_verdict_belongs_to_the_last_step_and_a_trailing_space_is_no_symbol(self):
        self.nerode("draw", COURSE / "ends-in-abb.dot", "-o", "abb.html")
        self.show("abb.html", LAPTOP)
        self.fill("word", "abb ")
        self.assertEqual(self.each(".verdict"), ["accepted"])
        self.browser.click("[data-icon=previous]")
        self.assertEqual(self.each(".verdict", "[element.textContent, element.dataset.sign ?? '']"), [["…", ""]])

    def test_the_page_of_marks_can_be_read(self):
        answer = shutil.copy(TOP / "gallery" / "remainders-answer.csv", self.folder / f"{'long_' * 12}name.csv")
        self.nerode("equiv", TOP / "gallery" / "remainders.csv", answer, TOP / "gallery" / "even-a.csv", "-o", "marks.html")
        self.show("marks.html", UPRIGHT)
        self.assertGreater(self.least_text("text, td"), 9.5)
        self.assertLessEqual(max(box["right"] for box in self.boxes("h2 a, td")), UPRIGHT[0])
        self.assertRegex(self.browser.value("document.title"), "^Compared with")

    def test_the_theme_auto_follows_the_reader(self):
        for name in ("auto.svg", "auto.html"):
            self.nerode("minimize", EIGHT, "--explain", "--theme=auto", "-o", name)
            for dark, ink in ((False, LIGHT_INK), (True, DARK_INK)):
                self.show(name, LAPTOP, dark)
                self.assertEqual(set(self.each("[class=edge] path", "getComputedStyle(element).stroke")), {ink})
                self.assertEqual(self.each("svg > rect"), [])
        self.assertEqual(self.each("h1", "getComputedStyle(element).color"), [DARK_INK])

    def test_pages_within_one_notebook_keep_to_themselves(self):
        pages = [self.nerode(*arguments, "-T", "html") for arguments in (
            ("minimize", EIGHT, "--steps"), ("regex", COURSE / "elimination.dot", "--steps", "--theme=dark"), ("draw", EIGHT), ("draw", SERVER))]
        cells = "".join(f"<div class=cell>{page}</div>" for page in pages)
        self.write("notebook.html", f"<!DOCTYPE html><meta charset=utf-8><nav id=menu>Menu</nav><h2 id=own>Own</h2>{cells}")
        self.show("notebook.html", LAPTOP)
        self.each(".cell:nth-of-type(2) nav button:last-of-type", "element.click()")
        self.assertEqual(self.each("nav output"), ["1 / 6", "2 / 8"])
        self.assertEqual(self.each(".keypad button:first-child"), ["0", "ClientGreeting"])
        self.assertEqual(self.each("#menu, #own", "[getComputedStyle(element).display, getComputedStyle(element).color]"), [["block", "rgb(0, 0, 0)"]] * 2)
        self.assertEqual(self.browser.value("location.hash"), "")


class InChromium(Screens, Workbench):
    kind = Browser

    def test_a_swipe_scrolls_the_page_until_the_diagram_is_zoomed(self):
        self.nerode("minimize", EIGHT, "--explain", "-o", "classes.html")
        for zoomed in (False, True):
            self.show("classes.html", UPRIGHT)
            if zoomed:
                self.browser.click(".viewport [data-icon=plus]")
            before = self.each(".viewport > svg", "element.getAttribute('viewBox')")
            self.browser.swipe_up(".viewport")
            self.assertEqual(self.each(".viewport > svg", "element.getAttribute('viewBox')") != before, zoomed)
            self.assertEqual(self.browser.value("scrollY") == 0, zoomed)


class InFirefox(Screens, Workbench):
    kind = Firefox
