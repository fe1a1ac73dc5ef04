"""scikit-learn's EM from the start that GmmRow gives it. It answers as cpp/peer.h describes."""
import sys
import time
import warnings

import numpy
import sklearn
from sklearn.mixture import GaussianMixture

warnings.simplefilter("ignore")
numbers = numpy.array(sys.stdin.read().split(), dtype=float)
components, dimensions, iterations = map(int, numbers[:3])
ridge = numbers[3]
samples = numbers[5:].reshape(dimensions, -1).T
bins = numpy.split(samples, components)
spreads = [numpy.cov(part.T, bias=True) + ridge * numpy.eye(dimensions) for part in bins]
mixture = GaussianMixture(
    components,
    tol=0,
    max_iter=iterations,
    reg_covar=ridge,
    init_params="random_from_data",  # the cheapest; the start below replaces it
    weights_init=[1 / components] * components,
    means_init=[part.mean(0) for part in bins],
    precisions_init=numpy.linalg.inv(spreads),
)

for order, layout in ("C", "by rows"), ("F", "by columns"):
    data = numpy.array(samples, order=order)
    seconds = []
    for _ in range(3):
        start = time.process_time()
        mixture.fit(data)
        seconds.append(time.process_time() - start)
    answer = [*mixture.weights_, *mixture.means_.flat, *mixture.covariances_.flat]
    print(f"{sklearn.__version__}, OpenBLAS, data {layout}", min(seconds), *answer, sep="\t")
