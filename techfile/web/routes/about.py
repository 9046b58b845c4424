"""Tells the page what it needs to know of its server."""

from fastapi import APIRouter
from pydantic import BaseModel, Field

from techfile.web.guards import MOST_UPLOADED
from techfile.web.packs import ServerPacks

router = APIRouter(tags=["Server"])  # not translated: OpenAPI


# not translated: OpenAPI
class About(BaseModel):
    date: str = Field(description="The day whose rules apply.")
    own_packs: bool = Field(description="Whether it was started with --rules.")
    most_uploaded: int = Field(description="In bytes.")


@router.get("/api/about", summary="The date of the rules, and the limit on a list")  # not translated: OpenAPI
def about(packs: ServerPacks) -> About:
    return About(date=str(packs.day), own_packs=bool(packs.folders), most_uploaded=MOST_UPLOADED)
