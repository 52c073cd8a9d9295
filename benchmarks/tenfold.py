#!/usr/bin/env python3
"""Runs each command on an input of the usual size and on one ten times as large, and prints a table of time and memory.

Usage: tenfold.py HHMM DATA, where HHMM is the tool and DATA the folder that holds masc/. It needs GNU time.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent


def measure(command: list[object]) -> tuple[float, float]:
    """CPU seconds and peak megabytes. GNU time stands between, since a child of this process would inherit its peak."""
    with tempfile.NamedTemporaryFile("r") as report:
        subprocess.run(
            ["/usr/bin/time", "-o", report.name, "-f", "%U %S %M", *map(str, command)],
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        user, system, kilobytes = map(float, report.read().split())
    return user + system, kilobytes / 1024


def jobs(masc: Path, grammars: Path) -> list[tuple[str, str, Callable[[int], str], list[object]]]:
    """For each job: its name, its usual size, its input at a multiple of that, and its arguments, where {} is that input."""
    def copies(text: str) -> Callable[[int], str]:
        return lambda times: text * times

    def names(times: int) -> str:
        return "S -> 'call' Name\nName -> " + " | ".join(f"'name{number}'" for number in range(10_000 * times))

    tokens, train = copies((masc / "dev.tokens").read_text()), copies((masc / "train.gold").read_text())
    lattice = (CHECKOUT / "examples/speech/sentences/pictures.lat").read_text()
    order = "turn on the lamp on the table by the window\n"
    room = ["--grammar", grammars / "room.pcfg", "--world", grammars / "room.json"]
    return [
        ("parse", "MASC dev", tokens, ["parse", "--tokenized", "{}"]),
        ("measures", "MASC dev", tokens, ["measures", "--tokenized", "{}"]),
        ("deps", "MASC dev", tokens, ["deps", "--tokenized", "{}"]),
        ("clean", "MASC dev", tokens, ["clean", "--tokenized", "{}"]),
        ("score", "MASC dev", tokens, ["score", "--tokenized", "{}"]),
        ("explore", "5 sentences", copies("The horse raced past the barn fell.\n" * 5), ["explore", "{}", "-o", "page.html"]),
        ("rescore", "100 lattices", copies(lattice * 100), ["rescore", "{}"]),
        ("interpret", "1,000 commands", copies(order * 1000), ["interpret", *room, "{}"]),
        ("eval", "MASC dev", copies((masc / "dev.gold").read_text()), ["eval", "{}", "{}"]),
        ("inspect", "MASC train", train, ["inspect", "{}"]),
        ("transform --to right-corner", "MASC train", train, ["transform", "--to", "right-corner", "{}"]),
        ("train --cycles 1", "MASC train", train, ["train", "{}", "--cycles", 1, "-o", "model.hhmm"]),
        ("train --method counted", "MASC train", train, ["train", "{}", "--method", "counted", "-o", "model.hhmm"]),
        ("compile", "10,000 words", names, ["compile", "{}", "-o", "lib"]),
    ]


def main(tool: str, data: str) -> None:
    tool, all_jobs = os.path.abspath(tool), jobs(Path(data) / "masc", CHECKOUT / "grammars")
    print("| Command | Usual input | CPU time | Tenfold | Peak memory | Tenfold |\n|---|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name, size, make, arguments in all_jobs:
            file = Path("input.pcfg" if name == "compile" else "input")
            results = []
            for times in (1, 10):
                file.write_text(make(times))
                results.append(measure([tool, *(file if argument == "{}" else argument for argument in arguments)]))
            (time, memory), (longer, larger) = results
            print(f"| `{name}` | {size} | {time:.1f} s | {longer / time:.1f}× | {memory:.0f} MB | {larger / memory:.1f}× |")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
