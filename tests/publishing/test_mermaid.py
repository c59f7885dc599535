"""Mermaid output, drawn by Mermaid itself in Chromium."""
import json
import os
import pathlib

from browser import Browser
from workbench import COURSE, Workbench

MERMAID = pathlib.Path(os.environ["MERMAID"])

# What Mermaid, Markdown, HTML or JavaScript would take for more than text.
ODD_NAMES = [
    "end", "graph", "style", "o", "x", "default", "constructor", "__proto__", "start0", "s1", "1", "1.", "1)", "- a", "+", "*", "#",
    "**b**", "_i_", "q_0", "`c`", "~~s~~", "[x](y)", "![i](x.png)", "<b>", "<br>", "<img src=x onerror=window.hit=1>", "</script>",
    "&amp;", "#35;", "a;", "$$x$$", "fa:fa-car", "%% c", "%%{init: {'theme': 'dark'}}%%", "direction TB", "a-->b", "---", "a\\nb", "\\",
    "say \"a\"", "it's", "(p,q)", "{p,q}", ")))", "a|b", "a:::b", "www.a.bc", "http://a.bc", "a@b.cd", "é", "日本", "=",
]

# What a state or a label of plain text is made of: HTML in older versions, and SVG alone in Mermaid 13.
PLAIN_ELEMENTS = {"g", "circle", "rect", "text", "tspan", "foreignObject", "div", "p", "span"}

DRAW = """(async () => {
    mermaid.initialize({startOnLoad: false});
    document.body.innerHTML = (await mermaid.render("picture", %s)).svg;
    // SVG text that is wrapped has a tspan for each line, and no space where it breaks.
    const lines = (part) => part.querySelector("tspan") ? [...part.querySelectorAll("text > tspan")] : [part];
    const text = (part) => lines(part).map((line) => line.textContent).join(" ").trim();
    const texts = (selector) => [...document.querySelectorAll(selector)].map(text).filter(Boolean);
    return {
        states: texts("g.node"), labels: texts("g.edgeLabel"),
        doubled: [...document.querySelectorAll(".node")].filter((node) => node.querySelectorAll("circle").length === 2).map((node) => node.textContent),
        title: document.querySelector(".flowchartTitleText")?.textContent ?? null,
        markup: [...new Set([...document.querySelectorAll(":is(g.node, g.edgeLabel) *")].map((part) => part.localName))].sort(),
        hit: window.hit ?? null,
    };
})()"""


class Mermaid(Workbench):
    def setUp(self):
        super().setUp()
        self.write("page.html", f'<!DOCTYPE html><meta charset="utf-8"><script src="{MERMAID.as_uri()}"></script><body></body>')
        self.browser = Browser(self.folder / "profile")
        self.addCleanup(self.browser.close)
        self.browser.open((self.folder / "page.html").as_uri())

    def drawn(self, *arguments):
        return self.browser.value(DRAW % json.dumps(self.nerode(*arguments, "-T", "mermaid")))

    def test_states_labels_double_circles_and_the_title_are_drawn(self):
        self.write("ends.csv", "state,a,b\n>p,q,p\n*q,q,q\n")
        title = 'Ends: "a" #1 %%{x}%%'
        picture = self.drawn("draw", "ends.csv", "--title", title, "--highlight", "p, p->q", "--theme", "dark")
        self.assertEqual((picture["states"], picture["doubled"], picture["title"]), (["p", "q"], ["q"], title))
        self.assertCountEqual(picture["labels"], ["a", "b", "a, b"])
        self.assertCountEqual(self.drawn("minimize", COURSE / "eight-states.dot")["doubled"], ["q2"])

    def test_a_semicolon_ends_no_label(self):
        self.write("parted.csv", "state,'a;b',c\n>'p;q',r,r\n*r,,\n")
        picture = self.drawn("draw", "parted.csv")
        self.assertEqual((picture["states"], picture["labels"]), (["p;q", "r"], ["a;b, c"]))

    def test_odd_names_stay_text(self):
        moves = [{"from": name, "symbol": name, "to": ODD_NAMES[(i + 1) % len(ODD_NAMES)]} for i, name in enumerate(ODD_NAMES)]
        self.write("odd.json", json.dumps({"kind": "dfa", "states": ODD_NAMES, "initial": ["end"], "accepting": ODD_NAMES[::2], "transitions": moves}))
        picture = self.drawn("draw", "odd.json")
        # A name or symbol that would read back as something else is shown in quotes, as in DOT.
        unquoted = lambda text: (text[1:-1].replace("\\x22", '"').replace("\\x27", "'").replace("\\\\", "\\") if text[0] == "'" else text)
        self.assertCountEqual(map(unquoted, picture["states"]), ODD_NAMES)
        self.assertCountEqual(map(unquoted, picture["labels"]), ODD_NAMES)
        self.assertEqual(len(picture["doubled"]), len(ODD_NAMES[::2]))
        self.assertEqual((set(picture["markup"]) - PLAIN_ELEMENTS, picture["hit"]), (set(), None))
