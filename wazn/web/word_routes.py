"""The routes for single words and for grammars. Their answers are the objects that `--json` prints."""

from dataclasses import replace
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import PlainTextResponse

from wazn.bulk.tasks import Analyse, Suggest, Task, is_refusal, parse_pairs
from wazn.research.profile_files import profile_text
from wazn.results import Analyses, Forms, Suggestions
from wazn.web.description import GrammarDescription, describe
from wazn.web.failures import json_response
from wazn.web.grammars import GrammarStatus, ServedGrammars
from wazn.web.requests import AnalyseRequest, GenerateRequest, MovedCosts, SuggestRequest
from wazn.web.solver_threads import SolverThreads


def word_routes(served: ServedGrammars, threads: SolverThreads) -> APIRouter:
    router = APIRouter()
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
        task = Suggest(
            query.n, query.max_errors, parse_pairs(query.where), query.marks, query.choice(), query.lang
        )
        return await answer(query.grammar, task, query.word, request)

    @router.get("/generate", response_model=Forms)
    async def generate(query: Annotated[GenerateRequest, Query()], request: Request) -> Response:
        """The forms of a lemma."""
        morphology = (await answerer_of(query.grammar)).service.morphology
        work = partial(morphology.generate, query.lemma, dict(parse_pairs(query.feature)), is_root=False)
        return json_response(await threads.word(work, request.is_disconnected))

    @router.get("/profile", response_class=PlainTextResponse)
    async def profile(query: Annotated[MovedCosts, Query()]) -> Response:
        """A cost profile with its changes, as a YAML file that stands alone."""
        service = (await answerer_of(query.grammar)).service
        chosen = service.profile_for[query.choice()]
        if query.override or query.scale:
            chosen = replace(chosen, about=f"{chosen.name}, with some costs moved.")
        return PlainTextResponse(profile_text(chosen, service.grammar, []))

    @router.get("/grammars", response_model=list[GrammarStatus])
    async def grammars() -> Response:
        """The grammars on offer, the default first, and how far each has loaded. This never waits."""
        return json_response(served.statuses())

    @router.get("/grammars/{name}", response_model=GrammarDescription)
    async def grammar(name: str) -> Response:
        """A grammar's tapes, symbols, features, rules and cost profiles."""
        return json_response(describe(name, (await answerer_of(name)).service))

    return router
