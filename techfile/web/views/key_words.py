"""Gives a label and a hint to those keys of a project file that no pack declares. Any other shows as it is spelt."""

from typing import Any

from techfile.domain.translation import tr
from techfile.web.language import language_choices


def key_words() -> dict[str, dict[str, Any]]:
    """By the key, or where that is not enough, by the key before it and the key."""
    return {
        "name": {"label": tr("Name")},
        "description": {"label": tr("What it is and what it does"), "type": "paragraph"},
        "manufacturer": {"label": tr("Manufacturer")},
        "revision": {"label": tr("Revision")},
        "placed_on_market": {
            "label": tr("Placed on the market"),
            "help": tr("The law of this day applies."),
            "default": tr("today"),
        },
        "/language": {
            "label": tr("Language of the project"),
            "help": tr("The one that you write its texts in. It opens in that, unless you choose another."),
            "type": "choice",
            "choices": language_choices(),
            "default": language_choices()[0]["label"],
        },
        "/id": {
            "label": tr("Project ID"),
            "help": tr("By this a register knows its project."),
            "default": tr("the name"),
        },
        "decisions": {"label": tr("File of decisions"), "help": tr("It keeps ratings, acceptances and signatures.")},
        "/dossier": {"label": tr("Technical file in Word")},
        "dossier/number": {
            "label": tr("Number of the technical file"),
            "help": tr("Each document's number starts with it."),
            "default": tr("the project's ID, or its file's name"),
        },
        "logo": {"label": tr("Logo"), "help": tr("A PNG or JPEG file."), "type": "file"},
        "template": {
            "label": tr("Word template"),
            "help": tr("Its styles, headers and footers are used."),
            "type": "file",
        },
        "pictures": {"label": tr("Pictures of the product, its parts and its hazards")},
        "caption": {"label": tr("Caption")},
        "pictures/hazard": {"label": tr("Row of the risk register"), "help": tr("Its ID, if it shows a hazard.")},
        "dossier/numbers": {"label": tr("Documents with a number of their own")},
        "dossier/revisions": {"label": tr("Documents with a revision of their own")},
        "id": {"label": tr("ID")},
        "part": {"label": tr("Belongs to"), "type": "part"},
        "method": {"label": tr("Method")},
        "calculation": {"label": tr("Calculation")},
        "standards": {"label": tr("Standards")},
        "title": {"label": tr("Title")},
        "file": {"label": tr("File"), "type": "file"},
        "reference": {"label": tr("Reference")},
        "fluids": {
            "label": tr("File of your own fluids"),
            "help": tr("A list with a row for each fluid or service code that techfile does not know."),
            "type": "file",
        },
        "profile": {
            "label": tr("Profile"),
            "help": tr("It keeps what the plant's headings and codes mean."),
            "type": "file",
        },
        "sheet": {"label": tr("Sheet"), "default": tr("the one that looks most like a list")},
        "lists/columns": {"label": tr("The heading of an input's column")},
        "lists/units": {"label": tr("The unit of a column's numbers")},
        "lists/fill": {"label": tr("Values for empty cells")},
        "rating": {
            "label": tr("Rating method"),
            "help": tr("One of those offered, or the .yaml file of your own."),
            "type": "file",
        },
        "changes": {"label": tr("Changes to generated rows, by the row's ID")},
        "own": {"label": tr("Own hazards")},
        "ruled_out": {"label": tr("Reasons for ruling out a group, or a group/origin")},
        "status": {"label": tr("Status")},
        "accepted_by": {"label": tr("Accepted by")},
        "reason": {"label": tr("Reason")},
        "owner": {"label": tr("Owner")},
        "due": {"label": tr("Due date")},
        "comment": {"label": tr("Comment")},
        "group": {"label": tr("Group")},
        "origin": {"label": tr("Origin")},
        "situation": {"label": tr("Hazardous situation"), "type": "paragraph"},
        "consequence": {"label": tr("Consequence")},
        "requirement": {"label": tr("Essential requirement")},
        "design": {"label": tr("Measure 1: safe design"), "type": "paragraph"},
        "safeguard": {"label": tr("Measure 2: safeguarding"), "type": "paragraph"},
        "information": {"label": tr("Measure 3: information"), "type": "paragraph"},
        "warning": {"label": tr("Warning"), "type": "paragraph"},
        "safety_function": {"label": tr("Safety function")},
        "initial": {"label": tr("Factors of the initial risk")},
        "residual": {"label": tr("Factors of the residual risk")},
        "plr": {"label": tr("Factors of the PLr")},
    }
