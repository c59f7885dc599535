"""Starting the program, and remembering what it answered."""
from __future__ import annotations

import base64
import functools
import hashlib
import json
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

# Status 1 is the answer "no", which has a figure too.
ERROR_STATUS = 2

# The program writes its pictures here, beside its inputs.
OUTPUT_FOLDER = ".out"


class Failure(Exception):
    """A block cannot be drawn. The text is for its author."""


@dataclass(frozen=True)
class Outcome:
    status: int
    answer: str
    messages: str
    pictures: Sequence[bytes]


@dataclass(frozen=True)
class Usage:
    """What a command takes, as its help lists it."""

    operands: str
    views: Sequence[str]
    takes_value: Mapping[str, bool]
    for_reading: Sequence[str]


def _start(program: str, arguments: Sequence[str], folder: str | None = None) -> Outcome:
    try:
        done = subprocess.run([program, *arguments], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True,
                              encoding="utf-8", errors="replace", check=False)
    except (OSError, ValueError) as error:
        raise Failure(f"cannot start {program}: {error}") from error
    if not 0 <= done.returncode <= ERROR_STATUS:
        raise Failure(f"{program} ended with status {done.returncode}: {done.stderr.strip()}")
    return Outcome(done.returncode, done.stdout, done.stderr, [])


@functools.lru_cache(maxsize=None)
def _version_of(program: str, _changed_at: int) -> str:
    return _start(program, ["--version"]).answer.strip()


def _usage_in(text: str) -> Usage | None:
    """The heading of the views also holds --output, which names a file, so nothing there is an option."""
    operands = re.match(r"Usage: .*\[OPTION\.\.\.\](.*)", text)
    views, for_reading = ["result"], []
    takes_value = {}
    heading = ""
    for line in text.splitlines():
        option = re.match(r"  (?:-\w, )?--([\w-]+)( \S)?", line)
        if not option:
            heading = line if line[:1].strip() else heading
        elif heading.startswith("Views"):
            views += [] if option[2] else [option[1]]
        elif option[1] != "format":
            takes_value[option[1]] = bool(option[2])
            for_reading += [option[1]] if heading.startswith("Reading") else []
    return Usage(operands[1], views, takes_value, for_reading) if operands else None


class Program:
    """`name` is a path, or a name on the PATH; by default $NERODE, or else nerode."""

    def __init__(self, name: str | None, cache: Path) -> None:
        self.name = name or os.environ.get("NERODE") or "nerode"
        self.cache = cache

    @functools.cached_property
    def path(self) -> str:
        found = shutil.which(self.name)
        if not found:
            raise Failure(f"there is no program '{self.name}'; install nerode, or set NERODE to its path")
        return os.path.abspath(found)

    @functools.cached_property
    def version(self) -> str:
        return _version_of(self.path, os.stat(self.path).st_mtime_ns)

    def usage(self, command: str) -> Usage:
        usage = _usage_in(self.run(["--help", "--", command], {}).answer)
        if not usage:
            raise Failure(f"there is no command '{command}'")
        return usage

    def run(self, arguments: Sequence[str], files: Mapping[str, bytes]) -> Outcome:
        """In a folder that holds just these files. It starts no process for what it has run before."""
        digests = {name: hashlib.sha256(contents).hexdigest() for name, contents in files.items()}
        key = hashlib.sha256(json.dumps([self.version, arguments, digests]).encode()).hexdigest()
        entry = self.cache / f"{key}.json"
        outcome = _load(entry)
        if not outcome:
            outcome = self._run_afresh(arguments, files)
            # An error may be the machine's, such as a missing plugin of Graphviz.
            if outcome.status != ERROR_STATUS:
                _store(entry, outcome)
        return outcome

    def _run_afresh(self, arguments: Sequence[str], files: Mapping[str, bytes]) -> Outcome:
        with tempfile.TemporaryDirectory() as folder:
            output = Path(folder, OUTPUT_FOLDER)
            output.mkdir()
            for name, contents in files.items():
                Path(folder, name).write_bytes(contents)
            done = _start(self.path, arguments, folder)
            steps = sorted(output.iterdir(), key=lambda step: int(step.stem))
            return Outcome(done.status, done.answer, done.messages, [step.read_bytes() for step in steps])


def _load(entry: Path) -> Outcome | None:
    try:
        status, answer, messages, pictures = json.loads(entry.read_bytes())
        return Outcome(status, answer, messages, [base64.b64decode(picture) for picture in pictures])
    except (OSError, ValueError, TypeError):
        return None


def _store(entry: Path, outcome: Outcome) -> None:
    """An entry that is cut short is no JSON, and so is made again. A build can do without any."""
    pictures = [base64.b64encode(picture).decode() for picture in outcome.pictures]
    try:
        entry.parent.mkdir(parents=True, exist_ok=True)
        entry.write_text(json.dumps([outcome.status, outcome.answer, outcome.messages, pictures]), encoding="ascii")
    except OSError:
        pass
