"""One page that says what a log shows: of its items, of a hold-out, and of a model."""

from logitbandit.logs._report.reporting import Report, report

__all__ = ["Report", "report"]
