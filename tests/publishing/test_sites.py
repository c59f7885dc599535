"""Real sites by Sphinx, MkDocs and Doxygen, made from the recipes in the docs."""
import os
import re
import shutil
import textwrap
from unittest import mock

from browser import Browser
from workbench import NERODE, TOP, Workbench

PARITY = "state,a\n>p,q\n*q,p\n"
BROKEN = "digraph {\n  start=a\n  a -> [oops\n}\n"
STRANDED = "digraph { start=a accept=b\n  a -> b [label=x]\n  lost -> b [label=y]\n}\n"
DOOR = "digraph { start=Shut accept=Shut Shut -> Open [label=open] Open -> Shut [label=close] }\n"
ODD_NAMES = ["</svg><script>hacked=1</script>", "*a* &amp; `b`", "{{ x }} $(id)"]
ODD = "digraph {{ start=n0 accept=n2 n0 [label=\"{}\"] n1 [label=\"{}\"] n2 [label=\"{}\"] n0 -> n1 -> n2 [label=a] }}".format(
    *(name.replace("&", "&amp;") for name in ODD_NAMES))


def recipe(page, language):
    text = (TOP / "docs" / page).read_text(encoding="utf-8")
    return re.search(rf"^(`{{3,}}){language}\n(.*?)^\1$", text, re.S | re.M)[2]


