"""Play a policy against an environment."""

import time
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Protocol, cast

import numpy as np
from numpy.typing import NDArray

from logitbandit._checks import (
    as_parameter,
    as_seed,
    one_of,
    parameter_shape,
    positive,
    whole_number,
)
from logitbandit._kappas import KappaMeter
from logitbandit._policies.base import Policy, is_ours
from logitbandit._types import Floats, Integers
from logitbandit.environments._protocol import Environment, checked_block, rewards_of

MAX_HORIZON = 10**9
MEASURES = ("radius", "error", "covered")


class Player(Protocol):
    """All that a simulation asks of a policy."""

    def select(self, arms: Floats, /) -> int | np.integer[Any]: ...

    def update(self, arm: Floats, outcome: int, /) -> object: ...


@dataclass(frozen=True, eq=False, kw_only=True)
class Simulation:
    """One run. The first four arrays have one entry per round.

    The last four have one for each recorded round, and are None unless they were asked for.
    """

    choices: Integers
    """The index of the arm played."""
    outcomes: Integers
    """The outcome seen, 0..K."""
    rewards: Floats
    """The worth of that outcome."""
    regret: Floats
    """Expected reward lost against each round's best arm, summed over the rounds so far."""
    seconds: float
    """CPU time that the calling thread spent in `select` and `update`."""
    kappa_star: float
    """1 / mean slope of the link at the best arms; NaN with several outcomes."""
    kappa_x: float
    """1 / least slope at any arm offered; NaN with several outcomes."""
    kappa: float
    """1 / least slope at any arm offered and any parameter within the norm bound.

    With several outcomes the slope is the least eigenvalue of diag(p) - p p', and its minimum
    comes from a local search.
    """
    recorded_rounds: Integers | None = None
    """The rounds, counted from 1, after whose update the measures were taken."""
    radius: Floats | None = None
    """The `gap` of the policy's `confidence_set`, which is the paper's beta squared."""
    error: Floats | None = None
    """The distance from the policy's `estimate` to the environment's `theta`."""
    covered: NDArray[np.bool_] | None = None
    """Whether the policy's `confidence_set` held that `theta`."""


def simulate(
    policy: Player,
    environment: Environment,
    horizon: int,
    *,
    seed: int | None = None,
    norm_bound: float | None = None,
    record: str | Iterable[str] = (),
    record_every: int = 1,
) -> Simulation:
    """Let `policy` choose and learn for `horizon` rounds.

    `seed` fixes the arms and the draws behind the outcomes, whatever the policy does, so that
    policies can be compared run by run. `norm_bound` serves only to report kappa: it defaults
    to the policy's, and with neither kappa is NaN.

    `record` names any of "radius", "error" and "covered", which `Simulation` describes. They are
    taken after every `record_every` rounds and after the last. That changes no choice, and does
    not count towards `seconds`.
    """
    horizon = whole_number("horizon", horizon, 1, MAX_HORIZON)
    check_match(policy, environment)
    recorder = Recorder(policy, environment, record, record_every)
    if norm_bound is None:
        norm_bound = getattr(policy, "norm_bound", None)
    else:
        norm_bound = positive("norm_bound", norm_bound)
    worth = np.append(0.0, rewards_of(environment))
    # Spawned streams are independent of each other and of a policy given the same seed.
    arm_rng, outcome_rng = np.random.default_rng(as_seed(seed)).spawn(2)
    blocks = iter(environment.rounds(arm_rng))

    choices, outcomes = np.empty((2, horizon), dtype=np.int64)
    shortfalls = np.empty(horizon)
    meter = KappaMeter(len(worth) - 1)
    played, seconds = 0, 0.0
    while played < horizon:
        block = next(blocks, None)
        if block is None:
            raise ValueError(f"the environment ended after {played} rounds; lower the horizon")
        arms, probabilities = checked_block(block, environment.dim, len(worth) - 1, played)
        arms, probabilities = arms[: horizon - played], probabilities[: horizon - played]
        possible = _draw_outcomes(probabilities, outcome_rng)
        rows, span = np.arange(len(arms)), slice(played, played + len(arms))
        chosen = choices[span]
        for first, last in pairwise([0, *recorder.pauses(played, len(arms)), len(arms)]):
            started = time.thread_time()
            chosen[first:last] = _play(
                policy, arms[first:last], possible[first:last], played + first
            )
            seconds += time.thread_time() - started
            recorder.note(played + last, horizon)

        means = probabilities @ worth
        best = means.argmax(axis=1)
        outcomes[span] = possible[rows, chosen]
        shortfalls[span] = means[rows, best] - means[rows, chosen]
        meter.add(arms, probabilities, best)
        played += len(arms)

    kappa_star, kappa_x, kappa = meter.kappas(norm_bound)
    return Simulation(
        choices=choices,
        outcomes=outcomes,
        rewards=worth[outcomes],
        regret=shortfalls.cumsum(),
        seconds=seconds,
        kappa_star=kappa_star,
        kappa_x=kappa_x,
        kappa=kappa,
        **recorder.arrays(),
    )


def as_measures(record: str | Iterable[str]) -> tuple[str, ...]:
    """The names in one order, each once."""
    names = record if isinstance(record, Iterable) and not isinstance(record, str) else [record]
    chosen = [one_of("record", name, MEASURES) for name in names]
    return tuple(name for name in MEASURES if name in chosen)


