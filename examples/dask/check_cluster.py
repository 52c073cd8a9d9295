#!/usr/bin/python3
"""Checks parse_corpus.py on a cluster of two workers on loopback, one of which is killed in the middle of a shard.

Usage: check_cluster.py PARSER, where PARSER is a command such as: bin/parse-english --tokenized.
"""

import os
import random
import shlex
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from distributed import Client

SCRIPT = Path(__file__).with_name("parse_corpus.py")

# Stands before the parser. The first shard to come after the flag is set names its worker, and waits to be killed.
GATE = """#!/bin/sh
gate=$(dirname "$0")
if mv "$gate/armed" "$gate/sprung" 2>/dev/null; then
  echo "(half a tree"
  echo $PPID > "$gate/pid" && mv "$gate/pid" "$gate/victim"
  while [ -e "$gate/victim" ]; do sleep 0.1; done
fi
exec "$@"
"""


def write_corpus(folder: Path) -> list[Path]:
    draw = random.Random(1)
    folder.mkdir()

    def phrase() -> str:
        return "the " + " 's ".join(draw.choices(["studio", "publisher", "book"], k=draw.randint(1, 4)))

    files = [folder / f"text {number:02} $HOME.txt" for number in range(24)]
    for file in files:
        file.write_text("".join(f"{phrase()} bought {phrase()}\n" for _ in range(draw.randint(1, 200))))
    return files


def check(parser: list[str], work: Path, scheduler: str) -> None:
    files, output, gate = write_corpus(work / "corpus"), work / "output", work / "gate"
    gate.write_text(GATE)
    gate.chmod(0o755)
    call = [sys.executable, "-B", SCRIPT, work / "corpus", "-o", output, "--scheduler", scheduler, "--shard-size", "10000",
            "--parser", shlex.join([str(gate), *parser])]

    def parts() -> list[Path]:
        return [output / name for name in (output / "parts.txt").read_text().split()]

    def assert_as_a_single_run() -> None:
        single = subprocess.run([*parser, *files], stdout=subprocess.PIPE, check=True).stdout
        assert single.count(b"(S ") > 1000 and b"".join(part.read_bytes() for part in parts()) == single

    def run_again(code: int, message: str) -> None:
        run = subprocess.run(call, stderr=subprocess.PIPE, text=True, check=False)
        assert run.returncode == code and message in run.stderr and "Traceback" not in run.stderr, run.stderr

    (work / "armed").touch()
    with subprocess.Popen(call) as first:
        while not ((work / "victim").exists() and any(output.glob("part-*"))):
            assert first.poll() is None, "the run ended before a worker was killed"
            time.sleep(0.05)
        os.kill(int((work / "victim").read_text()), signal.SIGKILL)
        assert first.wait() == 0
    (work / "victim").unlink()
    assert_as_a_single_run()
    assert len(parts()) > 2 and sorted(output.iterdir()) == sorted([*parts(), output / "parts.txt"])

    run_again(0, ", 0 of them to do")
    parts()[1].unlink()
    run_again(0, ", 1 of them to do")
    assert_as_a_single_run()

    # A file that is not text fails its own shard, and is named.
    text = files[5].read_bytes()
    files[5].write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(len(text) - 8))
    run_again(1, files[5].name)
    assert not (output / "parts.txt").exists()
    files[5].write_bytes(text)
    run_again(0, ", 1 of them to do")
    assert_as_a_single_run()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, Client(
        host="127.0.0.1", n_workers=2, threads_per_worker=1, dashboard_address=None, local_directory=scratch
    ) as client:
        check(sys.argv[1:], Path(scratch), client.scheduler.address)
    print("The output equals a single run's.")