class Site:
    """What both extensions do alike. Each block is given as its text and its attributes."""

    def setUp(self):
        super().setUp()
        (self.folder / "docs").mkdir()
        self.write("docs/door.dot", DOOR)
        program = self.folder / self.write("counted", f'#!/bin/sh\necho "$*" >>"{self.folder}/calls"\n'
                                                      f'[ "$1" != --version ] || echo "$EDITION"\nexec "{NERODE}" "$@"\n')
        program.chmod(0o755)
        settings = mock.patch.dict(os.environ, PYTHONPATH=str(TOP / "src" / "python"), PYTHONDONTWRITEBYTECODE="1", NERODE=str(program), NO_COLOR="1")
        settings.start()
        self.addCleanup(settings.stop)
        self.configure()

    def write_blocks(self, *blocks):
        self.write(self.page, self.head + "\n".join(self.block(text, attributes) for text, attributes in blocks))

    def build(self):
        self.run_program(*self.strict_build)
        return self.read("site/index.html")

    def complaints(self, *blocks):
        self.write_blocks(*blocks)
        done = self.attempt(*self.strict_build)
        self.assertNotEqual(done.returncode, 0)
        return done.stdout + done.stderr

    def assert_complains_at(self, words_of_line, complaint, *blocks):
        said = self.complaints(*blocks)
        line = next(number for number, text in enumerate(self.read(self.page).splitlines(), 1) if words_of_line in text)
        self.assertRegex(said, rf"index\.\w+:{line}:.*nerode: {complaint}")

    def figures_drawn(self):
        calls = self.read("calls").splitlines()
        self.write("calls", "")
        return [call for call in calls if call != "--version"]

    def test_the_recipe_gives_figures_with_a_caption_and_a_reference(self):
        self.write(self.page, self.head + recipe("sphinx-and-mkdocs.md", self.language))
        page = self.build()
        self.assertIn("Minimization: 3 states become 2", page)
        self.assertIn(">Shut</text>", page)
        self.assertRegex(page, r'(?s)<figure[^>]* id="parity".*<figcaption>.*Words of <em>even</em> length')
        self.assertIn('href="#parity"', page)

    def test_options_operands_and_other_blocks_reach_the_program(self):
        self.write_blocks(("", {"of": "odd", "command": "run", "word": "aaa", "view": "steps", "only": "2,4", "lang": "es"}),
                          (PARITY, {"name": "odd", "alt": "Odd <length>", "width": "50%"}),
                          ("(ab)*", {"command": "from-regex", "title": "Thompson's"}),
                          ("", {"file": "/door.dot", "command": "union", "with": "odd", "rename": "true"}))
        page = self.build()
        self.assertEqual(page.count('class="nerode-picture"'), 5)
        for words in ("Paso 2 de", "Paso 4 de", 'aria-label="Odd &lt;length&gt;"', "width:50%", "Thompson"):
            self.assertIn(words, page)

    def test_errors_and_faults_fail_a_strict_build_at_their_line(self):
        self.assert_complains_at("oops", "syntax error", (PARITY, {}), (BROKEN, {}))
        self.assert_complains_at("lost", "inaccessible: no word reaches lost", (STRANDED, {"check": "true"}))
        self.assert_complains_at("nerode", "no start state is marked", ("digraph { a -> b [label=x] }", {}))
        self.assert_complains_at("nerode", "'thme' is no attribute of draw; did you mean 'theme'", (PARITY, {"thme": "dark"}))
        self.write("docs/stranded.dot", STRANDED)
        self.assert_complains_at("nerode", "stranded.dot:3: inaccessible", ("", {"file": "stranded.dot", "command": "check"}))
        self.write_blocks((STRANDED, {"check": "choice"}), (STRANDED, {"command": "check", "check": "false"}))
        self.build()

    def test_a_block_reaches_no_file_outside(self):
        (self.folder / "docs" / "link.dot").symlink_to(self.folder / self.write("outside.dot", DOOR))
        for name in ("../outside.dot", "link.dot"):
            self.assertIn("lies outside the documentation's folder", self.complaints(("", {"file": name})))
        self.assertIn("'output' is no attribute", self.complaints((PARITY, {"output": str(self.folder / "planted.svg")})))
        self.assertFalse((self.folder / "planted.svg").exists())

    def test_only_what_has_changed_is_drawn_again(self):
        self.write_blocks((PARITY, {"check": "true"}), ("", {"file": "door.dot"}))
        self.build()
        self.assertTrue(self.figures_drawn())
        self.write(self.page, self.read(self.page) + "\nMore words.\n")
        self.assertIn("More words.", self.build())
        self.assertEqual(self.figures_drawn(), [])
        self.write("docs/door.dot", DOOR.replace("Open", "Ajar"))
        self.assertIn(">Ajar</text>", self.build())
        self.assertEqual(len(self.figures_drawn()), 1)
        os.environ["EDITION"] = "next"
        self.build()
        self.assertEqual(sum("--output" in call for call in self.figures_drawn()), 2)

    def test_in_a_browser_names_stay_text_and_pictures_follow_the_page(self):
        shutil.copy(TOP / "gallery" / "tcp.dot", self.folder / "docs")
        self.write_blocks((ODD, {}), ("", {"file": "tcp.dot"}))
        self.build()
        browser = Browser(self.folder / "profile")
        self.addCleanup(browser.close)
        browser.show((self.folder / "site" / "index.html").as_uri(), 1280, 800, dark=True)
        names = browser.value("[...document.querySelector('.nerode svg').querySelectorAll('.state > title')].map((name) => name.textContent)")
        self.assertEqual((names, browser.value("window.hacked")), (ODD_NAMES, None))
        self.assertGreater(browser.value("Math.min(...[...document.querySelectorAll('.nerode text')].map((text) => "
                                         "text.getAttribute('font-size') * text.getScreenCTM().a))"), 10)
        ink = "new Promise(setTimeout).then(() => getComputedStyle(document.querySelector('.nerode .edge path')).stroke)"
        self.assertEqual(browser.value(ink), "rgb(36, 41, 47)")
        browser.value("document.querySelector('.nerode').style.color = '#ddd'; document.body.dataset.theme = 'night'")
        self.assertEqual(browser.value(ink), "rgb(230, 233, 237)")


