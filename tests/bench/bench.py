"""Prints the tables of docs/performance.md. Every target is a ratio to a peer in the same run."""
import argparse
import pathlib
import tempfile

from documents import documents
from drawing_time import drawing
from expressions import expressions
from matching import matching
from pictures import layouts, pictures
from reading import reading
from speed import growth, refusals, speed
from web import web

PARTS = {part.__name__: part for part in (pictures, drawing, layouts, expressions, speed, growth, matching, documents, reading, refusals, web)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("nerode")
    parser.add_argument("--parts", nargs="*", choices=PARTS, help="by default all")
    parser.add_argument("--models", nargs="*", type=pathlib.Path, default=[], help="DOT files whose pictures to measure")
    parser.add_argument("--dfa-sets", nargs="*", type=pathlib.Path, default=[], help="DFAs for expressions, instead of random ones")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for name in options.parts or PARTS:
            PARTS[name](options.nerode, pathlib.Path(folder), options)


if __name__ == "__main__":
    main()
