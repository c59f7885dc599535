"""The mean width of expressions: how many symbols they hold."""
import json
import statistics
import time

from harness import Automaton, accessible_dfa, output_of, print_table, verdict

# By states and symbols.
TARGETS = {(5, 2): 20, (10, 2): 100, (10, 3): 400, (20, 2): 930}


def read_set(path):
    """A DFA on each line, as {"next": [[target for each symbol] for each state], "accepting": [...]}."""
    for line in path.read_text().splitlines():
        dfa = json.loads(line)
        yield Automaton(len(dfa["next"]), len(dfa["next"][0]), set(dfa["accepting"]),
                        [(q, a, target) for q, row in enumerate(dfa["next"]) for a, target in enumerate(row)])


def mean_width(nerode, dfas, *flags):
    start = time.perf_counter()
    widths = [json.loads(output_of([nerode, "regex", "-T", "json", *flags], dfa.table()))["width"] for dfa in dfas]
    return statistics.mean(widths), (time.perf_counter() - start) * 1000 / len(dfas)


def row(nerode, dfas):
    plain, _ = mean_width(nerode, dfas)
    simple, milliseconds = mean_width(nerode, dfas, "--simplify")
    shape = dfas[0].size, dfas[0].symbols
    return "%d × %d" % shape, f"{plain:.1f}", f"{simple:.1f}", verdict(simple, TARGETS[shape]) if shape in TARGETS else "", f"{milliseconds:.0f} ms"


def expressions(nerode, folder, options):
    sets = [list(read_set(path)) for path in options.dfa_sets] or [[accessible_dfa(*shape, seed) for seed in range(100)] for shape in TARGETS]
    sets.sort(key=lambda dfas: (dfas[0].size, dfas[0].symbols))
    print_table("Mean width of expressions", ["States × symbols", "Default", "--simplify", "Target", "Whole process"], (row(nerode, dfas) for dfas in sets))
