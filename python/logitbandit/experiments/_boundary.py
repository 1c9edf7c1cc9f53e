"""Trace the boundary of a two-dimensional confidence set."""

import numpy as np

from logitbandit._confidence import ConfidenceSet
from logitbandit._types import Floats

_RAYS = 720
_PROBES = 12


def trace_boundary(region: ConfidenceSet) -> Floats:
    """Points in order around the set, each found by a root search along a ray from inside it."""
    shape = region.estimate.shape
    if region.estimate.size != 2:
        raise ValueError(f"only a set of two parameters can be drawn; this one has shape {shape}")
    # The estimate may lie on the ball's surface, but a mean of extreme points is well inside.
    extremes = np.array([region.support(u.reshape(shape)).theta.ravel() for u in _circle(_PROBES)])
    centre = extremes.mean(axis=0)
    # Spread the rays as the set is spread, or few would reach the ends of a long thin one.
    _, spreads, axes = np.linalg.svd(extremes - centre, full_matrices=False)
    if spreads[0] == 0:
        return extremes[:1]
    rays = (_circle(_RAYS) * np.maximum(spreads, 1e-9 * spreads[0])) @ axes
    rays /= np.linalg.norm(rays, axis=1, keepdims=True)
    return np.asarray(centre + region._set.distances_to_edge(centre, rays)[:, None] * rays)


def _circle(points: int) -> Floats:
    angles = np.linspace(0, 2 * np.pi, points, endpoint=False)
    return np.column_stack([np.cos(angles), np.sin(angles)])
