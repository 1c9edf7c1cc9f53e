"""Cross-fitting: each part of a log is played by a model of the other parts."""

import math
from dataclasses import replace

import numpy as np

from logitbandit._policies import Policy
from logitbandit._streams import Stream, generator_for
from logitbandit._types import Indices
from logitbandit.logs._evaluation.judging import Played
from logitbandit.logs._evaluation.playing import Play, Player
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._evaluation.rules import Lineup
from logitbandit.logs._features import Component, Numeric
from logitbandit.logs._impressions import discounted_alike
from logitbandit.logs._messages import progress_bar
from logitbandit.logs._model import Traffic, build_policy, learner_of
from logitbandit.logs._options import Options
from logitbandit.logs._schema import Schema
from logitbandit.logs._table import row_codes

USUAL_FOLDS = 5
_MANY_VISITORS = 100  # distinct ones in a fold


def usual_folds(record: Record) -> int:
    parts = record.impressions.sum() if record.users is None else len(np.unique(record.users))
    return int(np.clip(parts, 2, USUAL_FOLDS))


def played_in_folds(
    whole: Record,
    lineup: Lineup,
    settings: Options,
    folds: int,
    greedy: bool,
    progress: bool,
    own: Schema | None = None,
) -> dict[str, Played]:
    """The models choose by their `own` schema, which may lack money that the record's has."""
    generator = generator_for(Stream.EVALUATION, settings.seed or 0)
    whole, places = _in_folds(whole.in_standard_order(), folds, generator)
    record, judged = whole.select(whole.judged_rows), places[whole.judged_rows]
    members = [np.flatnonzero(judged == fold) for fold in range(folds)]
    if not all(map(len, members)):
        is_asked = own is None and None in lineup.policies.values()
        raise ValueError(
            f"{record.name} has too few {'rows' if record.users is None else 'users'} for {folds} "
            f"folds; {'lower `folds`' if is_asked and folds > 2 else 'give a longer log'}"
        )

    # Each fit also plays the next fold, which shows how much the choices owe to chance.
    traffic = Traffic.of_fit(settings, whole.log.total)
    player = Player(record, traffic, greedy, own=own, rules=lineup.choices(record))
    neighbour = Player(record, traffic, greedy, own=own)
    with progress_bar(2 * len(record), "cross-validating", "row", progress) as bar:
        for fold in range(folds):
            policy = _fitted(
                whole.select(np.flatnonzero(places != fold)), own or whole.schema, settings
            )
            player.play(policy, members[fold], bar.update)
            neighbour.play(policy, members[(fold + 1) % folds], bar.update)

    def wobbling(play: Play, other: Play) -> Play:
        scale = math.sqrt((folds - 1) / 2)  # as in the Efron-Stein inequality
        return replace(play, wobble=scale * (play.chances - other.chances))

    fitted = wobbling(player.personal, neighbour.personal)
    single = wobbling(player.single, neighbour.single)
    return {
        name: Played(record, player.of_rules.get(name, fitted), single) for name in lineup.policies
    }


def _in_folds(record: Record, folds: int, generator: np.random.Generator) -> tuple[Record, Indices]:
    """With each row's fold. A row that counts impressions is split among them."""
    if record.users is not None:
        return record, _dealt(record.users, generator) % folds
    visitors = row_codes(record.contexts)
    has_number = any(
        isinstance(feature, Numeric | Component) for feature in record.schema.encoder.of_context
    )
    if has_number and visitors.max() >= _MANY_VISITORS * folds:
        # Equal numbers are then likely one visitor, whose rows must not vouch for each other.
        return record, _dealt(visitors, generator) % folds
    if not record.is_counted:
        return record, generator.permutation(len(record)) % folds
    parts = generator.multinomial(record.impressions.astype(np.int64), np.full(folds, 1 / folds))
    rows, places = np.nonzero(parts)
    return record.split(rows, parts[rows, places].astype(float), generator), places


def _dealt(codes: Indices, generator: np.random.Generator) -> Indices:
    distinct, places = np.unique(codes, return_inverse=True)
    return generator.permutation(len(distinct))[places]


def _fitted(record: Record, schema: Schema, settings: Options) -> Policy:
    learner = learner_of(build_policy(schema, settings), schema)
    # Rows without times are in no order, so they count as of one moment.
    times = np.zeros(len(record)) if record.times is None else record.times
    tally = discounted_alike(replace(record.log, times=times), record.tally, learner.forgetting)
    learner.learn(record.values, tally, progress=False)
    return learner.policy
