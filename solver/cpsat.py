"""The thin step from a model to CP-SAT and back."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

from wazn.encoding.model import Model
from wazn.grammars.faults import WaznError
from wazn.solver.cancelling import is_cancelled, stop_if_cancelled

# One worker, because several silently lose solutions. The rest costs more than it saves on small models.
_LEAN = """
num_workers: 1 cp_model_presolve: false cp_model_probing_level: 0 symmetry_level: 0 linearization_level: 0
use_sat_inprocessing: false new_linear_propagation: false catch_sigint_signal: false
"""
_ENUMERATING = "enumerate_all_solutions: true"
# Many words pose the very same small model, so CP-SAT's answers to those are remembered.
_OUTCOMES_REMEMBERED = 4_000
_LONGEST_REMEMBERED = 3_000
_MOST_VALUES_REMEMBERED = 5_000

# What the parts of solving count as, in steps.
_STEPS_A_CALL = 60
_STEPS_A_SOLUTION = 20
_VALUES_A_STEP = 6
_STEPS_A_DETERMINISTIC_SECOND = 1_000_000

# How many times the usual steps the largest requests are allowed: a paradigm, or every correction.
WIDEST = 10

# A solution: 0 or 1 for each variable.
Values = bytes


@dataclass(frozen=True)
class Limits:
    """The effort allowed for one word. None of it depends on the machine, its load, or earlier words.

    `steps` counts all the work, inside CP-SAT and around it. A step is about that of making one clause.
    """

    deterministic_seconds: float = 0.3
    solutions: int = 5_000
    candidates: int = 20_000
    steps: int = 560_000


@dataclass
class Effort:
    """What one word has used. `complete` turns false when a limit cuts anything short."""

    limits: Limits
    complete: bool = True
    deterministic_seconds: float = 0.0
    candidates: int = 0
    steps: int = 0

    def widen(self, times: float) -> None:
        """Allow more steps, for a request that asks for more than the usual."""
        self.limits = replace(self.limits, steps=round(self.limits.steps * times))

    def admit(self, candidates: int) -> bool:
        self.candidates += candidates
        return self.spend(0)

    def spend(self, steps: int) -> bool:
        """Count work, and say whether more may follow."""
        stop_if_cancelled()
        self.steps += steps
        limits = self.limits
        if (
            self.steps > limits.steps
            or self.candidates > limits.candidates
            or self.deterministic_seconds >= limits.deterministic_seconds
        ):
            self.complete = False
            return False
        return True


@cache
def binding() -> Any:
    # The documented `cp_model` imports pandas, which takes longer than all the rest of a one-word run.
    # This is the layer under it. tests/solver/test_cpsat.py holds that the two give the same answers.
    from ortools.sat.python import cp_model_helper

    return cp_model_helper


@cache
def _collector_class() -> Any:
    class Collector(binding().SolutionCallback):  # type: ignore[misc]
        """Keeps the solutions, since CP-SAT's own pool of them slows sharply as it fills.

        It also ends an enumeration, whose deterministic time can fall far short of the time that it takes.
        """

        def __init__(self, variables: int, most: int) -> None:
            super().__init__()
            self._variables, self._most = range(variables), most
            self.found: list[Values] = []

        def OnSolutionCallback(self) -> None:
            self.found.append(bytes(map(self.SolutionIntegerValue, self._variables)))
            if len(self.found) > self._most or is_cancelled():
                self.StopSearch()

    return Collector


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


class _Outcome(NamedTuple):
    """`least` is None if no solution was found. `proven` is false if the search was stopped."""

    least: int | None
    solutions: list[Values]
    proven: bool
    deterministic_seconds: float


_outcomes: dict[tuple[str, bool, Limits], _Outcome] = {}


def _run(text: str, limits: Limits, most: int | None) -> _Outcome:
    """Minimise or, given the `most` solutions that are wanted, enumerate."""
    proto, solver = binding().CpModelProto(), binding().SolveWrapper()
    if not proto.merge_text_format(text):
        raise WaznError("internal error: CP-SAT could not read a model")
    solver.set_parameters(_parameters("" if most is None else _ENUMERATING, limits.deterministic_seconds))
    found: list[Values] = []
    if most is not None:
        collector = _collector_class()(len(proto.variables), most)
        found = collector.found
        solver.add_solution_callback(collector)
    response = solver.solve(proto)
    statuses, status = binding().CpSolverStatus, response.status
    if status == statuses.MODEL_INVALID:
        raise WaznError(f"internal error: CP-SAT refused a model: {response.solution_info}")
    least = round(response.objective_value) if status in (statuses.OPTIMAL, statuses.FEASIBLE) else None
    proven = status in (statuses.OPTIMAL, statuses.INFEASIBLE) and (most is None or len(found) <= most)
    return _Outcome(least, sorted(found, reverse=True), proven, response.deterministic_time)


class Session:
    """One model, solved cost by cost."""

    def __init__(self, model: Model, effort: Effort) -> None:
        self._model = model
        self._effort = effort
        self._text = as_text(model, objective=False)

    def _solve(self, extra: str, enumerating: bool = False) -> _Outcome:
        model, effort, limits = self._model, self._effort, self._effort.limits
        if not effort.spend(_STEPS_A_CALL + model.size):
            return _Outcome(None, [], False, 0.0)
        steps_each = _STEPS_A_SOLUTION + model.variables // _VALUES_A_STEP
        most = min(limits.solutions, (limits.steps - effort.steps) // steps_each)
        text = self._text + extra
        outcome = _outcomes.get(key := (text, enumerating, limits))
        if outcome is None or len(outcome.solutions) > most:
            outcome = _run(text, limits, most if enumerating else None)
            values = len(outcome.solutions) * model.variables
            if outcome.proven and len(text) <= _LONGEST_REMEMBERED and values <= _MOST_VALUES_REMEMBERED:
                if len(_outcomes) >= _OUTCOMES_REMEMBERED:
                    _outcomes.clear()
                _outcomes[key] = outcome
        stop_if_cancelled()
        effort.complete &= outcome.proven
        effort.deterministic_seconds += outcome.deterministic_seconds
        effort.steps += len(outcome.solutions) * steps_each
        effort.steps += round(outcome.deterministic_seconds * _STEPS_A_DETERMINISTIC_SECOND)
        return outcome

    def is_solvable(self) -> bool:
        return self._solve("").least is not None

    def minimum(self) -> int | None:
        """The least cost of a solution that is still allowed."""
        return self._solve(_objective(self._model)).least

    def solutions(self, cost: int | None = None) -> list[Values]:
        """Every solution, or every one of this cost.

        With an objective CP-SAT would list only improving ones.
        """
        extra = "" if cost is None else _linear(self._model.objective, cost, cost)
        return self._solve(extra, enumerating=True).solutions

    def go_past(self, cost: int, settled: list[int]) -> None:
        """From now on allow only dearer solutions, in which none of these literals holds."""
        self._text += _linear(self._model.objective, cost + 1, 2**40)
        if settled:
            self._text += f"constraints{{bool_and{{literals:{[~literal for literal in settled]}}}}}"
