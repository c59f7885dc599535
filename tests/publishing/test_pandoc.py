"""The filter, Markdown output and the gallery's lecture notes, through pandoc and MkDocs."""
import re
import shutil

from workbench import COURSE, NERODE, TOP, Workbench

FILTER = TOP / "src" / "pandoc" / "nerode.lua"
TABLE = "state,a\n>p,q\n*q,p\n"


class Pandoc(Workbench):
    def convert(self, attributes, body=TABLE):
        self.write("in.md", f"```{{.nerode {attributes}}}\n{body}\n```\n")
        return self.attempt("pandoc", f"--lua-filter={FILTER}", "in.md")

    def test_the_lecture_notes_build(self):
        shutil.copytree(TOP / "gallery" / "notes", self.folder, dirs_exist_ok=True)
        self.run_program("make", f"NERODE={NERODE}", f"FILTER={FILTER}")
        self.assertIn("5 states become 3", "".join(self.pdf_pages("notes.pdf")))
        self.assertEqual(len(self.pdf_pages("slides.pdf")), 4)
        self.assertIn("The automata differ on “aab”", "".join(self.pdf_pages("pandoc-notes.pdf")))
        self.assertEqual(self.read("pandoc-notes.html").count("<img"), 6)
        self.assertNotIn("6 states become 4", "".join(self.pdf_pages("sheet.pdf")))
        self.assertIn("6 states become 4", "".join(self.pdf_pages("solutions.pdf")))

    def test_one_switch_turns_a_sheet_into_its_solutions(self):
        self.write("in.md", f"```{{.nerode command=run word=aa view=exercise}}\n{TABLE}\n```\n")
        for switch, solved in (([], False), (["-M", "nerode-solutions"], True), (["-M", "nerode-solutions=no"], False)):
            page = self.attempt("pandoc", f"--lua-filter={FILTER}", "--wrap=none", *switch, "in.md").stdout
            self.assertEqual("is rejected" in page, solved)
            self.assertEqual("Run this automaton" in page, not solved)
        done = self.attempt("pandoc", f"--lua-filter={FILTER}", "-M", "nerode-solutions=maybe", "in.md")
        self.assertIn("nerode-solutions is true or false", done.stderr)

    def test_words_and_expressions_are_operands(self):
        self.assertRegex(self.convert("command=run word=aa view=explain").stdout, r"alt=\"[^\"]*aa”\s+is\s+rejected")
        self.assertIn("<img", self.convert("command=from-regex", "(a+b)*").stdout)

    def test_attributes_are_text_and_reach_no_shell(self):
        done = self.convert('view=explain title="$(touch made); `touch made`"')
        self.assertIn("touch%20made", done.stdout)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["in.md"])

    def test_attributes_and_classes_of_others_are_passed_on(self):
        done = self.convert('#fig-even .wide fig-cap="An even number" fig-align=left theme=dark rename=true')
        division = re.match(r"<div[^>]*>", done.stdout)[0]
        for kept in ('id="fig-even"', 'class="nerode wide"', 'fig-cap="An even number"', 'fig-align="left"'):
            self.assertIn(kept, division)
        self.assertNotRegex(division, "theme|rename")
        self.assertIn("q0", done.stdout)
        self.assertEqual(done.stderr, "")

    def test_a_misspelt_attribute_is_pointed_out(self):
        for typed, meant in (("thme", "theme"), ("algorihtm", "algorithm"), ("vieww", "view"), ("lung", "lang")):
            done = self.convert(f"{typed}=x")
            self.assertEqual(done.returncode, 0)
            self.assertIn(f"did you mean '{meant}'", done.stderr)

    def test_every_option_of_the_library_reaches_the_program(self):
        rows = re.findall(r'^OPTION\(\w+, "([\w-]+)", ("[^"]*"|NULL)', (TOP / "src/api/options.def").read_text(), re.M)
        self.assertGreater(len(rows), 20)
        self.assertNotRegex(" ".join(value for _, value in rows), "FILE|PATH|FOLDER")
        self.write("in.md", "".join(f"```{{.nerode {name}=x}}\n{TABLE}```\n" for name, _ in rows))
        # Each block is tried alone, since most of these values are refused.
        self.write("each.lua", f"""local draw = dofile("{FILTER}")[2].CodeBlock
            function CodeBlock(block) local done, made = pcall(draw, block); return done and made or {{}} end""")
        self.assertNotIn('="x"', self.run_program("pandoc", "--lua-filter=each.lua", "in.md"))

    def test_the_filter_knows_options_only_from_the_help(self):
        names = re.findall(r'^OPTION\(\w+, "([\w-]+)"', (TOP / "src/api/options.def").read_text(), re.M)
        named = set(re.findall(r'(?:attributes\.|"--)([a-z-]+)', FILTER.read_text()))
        self.assertEqual(named & set(names), {"fit", "font", "quiet", "strict"})

    def test_steps_are_found_whatever_their_numbers(self):
        self.write("stub", f'#!/bin/sh\n"{NERODE}" "$@" || exit\n'
                           'for word; do case $word in */%d.svg) cd "${word%/*}"; rm 1.svg; mv 3.svg 30.svg; esac; done\n')
        (self.folder / "stub").chmod(0o755)
        self.write("in.md", f"```{{.nerode command=run word=aaa view=steps}}\n{TABLE}\n```\n")
        whole, gapped = (self.run_program("env", f"NERODE={program}", "pandoc", f"--lua-filter={FILTER}", "in.md")
                         for program in (NERODE, "./stub"))
        self.assertEqual(gapped.count("<img"), whole.count("<img") - 1)

    def test_a_document_names_no_file_to_read_or_write(self):
        self.write("other.csv", TABLE)
        for attributes in ("output=made.svg", "o=made.svg"):
            self.assertIn("<img", self.convert(attributes).stdout)
        for attributes in ("command=equiv word=other.csv", "command=equiv with=other.csv", "of=other.csv",
                           "view=output=made.svg", "command=--output=made.svg"):
            self.assertNotEqual(self.convert(attributes).returncode, 0, attributes)
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["in.md", "other.csv"])

    def test_a_mistake_stops_the_build_and_is_named(self):
        for attributes, body, named in (("order=p", TABLE, "'order' does not apply to draw"), ("view=all", TABLE, "'all'"),
                                        ("command=help", TABLE, "no command 'help'"), ("theme=red", TABLE, "'red'"),
                                        ("with=absent command=equiv", TABLE, "'absent'"), ("", "digraph {", "syntax error")):
            done = self.convert(attributes, body)
            self.assertNotEqual(done.returncode, 0)
            self.assertIn(named, done.stderr)

    def test_markdown_has_tables_and_described_pictures(self):
        self.nerode("minimize", COURSE / "eight-states.dot", "--steps", "-o", "solution.md")
        for dialect in ("gfm", "markdown_strict+pipe_tables"):
            page = self.run_program("pandoc", "--wrap=none", "--from", dialect, "solution.md")
            self.assertEqual((page.count("<h2"), page.count("<table")), (6, 5))
            pictures = re.findall(r'<img src="([^"]+)" alt="[^"]+"', page)
            self.assertEqual(sorted(pictures), sorted(path.name for path in self.folder.glob("*.svg")))

    def test_markdown_builds_in_mkdocs(self):
        (self.folder / "docs").mkdir()
        self.write("mkdocs.yml", "site_name: Solutions\n")
        self.nerode("regex", COURSE / "elimination.dot", "--order=1,2,3", "--steps", "-o", "docs/index.md")
        self.run_program("mkdocs", "build", "--strict")
        page = self.read("site/index.html")
        self.assertEqual(len(re.findall(r'<img alt="[^"]+" src="index-\d.svg"', page)), 9)
        self.assertRegex(page, r"<td[^>]*><b>b\s\+\sa\(b\s\+\saa\)\*ab</b></td>")

    def test_markup_in_names_stays_text_in_markdown(self):
        self.write("odd.csv", "state,'*a*','<b>'\n>'[x](y)','_q_','a|b'\n'_q_',,\n'a|b',,\n")
        self.nerode("draw", "odd.csv", "--explain", "-o", "odd.md")
        page = self.run_program("pandoc", "--from=gfm", "odd.md")
        self.assertNotRegex(page, "<(a|em|b)[ >]")
        self.assertIn("a|b</td>", page)
