"""The one immutable value that a model holds."""

import math
import statistics
from dataclasses import dataclass, field, replace

from logitbandit._forks import ProcessLock, cached
from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit.logs._model.awaiting import Awaited
from logitbandit.logs._model.clusters import Clusters
from logitbandit.logs._model.deciding import Decider
from logitbandit.logs._model.learners import Learner, learner_of
from logitbandit.logs._model.ledger import Ledger
from logitbandit.logs._model.scorers import Scorer
from logitbandit.logs._options import LARGEST_BATCH, Options
from logitbandit.logs._schema import Schema

_REMEMBERED_UPDATES = 9
_FITTED_WINDOWS = 10  # until an update shows otherwise, the fitted log is taken for this many
_LEAST_GUESS = 100
_LEAST_BATCH = 10  # feedback comes late, so even one-row updates have choices in between


@dataclass(frozen=True)
class Traffic:
    """How many choices to expect between two updates, which is how widely to spread them."""

    batch_size: int | None = None  # the user's word, which overrides the rest
    fitted_rows: int = 0
    update_rows: tuple[int, ...] = ()

    @classmethod
    def of_fit(cls, options: Options, impressions: float = 0) -> "Traffic":
        given = options.batch_size and int(options.batch_size)
        return cls(given, min(round(impressions), LARGEST_BATCH))

    def expected(self, requests: int) -> int:
        """The batch size for a call that has this many requests."""
        if self.batch_size is not None:
            return self.batch_size
        if not self.update_rows:
            return max(requests, self.fitted_rows // _FITTED_WINDOWS, _LEAST_GUESS)
        return max(requests, statistics.median_high(self.update_rows), _LEAST_BATCH)

    def after_update(self, impressions: float) -> "Traffic":
        rows = min(math.ceil(impressions), LARGEST_BATCH)
        recent = (*self.update_rows, rows)[-_REMEMBERED_UPDATES:]
        return replace(self, update_rows=recent) if rows else self


@dataclass(frozen=True)
class State:
    """All that a model is. `logs` never changes the first seven fields, nor a policy in use."""

    schema: Schema
    policy: Policy
    traffic: Traffic
    ledger: Ledger
    awaited: Awaited = field(default_factory=Awaited)
    clusters: Clusters | None = None  # once a log has had users
    has_history: bool = True  # else it lacks the events seen, the rows awaited and the policy's

    # Each state hands these two on to the next, and neither is stored. A shallow copy of the model
    # shares the second, or a thread that saves snapshots would be warned of its own work.
    lock: ProcessLock = field(default_factory=ProcessLock)  # held while the next state is made
    checksums: dict[str, list[bytes]] = field(default_factory=dict)  # of its files, by their paths

    def require_history(self, deed: str) -> None:
        if not self.has_history:
            raise ValueError(
                f"the model was loaded with `history=False`, so it cannot {deed}; load it again "
                "without that option"
            )

    def in_use(self) -> "State":
        """Itself, once its policy has done learning. Readers then need no lock of that."""
        if isinstance(self.policy, AdaptiveUCB):
            self.policy._serve()
        return self

    @property
    def learner(self) -> Learner:
        return learner_of(self.policy, self.schema)

    @cached
    def scorer(self) -> Scorer:
        """For a state that is in use, whose requests share what it has worked out."""
        return self.learner.scorer

    @cached
    def decider(self) -> Decider:
        return Decider(self.schema, self.scorer, self.traffic.expected(1))
