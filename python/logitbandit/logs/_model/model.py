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
    """What was learnt from a log, and how to read more tables like it.

    Make one with `fit`, `start` or `load`. Ask it what to show with `decide` or `choose`, read what
    it knows with `predict`, `item_rates` and `effects`, and teach it more with `update`.

    Examples:
        >>> from logitbandit import logs
        >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
        >>> model.decide({"device": "mobile", "age": 30}).item
        'hat'
    """

    def __init__(self, _state: State) -> None:
        self._state = _state.in_use()

    @property
    def policy(self) -> Policy:
        """The bandit algorithm inside the model, which works on rows of numbers and not on tables.

        Its methods know nothing of values and costs. Each `update` replaces it, so do not keep it.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> type(model.policy).__name__, model.policy.n_observations
            ('AdaptiveUCB', 20000)
        """
        return self._state.policy

    @property
    def features(self) -> list[str]:
        """The columns that the model predicts from, those of the item first.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> model.features
            ['item', 'device', 'age']
        """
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
        vars(twin).update(vars(self), _state=snapshot.in_use())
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
        """Choose what to show for many requests at once. Choosing does not change the model.

        A request is one occasion on which to show something. The choice explores, so it need not
        have the best estimate. For one visitor at a time, `decide` is far quicker.

        Args:
            candidates: A table of one of two shapes. With no item column, each row is a visitor,
                and every known item is a candidate unless the row's `eligible` column lists some.
                With an item column, each row is one candidate, and `request` groups the rows. If it
                has items and no context, they are chosen for the average visitor.
            top: How many items to choose for each request.
            request: The column that groups rows into requests; by default one such as
                `request_id`, and without one all rows form a single request.
            items: The names of the items on offer, or a table for those that are new or changed.
            visitors: Take `candidates` for a log, and choose afresh for each row's visitor,
                whatever was shown to them and whatever came of it.
            seed: Makes the draws repeatable. Leave it out when serving.
            progress: Show a bar on stderr when the work is long.

        Returns:
            One row for each choice, with the columns of `candidates`, the item, and those below.
            One whose name is already taken gets the prefix `model_`.

            - `rank`: 1 for a request's first choice, 2 for its second, and so on.
            - `estimate`: the expected reward, such as the probability of a click.
            - `lower`, `upper`: the 95% interval of that estimate.
            - `propensity`: the probability that this item had of being chosen first. Keep it in
              your log, for `evaluate`. It is empty below rank 1.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> visitors = [{"device": "mobile", "age": 30}, {"device": "desktop", "age": 30}]
            >>> model.choose(visitors).round(2)
                device  age   item  rank  estimate  lower  upper  propensity
            0   mobile   30    hat     1      0.24   0.21   0.28         1.0
            1  desktop   30  scarf     1      0.20   0.18   0.23         1.0
        """
        top = whole_number("top", top, 1, 2**62)
        generator = generator_for(Stream.CHOICE, seed)
        state = self._state
        # All its columns come back with the choices.
        expected = replace(expected_by(state.schema), needs_outcomes=False, may_have_role=None)
        table = read_table(candidates, "candidates", expected)
        if visitors:
            table = as_visitors(table, state.schema)
        chooser = Chooser(state.schema, state.scorer, state.traffic, top, generator, progress)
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

        Returns:
            The item to show, with its propensity and its expected reward.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> visitor = {"device": "mobile", "age": 30}
            >>> model.decide(visitor).item
            'hat'
            >>> model.decide(visitor, ["boots", "scarf"]).item  # hats are out of stock
            'scarf'
        """
        return self._state.decider.decide(context, items, seed)

    def predict(self, rows: Source, *, items: Source | None = None) -> "pd.Series[float]":
        """Estimate the reward of showing each row's item to that row's visitor.

        Args:
            rows: A table with the columns in `features`. If the model knows places on the page, a
                row is scored in its own, or if it has none in the first.
            items: A table with one row an item, for those that are new or changed.

        Returns:
            The expected reward of each row, under the index of `rows`. For clicks it is the
            probability of a click, and with a value or a cost it is in money.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> rows = [
            ...     {"item": "hat", "device": "mobile", "age": 30},
            ...     {"item": "hat", "device": "desktop", "age": 30},
            ... ]
            >>> model.predict(rows).round(2).tolist()
            [0.24, 0.05]
        """
        state = self._state
        schema, scorer = state.schema, state.scorer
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
        return pd.Series(earnings, table.index, name="estimate")

    def effects(self, *, intervals: str | None = None, progress: bool = False) -> pd.DataFrame:
        """Say how much each feature moves the odds of a reward, with the others at their average.

        An effect is a difference in log-odds: 0 is none, and 0.7 about doubles the odds.

        Args:
            intervals: "each" holds for one effect at one look, "anytime" for one effect however
                often you look, and "certified" for all effects at every look. The last is the
                default for an exact policy, and the first for the others.
            progress: Show a bar on stderr when the work is long.

        Returns:
            One row for each effect and outcome. The first, `(baseline)`, is the log-odds of the
            average row.

            - `feature`: the column. `device x item` is how the items' effects differ by device.
            - `change`: what is compared, such as `scarf vs hat`, or `per unit` of a number.
            - `outcome`: whose odds move. With amounts it is "chance", for the log-odds of an event,
              or "amount", for the log of that event's mean amount.
            - `log_odds`: the effect.
            - `lower`, `upper`: its 95% interval.
            - `step`: a round number of units, for which `plot_effects` draws a number's effect.
            - `intervals`: the kind of interval.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> effects = model.effects().set_index("change")
            >>> effects.loc[["scarf vs hat"], ["log_odds", "lower", "upper"]].round(1)
                          log_odds  lower  upper
            change
            scarf vs hat       0.7    0.6    0.8
        """
        return effects_table(self._state, intervals, progress)

    def item_rates(self, *, intervals: str | None = None, progress: bool = False) -> pd.DataFrame:
        """Estimate what each item would earn if it were shown to all the visitors learnt.

        Args:
            intervals: "each", "anytime" or "certified", as in `effects`.
            progress: Show a bar on stderr when the work is long.

        Returns:
            One row for each item that is not retired, the best first.

            - `item`: its name.
            - `rate`: its mean reward per impression, such as its click rate.
            - `lower`, `upper`: the 95% interval of that rate.
            - `chance_best`: the probability that no other item has a higher rate.
            - `chance`, `amount`: only with amounts, the probability of an event and its mean
              amount. Their product is the rate before any value and cost.
            - `intervals`: the kind of interval.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> model.item_rates().round(2)
                item  rate  lower  upper  chance_best intervals
            0  scarf  0.16   0.15   0.17          1.0      each
            1    hat  0.11   0.11   0.12          0.0      each
            2  boots  0.08   0.07   0.09          0.0      each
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
        """Learn from more rows: from all of them, or on an error from none.

        New items and categories get effects of their own, which start from the prior. The model
        remembers what `fit` took each column for, so the options, which are those of `fit`, are
        seldom needed. It changes in one step, at the end, and a Ctrl-C that comes later carries a
        note saying so.

        Args:
            log: The new impressions. Send all those of a stretch of time, clicked or not.
            items: A table of new or changed items, such as new margins. It may come without a log.

        Returns:
            The number of rows learnt. A row that comes again with its event id and a reward
            corrects the earlier one, and is not counted.

        Examples:
            >>> from logitbandit import logs
            >>> log = logs.example()
            >>> model = logs.fit(log[:15_000], reward="click", propensity="propensity")
            >>> model.update(log[15_000:])
            5000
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
                after = self._state = made.in_use()
            return rows
        except KeyboardInterrupt as stop:
            if after is not None:
                stop.add_note(f"It had already learnt {counted(rows, 'row')}; do not resend them.")
            raise

    def retire(self, items: Names) -> None:
        """Stop offering these items. What is known of them is kept, and their rows can be learnt.

        Args:
            items: An item's name, several names, or a DataFrame with the item column.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> model.retire("hat")
            >>> model.decide({"device": "mobile", "age": 30}).item
            'scarf'
        """
        with self._state.lock.held():
            self._state = _with_retired(self._state, retire=items)

    def reinstate(self, items: Names) -> None:
        """Offer retired items again, with all that was learnt of them.

        Args:
            items: An item's name, several names, or a DataFrame with the item column.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> model.retire(["boots", "hat"])
            >>> model.reinstate("hat")
            >>> model.item_rates()["item"].tolist()
            ['scarf', 'hat']
        """
        with self._state.lock.held():
            self._state = _with_retired(self._state, reinstate=items)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the model to one file, which `load` and the commands open.

        A reader sees the old file or the new one, never a mixture. Saving waits for any update of
        that file to finish. If the file has changed since this model loaded or saved it, it warns
        before it writes.

        Args:
            path: The file to write or replace.

        Examples:
            >>> from logitbandit import logs
            >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
            >>> model.save("shop.lb")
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


def load(path: str | os.PathLike[str], *, history: bool = True) -> Model:
    """Open a file written by `Model.save` or by the `fit` command.

    Args:
        path: The model's file, from this release or an earlier one.
        history: With False, leave the rows and events learnt unread, for a server that only
            decides. The model then chooses and predicts as ever, but refuses to learn, to be saved
            or evaluated, and whatever else needs those rows.

    Returns:
        The model, as it was saved.

    Examples:
        >>> from logitbandit import logs
        >>> logs.fit(logs.example(), reward="click", propensity="propensity").save("shop.lb")
        >>> logs.load("shop.lb").features
        ['item', 'device', 'age']
    """
    return Model(read_model(path, history))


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
    """Load a saved model, teach it more rows, and save it again.

    It holds a lock on the file meanwhile, so several processes can update one model and lose no
    rows. For a model in memory, use `Model.update`.

    Args:
        path: The model's file.
        log: The new impressions, if there are any.
        items: A table of new or changed items.
        retire: Items to stop offering, once the rows are learnt.
        reinstate: Retired items to offer again.
        progress: Show a bar on stderr when the work is long.
        **options: Those of `Model.update`.

    Returns:
        The number of rows learnt.

    Examples:
        >>> from logitbandit import logs
        >>> log = logs.example()
        >>> logs.fit(log[:15_000], reward="click", propensity="propensity").save("shop.lb")
        >>> logs.update("shop.lb", log[15_000:], retire="boots")
        5000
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


def state_of(model: Model) -> State:
    """Of what a user passed as a model."""
    if not isinstance(model, Model):
        raise TypeError(f"model must be a Model from `fit` or `load`, not {type(model).__name__}")
    return model._state


def _with_retired(state: State, retire: Names = (), reinstate: Names = ()) -> State:
    return replace(state, schema=with_retired(state.schema, retire, reinstate))
