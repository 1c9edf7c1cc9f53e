"""What a policy would have earned on a log, and whether the log can say."""

from logitbandit.logs._evaluation.checking import check
from logitbandit.logs._evaluation.evaluating import cross_validate, evaluate
from logitbandit.logs._evaluation.replaying import replay

__all__ = ["check", "cross_validate", "evaluate", "replay"]
