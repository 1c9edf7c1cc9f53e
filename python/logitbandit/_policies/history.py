"""Policies that keep their rows, and so have a confidence set."""

from logitbandit._native import core
from logitbandit._policies.arguments import Argument, Radius
from logitbandit._policies.base import Policy


class HistoryPolicy(Policy):
    _core: core.SetLearner


class RadiusPolicy(HistoryPolicy):
    radius = Argument[Radius]()
    exploration = Argument[float]()
