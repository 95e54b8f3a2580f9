"""The routes for running text."""

import asyncio
from collections.abc import AsyncIterator, Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

import msgspec
from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import StreamingResponse

from wazn.bulk.answerer import Answerer
from wazn.grammars.faults import InputError
from wazn.results import Fixed, Misspelling, Sentence
from wazn.sentences.annotating import Annotator
from wazn.sentences.checking import Check, check_in_steps, misspelling
from wazn.sentences.reasons import in_a_known_language
from wazn.sentences.rewriting import fixed_text, vocalised_text
from wazn.sentences.vocalising import vocalise_in_steps
from wazn.service.settings import CostChoice
from wazn.text.passages import passages_of
from wazn.web.failures import json_response
from wazn.web.grammars import ServedGrammars
from wazn.web.requests import CheckRequest, FixRequest, Named, SentencesRequest, TextRequest, VocaliseRequest
from wazn.web.solver_threads import SolverThreads

_LESS = "send less text at a time"


@dataclass(frozen=True)
class Vocalised:
    text: str
    complete: bool


def text_routes(served: ServedGrammars, threads: SolverThreads) -> APIRouter:
    router = APIRouter()

    async def answerer_for(body: TextRequest, query: Named) -> Answerer:
        if body.grammar and query.grammar and body.grammar != query.grammar:
            raise InputError("the query and the body name different grammars")
        answerer = await served.get(body.grammar or query.grammar, threads.seconds, body.words)
        if isinstance(body, FixRequest):
            # An unknown profile is the request's fault, not each word's.
            _ = answerer.service.profile_for[CostChoice(body.costs)]
        return answerer

    @router.post("/check", response_model=list[Misspelling])
    async def check(body: CheckRequest, query: Annotated[Named, Query()], request: Request) -> Response:
        """The errors of running text. The grammar may be named in the query or in the body."""
        answerer = await answerer_for(body, query)
        asked = Check(body.n, body.marks, (), CostChoice(body.costs), body.context, body.style, body.lang)
        work = check_in_steps(answerer, passages_of(body.text), in_a_known_language(answerer, asked))
        steps = await threads.text(work, request, f"{_LESS}, or n=0 to find errors without corrections")
        return _json_list([misspelling(passage, one) for passage, found, _ in steps for one in found])

    @router.post("/fix", response_model=Fixed)
    async def fix(body: FixRequest, query: Annotated[Named, Query()], request: Request) -> Response:
        """The text with its safe corrections, line for line, and the errors `made` and `left`."""
        answerer, costs = await answerer_for(body, query), CostChoice(body.costs)
        asked = Check(costs=costs, context=body.context, style=body.style, lang=body.lang, fixing=True)
        asked = in_a_known_language(answerer, asked)

        def work() -> Iterator[Fixed | None]:
            # Solved in steps, so that other texts have their turns. The answers are remembered.
            yield from (None for _ in check_in_steps(answerer, passages_of(body.text), asked))
            yield fixed_text(answerer, body.text, asked)

        return json_response((await threads.text(work(), request, _LESS))[-1])

    @router.post("/vocalise", response_model=Vocalised)
    @router.post("/vocalize", include_in_schema=False)
    async def vocalise(body: VocaliseRequest, query: Annotated[Named, Query()], request: Request) -> Response:
        """The text with its marks. It is line for line, and nothing but marks changes."""
        answerer = await answerer_for(body, query)

        def work() -> Iterator[Vocalised | None]:
            complete = True
            for _, _, is_complete, _ in vocalise_in_steps(answerer, passages_of(body.text), body.marks):
                complete &= is_complete
                yield None
            yield Vocalised(vocalised_text(answerer, body.text, body.marks), complete)

        return json_response((await threads.text(work(), request, _LESS))[-1])

    @router.post("/sentences", response_model=list[Sentence])
    async def sentences(
        body: SentencesRequest, query: Annotated[Named, Query()], request: Request
    ) -> Response:
        """Each word's readings, with the one that its sentence chooses first, and the links between words."""
        answerer = await answerer_for(body, query)

        def work() -> Iterator[list[Sentence]]:
            annotator = Annotator(answerer, best=body.best, context=body.context, lang=body.lang)
            yield from annotator.sentences(passages_of(body.text))

        return _json_list([one for some in await threads.text(work(), request, _LESS) for one in some])

    return router


def _json_list(items: Sequence[object]) -> Response:
    """In pieces, as a text that repeats an error repeats all the analyses of its suggestions."""

    async def pieces() -> AsyncIterator[bytes]:
        yield b"["
        for index, item in enumerate(items):
            yield (b"," if index else b"") + msgspec.json.encode(item)
            # Sending does not pause until the socket is full, and other requests need the event loop.
            await asyncio.sleep(0)
        yield b"]"

    return StreamingResponse(pieces(), media_type="application/json")
