#!/usr/bin/python3
"""Parse a corpus of many files on a Dask cluster, with one process of a native parser for each shard.

The output folder gets one part for each shard, and at the end parts.txt, which lists them in the corpus's order.
A part appears only when it is whole, so a second run does only what is missing.
Every worker must see the parser, the corpus and the output folder under the same paths.
"""

import argparse
import hashlib
import os
import shlex
import shutil
import subprocess
import sys
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from distributed import Client, as_completed

MANIFEST = "parts.txt"
MOST_FILES = 200  # in one shard, so that its command line fits every system


def corpus_files(paths: list[Path]) -> list[Path]:
    """The files themselves, and those below the folders in the order of their names. Hidden ones are left out."""
    files = []
    for path in paths:
        if path.is_dir():
            files += corpus_files(sorted(child for child in path.iterdir() if not child.name.startswith(".")))
        elif path.is_file():
            files.append(path)
        else:
            raise FileNotFoundError(f"{path}: there is no such file or folder")
    return files


def shards(files: list[Path], size: int) -> Iterator[list[Path]]:
    """Runs of files of about `size` bytes. A file's own name decides whether it ends one, so a new file moves no other."""
    shard = []
    for file in files:
        shard.append(file)
        chance = max(file.stat().st_size / size, 4 / MOST_FILES)
        if int(digest([file]), 16) < chance * 2**64 or len(shard) == MOST_FILES:
            yield shard
            shard = []
    if shard:
        yield shard


def digest(facts: list[object]) -> str:
    return hashlib.sha256(repr([str(fact) for fact in facts]).encode()).hexdigest()[:16]


def part_name(command: list[str], shard: list[Path]) -> str:
    """Names a part by all that decides its text, so a changed file, option or parser makes a new one."""
    files = [*(Path(word) for word in command if os.path.isfile(word)), *shard]
    return "part-" + digest([*command, *((file, file.stat().st_size, file.stat().st_mtime_ns) for file in files)])


@contextmanager
def atomically(target: Path) -> Iterator[BinaryIO]:
    partial = target.with_name(f".{target.name}.{uuid.uuid4().hex}.partial")
    try:
        with partial.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)


def parse_shard(command: list[str], shard: list[Path], part: Path) -> str:
    """Runs on a worker. Returns the parser's warnings."""
    with atomically(part) as output:
        run = subprocess.run([*command, *shard], stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE, check=False)
        messages = run.stderr.decode(errors="replace")
        if run.returncode != 0:
            raise RuntimeError(messages.strip() or f"the parser ended with code {run.returncode}")
    return messages


def parse_missing(client: Client, command: list[str], missing: dict[Path, list[Path]], retries: int) -> int:
    """Returns the number of shards that failed. Dask itself moves the shards of a lost worker to another."""
    running = {
        client.submit(parse_shard, command, shard, part, key=f"{part.name}-{uuid.uuid4().hex}", retries=retries): shard
        for part, shard in missing.items()
    }
    failures = 0
    for done, future in enumerate(as_completed(running), start=1):
        shard = running.pop(future)
        try:
            print(f"{future.result()}{done} of {len(missing)} shards", file=sys.stderr, flush=True)
        except Exception as fault:  # Whatever stops one shard, the others go on.
            failures += 1
            print(f"the shard that starts with {shard[0]} failed: {fault}", file=sys.stderr, flush=True)
        future.release()
    return failures


def connect(scheduler: str | None) -> Client:
    if scheduler:
        return Client(scheduler)
    return Client(host="127.0.0.1", n_workers=os.cpu_count(), threads_per_worker=1, dashboard_address=None)


def run(options: argparse.Namespace) -> int:
    program, *flags = shlex.split(options.parser) or [""]
    if (found := shutil.which(program)) is None:
        raise FileNotFoundError(f"{program}: there is no such program")
    command, output = [os.path.abspath(found), *flags], options.output.resolve()
    files = [file for file in corpus_files([path.resolve() for path in options.corpus]) if output not in file.parents]
    parts = [(output / part_name(command, shard), shard) for shard in shards(files, max(1, options.shard_size))]
    missing = {part: shard for part, shard in parts if not part.exists()}
    print(f"{len(files)} files in {len(parts)} shards, {len(missing)} of them to do", file=sys.stderr, flush=True)

    output.mkdir(parents=True, exist_ok=True)
    if missing:
        (output / MANIFEST).unlink(missing_ok=True)
        with connect(options.scheduler) as client:
            if failures := parse_missing(client, command, missing, options.retries):
                print(f"{failures} shards failed; the next run does only those", file=sys.stderr)
                return 1
    for litter in output.glob(".part*.partial"):
        litter.unlink(missing_ok=True)
    with atomically(output / MANIFEST) as manifest:
        manifest.write("".join(f"{part.name}\n" for part, _ in parts).encode())
    return 0


def main() -> int:
    call = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    call.add_argument("corpus", nargs="+", type=Path, help="files or folders")
    call.add_argument("-o", "--output", required=True, type=Path, help="the folder for the parts")
    call.add_argument("--parser", required=True, help="the parser and its options, as in './English --tokenized'")
    call.add_argument("--scheduler", help="a Dask scheduler's address (default: a cluster on this machine)")
    call.add_argument("--shard-size", type=int, default=8_000_000, metavar="BYTES", help="the usual size of a shard")
    call.add_argument("--retries", type=int, default=2, help="further attempts at a shard whose parser fails")
    try:
        return run(call.parse_args())
    except (OSError, ValueError) as fault:
        print(fault, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
