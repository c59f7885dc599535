"""The npm package, installed outside the checkout, beside the native program."""
import os
import pathlib
import subprocess
import tempfile
from unittest import mock

from workbench import COURSE, NERODE, TOP, Workbench

WEB = pathlib.Path(os.environ["WEB"])
EIGHT = COURSE / "eight-states.dot"


class Package(Workbench):
    @classmethod
    def setUpClass(cls):
        prefix = tempfile.TemporaryDirectory()
        cls.addClassCleanup(prefix.cleanup)
        version = subprocess.run([NERODE, "--version"], capture_output=True, text=True, check=True).stdout.split()[1]
        subprocess.run(["npm", "install", "--silent", "--offline", "--global", "--prefix", prefix.name, WEB / f"nerode-{version}.tgz"], check=True)
        cls.programs = pathlib.Path(prefix.name, "bin")
        cls.contents = pathlib.Path(prefix.name, "lib", "node_modules", "nerode")

    def both(self, script):
        outcomes = []
        for folder in (pathlib.Path(NERODE).parent, self.programs):
            done = self.attempt("bash", "-o", "pipefail", "-c", f'PATH="{folder}:$PATH"; {script}')
            outcomes.append((done.returncode, done.stdout, done.stderr))
        self.assertEqual(outcomes[1], outcomes[0], script)
        return outcomes[1]

    def test_the_gallery_has_the_same_bytes(self):
        done = subprocess.run(["sh", "tests/same_gallery.sh", pathlib.Path(NERODE).parent, self.programs, "svg"], cwd=TOP, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)

    def test_files_pipes_and_statuses(self):
        self.write("é ñ.dot", 'digraph { start=p accept=q p [style=filled fillcolor="Light Blue"] p -> q [label="." color=gold3] q -> p [label="жλ"] }')
        (self.folder / "latin.csv").write_bytes("state,é\n>año,año\n".encode("latin-1"))
        for status, script in (
                (0, f"nerode reverse {EIGHT} | nerode minimize -T text"), (0, f"nerode draw -T json < {EIGHT}"),
                (0, f"nerode equiv <(nerode minimize {EIGHT}) {EIGHT}"), (0, f"nerode regex {EIGHT} | nerode from-regex | nerode equiv - {EIGHT}"),
                (1, f"nerode run {EIGHT} 0"), (2, "nerode draw absent.dot"), (2, "nerode draw ."), (2, f"nerode draw {EIGHT} -o no/such.svg"),
                (2, "echo 'digraph { a -> [' | nerode draw"), (2, "nerode drwa"), (0, "nerode minimize --help"), (0, "nerode draw 'é ñ.dot' -T svg"),
                (0, "nerode draw latin.csv -T text"), (0, f"nerode draw {EIGHT} -T jff | nerode info"), (1, f"nerode diff -T text /dev/null {EIGHT}"),
                (0, f"rm -f s-*; nerode minimize {EIGHT} --steps -o s-%d.svg; nerode draw {EIGHT} -o s-1.svg; cksum s-*"),
                (0, "nerode random --states 20000 -T csv | (sleep 1; nerode minimize -T att) | cksum")):
            self.assertEqual(self.both(script)[0], status, script)

    def test_what_it_cannot_do_names_the_native_program(self):
        self.nerode("draw", EIGHT, "-o", "made.png")
        for arguments in ((EIGHT, "-o", "out.pdf"), (EIGHT, "-o", "out.png"), ("made.png",), (EIGHT, "--font=Lato", "-o", "out.svg")):
            done = self.attempt(self.programs / "nerode", "draw", *arguments)
            self.assertEqual(done.returncode, 2)
            self.assertRegex(done.stderr, "^nerode: .*cannot .*the native program nerode")
        self.assertEqual([file.name for file in self.folder.iterdir()], ["made.png"])

    def test_the_filter_and_the_extensions_work_with_it(self):
        (self.folder / "docs").mkdir()
        self.write("docs/index.md", "```{.nerode command=minimize view=explain}\nstate,a\n>p,q\n*q,r\n*r,q\n```\n")
        self.write("mkdocs.yml", "site_name: Notes\nmarkdown_extensions: [nerode.markdown]\n")
        with mock.patch.dict(os.environ, NERODE=str(self.programs / "nerode"), PYTHONPATH=str(TOP / "src" / "python"), PYTHONDONTWRITEBYTECODE="1"):
            self.assertIn("3 states become 2", self.run_program("pandoc", f"--lua-filter={self.contents / 'nerode.lua'}", "--wrap=none", "docs/index.md"))
            self.run_program("mkdocs", "build", "--strict")
        self.assertIn("3 states become 2", self.read("site/index.html"))

    def test_both_products_carry_the_licences(self):
        for file in (self.contents / "NOTICES", WEB / "nerode.html"):
            for words in ("Eclipse Public License", "==== expat", "==== jansson", "==== utf8proc", "==== Emscripten"):
                self.assertTrue(words in file.read_text(encoding="utf-8"), (file, words))
        self.assertTrue("==== @codemirror/view" in (WEB / "nerode.html").read_text(encoding="utf-8"))
