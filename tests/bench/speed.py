"""Whole processes beside their peers, growth with size, and refusals."""
import statistics

from harness import chain, cost_of, cost_with_memory, fibonacci_cycle, nth_from_right, print_table, random_dfa, symbol_name, verdict


def saved(folder, name, text):
    (folder / name).write_text(text)
    return folder / name


def small_rows(nerode):
    source = "tests/course/eight-states.dot"
    for view, limit in (("--explain", 1.2), ("--explain --fit slide", 2), ("--steps", 2.5)):
        # In turns, so that a busy moment slows both alike.
        pairs = [(cost_of([nerode, "minimize", *view.split(), "-T", "svg", source]).seconds, cost_of(["dot", "-Tsvg", source]).seconds) for _ in range(60)]
        ours, theirs = map(statistics.median, zip(*pairs))
        yield f"`minimize {view}` to SVG, 8 states", "dot", f"{ours * 1000:.0f} ms", f"{theirs * 1000:.0f} ms", f"{ours / theirs:.2f}", verdict(ours / theirs, limit)


def compared(work, peer, ours, theirs, limit, memory_limit=None):
    assert ours.status == 0 and theirs.status == 0, work
    ratio = ours.seconds / theirs.seconds
    yield work, peer, f"{ours.seconds:.2f} s", f"{theirs.seconds:.2f} s", f"{ratio:.2f}", verdict(ratio, limit)
    if memory_limit:
        ratio = ours.megabytes / theirs.megabytes
        yield "… its memory", peer, f"{ours.megabytes:.0f} MB", f"{theirs.megabytes:.0f} MB", f"{ratio:.2f}", verdict(ratio, memory_limit)


def beside_openfst(nerode, folder, automaton, command):
    table, att = saved(folder, "in.csv", automaton.table()), saved(folder, "in.att", automaton.att())
    return (cost_with_memory(f"{nerode} {command} {table} -T csv", folder, 3),
            cost_with_memory(f"fstcompile {att} | fst{command} | fstprint", folder, 3))


def peer_rows(nerode, folder):
    yield from small_rows(nerode)
    dfa = random_dfa(10 ** 6, 2, 1)
    ours, theirs = beside_openfst(nerode, folder, dfa, "minimize")
    yield from compared("`minimize`, random DFA of 10⁶ states, tables", "OpenFst", ours, theirs, 0.35, 1)
    att = saved(folder, "in.att", dfa.att(symbol_name))
    foma = cost_with_memory(f"foma -q -e 'read att {att}' -e 'minimize net' -e 'write att > {folder}/out.att' -s", folder)
    yield from compared("The same", "foma", ours, foma, 1)
    dot = saved(folder, "in.dot", dfa.dot())
    yield from compared("The same, DOT in and out", "gc", cost_with_memory(f"{nerode} minimize {dot}", folder), cost_with_memory(f"gc {dot}", folder), 1.3, 1.3)
    for work, automaton, command in (("`minimize`, Fibonacci cycle of 121,393 states", fibonacci_cycle(121393), "minimize"),
                                     ("`minimize`, chain of 10⁶ states", chain(10 ** 6), "minimize"),
                                     ("`determinize`, 18th symbol from the right", nth_from_right(18), "determinize")):
        yield from compared(work, "OpenFst", *beside_openfst(nerode, folder, automaton, command), 0.5)
    table = saved(folder, "check.csv", random_dfa(10 ** 5, 2, 1).table())
    checking = cost_with_memory(f"{nerode} check {table} || test $? = 1", folder, 3)
    yield from compared("`check`, random DFA of 10⁵ states", "`minimize`", checking, cost_with_memory(f"{nerode} minimize {table} -T csv", folder, 3), 2)


def speed(nerode, folder, options):
    print_table("Beside other tools", ["Work", "Peer", "nerode", "Peer's", "Ratio", "Target"], peer_rows(nerode, folder))


LINEAR_COMMANDS = ["draw {}", "info {}", "accessible {}", "trim {}", "minimize {}", "determinize {}", "remove-epsilon {}", "complete {}",
                   "complement {}", "reverse {}", "star {}", "plus {}", "union {0} {0}", "concat {0} {0}", "intersect {0} {0}",
                   "difference {0} {0}", "equiv {0} {0}", "run {} a"]


def with_outputs(table, moore):
    header, *rows = table.replace("*", "").splitlines()
    if moore:
        return "\n".join([header + ",output", *(f"{row},{len(row) % 2}" for row in rows)])
    return "\n".join([header, *(",".join([name, *(f"{cell}/{len(row) % 2}" for cell in cells)]) for row in rows for name, *cells in [row.split(",")])])


def growth_of(nerode, folder, command, files):
    small, large = (cost_with_memory(f"{nerode} {command.format(path)} -T {'text' if command.split()[0] in 'info equiv run regex' else 'dot'}", folder, 3) for path in files)
    assert small.status < 2 and large.status < 2, command
    return large.seconds / small.seconds, large.megabytes / small.megabytes


def growth_rows(nerode, folder):
    for name, shapes in (("10⁵ to 10⁶ states, 2 symbols", ((10 ** 5, 2), (10 ** 6, 2))), ("20 to 200 states, 10,000 symbols", ((20, 10 ** 4), (200, 10 ** 4)))):
        tables = [random_dfa(*shape, 1).table() for shape in shapes]
        work = [(command, tables) for command in LINEAR_COMMANDS]
        work += [("to-mealy {}", [with_outputs(table, True) for table in tables]), ("to-moore {}", [with_outputs(table, False) for table in tables])]
        found = {}
        for command, texts in work:
            found[command.split()[0]] = growth_of(nerode, folder, command, [saved(folder, f"{i}.csv", text) for i, text in enumerate(texts)])
        for index, (measure, limit) in enumerate((("time", 15), ("memory", 11))):
            ratios = {command: pair[index] for command, pair in found.items()}
            over = ", ".join(f"`{command}` {ratio:.0f}" for command, ratio in ratios.items() if ratio > limit)
            yield name, measure, f"{statistics.median(ratios.values()):.1f}", f"{max(ratios.values()):.1f}", limit, over or "none"


def growth(nerode, folder, options):
    print_table("Ten times the input, over 20 commands", ["Input", "Measure", "Median ratio", "Worst", "Target", "Over it"], growth_rows(nerode, folder))


def refusal_rows(nerode, folder):
    for work, text, command in (("The 40th symbol from the right", nth_from_right(40).table(), "determinize"),
                                ("The expression of a random 400-state DFA", random_dfa(400, 2, 1).table(), "regex"),
                                ("The same with `--simplify`", random_dfa(400, 2, 1).table(), "regex --simplify"),
                                ("A picture of 30,000 states", random_dfa(30000, 2, 1).dot(), "draw -T svg"),
                                ("50,000 nested braces", "digraph " + "{" * 50000 + "}" * 50000, "draw")):
        cost = cost_with_memory(f"ulimit -v 4000000; {nerode} {command} {saved(folder, 'input', text)}", folder)
        yield work, cost.status, f"{cost.seconds:.2f} s", f"{cost.megabytes:.0f} MB", verdict(cost.seconds if cost.status == 2 else float("inf"), 5)


def refusals(nerode, folder, options):
    print_table("Refusals, under a 4 GB cap", ["Work", "Status", "Time", "Memory", "Target in seconds"], refusal_rows(nerode, folder))
