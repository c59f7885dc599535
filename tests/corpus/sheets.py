"""sheets.py FOLDER: contact sheets of the figures that differ between its before/ and after/."""
import html
import pathlib
import re
import subprocess
import sys

from compare import read_record

CELL_WIDTH, CELL_HEIGHT, CAPTION, GAP = 470, 300, 30, 10
PAIRS_ACROSS, ROWS = 2, 4
SHOWN = ("faults", "crossings", "area", "text")


def size_of(path: pathlib.Path) -> tuple[float, float]:
    width, height = re.search(r'width="([\d.]+)pt" height="([\d.]+)pt"', path.read_text()).groups()
    return float(width), float(height)


def pair(folder: pathlib.Path, name: str, left: int, top: int) -> str:
    """Both pictures at one scale, so that their sizes compare."""
    sizes = {side: size_of(folder / side / f"{name}.svg") for side in ("before", "after")}
    scale = min(min(CELL_WIDTH / width, CELL_HEIGHT / height, 1) for width, height in sizes.values())
    cells = []
    for column, (side, (width, height)) in enumerate(sizes.items()):
        x = left + column * (CELL_WIDTH + GAP)
        measures = read_record(folder / side / "record.txt")[name]
        caption = f"{name}, {side}: " + ", ".join(f"{key} {measures[key]:g}" for key in SHOWN)
        cells.append(f'<text x="{x}" y="{top + CAPTION - GAP}" fill="#a00">{html.escape(caption)}</text>'
                     f'<image x="{x}" y="{top + CAPTION}" width="{width * scale}" height="{height * scale}" '
                     f'href="{side}/{name}.svg"/>')
    return "".join(cells)


def write_sheet(folder: pathlib.Path, number: int, names: list[str]) -> None:
    across, down = 2 * (CELL_WIDTH + GAP), CELL_HEIGHT + CAPTION
    pairs = (pair(folder, name, GAP + i % PAIRS_ACROSS * across, i // PAIRS_ACROSS * down)
             for i, name in enumerate(names))
    sheet = folder / f"sheet-{number}.svg"
    sheet.write_text(f'<svg xmlns="http://www.w3.org/2000/svg" width="{PAIRS_ACROSS * across + GAP}" '
                     f'height="{ROWS * down + GAP}" font-family="sans-serif" font-size="12">{"".join(pairs)}</svg>')
    subprocess.run(["rsvg-convert", "-b", "#eee", "-o", sheet.with_suffix(".png"), sheet], check=True)
    print(sheet.with_suffix(".png"))


def main(folder: pathlib.Path) -> None:
    for old in folder.glob("sheet-*"):
        old.unlink()
    before, after = (read_record(folder / side / "record.txt") for side in ("before", "after"))
    changed = [name for name in after if name in before and before[name] != after[name]]
    each = PAIRS_ACROSS * ROWS
    for first in range(0, len(changed), each):
        write_sheet(folder, first // each + 1, changed[first:first + each])


if __name__ == "__main__":
    main(pathlib.Path(sys.argv[1]))
