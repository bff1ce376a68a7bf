#!/usr/bin/env python3
"""Measures wal beside its baselines, whole process, in one run. docs/performance.md has the method."""

import argparse
import subprocess
import sys
from pathlib import Path

from measure import Contender, race

ROOT = Path(__file__).resolve().parent.parent
WAL = str(ROOT / "bin" / "wal")
WORK = ROOT / "target" / "bench"
PRINT_ONE = ["-c", "(print 1)"]


def install_wal_lang() -> str:
    """Gives the command of the newest wal-lang, which gets a virtual environment of its own."""
    environment = WORK / "wal-lang"
    command = environment / "bin" / "wal"
    if not command.exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
        pip = [str(environment / "bin" / "pip"), "install", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*pip, "wal-lang"], check=True)
    return str(command)


def as_vcd(trace: Path) -> Path:
    if trace.suffix != ".fst":
        return trace
    vcd = WORK / f"{trace.stem}.vcd"
    if not vcd.exists() or vcd.stat().st_mtime < trace.stat().st_mtime:
        partial = vcd.with_suffix(".part")
        subprocess.run(["fst2vcd", "--output", partial, trace], check=True)
        partial.rename(vcd)
    return vcd


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trace", type=Path, help="a VCD file, or an FST file for GTKWave's fst2vcd to turn into one")
    for signal in ("clock", "valid", "ready"):
        parser.add_argument(signal, help=f"the full name of the handshake's {signal}")
    parser.add_argument("--expect", help="the number of handshakes that every run must give")
    parser.add_argument("--rounds", type=int, default=9)
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    WORK.mkdir(parents=True, exist_ok=True)
    vcd = str(as_vcd(arguments.trace))
    count = ["-c", f"(print (count (&& (rising {arguments.clock}) {arguments.valid} {arguments.ready})))", "-l"]

    race(
        "start-up: -c '(print 1)'",
        [Contender("wal-lang", [install_wal_lang(), *PRINT_ONE], "1"), Contender("wal", [WAL, *PRINT_ONE], "1")],
        arguments.rounds,
    )
    race(
        f"a VCD file of {Path(vcd).stat().st_size / 1e9:.2f} GB",
        [
            Contender("wc -l", ["wc", "-l", vcd]),
            Contender("wal, handshake count", [WAL, *count, vcd], arguments.expect),
            Contender("wal run throughput", [WAL, "run", "throughput", vcd, "--fail-on", "never"]),
        ],
        arguments.rounds,
    )


if __name__ == "__main__":
    main()
