"""What a model's amounts give reason to doubt."""

from collections.abc import Collection

from logitbandit._roles import AMOUNT
from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._model.learners import Learner

_LEAST_FREEDOM = 10  # degrees, for a report to show how amounts vary


def doubts_of(learner: Learner) -> dict[str, str]:
    """Each one's kind, and its warning."""
    if learner.amounts is None:
        return {}
    schema, learnt, doubts = learner.schema, learner.amounts.summary, {}
    name = quoted(schema.roles[AMOUNT] or schema.outcomes.column)
    if outliers := round(learnt.outliers):
        doubts[f"{outliers} outliers"] = (
            f"{name} lies far above all its other amounts in {counted(outliers, 'row')}, which "
            "the model counts only as about the next largest, lest one order decide the choices; "
            "if such orders are real and recur, the estimates are too low until more have come"
        )
    if learnt.heavy_tail:
        doubts["tail"] = (
            f"{name} has so heavy a tail that a few amounts make much of the total, so the "
            "intervals may be too narrow and the estimates too low; to conclude from them, cap the "
            "amounts at a size that you care about"
        )
    if learnt.freedom < _LEAST_FREEDOM and learnt.amounts > 2 * learnt.draws + _LEAST_FREEDOM:
        doubts["dispersion"] = (
            f"so few totals of {name} cannot show how much single amounts vary, so the intervals "
            f"take their standard deviation for {learnt.dispersion**0.5:.1f} times their mean; "
            "to measure it, give a row for each day or each order"
        )
    return doubts


def report_doubts(learner: Learner, known: Collection[str] = ()) -> None:
    for kind, warning in doubts_of(learner).items():
        if kind not in known:
            report(warning)
