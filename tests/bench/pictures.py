"""Pictures beside stock dot's, measured on the SVG that each writes."""
import itertools
import random
import re
import statistics
import subprocess
from xml.etree import ElementTree

from harness import accessible_dfa, cost_of, output_of, print_table, random_dfa, verdict

SVG = "{http://www.w3.org/2000/svg}"


def numbers_in(text):
    return [float(number) for number in re.findall(r"-?\d+(?:\.\d+)?", text)]


def edge_lines(svg):
    """Each edge as a polyline of complex numbers."""
    for group in ElementTree.fromstring(svg).iter(SVG + "g"):
        if "edge" in group.get("class", "").split():
            values = numbers_in(group.find(SVG + "path").get("d"))
            control = [complex(x, y) for x, y in zip(values[::2], values[1::2])]
            yield [control[0]] + [
                (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t * t * c + t ** 3 * d
                for a, b, c, d in zip(control[::3], control[1::3], control[2::3], control[3::3])
                for t in (step / 12 for step in range(1, 13))]


def crossings(svg):
    left_of = lambda a, b, point: ((b - a).conjugate() * (point - a)).imag > 0
    return sum(left_of(a, b, c) != left_of(a, b, d) and left_of(c, d, a) != left_of(c, d, b)
               for one, other in itertools.combinations(list(edge_lines(svg)), 2)
               for a, b in zip(one, one[1:]) for c, d in zip(other, other[1:]))


def size_of(svg):
    """In points, had its commonest text 14 of them."""
    root = ElementTree.fromstring(svg)
    text = statistics.mode(float(text.get("font-size")) for text in root.iter(SVG + "text"))
    return [length * 14 / text for length in numbers_in(root.get("viewBox"))[2:]]


def crossing_rows(nerode):
    for symbols in (2, 3):
        sources = [accessible_dfa(5 + seed % 6, symbols, seed).dot() for seed in range(120)]
        drawn = [output_of([nerode, "draw", "-T", "svg"], source) for source in sources]
        ours = sum(map(crossings, drawn))
        theirs = sum(crossings(output_of(["dot", "-Tsvg"], source)) for source in sources)
        struck = sum(svg.count('<g class="label') for svg in drawn)
        yield f"120 DFAs of 5 to 10 states, {symbols} symbols", ours, theirs, f"{ours / theirs:.2f}", verdict(ours / theirs, 0.55), struck


def time_rows(nerode, folder):
    for size in (200, 2000):
        path = folder / "large.dot"
        path.write_text(random_dfa(size, 2, 1).dot())
        ours = cost_of([nerode, "draw", "-T", "svg", path], 3)
        assert ours.status == 0
        if size == 200:
            theirs = cost_of(["timeout", "120", "dot", "-Tsvg", path])
            ratio = ours.seconds / theirs.seconds
            yield size, f"{ours.seconds:.2f} s", f"{'over ' * (theirs.status != 0)}{theirs.seconds:.0f} s", f"{ratio:.3f}", verdict(ratio, 0.005)
        else:
            yield size, f"{ours.seconds:.2f} s", "not run", "", ""


def model_rows(nerode, models):
    for path in models:
        ours = size_of(output_of([nerode, "draw", "-T", "svg", path]))
        theirs = size_of(output_of(["dot", "-Tsvg", path]))
        width, area = ours[0] / theirs[0], ours[0] * ours[1] / (theirs[0] * theirs[1])
        yield (path.name, "%.0f × %.0f" % tuple(ours), "%.0f × %.0f" % tuple(theirs),
               f"{width:.2f}", verdict(width, 0.5), f"{area:.2f}", verdict(area, 0.6))


def pictures(nerode, folder, options):
    print_table("Crossings", ["Automata", "nerode", "dot", "Ratio", "Target", "Labels on a plate"], crossing_rows(nerode))
    print_table("Time to draw a random DFA", ["States", "nerode", "dot", "Ratio", "Target"], time_rows(nerode, folder))
    if options.models:
        print_table("Size of models, in points at equal size of text", ["Model", "nerode", "dot", "Width", "Target", "Area", "Target"], model_rows(nerode, options.models))


def layouts(nerode, folder, options):
    """Sizes on both sides of each change of strategy."""
    count, faults = 300, 0
    for seed in range(count):
        chance = random.Random(seed)
        dfa = random_dfa(chance.choice([chance.randint(1, 16)] * 6 + [chance.randint(17, 40)] * 3 + [chance.randint(41, 90)]), chance.randint(1, 4), seed)
        dfa.moves = [move for move in dfa.moves if chance.random() < 0.9]
        done = subprocess.run([nerode, "draw", "-T", "svg", "--kind", "dfa"], input=dfa.dot(), capture_output=True, text=True)
        arcs = len({(source, target) for source, _, target in dfa.moves})
        faults += done.returncode != 0 or done.stderr != "" or done.stdout.count('<g class="edge') != arcs or "nan" in done.stdout
    print_table("Layouts", ["Random automata of 1 to 90 states", "Failed, complained or lost an edge"], [(count, faults)])
