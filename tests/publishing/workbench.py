"""A test with an empty folder to run programs in."""
import os
import pathlib
import subprocess
import tempfile
import unittest

TOP = pathlib.Path(__file__).resolve().parents[2]
COURSE = TOP / "tests" / "course"
NERODE = os.environ["NERODE"]


class Workbench(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def attempt(self, *command):
        return subprocess.run(command, cwd=self.folder, stdin=subprocess.DEVNULL, capture_output=True,
                              text=True, errors="replace", timeout=600)

    def run_program(self, *command, statuses=(0,)):
        done = self.attempt(*command)
        self.assertIn(done.returncode, statuses, f"{command}\n{done.stdout[-2000:]}\n{done.stderr[-2000:]}")
        return done.stdout

    def nerode(self, *arguments):
        return self.run_program(NERODE, *arguments, statuses=(0, 1))

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8", errors="replace")

    def pdf_pages(self, name):
        """The text of each page."""
        return self.run_program("pdftotext", name, "-").split("\f")[:-1]
