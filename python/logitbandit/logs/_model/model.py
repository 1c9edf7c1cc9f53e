"""A policy together with the schema that reads its tables."""

import copy
import copyreg
import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, Self, SupportsIndex

import numpy as np
import pandas as pd

from logitbandit._archive import checksum_of
from logitbandit._checks import whole_number
from logitbandit._forks import ProcessLock, cached
from logitbandit._policies import Guarded, Policy
from logitbandit._roles import AMOUNT, COST, VALUE
from logitbandit._streams import Stream, generator_for
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import chunks, counted, gathering_notes
from logitbandit.logs._model.choosing import Chooser, as_visitors
from logitbandit.logs._model.deciding import Decision
from logitbandit.logs._model.effects import effects_table
from logitbandit.logs._model.rates import rates_table
from logitbandit.logs._model.reading import expected_by
from logitbandit.logs._model.state import State
from logitbandit.logs._model.storage import (
    from_bytes,
    is_written,
    locked,
    read_model,
    state_of_old_model,
    to_bytes,
    write_model,
)
from logitbandit.logs._model.stored_format import Stored
from logitbandit.logs._model.updating import read_log_to_learn, updated
from logitbandit.logs._options import RowOptions, Wait, role_columns
from logitbandit.logs._schema import Items, Names, report_late, with_retired


class Model:
    """Chooses among the rows of tables. Make one with `fit`, `start` or `load`."""

    def __init__(self, _state: State) -> None:
        self._state = _state

    @property
    def policy(self) -> Policy:
        """The policy as it stands, whose methods know no money. `update` replaces it."""
        return self._state.policy

    @property
    def features(self) -> list[str]:
        """The columns that the model uses, those of the item first."""
        return list(self._state.schema.encoder.columns)

    def __repr__(self) -> str:
        policy, outcomes = self._state.policy, self._state.schema.outcomes
        lost = math.ceil(policy.regret_bound) if isinstance(policy, Guarded) else 0
        schema = self._state.schema
        factors = [outcomes.column, schema.roles[AMOUNT], schema.roles[VALUE]]
        target = " x ".join(repr(name) for name in factors if name is not None)
        target += f" - {schema.roles[COST]!r}" * (COST in schema.roles.columns)
        parameters = policy.dim * (policy.outcomes + schema.has_amounts)
        return (
            f"{type(policy).__name__} model of {'the amounts ' * outcomes.are_amounts}{target}: "
            f"{counted(policy.n_observations, 'row')}, {counted(len(self.features), 'feature')}, "
            f"{parameters:,} parameters, norm bound {policy.norm_bound:.4g}"
        ) + f"; its updates lost at most {counted(lost, 'click')} to the best known items" * (
            lost > 0
        )

    def __copy__(self) -> Self:
        """A snapshot, which no later update of either reaches."""
        state, twin = self._state, object.__new__(type(self))
        snapshot = replace(state, policy=copy.deepcopy(state.policy), lock=ProcessLock())
        vars(twin).update(vars(self), _state=snapshot)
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
        row of `items`) is a candidate for it, unless its `eligible` column lists some. If it has
        items and no context, the context is the average one. A result whose name is taken gets the
        prefix `model_`, and only rank 1 has a propensity. Choosing does not change the model.

        Args:
            top: How many rows to choose for each request.
            request: The column that groups rows into requests; by default one such as
                `request_id`, and without one all rows form a single request.
            items: The names of the items on offer, or a table for those that are new or changed.
            visitors: Choose afresh for each row of a log, without its item and its outcome.
            seed: Makes the draws repeatable. Leave it out when serving.
        """
        top = whole_number("top", top, 1, 2**62)
        generator = generator_for(Stream.CHOICE, seed)
        state = self._state
        # All its columns come back with the choices.
        expected = replace(expected_by(state.schema), needs_outcomes=False, may_have_role=None)
        table = read_table(candidates, "candidates", expected)
        if visitors:
            table = as_visitors(table, state.schema)
        chooser = Chooser(
            state.schema, state.learner.scorer, state.traffic, top, generator, progress
        )
        with gathering_notes():
            return chooser.choose(table, request, items)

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
        return self._state.decider.decide(context, items, seed)

    def predict(self, rows: Source, *, items: Source | None = None) -> "pd.Series[float]":
        """Return the expected reward of each row, in its slot if it has one and else the first."""
        state = self._state
        schema, scorer = state.schema, state.learner.scorer
        table = read_table(rows, "rows", expected_by(schema))
        with gathering_notes():
            described = schema.described_by(items)
            read = described.read_in_slots(table)
            values = schema.at_own_times(read.values, table)
        report_late(schema, read.shown)
        expected = np.empty(len(table))
        for part in chunks(len(table), scorer.rows_per_call, "predicting", "row", False):
            expected[part] = scorer.predict(schema.encoder.encode(values[part]))
        earnings = schema.earnings(expected, described.worth_of(read))
        return pd.Series(earnings, table.frame.index, name="estimate")

    def effects(self, *, intervals: str | None = None, progress: bool = False) -> pd.DataFrame:
        """Return each feature's effect on the log-odds of each outcome, with its interval.

        With amounts the outcomes are "chance", for the log-odds of an event, and "amount", for
        the log of its mean amount.

        Args:
            intervals: "each" holds for one effect at one look, "anytime" for one effect at every
                look, and "certified" for all effects at every look. The last is the default for
                an exact policy, and the first for the others.
        """
        return effects_table(self._state, intervals, progress)

    def item_rates(self, *, intervals: str | None = None, progress: bool = False) -> pd.DataFrame:
        """Return each item's mean reward over the visitors learnt, and its chance of being best.

        With amounts, `chance` and `amount` are the two parts of that reward, before any value and
        cost. `intervals` is that of `effects`.
        """
        return rates_table(self._state, intervals, progress)

    def update(
        self,
        log: Source | None = None,
        *,
        items: Source | None = None,
        trials: str | None = None,
        weight: str | None = None,
        position: str | None = None,
        event: str | None = None,
        time: str | None = None,
        reward_time: str | None = None,
        user: str | None = None,
        propensity: str | None = None,
        amount: str | None = None,
        value: str | None = None,
        cost: str | None = None,
        eligible: str | None = None,
        clicks: Source | None = None,
        wait: Wait | None = None,
        scheduler: str | None = None,
        progress: bool = False,
    ) -> int:
        """Learn from the rows of `log`, or on an error from none. Return how many were learnt.

        New items and categories get effects of their own, which start from the prior. The options
        are those of `fit`, whose choices the model remembers. A row that comes again with its
        event id and a reward corrects the earlier one, and is not among those counted. Without a
        log it only takes in `items`, such as new margins.

        It takes effect in one step, at its end. A Ctrl-C that comes later carries a note saying so.
        """
        columns = role_columns(
            trials=trials,
            weight=weight,
            position=position,
            event=event,
            time=time,
            reward_time=reward_time,
            user=user,
            propensity=propensity,
            amount=amount,
            value=value,
            cost=cost,
            eligible=eligible,
        )
        if log is None and items is None:
            raise TypeError("give a log, or a table in the `items` option")
        options = RowOptions(columns=columns, clicks=clicks, wait=wait)
        table = read_log_to_learn(self._state, log, options, scheduler, progress)
        after, rows = None, 0
        try:
            with self._state.lock.held():
                before = self._state
                made, rows = updated(before, table, items, options, progress)
                if self._state is not before:  # only this thread can have taken the lock
                    raise RuntimeError(
                        "a signal handler or a hook changed the model during its update, so no "
                        "row was learnt; send them again"
                    )
                after = self._state = made
            return rows
        except KeyboardInterrupt as stop:
            if after is not None:
                stop.add_note(f"It had already learnt {counted(rows, 'row')}; do not resend them.")
            raise

    def retire(self, items: Names) -> None:
        """Stop offering these items. Their rows can still be learnt from."""
        with self._state.lock.held():
            self._state = _with_retired(self._state, retire=items)

    def reinstate(self, items: Names) -> None:
        """Offer retired items again, with all that was learnt of them."""
        with self._state.lock.held():
            self._state = _with_retired(self._state, reinstate=items)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write one file, atomically. It waits for any `update` of that file to finish.

        If the file has changed since this model loaded or saved it, it warns before it writes.
        """
        with locked(path), self._state.lock.held():
            write_model(path, self._state)

    @cached
    def _state(self) -> State:
        """Only a pickle from 0.1.0 or 0.2.0 lacks one. No `__setstate__` of ours need have run."""
        return state_of_old_model(vars(self))

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        _ = self._state  # so that an old pickle is not pickled again as it came
        return super().__reduce_ex__(protocol)

    # Pickles name these two methods, so they must keep their names.

    @classmethod
    def _unpickle_state(cls, content: bytes, policy: Policy, digests: Iterable[str]) -> State:
        return from_bytes(content).with_policy(policy, digests)

    @classmethod
    def _unpickle_schema(cls, content: bytes) -> Stored:
        return from_bytes(content)


