"""Simulated worlds for `logitbandit.simulate`."""

from logitbandit.environments._labelled import LabelledData
from logitbandit.environments._logit import Catalogue, FreshArms, random_logit, rare_clicks
from logitbandit.environments._protocol import Environment

__all__ = ["Catalogue", "Environment", "FreshArms", "LabelledData", "random_logit", "rare_clicks"]
