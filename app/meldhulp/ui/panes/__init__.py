"""The parts of the intake window. Each shows its share of an `Advice`."""
