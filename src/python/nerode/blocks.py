"""A block of a page, and the automata that it names."""
from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from .program import Failure


@dataclass(frozen=True)
class Source:
    """An automaton. It stands in the page from `line` on, or else in `file`."""

    name: str  # what figures and messages call it
    contents: bytes
    line: int = 0
    file: str = ""


@dataclass
class Block:
    line: int
    attributes: dict[str, str]
    identifier: str = ""
    text: str = ""
    line_of_text: int = 0
    sources: list[Source] = field(default_factory=list)


def _file_name(wanted: str, otherwise: str) -> str:
    return wanted if re.fullmatch(r"\w[\w .-]{0,99}", wanted) else otherwise


class Page:
    """The blocks of one page. They may read files under `root`, and `files_read` lists those."""

    def __init__(self, root: Path, folder: Path, blocks: Iterable[Block]) -> None:
        self.root = root.resolve()
        self.folder = folder
        self.named = {block.identifier: block for block in blocks if block.identifier}
        self.files_read: list[Path] = []

    def find_sources(self, block: Block) -> None:
        first = self._source_of(block, [])
        block.sources = [first]
        if "with" in block.attributes:
            second = self._source_named(block.attributes["with"], [])
            name = second.name if second.name not in (first.name, "(1)") else "(2)"
            block.sources.append(replace(second, name=name))

    def _source_of(self, block: Block, way: list[str]) -> Source:
        given = [name for name in ("of", "file") if name in block.attributes]
        if len(given) + bool(block.text.strip()) > 1:
            raise Failure("a block has only one of a text of its own, a file, and 'of'")
        if given == ["of"]:
            return self._source_named(block.attributes["of"], way)
        if given == ["file"]:
            return self._file(block.attributes["file"])
        return Source(_file_name(block.identifier, "(1)"), block.text.encode(), block.line_of_text)

    def _source_named(self, name: str, way: list[str]) -> Source:
        if name in way:
            raise Failure(f"the block '{name}' takes its automaton from itself")
        if name in self.named:
            return self._source_of(self.named[name], [*way, name])
        if "." in name:
            return self._file(name)
        raise Failure(f"no block of this page has the name '{name}'")

    def _file(self, name: str) -> Source:
        """A name that begins with a slash is from the root."""
        try:
            path = (self.root / name.lstrip("/") if name.startswith("/") else self.folder / name).resolve()
            if not path.is_relative_to(self.root):
                raise Failure(f"the file '{name}' lies outside the documentation's folder")
            self.files_read.append(path)
            return Source(_file_name(path.name, "(1)"), path.read_bytes(), file=name)
        except (OSError, ValueError, RuntimeError) as error:
            raise Failure(f"cannot read '{name}': {getattr(error, 'strerror', error)}") from error