class Recorder:
    """Takes a policy's measures. It tries them at once, so that a lack shows before any round."""

    def __init__(
        self, policy: object, environment: Environment, record: str | Iterable[str], every: int
    ) -> None:
        self._policy, self._environment = policy, environment
        self._names = as_measures(record)
        self._every = whole_number("record_every", every, 1, MAX_HORIZON)
        self._taken: dict[int, list[float]] = {}
        self._measures()

    def pauses(self, played: int, rounds: int) -> Iterable[int]:
        """After how many of a block's rounds to stop for a record, before its end."""
        return range(self._every - played % self._every, rounds, self._every) if self._names else ()

    def note(self, played: int, horizon: int) -> None:
        if self._names and (played % self._every == 0 or played == horizon):
            self._taken[played] = self._measures()

    def arrays(self) -> dict[str, Any]:
        """The fields of the `Simulation`."""
        if not self._names:
            return {}
        columns = map(np.array, zip(*self._taken.values(), strict=True))
        rounds = np.array(list(self._taken), dtype=np.int64)
        return {"recorded_rounds": rounds, **dict(zip(self._names, columns, strict=True))}

    def _measures(self) -> list[float]:
        taken: list[float] = []
        region = None  # it is solved anew for each request
        for name in self._names:
            if name == "error":
                estimate = self._point("policy", self._policy, "estimate", name)
                taken.append(float(np.linalg.norm(estimate - self._truth(name))))
                continue
            if region is None:
                region = _member("policy", self._policy, "confidence_set", name)
            if name == "radius":
                taken.append(float(_member("set", region, "gap", name)))
            else:
                taken.append(bool(_member("set", region, "contains", name)(self._truth(name))))
        return taken

    def _truth(self, measure: str) -> Floats:
        return self._point("environment", self._environment, "theta", measure)

    def _point(self, role: str, owner: object, member: str, measure: str) -> Floats:
        dim, outcomes = self._environment.dim, len(rewards_of(self._environment))
        given = _member(role, owner, member, measure)
        flat = as_parameter(f"the {role}'s {member}", given, dim, outcomes)
        return flat.reshape(parameter_shape(dim, outcomes))


def _member(role: str, owner: object, member: str, measure: str) -> Any:
    try:
        return getattr(owner, member)
    except (AttributeError, NotImplementedError) as error:
        # A property may say why it has no value.
        reason = "" if getattr(type(owner), member, None) is None else f" ({error})"
        raise TypeError(
            f"recording {measure!r} needs the {role}'s {member}, and {type(owner).__name__} has "
            f"none{reason}; take {measure!r} out of record, or use another {role}"
        ) from error


def check_environment(environment: object) -> None:
    """Refuse an object that is not an environment."""
    _require("environment", environment, "dim", "rounds")


def check_match(policy: object, environment: Environment) -> None:
    """Refuse a pair that cannot play together, before the policy has learnt anything."""
    _require("policy", policy, "select", "update")
    check_environment(environment)
    for name, needed in ("dim", environment.dim), ("outcomes", len(rewards_of(environment))):
        given = getattr(policy, name, None)  # a user's policy may use these names otherwise
        if isinstance(given, int) and given != needed:
            raise ValueError(
                f"the policy has {name} = {given} but the environment has {needed}; "
                "use a policy made for this environment"
            )


def _require(role: str, value: object, *members: str) -> None:
    if isinstance(value, type):
        raise TypeError(f"{role} is the class {value.__name__}; pass an instance of it")
    for member in members:
        if not hasattr(value, member):
            raise TypeError(
                f"{role} needs {' and '.join(members)}; {type(value).__name__} has no {member}"
            )


def _draw_outcomes(probabilities: Floats, rng: np.random.Generator) -> Integers:
    """The outcome that each arm would give, from one uniform draw a round shared by all arms."""
    remaining = np.broadcast_to(rng.random((len(probabilities), 1)), probabilities.shape[:2])
    outcomes = np.zeros(probabilities.shape[:2], dtype=np.int64)
    for outcome in range(probabilities.shape[2] - 1):
        remaining = remaining - probabilities[..., outcome]
        outcomes += remaining >= 0
    return outcomes


def _play(policy: Player, arms: Floats, possible: Integers, played: int) -> Integers:
    """Play one block. Our own policies do that in the core, and any other in this loop."""
    in_core = cast(Policy, policy)._play_in_core(arms, possible) if is_ours(policy) else None
    if in_core is not None:
        return in_core
    select, update = policy.select, policy.update
    outcomes = possible.data  # a memoryview gives an int faster than the array does
    n_arms = arms.shape[1]
    chosen = []
    for row, offered in enumerate(arms):
        choice = select(offered)
        is_integer = type(choice) is int or isinstance(choice, np.integer)
        if not (is_integer and 0 <= choice < n_arms):
            raise (ValueError if is_integer else TypeError)(
                f"round {played + row + 1}: select returned {choice!r}; "
                f"it must return the index of an arm, 0..{n_arms - 1}"
            )
        update(offered[choice], outcomes[row, choice])
        chosen.append(choice)
    return np.array(chosen, dtype=np.int64)
