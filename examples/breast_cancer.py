"""Play scikit-learn's breast-cancer data as a two-armed bandit.

Each round shows one tumour. The policy calls it malignant or benign, and is told only whether it
was right. Run: python examples/breast_cancer.py
"""

import numpy as np
from sklearn.datasets import load_breast_cancer
from sklearn.decomposition import PCA
from sklearn.preprocessing import add_dummy_feature, scale

import logitbandit as lb

COMPONENTS = 3
NORM_BOUND = 30.0  # the classes are nearly separable, and rows are scaled into the unit ball


def main() -> None:
    measurements, diagnoses = load_breast_cancer(return_X_y=True)
    features = add_dummy_feature(PCA(COMPONENTS).fit_transform(scale(measurements)))
    environment = lb.environments.LabelledData(features, diagnoses)
    dim, patients = environment.dim, len(diagnoses)
    policies = {
        "uniform": lb.baselines.Uniform(dim, NORM_BOUND, seed=0),
        "OFULog+": lb.OFULogPlus(dim, NORM_BOUND, seed=0),
        "OFULog+, mixture radius": lb.OFULogPlus(dim, NORM_BOUND, radius="mixture", seed=0),
        "OFULog+, exploring less": lb.OFULogPlus(
            dim, NORM_BOUND, radius="mixture", exploration=0.1, seed=0
        ),
    }
    print(f"Reward (correct diagnoses) in one pass over {patients} patients")
    for name, policy in policies.items():
        reward = np.sum(lb.simulate(policy, environment, patients, seed=0).rewards)
        print(f"{name:26}{reward:5.0f}{reward / patients:8.1%}")


if __name__ == "__main__":
    main()
