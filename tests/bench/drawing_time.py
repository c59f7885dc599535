"""The time and memory of figures that are hard to lay out, in units of dot on a small DFA."""
import pathlib
import random
import statistics

from harness import cost_of, cost_with_memory, print_table, verdict

INPUTS = "connect subscribe publish ack ping release disconnect timeout".split()
OUTPUTS = "Accepted ProtocolViolation SessionExpired None".split()
MOST_MEGABYTES = 64

# The kind, the states, the symbols, and the command.
FIGURES = [("DFA", 16, 2, "draw"), ("DFA", 64, 2, "draw"), ("DFA", 10, 8, "draw"), ("DFA", 30, 5, "draw --fit slide"),
           ("DFA", 64, 8, "draw"), ("Mealy", 6, 6, "draw --fit slide"), ("Mealy", 8, 8, "draw --fit page"),
           ("Mealy", 15, 8, "draw"), ("Mealy", 40, 5, "draw"), ("Mealy", 64, 8, "draw"),
           ("Mealy", 64, 8, "draw --brief --fit page")]
EXPLANATIONS = [("DFA", 10, 8, "minimize --explain --fit slide"), ("DFA", 64, 3, "minimize --steps --fit slide"),
                ("DFA", 15, 3, "regex --steps --fit slide"), ("DFA", 20, 3, "regex --steps --fit page"),
                ("Mealy", 12, 8, "to-moore --explain --fit slide")]


def random_machine(kind: str, size: int, symbols: int, seed: int) -> str:
    """As DOT. Every state is accessible, and a Mealy machine has the long labels of a protocol."""
    chance = random.Random(seed)
    moves: dict[tuple[int, int], int] = {}
    for state in range(1, size):
        moves[chance.choice([(q, a) for q in range(state) for a in range(symbols) if (q, a) not in moves])] = state
    lines = ["digraph { start [shape=point]; start -> q0"]
    for state in range(size):
        if kind == "DFA" and state % 3 == 2:
            lines.append(f"q{state} [shape=doublecircle]")
        for symbol in range(symbols):
            label = "abcdefgh"[symbol] if kind == "DFA" else f"{INPUTS[symbol]}/{chance.choice(OUTPUTS)}"
            lines.append(f'q{state} -> q{moves.get((state, symbol), chance.randrange(size))} [label="{label}"]')
    return "\n".join([*lines, "}"])


def row(nerode: str, folder: pathlib.Path, case: tuple[str, int, int, str], limit: int) -> tuple[str, ...]:
    """The slowest of three machines, each beside its own runs of dot."""
    kind, size, symbols, command = case
    units, megabytes = 0.0, 0.0
    for seed in range(3):
        (folder / "machine.dot").write_text(random_machine(kind, size, symbols, seed))
        unit = statistics.median(cost_of(["dot", "-Tsvg", "tests/course/eight-states.dot"]).seconds for _ in range(9))
        cost = cost_with_memory(f"{nerode} {command} -q -T svg {folder}/machine.dot", folder)
        assert cost.status == 0, case
        units, megabytes = max(units, cost.seconds / unit), max(megabytes, cost.megabytes)
    return (f"{kind}, {size} × {symbols}", f"`{command}`", f"{units:.0f}", verdict(units, limit),
            f"{megabytes:.0f} MB", verdict(megabytes, MOST_MEGABYTES))


def drawing(nerode: str, folder: pathlib.Path, options: object) -> None:
    cases = [(case, 40) for case in FIGURES] + [(case, 80) for case in EXPLANATIONS]
    print_table("Time to lay out", ["States × symbols", "Command", "Units", "Target", "Memory", "Target"],
                (row(nerode, folder, case, limit) for case, limit in cases))
