"""What wazn assumes of the layer under `cp_model`, and of the answers that it remembers."""

from random import Random
from threading import Event, Timer

import pytest

from wazn.encoding.model import Model
from wazn.solver import cpsat
from wazn.solver.cancelling import Cancelled, cancelled_by
from wazn.solver.cpsat import Effort, Limits, Session, as_text

NO_LIMITS = Limits(1e9, 10**9, 10**9, 10**15)


def random_model(seed):
    random, model = Random(seed), Model(9)

    def literals(count):
        return [random.choice([one, ~one]) for one in random.sample(range(1, 9), count)]

    model.clauses += [literals(random.randint(1, 3)) for _ in range(6)]
    model.exactly_ones.append(literals(3))
    model.at_most_ones.append(literals(2))
    model.objective = {one: random.randint(1, 9) for one in range(1, 9)}
    model.limits.append((model.objective, 25))
    return model


def documented_answers(model):
    """The least cost and every solution, through the documented `cp_model`."""
    from ortools.sat.python import cp_model

    class Collector(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self):
            found.append(bytes(list(self.response_proto.solution)))

    found, whole, solver = [], cp_model.CpModel(), cp_model.CpSolver()
    assert whole.proto.parse_text_format(as_text(model))
    solver.parameters.num_workers = 1
    least = round(solver.objective_value) if solver.solve(whole) == cp_model.OPTIMAL else None
    whole.clear_objective()
    solver.parameters.enumerate_all_solutions = True
    solver.solve(whole, Collector())
    return least, sorted(found, reverse=True)


def test_the_layer_under_cp_model_gives_its_answers():
    costs = []
    for model in map(random_model, range(40)):
        session = Session(model, Effort(Limits()))
        assert (session.minimum(), session.solutions()) == documented_answers(model)
        costs.append(session.minimum())
    assert None in costs and len(set(costs)) > 5


def test_a_remembered_answer_costs_the_same_effort_and_obeys_the_same_limits(monkeypatch):
    def answers():
        efforts = [Effort(Limits(steps=9_000), steps=spent) for spent in (0, 8_500)]
        return [(Session(Model(8), effort).solutions(), effort) for effort in efforts]

    monkeypatch.setattr(cpsat, "_outcomes", {})
    (every, whole), (some, cut) = first = answers()
    assert len(every) == 128 > len(some) and whole.complete and not cut.complete
    assert cpsat._outcomes and answers() == first


def test_an_enumeration_stops_at_the_limit_on_solutions():
    effort = Effort(Limits(deterministic_seconds=1e9, solutions=50))
    assert 50 <= len(Session(Model(80), effort).solutions()) <= 51
    assert not effort.complete


def test_an_endless_enumeration_can_be_cancelled():
    signal = Event()
    Timer(0.05, signal.set).start()
    with cancelled_by(signal), pytest.raises(Cancelled):
        Session(Model(80), Effort(NO_LIMITS)).solutions()


def test_ctrl_c_during_an_enumeration_reaches_the_program(monkeypatch):
    def interrupted():
        raise KeyboardInterrupt

    monkeypatch.setattr(cpsat, "is_cancelled", interrupted)
    with pytest.raises(KeyboardInterrupt):
        Session(Model(80), Effort(NO_LIMITS)).solutions()
