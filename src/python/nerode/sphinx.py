"""The directive `nerode`, for Sphinx."""
from __future__ import annotations

import hashlib
from collections import defaultdict
from pathlib import Path
from typing import Any

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective

from . import __version__, web
from .blocks import Block, Page
from .figures import Medium, Message, as_attributes, draw
from .program import Failure, Program

# The text of Sphinx's A4 and letter pages, less room for a caption.
PAGE = "158mmx200mm"

logger = logging.getLogger(__name__)
LEVELS = {"note": "VERBOSE", "warning": "WARNING", "error": "ERROR"}


class Undrawn(nodes.Element):
    """It waits for the builder, since all builders share the pages that were read."""


def _alignment(value: str) -> str:
    return str(directives.choice(value, ("left", "center", "right")))


class NerodeDirective(SphinxDirective):
    has_content = True
    optional_arguments = 1
    final_argument_whitespace = True
    # The program knows which others there are.
    option_spec = defaultdict(lambda: directives.unchanged, {"class": directives.class_option, "align": _alignment})

    def run(self) -> list[nodes.Node]:
        attributes = {name: " ".join(value.splitlines()) for name, value in self.options.items()
                      if name not in ("name", "class", "align")}
        attributes.update({"file": file for file in self.arguments})
        source, line = self.get_source_info()
        undrawn = Undrawn(block=Block(line, attributes, self.options.get("name", ""), "\n".join(self.content) + "\n",
                                      self.content.offset(0) + 1 if self.content else line))
        undrawn.source, undrawn.line = source, line
        whole = self._figure(undrawn, attributes["caption"]) if "caption" in attributes else self._bare(undrawn)
        whole["classes"] += ["nerode", *self.options.get("class", [])]
        self.set_source_info(whole)
        self.add_name(whole)
        return [whole]

    def _bare(self, undrawn: Undrawn) -> nodes.Element:
        alignment = [f"nerode-{self.options['align']}"] if "align" in self.options else []
        container: nodes.Element = nodes.container("", undrawn, classes=alignment)
        return container

    def _figure(self, undrawn: Undrawn, caption: str) -> nodes.Element:
        words, problems = self.state.inline_text(caption, self.lineno)
        figure: nodes.Element = nodes.figure("", undrawn, nodes.caption(caption, "", *words), *problems)
        self.set_source_info(figure[1])
        if "align" in self.options:
            figure["align"] = self.options["align"]
        return figure


def _report(node: Undrawn, message: Message) -> None:
    logger.log(LEVELS[message.kind], "nerode: %s", message.text, location=f"{node.source}:{message.line}",
               type="nerode", subtype=message.kind)


def _find_sources(app: Sphinx, doctree: nodes.document) -> None:
    undrawn = list(doctree.findall(Undrawn))
    page = Page(Path(app.srcdir), Path(app.env.doc2path(app.env.docname)).parent, [node["block"] for node in undrawn])
    for node in undrawn:
        try:
            page.find_sources(node["block"])
        except Failure as failure:
            _report(node, Message("error", node["block"].line, str(failure)))
            app.env.note_reread()
            node.replace_self([])
    for path in page.files_read:
        app.env.note_dependency(str(path))


def _program(app: Sphinx) -> Program:
    return Program(app.config.nerode_program, Path(app.doctreedir, "nerode"))


def _medium(config: Config, for_latex: bool) -> Medium:
    language = {"lang": "es"} if (config.language or "").startswith("es") else {}
    defaults = {"theme": "auto", **language, **as_attributes(config.nerode_options)}
    if for_latex:
        return Medium("pdf", config.nerode_latex_fit, defaults, config.nerode_solutions)
    return Medium("svg", config.nerode_html_fit, defaults, config.nerode_solutions)


def _pdf_image(app: Sphinx, block: Block, picture: bytes) -> nodes.image:
    name = f"nerode-{hashlib.sha256(picture).hexdigest()[:20]}.pdf"
    Path(app.outdir).mkdir(parents=True, exist_ok=True)
    Path(app.outdir, name).write_bytes(picture)
    size = {side: web.check_length(side, block.attributes[side])
            for side in ("width", "height") if side in block.attributes}
    # With this candidate, Sphinx does not look for the file among the sources.
    return nodes.image(uri=name, candidates={"?": name}, align="center", **size)


def _put_in_latex(app: Sphinx, node: Undrawn, pictures: list[bytes]) -> None:
    """A figure cannot run over pages, so only the last step stands in it."""
    images = [_pdf_image(app, node["block"], picture) for picture in pictures]
    whole = node.parent
    if isinstance(whole, nodes.figure) and images:
        place = whole.parent.index(whole)
        whole.parent[place:place] = images[:-1]
        images = images[-1:]
        del images[0]["align"]
    node.replace_self(images)


def _draw_figures(app: Sphinx, doctree: nodes.document, _docname: str) -> None:
    kind = app.builder.format
    preamble = web.PREAMBLE
    for node in list(doctree.findall(Undrawn)):
        block = node["block"]
        figure = draw(_program(app), block, _medium(app.config, kind == "latex"))
        for message in figure.messages:
            _report(node, message)
        try:
            if kind == "latex":
                _put_in_latex(app, node, list(figure.pictures))
            elif kind == "html":
                markup = preamble + web.pictures_as_html(figure.pictures, block.attributes)
                node.replace_self(nodes.raw("", markup, format="html"))
                preamble = ""
            else:
                words = block.attributes.get("alt") or " ".join(map(web.description_of, figure.pictures))
                node.replace_self(nodes.paragraph("", f"[{words}]"))
        except Failure as failure:
            _report(node, Message("error", block.line, str(failure)))
            node.replace_self([])


def _note_version(_app: Sphinx, config: Config) -> None:
    """Sphinx writes all pages anew when a setting has changed."""
    try:
        config["nerode_version"] = Program(config.nerode_program, Path()).version
    except Failure:
        config["nerode_version"] = ""  # the first figure will say what is wrong


def setup(app: Sphinx) -> dict[str, Any]:
    settings = {"program": "", "options": {}, "html_fit": web.COLUMN, "latex_fit": PAGE, "solutions": False,
                "version": ""}
    for name, default in settings.items():
        app.add_config_value(f"nerode_{name}", default, "env")
    app.add_directive("nerode", NerodeDirective)
    app.connect("config-inited", _note_version)
    app.connect("doctree-read", _find_sources)
    app.connect("doctree-resolved", _draw_figures)
    return {"version": __version__, "env_version": 1, "parallel_read_safe": True, "parallel_write_safe": True}
