"""Scores that maximise over the confidence set, by one full solve per arm and logit."""

import itertools

import numpy as np

from .likelihood import expected_reward


def ofulog_logits(confidence_set, arms):
    return np.array([confidence_set.support(arm) for arm in arms])


def logit_box(confidence_set, arm):
    """(K, 2) least and greatest value of each logit."""
    directions = [np.outer(row, arm) for row in np.eye(len(confidence_set.centre))]
    return np.array([[-confidence_set.support(-d), confidence_set.support(d)] for d in directions])


def box_scores(confidence_set, arms, rewards):
    """Each arm's best expected reward over all 2^K corners of its logit box."""
    scores = []
    for arm in arms:
        corners = np.array(list(itertools.product(*logit_box(confidence_set, arm))))
        scores.append(expected_reward(np.eye(len(rewards)), corners, rewards).max())
    return np.array(scores)
