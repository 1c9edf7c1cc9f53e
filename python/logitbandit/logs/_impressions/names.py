"""Find the item, the request, the propensity and each role among columns, by their usual names."""

import re
from collections.abc import Collection

import numpy as np

from logitbandit._roles import Role
from logitbandit.logs._messages import listing
from logitbandit.logs._table import Column, Table, is_function, name_key, words

CHOICE_COLUMNS = ("rank", "estimate", "lower", "upper", "propensity")

# In order of preference.
_ITEM_WORDS = "item arm action variant product article ad offer creative banner sku treatment"
# These may as well describe a visitor, so they count only where a few such things were compared.
_VARIANT_WORDS = (
    "variation version alternative alt headline subject subjectline testgroup abgroup "
    "experimentgroup condition group experiment"
)
_MOST_VARIANTS = 20
_TELLING_ROWS = 10  # of each value
_PROPENSITY = re.compile(
    r"(.*_)?(propensity|pscore)(_score)?|((action|logging|logged|choice)_)?prob(ability)?"
)
_OF_CHOICE = (
    "action|arm|logging|logged|log|choice|chosen|selection|selected|sampling|assignment|exposure"
    "|treatment|behaviou?r|policy|label|item|shown|serving|explore|exploration|bandit"
)
_OTHER_PROPENSITY = re.compile(
    rf"_?(({_OF_CHOICE})_)+(p|probs?|proba|probabilit(y|ies))"
    rf"|(p|pr|probs?|proba|probability)(_of)?(_({_OF_CHOICE}))+"
    r"|propensities|probabilities|proba|p_score|pi_?(0|b)"
)
_FROM_PROPENSITY = re.compile(
    r"(ip[sw]|importance)(_weights?)?|(inv|inverse|log)_(prob|propensity)"
)
_IDENTIFIER = re.compile(r"(.*[_.])?(id|uid|uuid|guid|key|code|zip|postcode)|(user|session)id")
_REQUEST = re.compile(r"(request|query|auction|decision)(_?id)?")
_UNNAMED = re.compile(
    r"unnamed:_\d+|index|idx|level_0|row_?(names?|num(ber)?|no)?|#"
    r"|_null_dask_index_|_index_level_\d+_"
)


def is_unnamed(name: str) -> bool:
    return bool(_UNNAMED.fullmatch(words(name)))


def is_identifier(name: str) -> bool:
    return bool(_IDENTIFIER.fullmatch(words(name)))


def is_propensity(name: str) -> bool:
    """A logging probability, or a figure made from one."""
    patterns = _PROPENSITY, _OTHER_PROPENSITY, _FROM_PROPENSITY
    return any(pattern.fullmatch(words(name)) for pattern in patterns)


def is_qualified_propensity(name: str) -> bool:
    """As a customer's `churn_propensity` is, and a `logging_propensity` is not."""
    found = re.fullmatch(r"(.+)_propensity(_score)?", words(name))
    return found is not None and not re.fullmatch(_OF_CHOICE, found[1])


def is_request(name: str) -> bool:
    return bool(_REQUEST.fullmatch(words(name)))


def find_item(
    log: Table, items: Table | None, taken: Collection[str], reward: str | None = None
) -> str | None:
    """The column that names the item: the key of `items`, else one with a usual name."""
    names = [name for name in log.names if name not in taken and not is_unnamed(name)]
    if items is not None:
        shared = [name for name in names if name in items]
        keys = [name for name in shared if len(items[name].labels[1]) == len(items)] or shared
        if key := (keys[0] if len(keys) == 1 else next(iter(_usual(keys)), None)):
            return key
        raise ValueError(
            f"{log.name} and {items.name} share {listing(keys) or 'no column'}; "
            "give the item column one name in both, and put it in the `item` option"
        )
    usual = _usual(names)
    if len(usual) < 2:
        variants = _usual(names, _VARIANT_WORDS)
        usual += [name for name in variants if 1 < len(log[name].labels[1]) <= _MOST_VARIANTS]
    if len(usual) > 1 and reward is not None and reward in log:
        usual.sort(key=lambda name: _is_kind_of_event(log[name], log[reward]))
    return next(iter(usual), None)


def is_field_of(item: str | None, name: str) -> bool:
    """As action.price is of the item column `action`. It describes the item even if it changes."""
    return item is not None and name_key(name).startswith(f"{name_key(item)}.")


def is_item_name(name: str) -> bool:
    return bool(_usual([name]) or _usual([name], _VARIANT_WORDS))


def _usual(names: Collection[str], stems: str = _ITEM_WORDS) -> list[str]:
    by_words = {words(name).replace("_", ""): name for name in names}
    usual = (word + end for word in stems.split() for end in ("id", "", "name"))
    return [by_words[name] for name in usual if name in by_words]


def _is_kind_of_event(column: Column, reward: Column) -> bool:
    """As an `action` that says view or click is."""
    is_telling = len(column.table) >= _TELLING_ROWS * len(column.distinct)
    if not is_telling or len(reward.labels[1]) < 2:
        return False
    kinds, labels = column.labels
    happened = (reward.parsed[0] > 0)[reward.codes].astype(np.intp)  # of an amount
    is_split = happened.any() and not happened.all() and is_function(happened, kinds, len(labels))
    return bool(is_split) or reward.follows(column)


def find_propensities(table: Table) -> list[str]:
    usual, other = (
        [name for name in table.names if pattern.fullmatch(words(name))]
        for pattern in (_PROPENSITY, _OTHER_PROPENSITY)
    )
    return usual or other


def find_request(table: Table) -> str | None:
    return next((name for name in table.names if is_request(name)), None)


def rank_of_choose(table: Table) -> str | None:
    names = (table[name].name for name in ("model_rank", "rank") if name in table)
    return next((name for name in names if is_written_by_choose(table, name)), None)


def is_written_by_choose(table: Table, name: str) -> bool:
    key = name_key(name).removeprefix("model_")
    whole_set = all(column in table for column in CHOICE_COLUMNS[1:4])
    return whole_set and key in CHOICE_COLUMNS and f"model_{name}" not in table


def usually_named(role: Role, names: Collection[str]) -> list[str]:
    """Those of these names that are usual for the role, the likeliest first."""
    return [name for usual in role.usual_names for name in names if usual.fullmatch(words(name))]
