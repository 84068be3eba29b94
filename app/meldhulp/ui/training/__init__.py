"""The trainer's window, and the intake window dressed for an exercise."""
