"""Notes and sheets as they come out of pandoc and LaTeX: their pages, their fonts, and where titles stand."""
import re

from test_fit import MM, Measured
from workbench import COURSE, TOP

FILTER = f"--lua-filter={TOP / 'src' / 'pandoc' / 'nerode.lua'}"
A4 = "---\ntitle: Automata\ngeometry: margin=25mm\npapersize: a4\n---\n\n"
TABLE = "state,a\n>Home,Away\n*Away,Home\n"


def block(attributes, body):
    text = body if "\n" in body else (COURSE / f"{body}.dot").read_text()
    return f"```{{.nerode {attributes}}}\n{text}\n```\n\n"


class Paper(Measured):
    def convert(self, text, *options):
        done = self.attempt("pandoc", FILTER, *options, self.write("in.md", text), "-o", "out.pdf")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return [" ".join(page.split()) for page in self.pdf_pages("out.pdf")]

    def fonts(self):
        return self.run_program("pdffonts", "out.pdf")

    def font_of(self, words):
        """Its family and its size."""
        xml = self.run_program("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", "-fontfullname", "out.pdf")
        font = re.search(rf'<text [^>]*font="(\d+)">(<.>)*{words}', xml)[1]
        size, family = re.search(rf'<fontspec id="{font}" size="(\d+)" family="([^"]*)"', xml).groups()
        return family, int(size) / 3

    def test_steps_share_pages_in_the_fonts_of_the_notes(self):
        pages = self.convert(A4 + "# Refining\n\nWe begin with two classes.\n\n" + block("command=minimize view=steps", "eight-states") +
                             "### Eliminating\n\n" + block("#last command=regex view=steps order=1,2,3", "elimination"))
        self.assertLessEqual(len(pages), 5)
        steps = [re.findall(r"Step (\d) of", page) for page in pages]
        self.assertEqual("".join(sum(steps, [])), "123456" "12345678")
        self.assertGreaterEqual(max(map(len, steps)), 3)
        self.assertGreaterEqual(min(map(len, steps[:-1])), 2)
        self.assertRegex(next(page for page in pages if "Eliminating" in page), "Eliminating.*Step 1 of 8")
        self.assertNotIn("DejaVu", self.fonts())
        (title_family, title), (heading_family, heading) = self.font_of("Step 1"), self.font_of("Eliminating")
        self.assertTrue(8 <= title <= heading and "Bold" in heading_family and "Bold" not in title_family)

    def test_each_exercise_is_on_the_page_of_its_title_with_room_for_the_answer(self):
        tasks = [("command=minimize algorithm=table", "eight-states", "Minimize"), ("#named command=determinize", "epsilon", "Convert"),
                 ("command=regex", "elimination", "Find"), ("command=to-moore", "mealy-split", "Convert")]
        pages = self.convert(A4 + "".join(f"**Exercise {n}.**\n\n" + block(f"{attributes} view=exercise theme=print", name)
                                          for n, (attributes, name, _) in enumerate(tasks, 1)))
        self.assertLessEqual(len(pages), 4)
        self.assertIn("Exercise 1.", pages[0])
        for n, (attributes, _, verb) in enumerate(tasks, 1):
            (page,) = (page for page in pages if f"Exercise {n}." in page)
            self.assertIn(f"Exercise {n}. {verb}", page)
            self.assertTrue("regex" in attributes or "diagram of the result" in page)

    def test_a_page_ends_neither_before_a_figure_nor_before_its_caption(self):
        figure = block('#f caption="The caption"', TABLE).replace("#f ", "{}")
        pages = self.convert(A4 + "".join(f"\\newpage\\vspace*{{{gap}mm}}\n\nFiller.\n\nLead in.\n\n" + figure.replace("{}", f"#f{gap} ")
                                          for gap in range(205, 241, 5)))
        self.assertTrue(any("Filler" in page and "Lead in" not in page for page in pages))
        for page in pages:
            self.assertEqual(len({words in page for words in ("Lead in.", "Home", "The caption")}), 1, page)

    def test_a_figure_has_its_width_but_never_leaves_the_text(self):
        row = "state,a\n>" + "".join(f"State{p},State{q}\n" for p, q in zip("ABCD", "BCDE")) + "*StateE,\n"
        self.convert(A4 + "\\newpage".join(block(size, row) for size in ("width=50%", "width=8cm", "fit=40cmx5cm")))
        for (_, _, words), widest in zip(self.pages("out"), (80, 80, 160), strict=True):
            states = [word for word in words if word[0].startswith("State")]
            span = (max(word[3] for word in states) - min(word[1] for word in states)) / MM
            self.assertTrue(0.7 * widest < span < widest, span)

    def test_what_tikz_cannot_show_is_included_as_pdf(self):
        for figure, words in ((block('font="DejaVu Serif"', TABLE), "Home"), (block("strict=true", "state,a\n>жук,жук\n"), "жук")):
            self.assertIn(words, self.convert(figure)[0])
            self.assertIn("DejaVu", self.fonts())

    def test_the_preamble_of_the_author_is_kept(self):
        own = "\\newcommand{\\mine}{Kept}"
        self.write("plain.tex", own)
        self.write("loading.tex", own + "\\usepackage{tikz}\\usetikzlibrary{arrows, automata}")
        for header, options, is_tikz in ((f"header-includes: {own}", [], True), (f"header-includes:\n- {own}", ["-M", "nerode-tikz=no"], False),
                                         ("a: b", ["-H", "plain.tex"], False), ("a: b", ["-H", "loading.tex"], True)):
            (page,) = self.convert(f"---\n{header}\n---\n\n\\mine\n\n" + block("", TABLE), *options)
            self.assertRegex(page, "Kept.*Home")
            self.assertEqual("DejaVu" not in self.fonts(), is_tikz, options)
        self.assertNotIn("tikzpicture", self.run_program("pandoc", FILTER, "--to=latex", "in.md"))
