"""A policy together with the schema that reads its tables."""

import copy
import copyreg
import os
import threading
from collections.abc import Mapping, Sequence
from typing import Any, Self

import numpy as np
import pandas as pd

from logitbandit._checks import as_seed, whole_number
from logitbandit._policies import Policy
from logitbandit.logs._impressions import discounted_alike
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import chunks, counted, gathering_notes
from logitbandit.logs._model import digests
from logitbandit.logs._model.choosing import Chooser, as_visitors
from logitbandit.logs._model.deciding import Decision, decider_of
from logitbandit.logs._model.effects import effects_table
from logitbandit.logs._model.learners import learner_of
from logitbandit.logs._model.rates import rates_table
from logitbandit.logs._model.scorers import scorer_of
from logitbandit.logs._model.storage import (
    locked,
    read_model,
    schema_from_bytes,
    schema_to_bytes,
    write_model,
)
from logitbandit.logs._model.updating import TrainingBatch, read_batch, read_log_to_learn
from logitbandit.logs._options import RowOptions, Wait, role_columns
from logitbandit.logs._schema import Items, Names, Schema, report_late, with_retired
from logitbandit.logs._table import trim_after

_UPDATING = threading.RLock()  # shared, so that a model stays picklable


class Model:
    """Chooses among the rows of tables. Make one with `fit`, `start` or `load`."""

    def __init__(self, _schema: Schema, _policy: Policy, _digests: Sequence[str] = ()) -> None:
        self._schema, self._policy, self._digests = _schema, _policy, list(_digests)

    @property
    def policy(self) -> Policy:
        """The policy as it stands. `update` may replace it."""
        return self._policy

    @property
    def features(self) -> list[str]:
        """The columns that the model uses, those of the item first."""
        return list(self._schema.encoder.columns)

    def __repr__(self) -> str:
        policy = self._policy
        return (
            f"{type(policy).__name__} model of {self._schema.outcomes.column!r}: "
            f"{counted(policy.n_observations, 'row')}, {counted(len(self.features), 'feature')}, "
            f"{policy.dim * policy.outcomes:,} parameters, norm bound {policy.norm_bound:.4g}"
        )

    def __copy__(self) -> Self:
        """A snapshot: were the policy shared, only some later updates would reach it."""
        with _UPDATING:
            twin = object.__new__(type(self))
            vars(twin).update(vars(self), _policy=copy.deepcopy(self._policy))
        return twin

    def choose(
        self,
        candidates: Source,
        *,
        top: int = 1,
        request: str | None = None,
        items: Items | None = None,
        visitors: bool = False,
        seed: int | None = None,
        progress: bool = False,
    ) -> pd.DataFrame:
        """Return the chosen rows, with their rank, estimate, lower, upper and propensity.

        If `candidates` has no item column, each row is a request and every known item (or every
        row of `items`) is a candidate for it. If it has items and no context, the context is the
        average one. A result whose name is taken gets the prefix `model_`, and only rank 1 has a
        propensity. Choosing does not change the model.

        Args:
            top: How many rows to choose for each request.
            request: The column that groups rows into requests; by default one such as
                `request_id`, and without one all rows form a single request.
            items: The names of the items on offer, or a table for those that are new or changed.
            visitors: Choose afresh for each row of a log, without its item and its outcome.
            seed: Makes the draws repeatable. Leave it out when serving.
        """
        top = whole_number("top", top, 1, 2**62)
        generator = np.random.default_rng(as_seed(seed))
        schema, policy = self._parts()
        table = read_table(candidates, "candidates", schema.column_names)
        if visitors:
            table = as_visitors(table, schema)
        with gathering_notes():
            return Chooser(
                schema, scorer_of(policy, schema.encoder), top, generator, progress
            ).choose(table, request, items)

    def decide(
        self, context: Mapping[Any, Any], items: Items | None = None, *, seed: int | None = None
    ) -> Decision:
        """Choose an item for one visitor, as `choose` would. Threads may call it during an update.

        Args:
            context: The visitor's value of each context column, or None where it is not known.
                Other keys are ignored, but an attribute of the items counts for all of them.
            items: The names of the items on offer, or their table; by default all but the retired.
            seed: Makes the draw repeatable. Leave it out when serving.
        """
        schema, policy = self._parts()
        return decider_of(schema).decide(schema, policy, context, items, seed)

    def predict(self, rows: Source, *, items: Source | None = None) -> "pd.Series[float]":
        """Return the expected reward of each row, in its slot if it has one and else the first."""
        schema, policy = self._parts()
        table, encoder = read_table(rows, "rows", schema.column_names), schema.encoder
        with gathering_notes():
            read = schema.described_by(items).read_in_slots(table)
        report_late(schema, read.shown)
        values = read.values
        expected = np.empty(len(values))
        for part in chunks(
            len(values), scorer_of(policy, encoder).rows_per_call, "predicting", "row", False
        ):
            expected[part] = policy.predict(encoder.encode(values[part]))
        return pd.Series(
            schema.outcomes.in_user_units(expected), table.frame.index, name="estimate"
        )

    def effects(self, *, intervals: str | None = None, progress: bool = False) -> pd.DataFrame:
        """Return each feature's effect on the log-odds of each outcome, with its interval.

        Args:
            intervals: "each" holds for one effect at one look, "anytime" for one effect at every
                look, and "certified" for all effects at every look. The last is the default for
                an exact policy, and the first for the others.
        """
        return effects_table(learner_of(*self._parts()[::-1]), intervals, progress)

    def item_rates(self, *, intervals: str | None = None, progress: bool = False) -> pd.DataFrame:
        """Return each item's mean reward over the visitors learnt, and its chance of being best.

        `intervals` is that of `effects`.
        """
        return rates_table(learner_of(*self._parts()[::-1]), intervals, progress)

    def update(
        self,
        log: Source,
        *,
        items: Source | None = None,
        trials: str | None = None,
        weight: str | None = None,
        position: str | None = None,
        event: str | None = None,
        time: str | None = None,
        clicks: Source | None = None,
        wait: Wait | None = None,
        scheduler: str | None = None,
        progress: bool = False,
    ) -> int:
        """Learn from the rows of `log`, or on an error from none. Return how many were learnt.

        New items and categories get effects of their own, which start from the prior. The options
        are those of `fit`, whose choices the model remembers.
        """
        columns = role_columns(
            trials=trials, weight=weight, position=position, event=event, time=time
        )
        options = RowOptions(columns=columns, clicks=clicks, wait=wait)
        table = read_log_to_learn(log, options, *self._parts(), scheduler, progress)
        with _UPDATING:
            old, policy = self._parts()
            with gathering_notes():
                batch = read_batch(table, items, options, old, policy, self._digests)
            rows = batch.log.table.count()
            if batch.log.table is not table:
                table.release()
            self._learn(batch, progress)
        return rows

    def retire(self, items: Names) -> None:
        """Stop offering these items. Their rows can still be learnt from."""
        with _UPDATING:
            self._schema = with_retired(self._schema, retire=items)

    def reinstate(self, items: Names) -> None:
        """Offer retired items again, with all that was learnt of them."""
        with _UPDATING:
            self._schema = with_retired(self._schema, reinstate=items)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write one file, atomically. It waits for any `update` of that file to finish."""
        with locked(path), _UPDATING:
            write_model(path, self._schema, self._policy, self._digests)

    def _parts(self) -> tuple[Schema, Policy]:
        """A schema and a policy that belong together, even while another thread updates."""
        attributes = vars(self).copy()
        return attributes["_schema"], attributes["_policy"]

    def _learn(self, batch: TrainingBatch, progress: bool) -> None:
        schema, policy, values, log = batch
        learnt = digests.remembering(self._digests, values, log)
        tally = discounted_alike(log, log.tally(), getattr(policy, "forgetting", 1))
        log.table.release()
        trim_after(len(log))
        if len(values) > schema.encoder.chunk_rows and not learner_of(policy, schema).is_sparse:
            policy = copy.deepcopy(policy)
        learner_of(policy, schema).learn(values, tally, progress)
        vars(self).update(_schema=schema, _policy=policy, _digests=learnt)  # in one step
        trim_after(len(log))
        learner_of(policy, schema).report_norm()

    @classmethod
    def _unpickle_schema(cls, content: bytes) -> Schema:
        """Pickles name this method, so it must keep its name."""
        return schema_from_bytes(content)


# A model pickles like any object, and its schema goes through the stored format.
copyreg.pickle(Schema, lambda schema: (Model._unpickle_schema, (schema_to_bytes(schema),)))


def load(path: str | os.PathLike[str]) -> Model:
    """Open a file written by `Model.save` or by the `fit` command."""
    return Model(*read_model(path))


def update(
    path: str | os.PathLike[str],
    log: Source | None = None,
    *,
    items: Source | None = None,
    retire: Names = (),
    reinstate: Names = (),
    progress: bool = False,
    **options: Any,
) -> int:
    """`Model.update` on a saved model, under a lock, so that updates at once lose no rows.

    It then retires and reinstates the items named. `options` are those of `Model.update`.
    """
    if log is None and (items is not None or any(own is not None for own in options.values())):
        raise ValueError("without a log, an update can only `retire` and `reinstate`; give one")
    with locked(path):
        model = load(path)
        added = 0 if log is None else model.update(log, items=items, progress=progress, **options)
        schema = with_retired(model._schema, retire, reinstate)
        write_model(path, schema, model._policy, model._digests)
    return added
