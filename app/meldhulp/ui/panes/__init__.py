"""The parts of the intake window. Each shows its share of an `Advice`, and changes nothing on screen that is the same."""
