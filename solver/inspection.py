"""Questions about a model itself: how long it takes, and which of its assumptions cannot hold together."""

import time
from collections.abc import Sequence
from typing import Any, NamedTuple

from wazn.encoding.model import Model
from wazn.grammars.faults import WaznError
from wazn.solver.cpsat import Effort, Session, as_text, binding

_PARAMETERS = "num_workers: 1 linearization_level: 0 cp_model_probing_level: 0 catch_sigint_signal: false"


class Measured(NamedTuple):
    """`minimum` is None if the model has no solution."""

    variables: int
    constraints: int
    minimum: int | None
    seconds: float


class UnsatisfiableCore(NamedTuple):
    """`smallest` is false if the effort ran out before all smaller sets were ruled out."""

    literals: list[int]
    smallest: bool


def measure(model: Model, effort: Effort) -> Measured:
    session = Session(model, effort)
    started = time.perf_counter()
    minimum = session.minimum()
    seconds = time.perf_counter() - started
    constraints = len(model.clauses) + len(model.exactly_ones) + len(model.at_most_ones) + len(model.limits)
    return Measured(model.variables, constraints, minimum, seconds)


def smallest_conflict(model: Model, assumptions: Sequence[int], effort: Effort) -> UnsatisfiableCore | None:
    """The fewest assumptions that cannot all hold; None if they all can, or if that is not known in time.

    CP-SAT's own core is a conflict, but seldom the smallest. Any conflict has a member in each set that a
    solution gives up. So the smallest set that meets all such sets found so far is tried: either it is
    a conflict, or its solution gives up a new set.
    """
    statuses, text = binding().CpSolverStatus, as_text(model, objective=False)
    first = _solve(f"{text} assumptions:{list(assumptions)}", effort)
    if first.status != statuses.INFEASIBLE:
        return None
    core = list(first.sufficient_assumptions_for_infeasibility)
    hitting = Model(len(assumptions) + 1)
    hitting.objective = dict.fromkeys(range(1, len(assumptions) + 1), 1)
    keep_most = f"objective{{vars:{list(assumptions)} coeffs:{[-1] * len(assumptions)}}}"
    while effort.admit(0) and (hit := _solve(as_text(hitting), effort)).status == statuses.OPTIMAL:
        tried = [
            literal for literal, chosen in zip(assumptions, list(hit.solution)[1:], strict=True) if chosen
        ]
        if len(tried) >= len(core):
            return UnsatisfiableCore(core, True)
        response = _solve(f"{text} constraints{{bool_and{{literals:{tried}}}}} {keep_most}", effort)
        if response.status == statuses.INFEASIBLE:
            return UnsatisfiableCore(tried, True)
        if not (values := list(response.solution)):
            break
        hitting.require(*(at for at, literal in enumerate(assumptions, 1) if not values[literal]))
    return UnsatisfiableCore(core, False)


def _solve(text: str, effort: Effort) -> Any:
    proto, parameters, solver = binding().CpModelProto(), binding().SatParameters(), binding().SolveWrapper()
    left = max(effort.limits.deterministic_seconds - effort.deterministic_seconds, 0)
    parameters.parse_text_format(f"{_PARAMETERS} max_deterministic_time: {left}")
    solver.set_parameters(parameters)
    response = solver.solve(proto) if proto.merge_text_format(text) else None
    if response is None or response.status == binding().CpSolverStatus.MODEL_INVALID:
        raise WaznError("internal error: CP-SAT refused a model")
    effort.deterministic_seconds += response.deterministic_time
    effort.complete &= response.status != binding().CpSolverStatus.UNKNOWN
    return response
