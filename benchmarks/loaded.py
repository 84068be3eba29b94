"""The search box with everything loaded, and a soak: `python -m benchmarks.loaded [FILE...]`.

The files are imported first, beside a million addresses and a storm night's journal.
"""

import sys

from benchmarks import addresses, intake, journal
from benchmarks.timing import in_own_process, measured_command, scratch_home
from meldhulp.workplace import Workplace


def main(files: list[str]) -> None:
    with scratch_home() as home:
        for file in files:
            measured_command("import", file)
        journal.fill(Workplace(home), 2000)
        addresses.generate(home / "bag.csv", 1_000_000)
        measured_command("import", home / "bag.csv")
        print("With a million addresses and 20,000 events")
        intake.search(Workplace(home))
        intake.start()
        in_own_process("benchmarks.intake", "keystrokes()")
        print("The same, in the outage mode")
        in_own_process("benchmarks.intake", "keystrokes(outage=True)")
        in_own_process("benchmarks.intake", "soak(100_000)")


if __name__ == "__main__":
    main(sys.argv[1:])
