"""Fences called `nerode`, for Python-Markdown and so for MkDocs."""
from __future__ import annotations

import functools
import html
import logging
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement

from markdown import Markdown
from markdown.extensions import Extension
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor

from . import web
from .blocks import Page
from .fences import Fence, fences_in
from .figures import Medium, Message, as_attributes, draw
from .program import Failure, Program

# `mkdocs --strict` counts the warnings of the loggers under its own.
logger = logging.getLogger("mkdocs.nerode")
LEVELS = {"note": logging.DEBUG, "warning": logging.WARNING, "error": logging.ERROR}

# Markdown takes these two characters out of its input, so no page can hold a mark.
MARK = re.compile("\x02nerode:(\\d+)\x03")

# Among the processors of their kind.
BEFORE_OTHER_FENCES = 26
BEFORE_INLINE_MARKUP = 25
AFTER_RAW_HTML = 25


@dataclass
class Document:
    """The page that is being converted."""

    name: str = "<page>"
    root: Path = Path()
    path: Path | None = None
    lines: list[str] = field(default_factory=list)
    fences: list[Fence] = field(default_factory=list)

    @functools.cached_property
    def saved_lines(self) -> list[str]:
        try:
            return self.path.read_text(encoding="utf-8-sig").split("\n") if self.path else []
        except (OSError, ValueError):
            return []

    def lines_lost_before(self, fence: Fence) -> int:
        """MkDocs takes off the front matter, and plugins may change more."""
        opening = self.lines[fence.lines.start].strip()
        earlier = sum(line.strip() == opening for line in self.lines[:fence.lines.start])
        places = [at for at, line in enumerate(self.saved_lines) if line.strip() == opening]
        return places[earlier] - fence.lines.start if earlier < len(places) else 0

    def text_of(self, fence: Fence) -> str:
        return "\n".join(line[len(fence.margin):] for line in self.lines[fence.lines.start:fence.lines.stop])


def _document_of(md: Markdown, root: str) -> Document:
    """MkDocs tells an extension nothing of the page, but its own extension for links knows it."""
    file = getattr(md.treeprocessors["relpath"], "file", None) if "relpath" in md.treeprocessors else None
    if not (file and file.abs_src_path):
        return Document(root=Path(root))
    path = Path(file.abs_src_path)
    return Document(file.src_path, path.parents[len(Path(file.src_path).parts) - 1], path)


class TakeFences(Preprocessor):
    """Leaves a mark for each, since only the parsed page shows whether it is a sample of code."""

    def __init__(self, md: Markdown, extension: NerodeExtension) -> None:
        super().__init__(md)
        self.extension = extension

    def run(self, lines: list[str]) -> list[str]:
        document = self.extension.document = _document_of(self.md, self.extension.getConfig("root"))
        document.lines, document.fences = lines, list(fences_in(lines))
        marked = list(lines)
        for number, fence in reversed(list(enumerate(document.fences))):
            gap = fence.margin.rstrip()
            marked[fence.lines.start:fence.lines.stop] = [gap, f"{fence.margin}\x02nerode:{number}\x03", gap]
            lost = document.lines_lost_before(fence)
            fence.block.line += lost
            fence.block.line_of_text += lost
        return marked


class DrawFigures(Treeprocessor):
    def __init__(self, md: Markdown, extension: NerodeExtension) -> None:
        super().__init__(md)
        self.extension = extension

    def run(self, root: Element) -> None:
        document = self.extension.document
        folder = document.path.parent if document.path else document.root
        page = Page(document.root, folder, [fence.block for fence in document.fences])
        preamble = web.PREAMBLE
        for paragraph in list(root.iter("p")):
            if mark := MARK.fullmatch((paragraph.text or "").strip()):
                fence = document.fences[int(mark[1])]
                self._make_figure(paragraph, fence, preamble + self.extension.markup_for(fence, page))
                preamble = ""

    def _make_figure(self, element: Element, fence: Fence, markup: str) -> None:
        element.tag = "figure"
        element.text = self.md.htmlStash.store(markup)
        element.set("class", " ".join(fence.classes))
        if fence.block.identifier:
            element.set("id", fence.block.identifier)
        if "caption" in fence.block.attributes:
            SubElement(element, "figcaption").text = fence.block.attributes["caption"]


class RestoreSamples(Postprocessor):
    """A mark that is left stood in indented code or in raw HTML."""

    def __init__(self, md: Markdown, extension: NerodeExtension) -> None:
        super().__init__(md)
        self.extension = extension

    def run(self, text: str) -> str:
        document = self.extension.document
        return MARK.sub(lambda mark: html.escape(document.text_of(document.fences[int(mark[1])])), text)


class NerodeExtension(Extension):
    def __init__(self, **settings: Any) -> None:
        self.config = {
            "program": ["", "The program; by default $NERODE, or else nerode"],
            "options": [{}, "Attributes for every block whose command has them"],
            "fit": [web.COLUMN, "The width of the column"],
            "solutions": [False, "Show every exercise as its solution"],
            "cache": ["", "The folder for figures; by default .cache/nerode beside the documentation's folder"],
            "root": [".", "Without MkDocs: the folder whose files a block may name"],
        }
        self.document = Document()
        super().__init__(**settings)

    def extendMarkdown(self, md: Markdown) -> None:
        md.preprocessors.register(TakeFences(md, self), "nerode", BEFORE_OTHER_FENCES)
        md.treeprocessors.register(DrawFigures(md, self), "nerode", BEFORE_INLINE_MARKUP)
        md.postprocessors.register(RestoreSamples(md, self), "nerode", AFTER_RAW_HTML)

    def markup_for(self, fence: Fence, page: Page) -> str:
        """The pictures, or after an error the block as it was typed."""
        document, block = self.document, fence.block
        beside = document.root.parent if document.path else document.root
        program = Program(self.getConfig("program"), Path(self.getConfig("cache") or beside / ".cache" / "nerode"))
        medium = Medium("svg", self.getConfig("fit"), {"theme": "auto", **as_attributes(self.getConfig("options"))},
                        self.getConfig("solutions"))
        try:
            page.find_sources(block)
            figure = draw(program, block, medium)
            markup, messages = web.pictures_as_html(figure.pictures, block.attributes), figure.messages
        except Failure as failure:
            markup, messages = "", [Message("error", block.line, str(failure))]
        for message in messages:
            logger.log(LEVELS[message.kind], "%s:%d: nerode: %s", document.name, message.line, message.text)
        return markup or f"<pre><code>{html.escape(document.text_of(fence))}</code></pre>"


def makeExtension(**settings: Any) -> NerodeExtension:
    return NerodeExtension(**settings)
