"""Hand a sentence's model to CP-SAT, and read back its choice."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from wazn.encoding.sentence.links import PossibleLink, Span
from wazn.encoding.sentence.model import SentenceModel
from wazn.encoding.sentence.prices import Prices
from wazn.grammars.faults import WaznError
from wazn.grammars.syntax.formalism import MAIN_TIER, Need
from wazn.solver.cancelling import stop_if_cancelled
from wazn.solver.cpsat import binding

# Unlike a word's model this one wants the linear relaxation, whole and from the start.
_PARAMETERS = """
num_workers: 1 cp_model_presolve: false cp_model_probing_level: 0 symmetry_level: 0 linearization_level: 2
add_lp_constraints_lazily: false use_sat_inprocessing: false catch_sigint_signal: false cut_level: 0
root_lp_iterations: 100000
"""
# In CP-SAT's deterministic time, which does not depend on the machine or its load.
SECONDS_FOR_A_SENTENCE = 2.0


class Parse(NamedTuple):
    """`chosen` has the class of each span on the path. If `complete`, no parse is cheaper."""

    chosen: dict[int, int]
    links: list[PossibleLink]
    cost: int
    complete: bool


def as_text(model: SentenceModel) -> str:
    """The model in the text format of CP-SAT's CpModelProto."""
    parts = ["variables{domain:[0,1]}\n" * len(model.costs)]
    parts += [
        f"constraints{{linear{{vars:{added + taken} coeffs:{[1] * len(added) + [-1] * len(taken)} "
        f"domain:[{least},{most}]}}}}\n"
        for added, taken, least, most in model.sums
    ]
    priced = {variable: cost for variable, cost in enumerate(model.costs) if cost}
    return "".join([*parts, f"objective{{vars:{list(priced)} coeffs:{list(priced.values())}}}\n"])


@cache
def _parameters(seconds: float | None) -> Any:
    parameters = binding().SatParameters()
    limit = "stop_after_first_solution: true" if seconds is None else f"max_deterministic_time: {seconds}"
    parameters.parse_text_format(f"{_PARAMETERS} {limit}")
    return parameters


def best_parse(spans: Sequence[Span], prices: Prices) -> Parse:
    """The spans must hold a path from edge to edge. Any path is a solution, since every rule has slack."""
    model, statuses = SentenceModel(spans, prices), binding().CpSolverStatus
    proto = binding().CpModelProto()
    if not proto.merge_text_format(as_text(model)):
        raise WaznError("internal error: CP-SAT could not read a sentence's model")
    # If the limit comes before any solution, the first one to be found will do.
    for seconds in (SECONDS_FOR_A_SENTENCE, None):
        stop_if_cancelled()
        solver = binding().SolveWrapper()
        solver.set_parameters(_parameters(seconds))
        response = solver.solve(proto)
        if response.status in (statuses.OPTIMAL, statuses.FEASIBLE):
            values = list(response.solution)
            chosen = {
                span: at
                for span, variables in enumerate(model.class_variables)
                for at, variable in enumerate(variables)
                if values[variable]
            }
            complete = response.status == statuses.OPTIMAL and seconds is not None
            return Parse(chosen, model.links_in(values), round(response.objective_value), complete)
    raise WaznError(f"internal error: a sentence's model has no solution: {response.solution_info}")


def unmet_needs(spans: Sequence[Span], parse: Parse) -> Iterator[tuple[int, Need]]:
    """The slack that a parse pays, span by span."""
    met: set[tuple[int, str | None]] = set()
    for link in parse.links:
        if link.rule.tier == MAIN_TIER:
            met.add((link.dependent, None))
        if link.rule.fills:
            met.add((link.dependent, link.rule.fills))
        if link.head and link.rule.role:
            met.add((link.head[0], link.rule.role))
    for span, at in parse.chosen.items():
        yield from ((span, need) for need in spans[span].classes[at].needs if (span, need.role) not in met)
