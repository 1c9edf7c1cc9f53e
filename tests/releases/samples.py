"""Objects that users pickle, and what each must still answer when a later release opens it."""

import json
from dataclasses import asdict, is_dataclass
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

import logitbandit as lb
from fixtures.make import ARMS, ROWS
from logitbandit import coba, environments, experiments, logs

FIXTURES = Path(__file__).parents[1] / "fixtures"


# Recorded pickles name these classes and the function below, so all must stay here.
class CountingPolicy(lb.OFULogPlus):
    def __init__(self, label):
        super().__init__(2, 3.0, arm_norm_bound=2.0, seed=7)
        self.label, self.choices = label, 0

    def select(self, arms):
        self.choices += 1
        return super().select(arms)


class ModelWithHooks(logs.Model):
    __slots__ = ("label",)

    def __setstate__(self, state):
        attributes, slots = state
        vars(self).update(attributes)
        self.label = slots["label"].upper()


def with_hooks(model):
    mine = object.__new__(ModelWithHooks)
    vars(mine).update(vars(model))
    mine.label = "mine"
    return mine


def growing_radius(t):
    return 1 + np.log(t)


def samples(files):
    """`files` is a folder that fixtures/make.py wrote."""
    found = {}
    for path in sorted(files.glob("*.lb")):
        is_model = path.stem.islower() or path.stem in ("Roles", "Terms", "Money", "Users")
        found[path.stem] = logs.load(path) if is_model else lb.load(path)
    for name in "Blocks", "SharedValues":  # they take other arms, and would only repeat their files
        del found[name]
    found["laplace"].owner, found["laplace"].policy.note = "shop", {"windows": 3}

    problem = experiments.Problem(environments.FreshArms([1, -2], 4), horizon=20, norm_bound=3)
    policies = {
        "mixture": partial(lb.OFULogPlus, radius="mixture"),
        "uniform": lb.baselines.Uniform,
    }
    experiment = experiments.Experiment({"two": problem}, policies, seeds=2)
    learner = coba.Learner(partial(lb.LaplaceUCB, norm_bound=3, seed=7))
    learner.learn([0.5], learner.predict([0.5], ["a", "b"])[0], 1, 0.5)
    found |= {
        "subclass": CountingPolicy("mine"),
        "radius function": lb.OFULogPlus(2, 3.0, radius=growing_radius, arm_norm_bound=2.0, seed=7),
        "FreshArms": problem.environment,
        "Catalogue": environments.Catalogue(ARMS, np.eye(2), rewards=[1, 2]),
        "LabelledData": environments.LabelledData(ARMS, ["a", "b", "a"]),
        "Experiment": experiment,
        "bundled Experiment": experiments.Experiment.bundled("catalogue"),
        "Results": experiment.run(workers=1, progress=False),
        "MLEFit": lb.fit_mle(ARMS, [1, 0, 1], 2),
        "Support": lb.ConfidenceSet.from_data(ARMS, [1, 0, 1], 2, 1).support([1, 0]),
        "TableFile": logs.TableFile("log.csv", encoding="cp1252", decimal=","),
        "LogWarning": logs.LogWarning("a message"),
        "coba Learner": learner,
        "model subclass": with_hooks(logs.load(files / "default.lb")),
        "started": logs.start(ROWS["item"][:3], context=pd.DataFrame(ROWS)[["device", "age"]]),
        "Decision": logs.Decision("café", 0.25, 0.125),
        "Sweep": experiments.Sweep(lb.LaplaceUCB, exploration=[0.5, 2]),
        "Simulation": lb.simulate(_FirstArm(), problem.environment, 5, seed=0),
    }
    for name in "subclass", "radius function":
        lb.simulate(found[name], problem.environment, 30, seed=0)
    return found


def answers(sample):
    """Plain data. Asking may change the sample, as using it would."""
    attributes = sample._asdict() if isinstance(sample, tuple) else vars(sample)
    own = {name: value for name, value in attributes.items() if not name.startswith("_")}
    return _plain({"class": type(sample).__name__, "attributes": own, "use": _use(sample)})


def _use(sample):
    match sample:
        case lb.Policy():
            return _use_policy(sample)
        case logs.Model() if "likes" in sample.features:
            return _use_model_with_roles(sample)
        case logs.Model() if "device" not in sample.features:  # ROWS are not for it
            return {"effects": sample.effects(), "rates": sample.item_rates()}
        case logs.Model():
            return _use_model(sample)
        case experiments.Experiment():
            label, problem = next(iter(sample.problems.items()))
            short = experiments.Problem(problem.environment, horizon=1, norm_bound=3)
            again = experiments.Experiment({label: short}, sample.policies, seeds=1)
            return again.run(workers=1, progress=False).to_frame()[["policy", "horizon", "kappa"]]
        case experiments.Results():
            return [sample.summary(), sample.to_frame(), sample.curves(points=2), *sample.values()]
        case coba.Learner():
            return [sample.params, sample.predict([0.5], ["b", "a"])]
        case Warning():
            return str(sample)
    if hasattr(sample, "rounds"):
        return lb.simulate(_FirstArm(), sample, 5, seed=0).regret
    return None


def _use_policy(policy):
    said = {query: getattr(policy, query)(ARMS) for query in ("predict", "interval", "scores")}
    said["draws"] = [policy.select([ARMS[0]] * 50) for _ in range(5)]  # ties show the stream
    policy.update(ARMS[1], 1)
    return said | {"rows": policy.n_observations, "estimate": policy.estimate}


def _use_model(model):
    rows = pd.DataFrame(ROWS)
    chosen = model.choose(rows.drop(columns="item").head(1), top=3, seed=0).sort_values("item")
    said = {
        "features": model.features,
        "predict": model.predict(rows),
        "effects": model.effects(),
        "choose": chosen[["item", "estimate", "lower", "upper"]],
        "note": getattr(model.policy, "note", None),
    }
    model.update(rows.head(1).assign(click=1, did="buy"))
    return said | {"rows": model.policy.n_observations, "updated": model.predict(rows)}


def _use_model_with_roles(model):
    """It must know its events, its wait and its retired item."""
    log = pd.DataFrame(json.loads((FIXTURES / "v2" / "expected.json").read_text())["roles"]["log"])
    said = {"predict": model.predict(log), "rates": model.item_rates()}
    offered = model.choose(log[["likes", "taste"]].head(1), top=3, seed=0)
    added = [model.update(log), model.update(log, wait=0)]
    return said | {"offered": sorted(offered["item"]), "added": added}


class _FirstArm:
    def select(self, arms):
        return 0

    def update(self, arm, outcome):
        pass


def _plain(value):
    if isinstance(value, pd.DataFrame):
        return _plain(value.to_dict("list"))
    if isinstance(value, np.ndarray | np.generic | pd.Series):
        return value.tolist()
    if is_dataclass(value) and not isinstance(value, type):
        return _plain(asdict(value))
    if isinstance(value, dict):
        return {name: _plain(each) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    return value if isinstance(value, str | int | float | None) else type(value).__name__
