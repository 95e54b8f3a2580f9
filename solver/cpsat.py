"""The thin step from a model to CP-SAT and back.

It uses the layer under `cp_model`, which starts ten times sooner and takes a whole model in one call.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any

from wazn.encoding.model import Model
from wazn.grammars.faults import WaznError
from wazn.solver.cancelling import stop_if_cancelled

# One worker, because several silently lose solutions. The rest costs more than it saves on small models.
_LEAN = """
num_workers: 1 cp_model_presolve: false cp_model_probing_level: 0 symmetry_level: 0 linearization_level: 0
use_sat_inprocessing: false new_linear_propagation: false catch_sigint_signal: false
"""
_ENUMERATING = """
enumerate_all_solutions: true fill_additional_solutions_in_response: true
"""
_VALUE = "  values: 0\n"

# A solution: "0" or "1" for each variable.
Values = str


@dataclass(frozen=True)
class Limits:
    """The effort allowed for one word.

    CP-SAT's deterministic time does not depend on the machine or its load.
    """

    deterministic_seconds: float = 0.3
    solutions: int = 5_000
    candidates: int = 20_000


@dataclass
class Effort:
    """What one word has used. `complete` turns false when a limit cuts anything short."""

    limits: Limits
    complete: bool = True
    deterministic_seconds: float = 0.0
    candidates: int = 0
    # If a list, each model that is solved is added to it.
    models: list[Model] | None = None

    def admit(self, candidates: int) -> bool:
        stop_if_cancelled()
        self.candidates += candidates
        if (
            self.candidates > self.limits.candidates
            or self.deterministic_seconds >= self.limits.deterministic_seconds
        ):
            self.complete = False
            return False
        return True


@cache
def binding() -> Any:
    from ortools.sat.python import cp_model_helper

    return cp_model_helper


@cache
def _parameters(text: str, seconds: float) -> Any:
    parameters = binding().SatParameters()
    parameters.parse_text_format(f"{_LEAN} {text} max_deterministic_time: {seconds}")
    return parameters


def _linear(weights: dict[int, int], least: int, most: int) -> str:
    terms = f"vars:{list(weights)} coeffs:{list(weights.values())}"
    return f"constraints{{linear{{{terms} domain:[{least},{most}]}}}}"


def _objective(model: Model) -> str:
    return f"objective{{vars:{list(model.objective)} coeffs:{list(model.objective.values())}}}"


def as_text(model: Model, objective: bool = True) -> str:
    """The model in the text format of CP-SAT's CpModelProto."""
    parts = ["variables{domain:[0,1]}\n" * model.variables]
    for kind, rows in (
        ("bool_or", model.clauses),
        ("exactly_one", model.exactly_ones),
        ("at_most_one", model.at_most_ones),
    ):
        parts += [f"constraints{{{kind}{{literals:{row}}}}}\n" for row in rows]
    parts += [_linear(weights, -(2**40), most) + "\n" for weights, most in model.limits]
    if objective and model.objective:
        parts.append(_objective(model) + "\n")
    return "".join(parts)


class Session:
    """One model, solved cost by cost."""

    def __init__(self, model: Model, effort: Effort) -> None:
        self._model = model
        self._effort = effort
        self._proto = binding().CpModelProto()
        self._merge(self._proto, as_text(model, objective=False))
        if effort.models is not None:
            effort.models.append(model)

    @staticmethod
    def _merge(proto: Any, text: str) -> None:
        if not proto.merge_text_format(text):
            raise WaznError("internal error: CP-SAT could not read a model")

    def _solve(self, extra: str, mode: str) -> Any:
        """The response, or None if there is no solution or no effort left to find one."""
        if not self._effort.admit(0):
            return None
        proto = self._proto
        if extra:
            proto = binding().CpModelProto()
            proto.copy_from(self._proto)
            self._merge(proto, extra)
        solver = binding().SolveWrapper()
        solver.set_parameters(_parameters(mode, self._effort.limits.deterministic_seconds))
        response = solver.solve(proto)
        self._effort.deterministic_seconds += response.deterministic_time
        statuses, status = binding().CpSolverStatus, response.status
        if status == statuses.MODEL_INVALID:
            raise WaznError(f"internal error: CP-SAT refused a model: {response.solution_info}")
        if status not in (statuses.OPTIMAL, statuses.INFEASIBLE):
            self._effort.complete = False
        return response if status in (statuses.OPTIMAL, statuses.FEASIBLE) else None

    def is_solvable(self) -> bool:
        return self._solve("", "") is not None

    def minimum(self) -> int | None:
        """The least cost of a solution that is still allowed."""
        response = self._solve(_objective(self._model), "")
        return None if response is None else round(response.objective_value)

    def solutions(self, cost: int | None = None) -> list[Values]:
        """Every solution, or every one of this cost.

        With an objective CP-SAT would list only improving ones.
        """
        most = self._effort.limits.solutions
        extra = "" if cost is None else _linear(self._model.objective, cost, cost)
        response = self._solve(extra, f"{_ENUMERATING} solution_pool_size: {most + 1}")
        if response is None:
            return []
        # Slicing the printed response is several times quicker than reading its values one by one.
        printed = str(response).split("additional_solutions {\n")[1:]
        size = len(_VALUE) * self._model.variables
        if len(printed) > most:
            self._effort.complete = False
        return sorted([text[_VALUE.index("0") : size : len(_VALUE)] for text in printed], reverse=True)

    def go_past(self, cost: int, settled: list[int]) -> None:
        """From now on allow only dearer solutions, in which none of these literals holds."""
        self._merge(self._proto, _linear(self._model.objective, cost + 1, 2**40))
        if settled:
            self._merge(
                self._proto, f"constraints{{bool_and{{literals:{[~literal for literal in settled]}}}}}"
            )
