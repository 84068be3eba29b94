"""The window. It shows an `Advice` and passes commands to an `Intake`, and is the only package that imports Qt."""
