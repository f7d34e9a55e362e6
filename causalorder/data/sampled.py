"""The base of DataModel, by which one can be recognised without loading scipy."""

from ..core.models import Model


class SampledModel(Model):
    """A model with a sample behind it, so that its answers may break the axioms."""

    obeys_axioms = False
    largest_free_set = 8
