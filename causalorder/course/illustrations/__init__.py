"""Annotated pictures that show an idea before a lesson names it. Their verdicts are computed."""
