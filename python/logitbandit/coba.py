"""Use a policy as a learner in coba experiments. This module does not import coba."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from logitbandit._policies import Policy
from logitbandit._types import Floats

__all__ = ["Learner"]


class Learner:
    """A coba learner that makes its policy, as `policy(dim)`, when it sees the first action.

    `features(context, action)` gives an action's vector. By default that is the outer product of
    (1, context) and (1, action), for dense numbers, shrunk to length 1; actions given as text are
    one-hot over the first set offered. A number counts as a quantity, so give class labels as text.
    A reward must be 0 or one of the policy's `rewards`; coba's `Environments.binary` makes 0 or 1.
    """

    def __init__(
        self,
        policy: Callable[[int], Policy],
        *,
        features: Callable[[Any, Any], ArrayLike] | None = None,
    ) -> None:
        if not callable(policy):
            raise TypeError(
                "policy must make a policy from the number of features, "
                "as functools.partial(OFULogPlus, norm_bound=10) does"
            )
        self._make_policy = policy
        self._features = self._outer_product if features is None else features
        self._text_actions: list[str] = []
        self._policy: Policy | None = None

    @property
    def params(self) -> dict[str, Any]:
        """The name and options by which coba labels this learner."""
        bound = partial(self._make_policy)  # flattens a partial, and wraps anything else
        maker, options = bound.func, bound.keywords
        plain = {k: v if isinstance(v, str | int | float) else repr(v) for k, v in options.items()}
        return {"family": getattr(maker, "__name__", "logitbandit"), **plain}

    def predict(self, context: Any, actions: Sequence[Any]) -> tuple[Any, float]:
        """The chosen action itself, and the probability of that choice."""
        arms = self._offered(context, actions)
        index, probability = self._policy_for(arms).select_with_probability(arms)
        return actions[index], probability

    def score(self, context: Any, actions: Sequence[Any], action: Any) -> float:
        """The probability that `predict` would choose `action`, for off-policy evaluation."""
        arms = self._offered(context, actions)
        is_action = (arms == self._arms(context, [action])).all(axis=1)
        return float(self._policy_for(arms).choice_probabilities(arms)[is_action].sum())

    def learn(
        self, context: Any, action: Any, reward: float, probability: float | None, **_: Any
    ) -> None:
        """Learn from one reward. The likelihood needs no `probability`."""
        arms = self._arms(context, [action])
        policy = self._policy_for(arms)
        policy.update(arms[0], _outcome(reward, policy.rewards))

    def _offered(self, context: Any, actions: Sequence[Any]) -> Floats:
        if actions is None or len(actions) == 0:
            raise ValueError("actions is empty; this learner chooses among listed actions only")
        if self._policy is None:
            self._text_actions = list(dict.fromkeys(a for a in actions if isinstance(a, str)))
        return self._arms(context, actions)

    def _arms(self, context: Any, actions: Sequence[Any]) -> Floats:
        if getattr(actions, "is_batch", False) or getattr(actions[0], "is_batch", False):
            raise TypeError("got a batch; coba now passes its rows one at a time")
        vectors = [np.asarray(self._features(context, each), dtype=np.float64) for each in actions]
        if any(vector.shape != vectors[0].shape or vector.ndim != 1 for vector in vectors):
            raise ValueError("features must give every action a vector of the same length")
        return np.array(vectors)

    def _policy_for(self, arms: Floats) -> Policy:
        if self._policy is None:
            self._policy = self._make_policy(arms.shape[1])
        return self._policy

    def _outer_product(self, context: Any, action: Any) -> Floats:
        if isinstance(action, str):
            if action not in self._text_actions:
                raise ValueError(
                    f"action {action!r} was not in the first set offered to predict; pass features="
                )
            action = [action == known for known in self._text_actions]
        vector = np.outer(_with_constant("context", context), _with_constant("action", action))
        return vector.ravel() / math.hypot(*vector.flat)


def _with_constant(name: str, value: Any) -> list[float]:
    values = [] if value is None else [value] if isinstance(value, Real | str) else list(value)
    if isinstance(value, Mapping) or not all(isinstance(each, Real | np.bool_) for each in values):
        raise TypeError(
            f"{name} must be dense numbers, not {value!r:.80}; encode it with coba's "
            "Environments.repr, .dense or .impute, or pass features="
        )
    return [1.0, *map(float, values)]


def _outcome(reward: float, rewards: ArrayLike) -> int:
    worth = np.append(0.0, rewards)
    (matches,) = np.nonzero(np.isclose(worth, reward, rtol=1e-9, atol=0))
    if len(matches) != 1:
        raise ValueError(
            f"reward {reward!r} must match exactly one of the outcomes' rewards {worth.tolist()}; "
            "use coba's Environments.binary, or a multinomial policy with distinct rewards"
        )
    return int(matches[0])
