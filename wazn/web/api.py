"""The routes of the JSON API. Their answers are the objects that `--json` prints."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from functools import partial
from typing import Annotated, Any

import msgspec
from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import StreamingResponse

from wazn.bulk.tasks import Analyse, Suggest, Task, is_refusal, parse_pairs
from wazn.grammars.faults import InputError
from wazn.results import Analyses, Forms, Misspelling, Suggestions
from wazn.sentences.checking import Check, check_in_steps, misspelling
from wazn.service.settings import CostChoice
from wazn.text.passages import passages_of
from wazn.web.description import GrammarDescription, describe
from wazn.web.failures import Failure, json_response
from wazn.web.grammars import GrammarStatus, ServedGrammars
from wazn.web.requests import AnalyseRequest, CheckRequest, GenerateRequest, Named, SuggestRequest
from wazn.web.solver_threads import SolverThreads

_FAILURES: dict[int | str, dict[str, Any]] = {
    status: {"model": Failure, "description": meaning}
    for status, meaning in {
        404: "There is no such grammar.",
        413: "The request is too large.",
        422: "The request is malformed, or its word cannot be read.",
        503: "The grammar's lexicon is being compiled. Try again.",
        504: "The request passed the time limit.",
    }.items()
}


def api(served: ServedGrammars, threads: SolverThreads) -> APIRouter:
    router = APIRouter(prefix="/api", responses=_FAILURES, generate_unique_id_function=lambda one: one.name)
    answerer_of = partial(served.get, seconds=threads.seconds)

    async def answer(grammar: str | None, task: Task, word: str, request: Request) -> Response:
        answerer = await answerer_of(grammar)
        encoded = await threads.word(lambda: next(answerer.answers(task, [word])), request.is_disconnected)
        return Response(encoded, 422 if is_refusal(encoded) else 200, media_type="application/json")

    @router.get("/analyse", response_model=Analyses)
    @router.get("/analyze", include_in_schema=False)
    async def analyse(query: Annotated[AnalyseRequest, Query()], request: Request) -> Response:
        """Every analysis of a word, likeliest first."""
        return await answer(query.grammar, Analyse(parse_pairs(query.where)), query.word, request)

    @router.get("/suggest", response_model=Suggestions)
    async def suggest(query: Annotated[SuggestRequest, Query()], request: Request) -> Response:
        """Whether a word is right and, if not, its ranked corrections."""
        costs = CostChoice(query.costs, parse_pairs(query.override))
        task = Suggest(query.n, query.max_errors, parse_pairs(query.where), query.marks, costs)
        return await answer(query.grammar, task, query.word, request)

    @router.get("/generate", response_model=Forms)
    async def generate(query: Annotated[GenerateRequest, Query()], request: Request) -> Response:
        """The forms of a lemma."""
        morphology = (await answerer_of(query.grammar)).service.morphology
        work = partial(morphology.generate, query.lemma, dict(parse_pairs(query.feature)), is_root=False)
        return json_response(await threads.word(work, request.is_disconnected))

    @router.post("/check", response_model=list[Misspelling])
    async def check(body: CheckRequest, query: Annotated[Named, Query()], request: Request) -> Response:
        """The misspelt words of running text. The grammar may be named in the query or in the body."""
        if body.grammar and query.grammar and body.grammar != query.grammar:
            raise InputError("the query and the body name different grammars")
        answerer = await answerer_of(body.grammar or query.grammar)
        asked = Check(body.n, body.marks, costs=CostChoice(body.costs))
        # An unknown profile is the request's fault, not each word's.
        _ = answerer.service.profile_for[asked.costs]
        async with threads.time_limit("send less text at a time, or n=0 to find errors without corrections"):
            steps = await threads.in_turns(
                check_in_steps(answerer, passages_of(body.text), asked), request.is_disconnected
            )
        misspellings = [misspelling(passage, finding) for passage, found, _ in steps for finding in found]
        return StreamingResponse(_json_list(misspellings), media_type="application/json")

    @router.get("/grammars", response_model=list[GrammarStatus])
    async def grammars() -> Response:
        """The grammars on offer, the default first, and how far each has loaded. This never waits."""
        return json_response(served.statuses())

    @router.get("/grammars/{name}", response_model=GrammarDescription)
    async def grammar(name: str) -> Response:
        """A grammar's tapes, symbols, features, rules and cost profiles."""
        return json_response(describe(name, (await answerer_of(name)).service))

    return router


async def _json_list(items: Sequence[object]) -> AsyncIterator[bytes]:
    """In pieces, as a text that repeats an error repeats all the analyses of its suggestions."""
    yield b"["
    for index, item in enumerate(items):
        yield (b"," if index else b"") + msgspec.json.encode(item)
        # Sending does not pause until the socket is full, and other requests need the event loop.
        await asyncio.sleep(0)
    yield b"]"
