"""Keeps the two routes that came before /api/check/{topic}. No other file of the server names a subject."""

from fastapi import APIRouter

from techfile.web.packs import ServerPacks
from techfile.web.results import Shown
from techfile.web.routes.subjects import ItemAsked, check_one_item

router = APIRouter(tags=["Items"])  # not translated: OpenAPI


@router.post("/api/ped", summary="Classify one item of pressure equipment")  # not translated: OpenAPI
def classify_item(asked: ItemAsked, packs: ServerPacks) -> Shown:
    return check_one_item("ped", asked, packs)


@router.post("/api/lift", summary="Check one lift")  # not translated: OpenAPI
def check_lift(asked: ItemAsked, packs: ServerPacks) -> Shown:
    return check_one_item("lift", asked, packs)
