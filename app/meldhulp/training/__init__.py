"""Exercises: scenarios that unfold in time, drills, their scoring and the debrief."""
