"""The fenced blocks of a Markdown page that are called nerode."""
from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .blocks import Block

_OPENING = re.compile(r"(?P<margin>[ >]*)(?P<fence>`{3,}(?=[^`]*$)|`{3,}(?= *\{)|~{3,}) *(?P<info>.*)")
_ATTRIBUTE = re.compile(r"""([\w-]+)=(?:"((?:\\.|[^"\\])*)"|'([^']*)'|(\S*))|(\S+)""")


@dataclass(frozen=True)
class Fence:
    lines: range  # from 0, with both fences
    margin: str  # of a list, an admonition or a quotation
    block: Block
    classes: Sequence[str]


def _without_braces(info: str) -> str:
    """Of `nerode a=b`, `nerode {a=b}` or `{.nerode a=b}`."""
    braced = re.fullmatch(r"([\w-]*) *\{:?(.*)\}", info)
    info = f"{braced[1]} {braced[2]}".strip() if braced else info
    return re.sub(r"^nerode(?= |$)", ".nerode", info)


def _fence_of(lines: Sequence[str], place: range, margin: str, info: str) -> Fence:
    text = "".join(line[len(os.path.commonprefix([margin, line])):] + "\n"
                   for line in lines[place.start + 1:place.stop - 1])
    block = Block(place.start + 1, {}, "", text, place.start + 2)
    classes = []
    for name, double_quoted, single_quoted, plain, word in _ATTRIBUTE.findall(_without_braces(info.strip())):
        if name:
            block.attributes[name] = re.sub(r'\\(["\\])', r"\1", double_quoted) + single_quoted + plain
        elif word.startswith("#"):
            block.identifier = word[1:]
        elif word.startswith("."):
            classes.append(word[1:])
        else:
            block.attributes[word] = ""
    return Fence(place, margin, block, classes)


def fences_in(lines: Sequence[str]) -> Iterator[Fence]:
    """A fence within another one is only its text."""
    start = 0
    while start < len(lines):
        opening = _OPENING.fullmatch(lines[start])
        end = start
        if opening:
            closing = re.compile(rf"[ >]{{0,{len(opening['margin']) + 3}}}{opening['fence']}+\s*")
            end = next((at for at in range(start + 1, len(lines)) if closing.fullmatch(lines[at])), start)
            fence = _fence_of(lines, range(start, end + 1), opening["margin"], opening["info"])
            if end > start and "nerode" in fence.classes:
                yield fence
        start = end + 1
