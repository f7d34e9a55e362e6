"""Numbers: distributions, samples, tests, scores, and the search from a table."""
