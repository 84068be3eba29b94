"""What the frozen programs run."""

from meldhulp.cli import main

main()
