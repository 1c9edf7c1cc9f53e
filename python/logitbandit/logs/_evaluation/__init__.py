"""What a policy would have earned on a log."""

from logitbandit.logs._evaluation.evaluating import cross_validate, evaluate
from logitbandit.logs._evaluation.replaying import replay

__all__ = ["cross_validate", "evaluate", "replay"]
