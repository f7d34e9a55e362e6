"""The one error that a user can cause."""


class CausalOrderError(ValueError):
    """Bad input, or an operator that cannot apply. The message says what would work."""
