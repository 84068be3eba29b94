"""Every benchmark beside its baseline: `python -m benchmarks [FILE...]`, with the national workbook as FILE."""

import subprocess
import sys

for name, takes_files in (("intake", True), ("addresses", False), ("journal", False), ("hub", False), ("loaded", True)):
    print(f"\n{name}", flush=True)
    subprocess.run([sys.executable, "-m", f"benchmarks.{name}", *(sys.argv[1:] if takes_files else ())], check=True)