# A model pickles like any object, and its state goes through the stored format.
copyreg.pickle(
    State,
    lambda state: (Model._unpickle_state, (to_bytes(state), state.policy, state.ledger.digests)),
)


def load(path: str | os.PathLike[str]) -> Model:
    """Open a file written by `Model.save` or by the `fit` command."""
    return Model(read_model(path))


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
    given = {name for name, option in options.items() if option is not None}
    if log is None and given - ({VALUE.name, COST.name} if items is not None else set()):
        raise ValueError(
            "without a log, an update can only take `items`, `retire` and `reinstate`; give one"
        )
    scheduler = options.pop("scheduler", None)
    row_options, state, added, before = RowOptions.of(**options), None, 0, b""
    try:
        with locked(path):
            before, state = checksum_of(path), read_model(path)
            if log is not None or items is not None:
                table = read_log_to_learn(state, log, row_options, scheduler, progress)
                state, added = updated(state, table, items, row_options, progress)
            write_model(path, _with_retired(state, retire, reinstate))
        return added
    except KeyboardInterrupt as stop:
        if state is not None and is_written(path, state, before):
            stop.add_note(f"It had already added {counted(added, 'row')} to {path} and saved it.")
        raise


def _with_retired(state: State, retire: Names = (), reinstate: Names = ()) -> State:
    return replace(state, schema=with_retired(state.schema, retire, reinstate))
