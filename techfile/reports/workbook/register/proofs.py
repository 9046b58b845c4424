"""Makes the formulas that hold a row's calculation against its PLr, as `domain/model/register/proofs.py` does."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from techfile.domain.model.register.proofs import Proof
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import NO_VALUE
from techfile.reports.workbook.writing.formulas import literal


def proof_lists(register: Register) -> dict[str, list[str]]:
    results = register.calculations
    return {
        "calculation": list(results) or [""],
        "calculation_pl": [result.pl or NO_VALUE for result in results.values()] or [""],
        "calculation_status": [result.status for result in results.values()] or [""],
        "plr_levels": list(register.plr.levels),
    }


def has_proof(register: Register, cell: str, proofs: Sequence[Proof]) -> str:
    """The test of whether the cell shows one of these."""
    tests = (f"{cell}={literal(register.words[f'proof.{proof}'])}" for proof in proofs)
    return f"OR({','.join(tests)})"


def proof_formulas(
    register: Register, cell: Mapping[str, str], list_range: Callable[[str], str]
) -> Iterator[tuple[str, str]]:
    def words(proof: Proof) -> str:
        return literal(register.words[f"proof.{proof}"])

    named, pl, plr, nothing = f"TRIM({cell['calculation']})", cell["achieved_pl"], cell["plr"], literal(NO_VALUE)
    ids, levels = list_range("calculation"), list_range("plr_levels")
    # MATCH would take a * or a ? in the cell for a pattern.
    place = f"SUMPRODUCT(MAX(({ids}={named})*ROW({ids})))"
    status = f"INDEX({list_range('calculation_status')},{place})"
    yield (
        "achieved_pl",
        f'=IF({named}="",{nothing},IF({place}=0,{nothing},INDEX({list_range("calculation_pl")},{place})))',
    )
    steps = [
        (f'{named}=""', f"IF({plr}={nothing},{nothing},{words('none')})"),
        (f"{place}=0", words("unknown")),
        (f"IFERROR(MATCH({pl},{levels},0)<MATCH({plr},{levels},0),FALSE)", words("too_low")),
        (f'{status}="fails"', words("fails")),
        (f'{status}="incomplete"', words("incomplete")),
        (f"{plr}={nothing}", f"IF({pl}={nothing},{words('passes')},{words('no_plr')})"),
        (f"{pl}={nothing}", words("no_pl")),
    ]
    formula = words("reached")
    for test, then in reversed(steps):
        formula = f"IF({test},{then},{formula})"
    yield "proof", f"={formula}"
