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
        self.assertIn("The automata differ on aab", "".join(self.pdf_pages("pandoc-notes.pdf")))
        self.assertEqual(self.read("pandoc-notes.html").count("<img"), 6)

    def test_words_and_expressions_are_operands(self):
        self.assertRegex(self.convert("command=run word=aa view=explain").stdout, r"alt=\"[^\"]*aa\s+is\s+rejected")
        self.assertIn("<img", self.convert("command=from-regex", "(a+b)*").stdout)

    def test_attributes_are_text_and_reach_no_shell(self):
        done = self.convert('view=explain title="$(touch made); `touch made`"')
        self.assertIn("touch%20made", done.stdout)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["in.md"])

    def test_a_mistake_stops_the_build_and_is_named(self):
        for attributes, body, named in (("output=x.svg", TABLE, "no attribute 'output'"), ("view=all", TABLE, "'all'"),
                                        ("with=absent command=equiv", TABLE, "'absent'"), ("", "digraph {", "syntax error")):
            done = self.convert(attributes, body)
            self.assertNotEqual(done.returncode, 0)
            self.assertIn(named, done.stderr)

    def test_markdown_has_tables_and_described_pictures(self):
        self.nerode("minimize", COURSE / "eight-states.dot", "--steps", "-o", "solution.md")
        for dialect in ("gfm", "markdown_strict+pipe_tables"):
            page = self.run_program("pandoc", "--wrap=none", "--from", dialect, "solution.md")
            self.assertEqual((page.count("<h2"), page.count("<table")), (6, 4))
            pictures = re.findall(r'<img src="([^"]+)" alt="[^"]+"', page)
            self.assertEqual(sorted(pictures), sorted(path.name for path in self.folder.glob("*.svg")))

    def test_markdown_builds_in_mkdocs(self):
        (self.folder / "docs").mkdir()
        self.write("mkdocs.yml", "site_name: Solutions\n")
        self.nerode("regex", COURSE / "elimination.dot", "--order=1,2,3", "--steps", "-o", "docs/index.md")
        self.run_program("mkdocs", "build", "--strict")
        page = self.read("site/index.html")
        self.assertEqual(len(re.findall(r'<img alt="[^"]+" src="index-\d.svg"', page)), 8)
        self.assertRegex(page, r"<td[^>]*><b>b\+a\(b\+aa\)\*ab</b></td>")

    def test_markup_in_names_stays_text_in_markdown(self):
        self.write("odd.csv", "state,'*a*','<b>'\n>'[x](y)','_q_','a|b'\n'_q_',,\n'a|b',,\n")
        self.nerode("draw", "odd.csv", "--explain", "-o", "odd.md")
        page = self.run_program("pandoc", "--from=gfm", "odd.md")
        self.assertNotRegex(page, "<(a|em|b)[ >]")
        self.assertIn("a|b</td>", page)
