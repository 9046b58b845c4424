"""Names the sheets that any assessment's workbook may have, so that a pack's own sheets can keep clear of them."""

from techfile.domain.model.register.edited_workbook import DATA_SHEET, HEADINGS_SHEET, LISTS_SHEET
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr, translatable

TO_DO = translatable("To do")
SUMMARY = translatable("Summary")
CHARTS = translatable("Charts")
CALCULATIONS = translatable("Calculations")
CALCULATION_TABLES = translatable("Calculation tables")
PROBLEMS = translatable("Problems")
STANDARDS = translatable("Standards")
OTHER_ACTS = translatable("Other acts")
SOURCES = translatable("Sources")
CHECKS_TO_CLOSE = translatable("Checks to close")
CONFLICTS = translatable("Conflicts")
DOCUMENTS = translatable("Documents")
TRANSLATIONS = translatable("Translations")


def fixed_names(register: Register | None) -> list[str]:
    names = [*map(tr, (SUMMARY, CHARTS, CALCULATIONS, CALCULATION_TABLES, PROBLEMS, SOURCES, DOCUMENTS))]
    if register:
        names += [tr(CHECKS_TO_CLOSE), tr(CONFLICTS), tr(TRANSLATIONS)]
        names += [tr(STANDARDS), tr(OTHER_ACTS)]
        names += [text for key, text in register.words.items() if key.startswith("sheet.")]
    return [*names, LISTS_SHEET, HEADINGS_SHEET, DATA_SHEET]
