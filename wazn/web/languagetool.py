"""LanguageTool's HTTP API, version 2, so that its clients can use wazn as their server."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import parse_qsl

from fastapi import APIRouter, Request, Response
from pydantic import ValidationError

from wazn.grammars.faults import InputError
from wazn.sentences.checking import Check, check_in_steps
from wazn.sentences.reasons import in_a_known_language
from wazn.text.passages import passages_of
from wazn.web.failures import json_response
from wazn.web.grammars import ServedGrammars
from wazn.web.languages import Language, Languages
from wazn.web.languagetool_answers import Checked, Match, Matcher, answer_for
from wazn.web.languagetool_requests import CheckForm
from wazn.web.solver_threads import SolverThreads

_FORM = {"application/x-www-form-urlencoded": {"schema": CheckForm.model_json_schema()}}
_FAILURES: dict[int | str, dict[str, Any]] = {
    400: {"description": "The request is malformed. As from LanguageTool, a failure is plain text."},
    403: {"description": "A site or an add-on that --allow-origin does not name."},
}


def languagetool_routes(served: ServedGrammars, threads: SolverThreads, lang: str) -> APIRouter:
    """`lang` is the language of reasons, for clients that do not say which their user reads."""
    router = APIRouter(prefix="/v2", responses=_FAILURES)
    languages = Languages([status.name for status in served.statuses()])

    @router.post("/check", response_model=Checked, openapi_extra={"requestBody": {"content": _FORM}})
    @router.get("/check", include_in_schema=False)
    async def languagetool_check(request: Request) -> Response:
        """The errors of a text, as LanguageTool gives them. Offsets count UTF-16 units."""
        form = await _form_of(request)
        text = form.prose()
        grammar = languages.grammar_for(form.language, text.plain)
        answerer = await served.get(grammar, threads.seconds)
        asked = Check(style=form.wants_style, lang=form.reasons_language or lang)
        # An add-on asks twice, once for the rules that span sentences. wazn has none of those.
        passages = [] if form.mode == "textLevelOnly" else passages_of(text.plain)
        matcher = Matcher(text, answerer, asked.lang)

        def work() -> Iterator[list[tuple[Match, bool]]]:
            for passage, findings, _ in check_in_steps(
                answerer, passages, in_a_known_language(answerer, asked)
            ):
                yield [(matcher.match(passage, finding), finding.complete) for finding in findings]

        found = [
            one for some in await threads.text(work(), request, "send less text at a time") for one in some
        ]
        wanted = [match for match, _ in found if form.wants(match.rule.id, match.rule.category.id)]
        is_complete = all(complete for _, complete in found)
        return json_response(answer_for(languages.of[grammar], wanted, is_complete))

    @router.get("/languages", response_model=list[Language])
    async def languagetool_languages() -> Response:
        """The languages on offer."""
        return json_response([language for _, language in languages.listed])

    return router


async def _form_of(request: Request) -> CheckForm:
    fields: dict[str, object] = dict(request.query_params)
    if request.headers.get("content-type", "").startswith("multipart/"):
        async with request.form() as parts:
            fields.update(parts)
    else:
        # Not by Starlette, which reads as Latin-1 the UTF-8 that a client sends unescaped.
        try:
            fields.update(parse_qsl((await request.body()).decode(), keep_blank_values=True, errors="strict"))
        except UnicodeDecodeError:
            raise InputError("the form is not in UTF-8") from None
    try:
        return CheckForm.model_validate(fields)
    except ValidationError as error:
        raise InputError("; ".join(f"{one['loc'][0]}: {one['msg']}" for one in error.errors())) from None
