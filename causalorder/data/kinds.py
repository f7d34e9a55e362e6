"""What other folders may know of tables without loading scipy."""

from typing import TYPE_CHECKING, TypeGuard

from ..core.models import Model
from .options import COLUMN_KINDS, SCORES, ColumnKind, is_cautious
from .sampled import SampledModel

if TYPE_CHECKING:
    from .model import DataModel

__all__ = ["COLUMN_KINDS", "SCORES", "ColumnKind", "SampledModel", "is_cautious", "is_sampled"]


def is_sampled(model: Model) -> TypeGuard["DataModel"]:
    """Is this a DataModel?"""
    return isinstance(model, SampledModel)