class Sphinx(Site, Workbench):
    page, language, head = "docs/index.rst", "rst", "Machines\n========\n\n"
    strict_build = ("sphinx-build", "-q", "-W", "--keep-going", "docs", "site")

    def configure(self):
        self.write("docs/conf.py", 'project = "Machines"\n' + recipe("sphinx-and-mkdocs.md", "python"))

    def block(self, text, attributes):
        return ".. nerode::\n" + textwrap.indent("".join(f":{name}: {value}\n" for name, value in attributes.items()) + f"\n{text}\n", "   ")

    def test_latex_gets_pdf_and_text_gets_words(self):
        steps = self.block(PARITY, {"command": "regex", "view": "steps", "caption": "Elimination"})
        self.write(self.page, self.head + recipe("sphinx-and-mkdocs.md", "rst") + "\n" + steps + "\n" + self.block(ODD, {}))
        self.run_program("sphinx-build", "-q", "-W", "-b", "latex", "docs", ".", "-d", "doctrees")
        for _ in range(2):
            self.run_program("pdflatex", "-interaction=nonstopmode", "machines.tex")
        text = " ".join("".join(self.pdf_pages("machines.pdf")).split())
        self.assertRegex(text, r"Fig\. 1 shows .*3 states become 2.*Fig\. 1: Words of even length.*Step 1 of 6.*Step 6 of 6.*Fig\. 2: Elimination")
        self.run_program("sphinx-build", "-q", "-W", "-b", "text", "docs", "text")
        self.assertIn("[Minimization: 3 states become 2.", self.read("text/index.txt"))


class MkDocs(Site, Workbench):
    page, language, head = "docs/index.md", "markdown", "---\ntitle: Machines\n---\n\n# Machines\n\n"
    strict_build = ("mkdocs", "build", "--strict")

    def configure(self):
        self.write("mkdocs.yml", "site_name: Machines\ntheme: {name: mkdocs, highlightjs: false}\n" + recipe("sphinx-and-mkdocs.md", "yaml") + "  - admonition\n")

    def block(self, text, attributes):
        words = " ".join(f"#{value}" if name == "name" else f'{name}="{value}"' for name, value in attributes.items())
        return f"```nerode {words}\n{text}\n```\n"

    def test_a_fence_may_be_nested_and_a_sample_of_one_stays_code(self):
        fence = self.block(PARITY, {})
        self.write(self.page, "\n".join(["!!! note\n", textwrap.indent(fence, "    "), "1. Item\n", textwrap.indent(fence, "    "),
                                         textwrap.indent(fence, "> ", bool), f"````markdown\n{fence}````\n", "Code:\n", textwrap.indent(fence, "    ")]))
        page = self.build()
        self.assertEqual((page.count('class="nerode-picture"'), page.count("```nerode"), page.count("&gt;p,q")), (3, 2, 2))


class Doxygen(Workbench):
    def test_a_click_on_a_state_leads_to_its_function(self):
        (self.folder / "figures").mkdir()
        self.write("door.dot", ODD.replace("n0 [", 'n0 [URL="\\ref door_open" '))
        command = re.search(r"^    nerode (.*figures/classes.dot)$", (TOP / "docs" / "publishing.md").read_text(encoding="utf-8"), re.M)
        self.nerode(*command[1].split())
        self.write("Doxyfile", recipe("publishing.md", "ini") + "QUIET = YES\nWARN_AS_ERROR = YES\nGENERATE_LATEX = NO\n")
        comment = recipe("publishing.md", "c").replace("/**", "/** \\mainpage\n")
        self.write("door.h", f"/** \\file */\n{comment}\n/** Opens it. */\nvoid door_open(void);\n")
        self.run_program("doxygen")
        self.assertIn("Which states merge", self.read("html/index.html"))
        picture = re.search(r'(?:src|data)="(\w*classes.svg)"', self.read("html/index.html"))[1]
        browser = Browser(self.folder / "profile")
        self.addCleanup(browser.close)
        browser.show((self.folder / "html" / picture).as_uri(), 1280, 800)
        self.assertIn(ODD_NAMES[1], browser.value("document.documentElement.textContent"))
        self.assertIsNone(browser.value("window.hacked"))
        browser.events = []
        browser.click("a text")
        while not browser.seen("Page.loadEventFired"):
            browser.receive()
        self.assertRegex(browser.value("location.href"), r"door_8h\.html#\w+$")
