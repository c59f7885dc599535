"""ablation.py TEST FOLDER [NAME...]: the figures with each weight of src/layout set to zero in turn.

A copy of the program is built in FOLDER, in which $ZEROED names a weight. A line of the report has
the change over all figures, and says whether the quick ones, which `make test` draws, get worse.
"""
import concurrent.futures
import os
import pathlib
import re
import shutil
import subprocess
import sys

from compare import read_record, summary

WEIGHT = re.compile(r"^static const (?:double (?P<number>\w*(?:COST|GAIN|BONUS|WEIGHT|PRICE)\w*)|Clearance (?P<clearance>\w+))"
                    r" =[^;]*;", re.MULTILINE)
SWITCH = """{declaration}
__attribute__((constructor)) static void zero_{name}(void) {{
    if (strcmp(getenv("ZEROED"), "{key}") == 0) {target} = 0;
}}"""


def add_switches(path: pathlib.Path) -> list[str]:
    keys = []

    def switched(match: re.Match[str]) -> str:
        name = match["number"] or match["clearance"]
        keys.append(f"{path.parent.name}/{path.stem}:{name}")
        return SWITCH.format(declaration=match[0].replace("const ", "", 1), name=name, key=keys[-1],
                             target=name if match["number"] else f"{name}.weight")

    path.write_text("#include <stdlib.h>\n#include <string.h>\n" + WEIGHT.sub(switched, path.read_text()))
    return keys


def build_copy(folder: pathlib.Path) -> list[str]:
    shutil.rmtree(folder, ignore_errors=True)
    for part in ("src", "include"):
        shutil.copytree(part, folder / part)
    shutil.copy("Makefile", folder)
    keys = [key for path in sorted(folder.glob("src/layout/*/*.c")) for key in add_switches(path)]
    subprocess.run(["make", "-s", f"-j{os.cpu_count()}", "-C", folder, "BUILD=build", "build/nerode"],
                   check=True, stdout=subprocess.DEVNULL)
    return keys


def run_without(test: str, folder: pathlib.Path, key: str, **settings: str) -> bool:
    environment = os.environ | {"ZEROED": key, "NERODE": str(folder.resolve() / "build/nerode")} | settings
    return subprocess.run([test], env=environment, capture_output=True).returncode == 0


def record_without(test: str, folder: pathlib.Path, key: str) -> pathlib.Path:
    out = folder / "figures" / key
    out.mkdir(parents=True)
    if not run_without(test, folder, key, LAYOUT_ALL="1", LAYOUT_OUT=str(out)):
        sys.exit(f"the figures are not drawn without {key}")
    return out / "record.txt"


def main(test: str, folder: pathlib.Path, wanted: list[str]) -> None:
    keys = [key for key in build_copy(folder) if not wanted or any(part in key for part in wanted)]
    whole = read_record(record_without(test, folder, "nothing"))

    def report(key: str) -> str:
        held = "MISSED" if run_without(test, folder, key) else "held  "
        return f"{key:52} {held} {summary(whole, read_record(record_without(test, folder, key)))}"

    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        for line in pool.map(report, keys):
            print(line, flush=True)


if __name__ == "__main__":
    main(sys.argv[1], pathlib.Path(sys.argv[2]), sys.argv[3:])
