"""Times whole processes, taking turns so that a noisy machine slows them all alike."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field


@dataclass
class Contender:
    """A command to time. If `answer` is set, its output must be that."""

    name: str
    command: list[str]
    answer: str | None = None
    environment: dict[str, str] = field(default_factory=dict)
    seconds: list[float] = field(default_factory=list)
    peak_megabytes: float = 0

    def run(self) -> tuple[float, str]:
        """Gives the time that it took, and its output."""
        with tempfile.TemporaryFile() as output:
            start = time.perf_counter()
            process = subprocess.Popen(self.command, stdout=output, env=os.environ | self.environment)
            _, status, usage = os.wait4(process.pid, 0)
            elapsed = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
            output.seek(0)
            printed = output.read().decode().strip()
        if process.returncode != 0:
            sys.exit(f"{self.name} ended with {process.returncode}")
        if self.answer is not None and printed != self.answer:
            sys.exit(f"{self.name} gave {printed[:200]}, not {self.answer}")
        bytes_per_unit = 1 if sys.platform == "darwin" else 1024
        self.peak_megabytes = max(self.peak_megabytes, usage.ru_maxrss * bytes_per_unit / 1e6)
        return elapsed, printed

    @property
    def median(self) -> float:
        return statistics.median(self.seconds)


def race(title: str, contenders: list[Contender], rounds: int) -> None:
    """Prints each contender's median time as a ratio to that of the first. One round goes before, unmeasured."""
    for contender in contenders:
        contender.run()
    for _ in range(rounds):
        for contender in contenders:
            contender.seconds.append(contender.run()[0])
    print(f"\n{title}")
    for contender in contenders:
        ratio = contender.median / contenders[0].median
        spread = f"{min(contender.seconds):.2f} to {max(contender.seconds):.2f}"
        print(
            f"  {contender.name:<34} {ratio:5.2f} x  {contender.median:6.3f} s ({spread})"
            f"  {contender.peak_megabytes:5.0f} MB",
            flush=True,
        )
