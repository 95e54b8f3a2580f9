"""The routes of the JSON API. Their answers are the objects that `--json` prints."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from functools import partial
from typing import Annotated, Any

import msgspec
from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import StreamingResponse

from wazn.bulk.tasks import parse_pairs
from wazn.grammars.faults import InputError
from wazn.results import Analyses, Forms, Misspelling, Refusal, Suggestions
from wazn.text.checking import check_passages
from wazn.text.passages import cut
from wazn.web.description import GrammarDescription, describe
from wazn.web.failures import Failure, json_response
from wazn.web.lanes import Lanes
from wazn.web.loaded import Question
from wazn.web.requests import AnalyseRequest, CheckRequest, GenerateRequest, Named, SuggestRequest
from wazn.web.shelf import GrammarStatus, Shelf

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


def api(shelf: Shelf, lanes: Lanes) -> APIRouter:
    router = APIRouter(prefix="/api", responses=_FAILURES, generate_unique_id_function=lambda one: one.name)
    loaded_grammar = partial(shelf.get, seconds=lanes.seconds)

    @router.get("/analyse", response_model=Analyses)
    @router.get("/analyze", include_in_schema=False)
    async def analyse(query: Annotated[AnalyseRequest, Query()], request: Request) -> Response:
        """Every analysis of a word, likeliest first."""
        analyser, where = (await loaded_grammar(query.grammar)).analyser, dict(parse_pairs(query.where))
        try:
            answer = await lanes.word(
                lambda: analyser.analyse(query.word, where=where), request.is_disconnected
            )
        except InputError as error:
            return json_response(Refusal(query.word, str(error)), 422)
        return json_response(answer)

    @router.get("/suggest", response_model=Suggestions)
    async def suggest(query: Annotated[SuggestRequest, Query()], request: Request) -> Response:
        """Whether a word is right and, if not, its ranked corrections."""
        loaded = await loaded_grammar(query.grammar)
        overrides, where = parse_pairs(query.override), parse_pairs(query.where)
        question = Question(query.costs, query.n, query.marks, overrides, query.max_errors, where)
        answer = await lanes.word(lambda: loaded.suggest(question, query.word), request.is_disconnected)
        return json_response(answer, 422 if isinstance(answer, Refusal) else 200)

    @router.get("/generate", response_model=Forms)
    async def generate(query: Annotated[GenerateRequest, Query()], request: Request) -> Response:
        """The forms of a lemma."""
        analyser, features = (await loaded_grammar(query.grammar)).analyser, dict(parse_pairs(query.feature))
        answer = await lanes.word(lambda: analyser.generate(query.lemma, **features), request.is_disconnected)
        return json_response(answer)

    @router.post("/check", response_model=list[Misspelling])
    async def check(body: CheckRequest, query: Annotated[Named, Query()], request: Request) -> Response:
        """The misspelt words of running text. The grammar may be named in the query or in the body."""
        if body.grammar and query.grammar and body.grammar != query.grammar:
            raise InputError("the query and the body name different grammars")
        loaded = await loaded_grammar(body.grammar or query.grammar)
        question = Question(body.costs, body.n, body.marks)
        # An unknown profile is the request's fault, not each word's.
        loaded.judge(question.costs, question.overrides)
        passages = [passage for some in cut("", [body.text.removeprefix("\ufeff")]) for passage in some]
        in_turns = partial(lanes.in_turns, abandoned=request.is_disconnected)
        async with lanes.time_limit("send less text at a time, or n=0 to find errors without corrections"):
            tokens = await in_turns(loaded.tokeniser.words, passages)
            words = list(dict.fromkeys(token.text for some in tokens for token in some))
            verdicts = dict(zip(words, await in_turns(partial(loaded.suggest, question), words), strict=True))
            checked = check_passages(passages, loaded.tokeniser, partial(map, verdicts.__getitem__))
            found = await in_turns(lambda pair: pair[1], checked)
        misspellings = [one for some in found for one in some]
        return StreamingResponse(_json_list(misspellings), media_type="application/json")

    @router.get("/grammars", response_model=list[GrammarStatus])
    async def grammars() -> Response:
        """The grammars on offer, the default first, and how far each has loaded. This never waits."""
        return json_response(shelf.statuses())

    @router.get("/grammars/{name}", response_model=GrammarDescription)
    async def grammar(name: str) -> Response:
        """A grammar's tapes, symbols, features, rules and cost profiles."""
        return json_response(describe(name, await loaded_grammar(name)))

    return router


async def _json_list(items: Sequence[object]) -> AsyncIterator[bytes]:
    """In pieces, as a text that repeats an error repeats all the analyses of its suggestions."""
    yield b"["
    for index, item in enumerate(items):
        yield (b"," if index else b"") + msgspec.json.encode(item)
        # Sending does not pause until the socket is full, and other requests need the event loop.
        await asyncio.sleep(0)
    yield b"]"
