"""Sizes as the reader meets them: on compiled slides and pages, and in the browser's window."""
import itertools
import re
import xml.etree.ElementTree as ElementTree

from browser import Browser
from workbench import COURSE, TOP, Workbench

MM = 72 / 25.4
DECKS = [
    ["minimize", COURSE / "eight-states.dot"],
    ["minimize", COURSE / "six-states.dot", "--algorithm=table", "--theme=print", "--lang=es"],
    ["determinize", COURSE / "epsilon.dot"],
    ["to-moore", COURSE / "mealy-split.dot"],
    ["regex", COURSE / "elimination.dot", "--theme=dark"],
    ["run", COURSE / "ends-in-01.dot", "00101"],
]


class Measured(Workbench):
    def compile(self, name, engine="pdflatex"):
        self.run_program(engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", f"{name}.tex")
        self.assertNotRegex(self.read(f"{name}.log"), "Overfull|Missing character")

    def pages(self, name):
        """The width and height of each page, and its words with their boxes."""
        root = ElementTree.fromstring(re.sub(r"[\x00-\x08\x0b-\x1f]", "?", self.run_program("pdftotext", "-bbox", f"{name}.pdf", "-")))
        return [(float(page.get("width")), float(page.get("height")),
                 [(word.text, *(float(word.get(side)) for side in ("xMin", "yMin", "xMax", "yMax"))) for word in page])
                for page in root.findall(".//{*}page")]

    def smallest_text(self, name):
        """In points, leaving out what is only digits, which may be a subscript or a tag."""
        xml = self.run_program("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", f"{name}.pdf")
        sizes = {font: int(size) / 3 for font, size in re.findall(r'<fontspec id="(\d+)" size="(\d+)"', xml)}
        return min(sizes[font] for font, text in re.findall(r'<text [^>]*font="(\d+)">(.*?)</text>', xml)
                   if re.search("[a-zA-Z]", re.sub("<.*?>", "", text)))


class Decks(Measured):
    def test_every_slide_is_legible_and_nothing_overlaps_or_leaves_it(self):
        for command in DECKS:
            with self.subTest(command=command):
                self.nerode(*command, "--steps", "--strict", "-o", "deck.tex")
                self.compile("deck")
                self.assertGreaterEqual(self.smallest_text("deck"), 7)
                pages = self.pages("deck")
                self.assertEqual(len(pages), self.read("deck.tex").count("\\begin{frame}"))
                for width, height, words in pages:
                    self.assertEqual((round(width / MM), round(height / MM)), (160, 90))
                    for text, left, top, right, bottom in words:
                        self.assertTrue(0 < left and right < width and 0 < top and bottom < height, text)
                    for a, b in itertools.combinations(words, 2):
                        across, down = (min(a[i + 2], b[i + 2]) - max(a[i], b[i]) for i in (1, 2))
                        self.assertFalse(across > 2 and down > 4, (a, b))

    def test_a_state_has_one_place_on_every_slide(self):
        self.write("m.csv", "state,a,b\n>Home,Away,Home\nAway,Gone,Home\n*Gone,Gone,Gone\nLost,Home,Gone\n")
        self.nerode("minimize", "m.csv", "--steps", "--omit=caption,table", "-o", "deck.tex")
        self.compile("deck")
        places = [[(round(left, 1), round(top, 1)) for text, left, top, _, _ in words if text == "Lost"] for _, _, words in self.pages("deck")]
        self.assertGreater(len(places), 2)
        self.assertTrue(set.intersection(*map(set, places)), places)

    def test_the_box_is_the_paper_of_a_deck_and_bounds_a_single_figure(self):
        self.nerode(*DECKS[0], "--steps", "--fit=128mmx96mm", "--omit=title", "-o", "deck.tex")
        self.compile("deck")
        self.assertEqual({(round(width / MM), round(height / MM)) for width, height, _ in self.pages("deck")}, {(128, 96)})
        self.nerode(*DECKS[0], "--explain", "--fit=12cmx7cm", "-o", "one.tex")
        self.compile("one")
        ((width, height, _),) = self.pages("one")
        self.assertTrue(width <= 120 * MM and height <= 70 * MM and (width > 117 * MM or height > 68 * MM))

    def test_edges_and_labels_follow_a_state_that_is_moved(self):
        self.write("m.csv", "state,up,down,stay\n>P,Q,,\n*Q,,P,Q\n")
        self.nerode("draw", "m.csv", "-o", "one.tex")
        self.write("one.tex", re.sub(r"\(Q\) at \(.*?\)", "(Q) at (5,-6)", self.read("one.tex")))
        self.compile("one")
        at = {text: complex(left + right, top + bottom) / 2 for text, left, top, right, bottom in self.pages("one")[0][2]}
        self.assertGreater(abs(at["Q"] - at["P"]), 120)
        self.assertLess(abs(at["stay"] - at["Q"]), 50)
        along, against = ((at[label] - at["P"]) / (at["Q"] - at["P"]) for label in ("up", "down"))
        self.assertTrue(0.25 < along.real < 0.75 and 0.25 < against.real < 0.75 and -0.3 < along.imag < 0 < against.imag < 0.3)

    def test_a_very_long_arc_compiles(self):
        names = [f"q{n}" for n in range(30)]
        self.write("m.csv", "state,a\n>" + "".join(f"{p},{q}\n" for p, q in zip(names, names[1:] + names[:1])))
        self.nerode("draw", "m.csv", f"--place={' '.join(names)}", "-o", "one.tex")
        self.compile("one")
        ((width, _, words),) = self.pages("one")
        self.assertGreater(width, 1100)
        self.assertEqual([word[0] for word in words].count("a"), 30)

    def test_other_engines_set_the_real_characters(self):
        self.write("m.csv", "state,a\n>жук,ёж\n*ёж,жук\n")
        self.nerode("draw", "m.csv", "-o", "one.tex")
        sizes = set()
        for engine in ("pdflatex", "xelatex", "lualatex"):
            self.compile("one", engine)
            ((width, height, words),) = self.pages("one")
            self.assertEqual("жук" in [word[0] for word in words], engine != "pdflatex")
            sizes.add((round(width), round(height)))
        self.assertEqual(len(sizes), 1)


class Filter(Measured):
    def convert(self, view, *options):
        self.write("in.md", f"# Title\n\n```{{.nerode command=minimize view={view}}}\n{(COURSE / 'six-states.dot').read_text()}\n```\n")
        self.run_program("pandoc", f"--lua-filter={TOP / 'src' / 'pandoc' / 'nerode.lua'}", *options, "in.md", "-o", "out.pdf")

    def test_a_figure_is_arranged_for_the_width_of_the_text(self):
        self.convert("explain")
        self.assertGreaterEqual(self.smallest_text("out"), 8)

    def test_steps_are_overlays_that_fit_their_slide(self):
        self.convert("steps", "--to=beamer", "--variable=aspectratio=169")
        self.assertGreaterEqual(self.smallest_text("out"), 7)
        steps = [re.findall(r"Step (\d) of", page) for page in self.pdf_pages("out.pdf")]
        self.assertEqual(steps, [[str(n + 1)] for n in range(len(steps))])
        self.assertGreater(len(steps), 2)


class Stepper(Workbench):
    def test_every_step_is_whole_in_the_window(self):
        browser = Browser(self.folder / "profile")
        self.addCleanup(browser.close)
        for number, command in enumerate(DECKS):
            self.nerode(*command, "--steps", "-o", f"{number}.html")
            browser.open((self.folder / f"{number}.html").as_uri())
            for width, height in ((1280, 720), (1280, 1400), (2560, 720)):
                browser.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1, mobile=False)
                steps = browser.value("""[...document.querySelectorAll('section')].map((step, i) => {
                    const slider = document.querySelector('nav input');
                    slider.value = i + 1;
                    slider.dispatchEvent(new Event('input'));
                    const sides = (part) => ['left', 'top', 'right', 'bottom'].map((side) => part.getBoundingClientRect()[side]);
                    return {boxes: [document.querySelector('nav'), ...step.querySelectorAll('h2, svg, .formula, .caption')].map(sides),
                            scrolls: document.documentElement.scrollHeight > innerHeight,
                            text: Math.min(...[...step.querySelectorAll('.edge text')].map((text) => text.getScreenCTM().a * 14), 99)};
                })""")
                for step in steps:
                    self.assertFalse(step["scrolls"])
                    self.assertGreaterEqual(step["text"], 17)
                    for left, top, right, bottom in step["boxes"]:
                        self.assertTrue(0 <= left < right <= width and 0 <= top < bottom <= height, (command, step))
                    for a, b in itertools.combinations(step["boxes"], 2):
                        self.assertFalse(all(min(a[i + 2], b[i + 2]) - max(a[i], b[i]) > 1 for i in (0, 1)), (command, a, b))

    def test_a_click_enlarges_a_large_step_and_another_fits_it_again(self):
        browser = Browser(self.folder / "profile")
        self.addCleanup(browser.close)
        self.nerode(*DECKS[0], "--steps", "-o", "steps.html")
        browser.call("Emulation.setDeviceMetricsOverride", width=720, height=320, deviceScaleFactor=1, mobile=False)
        browser.open((self.folder / "steps.html").as_uri())
        widths = []
        for _ in range(3):
            widths.append(browser.value("document.querySelector('section').offsetWidth"))
            browser.click("section .state")
        self.assertTrue(widths[2] == widths[0] < 0.9 * widths[1], widths)
