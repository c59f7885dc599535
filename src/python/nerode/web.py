"""Pictures as part of an HTML page. They stand in it as SVG, so that links and tooltips work."""
from __future__ import annotations

import html
import re
from collections.abc import Mapping, Sequence

from .program import Failure

# About the narrowest column of the usual themes, on a laptop.
COLUMN = "660px"

# So far the column shrinks on a phone. A picture that would have to shrink further scrolls instead.
LEAST_SCALE = 0.48

# A picture follows the page, which may be light whatever the reader prefers. Each theme marks
# darkness in its own way, but all have light text then. Without scripts a picture has white paper.
PREAMBLE = """<style>
.nerode { max-width: 100%; text-align: center; }
figure.nerode:not(.align-left, .align-right) { display: block; width: auto; margin-inline: 0; }
.nerode.nerode-left, .nerode pre { text-align: left; }
.nerode.nerode-right { text-align: right; }
.nerode-picture { margin: 0.75em 0; overflow-x: auto; break-inside: avoid; }
.nerode-picture svg { max-width: 100%; height: auto; vertical-align: top; background: white; }
@media screen {
  .nerode-dark svg { background: none; }
  .nerode-dark [style*="--dark-fill"] { fill: var(--dark-fill); }
  .nerode-dark [style*="--dark-stroke"] { stroke: var(--dark-stroke); }
}
</style><script>//<![CDATA[
(() => {
  const probe = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  function follow() {
    for (const picture of document.querySelectorAll(".nerode-picture")) {
      probe.clearRect(0, 0, 1, 1);
      probe.fillStyle = getComputedStyle(picture).color;
      probe.fillRect(0, 0, 1, 1);
      const [red, green, blue] = probe.getImageData(0, 0, 1, 1).data;
      picture.classList.toggle("nerode-dark", red + green + blue > 3 * 150);
    }
  }
  for (const part of [document.documentElement, document.body]) {
    new MutationObserver(follow).observe(part, { attributes: true });
  }
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", follow);
  document.addEventListener("DOMContentLoaded", follow);
  document.body.addEventListener("transitionend", (event) => event.propertyName === "color" && follow());
  follow();
})();
//]]></script>"""


def check_length(name: str, length: str) -> str:
    """A number alone is in pixels."""
    parts = re.fullmatch(r"(\d*\.?\d+) ?(px|pt|mm|cm|in|em|%|)", length)
    if not parts:
        raise Failure(f"the {name} '{length}' is no length such as 8cm or 50%")
    return parts[1] + (parts[2] or "px")


def _size_of(svg: str, attributes: Mapping[str, str]) -> str:
    given = {name: check_length(name, attributes[name]) for name in ("width", "height") if name in attributes}
    if given:
        return "".join(f"{name}:{length};" for name, length in {"width": "auto", **given}.items())
    width = re.search(r' width="([\d.]+)pt"', svg)
    return f"min-width:{LEAST_SCALE * float(width[1]):.0f}pt;" if width else ""


def _inline(picture: bytes, attributes: Mapping[str, str]) -> str:
    svg = picture.decode()
    svg = re.sub(r"<style>.*</style>\n", "", svg[svg.index("<svg"):].rstrip(), count=1)
    svg = svg.replace(' style="', f' style="{_size_of(svg, attributes)}', 1)
    if "alt" in attributes:
        svg = svg.replace("<svg", f'<svg aria-label="{html.escape(attributes["alt"])}"', 1)
    return f'<div class="nerode-picture">{svg}</div>'


def pictures_as_html(pictures: Sequence[bytes], attributes: Mapping[str, str]) -> str:
    return "\n".join(_inline(picture, attributes) for picture in pictures)


def description_of(picture: bytes) -> str:
    """What an SVG says that it shows."""
    description = re.search(r"<desc>(.*?)</desc>", picture.decode(), re.S)
    return html.unescape(description[1]) if description else ""
