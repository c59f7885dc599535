"""Timing whole processes, and the automata to time them on."""
import os
import random
import statistics
import subprocess
import time
from dataclasses import dataclass


@dataclass
class Cost:
    seconds: float
    megabytes: float
    status: int


def cost_of(command, runs=1):
    """The median wall time of a command (a list, or a shell line) and its largest process."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(command, shell=isinstance(command, str), stdout=subprocess.DEVNULL,
                                   stderr=subprocess.DEVNULL)
        _, status, _ = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        times.append(time.perf_counter() - start)
    return Cost(statistics.median(times), 0, process.returncode)


def cost_with_memory(line, folder, runs=1):
    """Through GNU time, since a child of this process would start with its memory."""
    record = folder / "memory"
    cost = cost_of(["/usr/bin/time", "-f", "%M", "-o", str(record), "bash", "-o", "pipefail", "-c", line], runs)
    cost.megabytes = int(record.read_text().split()[-1]) / 1024
    return cost


def output_of(command, text=None):
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def print_table(title, headings, rows):
    print(f"\n### {title}\n\n| {' | '.join(headings)} |\n|{' --- |' * len(headings)}")
    for row in rows:
        print(f"| {' | '.join(str(cell) for cell in row)} |", flush=True)


def verdict(value, limit):
    return f"{limit}: {'met' if value <= limit else 'MISSED'}"


@dataclass
class Automaton:
    """State 0 starts. Symbols are numbers."""
    size: int
    symbols: int
    accepting: set
    moves: list

    def dot(self):
        labels = {}
        for source, symbol, target in self.moves:
            labels.setdefault((source, target), []).append(symbol_name(symbol))
        return "".join([
            "digraph { rankdir=LR; node [shape=circle];\nstart [shape=point];\n",
            *(f"q{state} [shape=doublecircle];\n" for state in sorted(self.accepting)),
            "start -> q0;\n",
            *(f'q{source} -> q{target} [label="{",".join(names)}"];\n' for (source, target), names in labels.items()),
            "}\n"])

    def table(self):
        cells = [[""] * self.symbols for _ in range(self.size)]
        for source, symbol, target in self.moves:
            old = cells[source][symbol]
            cells[source][symbol] = f"{{{old},{target}}}" if old else str(target)
        marks = lambda state: ">" * (state == 0) + "*" * (state in self.accepting)
        header = ",".join(["state", *map(symbol_name, range(self.symbols))])
        return "\n".join([header, *(f"{marks(q)}{q},{','.join(row)}" for q, row in enumerate(cells))]) + "\n"

    def att(self, name=lambda symbol: symbol + 1):
        """OpenFst's and foma's text format."""
        return "".join([*(f"{p}\t{q}\t{name(a)}\t{name(a)}\n" for p, a, q in self.moves),
                        *(f"{state}\n" for state in sorted(self.accepting))])


def symbol_name(symbol):
    return "abcdefgh"[symbol] if symbol < 8 else f"s{symbol}"


def random_dfa(size, symbols, seed):
    chance = random.Random(seed)
    return Automaton(size, symbols, {q for q in range(size) if chance.random() < 0.5},
                     [(q, a, chance.randrange(size)) for q in range(size) for a in range(symbols)])


def accessible_dfa(size, symbols, seed):
    """Uniform among the accessible ones, by drawing until one is."""
    for attempt in range(10 ** 9):
        dfa = random_dfa(size, symbols, f"{seed}/{attempt}")
        found = [0]
        for state in found:
            for _, _, target in dfa.moves[state * symbols:(state + 1) * symbols]:
                if target not in found:
                    found.append(target)
        if len(found) == size:
            return dfa
    raise RuntimeError("no accessible DFA was drawn")


def chain(size):
    return Automaton(size, 1, {size - 1}, [(q, 0, q + 1) for q in range(size - 1)])


def fibonacci_cycle(size):
    """Acceptance follows the Fibonacci word, the worst case of Hopcroft's algorithm."""
    shorter, word = "1", "0"
    while len(word) < size:
        shorter, word = word, word + shorter
    return Automaton(size, 1, {q for q in range(size) if word[q] == "1"}, [(q, 0, (q + 1) % size) for q in range(size)])


def nth_from_right(n):
    moves = [(0, 0, 0), (0, 0, 1), (0, 1, 0), *((q, a, q + 1) for q in range(1, n) for a in (0, 1))]
    return Automaton(n + 1, 2, {n}, moves)
