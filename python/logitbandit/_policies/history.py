"""Policies that keep their rows, and so have a confidence set."""

from logitbandit._native import core
from logitbandit._policies.arguments import Argument, Radius
from logitbandit._policies.base import Policy
from logitbandit._policies.growth import within_weight_limit

__all__ = ["HistoryPolicy", "RadiusPolicy", "within_weight_limit"]


class HistoryPolicy(Policy):
    _core: core.SetLearner


class RadiusPolicy(HistoryPolicy):
    radius = Argument[Radius]()
    exploration = Argument[float]()
