"""TikZ, whole documents and PDF, through pdflatex and Poppler."""
import json
import re
import string

from workbench import COURSE, TOP, Workbench

ODD_NAMES = [*string.punctuation, "a b", "q_0", "q_a_b", "x^2^3", "\\input{x}", "\\end{frame}", "{p,q}", "[p", "$x$", "50%", "#1",
             "a\\", "--", "``", "!`", "é", "ñ", "ß", "Ω", "α₁", "¿", "€", "→", "∅", "ж", "日本", "😀", "a\nb", "a\tb", "\x01", " "]

# One figure for each kind of panel and of mark.
FIGURES = [
    ["minimize", "eight-states", "--explain"],
    ["minimize", "six-states", "--steps", "--algorithm=table"],
    ["minimize", "ends-in-abb", "--steps", "--algorithm=hopcroft", "--lang=es"],
    ["regex", "elimination", "--steps", "--theme=print"],
    ["determinize", "ends-in-01", "--steps"],
    ["classes", "exactly-one-1", "--explain", "--theme=dark"],
    ["to-moore", "mealy-split", "--explain"],
    ["run", "two-way", "101001", "--explain"],
    ["run", "epsilon", "bab", "--explain"],
    ["equiv", "differ-left", COURSE / "differ-right.dot", "--explain"],
    ["union", "same-left", COURSE / "same-right.dot", "--explain"],
    ["info", "moore"],
]


class Latex(Workbench):
    def compile(self, name):
        self.run_program("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", f"{name}.tex")
        self.assertNotIn("Missing character", self.read(f"{name}.log"))
        return self.pdf_pages(f"{name}.pdf")

    def compile_body(self, body):
        self.write("all.tex", "\\documentclass{article}\\usepackage{tikz}\\usetikzlibrary{automata}\n"
                              f"\\begin{{document}}\n{body}\n\\end{{document}}\n")
        return self.compile("all")

    def test_every_kind_of_figure_compiles(self):
        fragments = [self.nerode(command, COURSE / f"{name}.dot", *rest, "-T", "tikz") for command, name, *rest in FIGURES]
        self.assertGreaterEqual(len(self.compile_body("\n\\newpage\n".join(fragments))), len(FIGURES))

    def test_a_fragment_is_in_the_idiom_of_the_automata_library(self):
        fragment = self.nerode("minimize", COURSE / "eight-states.dot", "-T", "tikz")
        self.assertEqual(len(re.findall(r"\\node ?\[state", fragment)), 5)
        self.assertRegex(fragment, r"\[state[^]]*initial")
        self.assertRegex(fragment, r"\[state[^]]*accepting")

    def test_a_slanting_start_has_one_arrow(self):
        # All else in the first step is faint or new, so only a start arrow has a head in ink.
        self.nerode("from-regex", "a+b", "--steps", "-o", "slides.tex")
        self.compile("slides")
        page = self.run_program("pdftocairo", "-svg", "-f", "1", "-l", "1", "slides.pdf", "-")
        fills = re.findall(r'<path [^>]*fill[=:]"?rgb\(([\d.]+)%, ?[\d.]+%, ?([\d.]+)%', page)
        self.assertEqual(sum(float(red) < 20 and float(blue) < 20 for red, blue in fills), 1)

    def test_any_name_compiles_in_fragments_and_slides(self):
        fragments = []
        for start in range(0, len(ODD_NAMES), 4):
            names = ODD_NAMES[start:start + 4]
            moves = [{"from": p, "symbol": q, "to": q} for p, q in zip(names, names[1:] + names[:1])]
            self.write("odd.json", json.dumps({"states": names, "initial": names[:1], "accepting": names[-1:], "transitions": moves}))
            fragments += [self.nerode(command, "odd.json", "--explain", "-T", "tikz", f"--title={''.join(names)}") for command in ("draw", "regex")]
            fragments.append("$" + self.nerode("regex", "odd.json", "--syntax=latex").strip() + "$")
            if start % 16 == 0:
                self.nerode("accessible", "odd.json", "--steps", "-o", "slides.tex", f"--title={''.join(names)}")
                self.assertEqual(len(self.compile("slides")), len(names) + 1)
        self.assertTrue(self.compile_body("\n\n".join(fragments)))

    def test_a_whole_document_is_one_cropped_page(self):
        self.nerode("minimize", COURSE / "eight-states.dot", "--explain", "--lang=es", "-o", "one.tex")
        (page,) = self.compile("one")
        self.assertIn("de 8 estados a 5", page)
        self.assertNotIn("letter", self.run_program("pdfinfo", "one.pdf"))

    def test_a_pdf_has_real_text_and_a_page_for_each_step(self):
        self.nerode("regex", COURSE / "elimination.dot", "--steps", "-o", "steps.pdf")
        self.assertEqual([page.split(":")[0] for page in self.pdf_pages("steps.pdf")], [f"Step {n} of 8" for n in range(1, 9)])
        self.assertEqual(len(self.run_program("pdfimages", "-list", "steps.pdf").splitlines()), 2)  # only its heading
        (page,) = self.compile_body("\\includegraphics[page=3, width=\\linewidth]{steps.pdf}")
        self.assertIn("Step 3 of 8", page)

    def test_the_beamer_recipe_gives_an_overlay_for_each_step(self):
        recipe = re.search(r"\\begin{frame}.*?\\end{frame}", (TOP / "docs" / "latex.md").read_text(encoding="utf-8"), re.S)
        self.nerode("regex", COURSE / "elimination.dot", "--steps", "-o", "steps.pdf")
        self.write("talk.tex", f"\\documentclass{{beamer}}\\usepackage{{tikz}}\\begin{{document}}\n{recipe[0]}\n\\end{{document}}\n")
        self.assertEqual([re.findall(r"Step \d", page) for page in self.compile("talk")], [[f"Step {n}"] for n in range(1, 9)])
