"""A company's logo, pictures and Word template."""

import io

import docx
import PIL.Image
import pytest
from docx.shared import Mm, Pt

import techfile
from techfile.domain.confinement import confined_to
from techfile.domain.errors import BadValueError
from techfile.domain.files.archives import zipped
from techfile.domain.files.word_package import RELATED
from techfile.inputs.dossier.images import read_image
from techfile.inputs.dossier.template import read_template
from tests.word_files import PRESS, paragraphs, parts_of

HEADER, ITS_RELATIONS = "word/header1.xml", "word/_rels/header1.xml.rels"


def image(kind="PNG", size=(30, 20), mode="RGB", **options):
    stream = io.BytesIO()
    PIL.Image.new(mode, size, "red").save(stream, kind, **options)
    return stream.getvalue()


@pytest.fixture(scope="module")
def template():
    """The parts of a .dotx file from a Word in Finnish, which has its own ids for the styles."""
    document = docx.Document()
    for style in [each for each in document.styles if each.name not in ("Normal", "Heading 1", "Header", "Footer")]:
        style.delete()
    document.styles["Heading 1"].font.size = Pt(31)
    document.sections[0].left_margin = Mm(40)
    line = document.sections[0].header.paragraphs[0]
    for words in ("Works: {{ti", "tle}} of {{ product }}", "MARK"):
        line.add_run(words)
    line.add_run().add_picture(io.BytesIO(image()))
    document.add_paragraph("Write here.")
    document.save(stream := io.BytesIO())
    parts = parts_of(stream.getvalue())
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(b"document.main", b"template.main")
    return parts | {"word/styles.xml": parts["word/styles.xml"].replace(b'"Heading1"', b'"Otsikko1"')}


def changed(parts, name, old, new):
    assert old.encode() in parts[name]
    return zipped(parts | {name: parts[name].replace(old.encode(), new.encode())})


def test_a_template_a_logo_and_pictures_are_used(template, write, tmp_path):
    (tmp_path / "t.dotx").write_bytes(zipped(template))
    for name, size in (("logo.png", 31), ("ram.png", 32), ("edge.png", 33)):
        (tmp_path / name).write_bytes(image(size=(size, size)))
    pictures = "[{file: ram.png, part: ram, caption: The ram}, {file: edge.png, hazard: ram/sharp-edges}]"
    section = f"dossier: {{template: t.dotx, logo: logo.png, pictures: {pictures}, numbers: {{instructions: M-7}}}}\n"
    made = techfile.dossier(write("p.yaml", PRESS.replace("Press", '"{{number}}"') + section), tmp_path / "out")
    manual = docx.Document(str(made.folder / "10-instructions.docx"))
    assert manual.sections[0].header.paragraphs[0].text == "Works: Operating instructions of {{number}}MARK"
    assert "M-7, revision" in manual.sections[0].footer.paragraphs[-1].text
    assert (round(manual.sections[0].left_margin.mm), manual.styles["Heading 1"].font.size.pt) == (40, 31)
    assert ("Otsikko1", "Safety") in paragraphs(made.folder / "10-instructions.docx")
    assert "The text on its pages is left out." in made.messages[0]

    def widths(name):
        found = (data for part, data in parts_of(made.folder / name).items() if "media" in part)
        return sorted(PIL.Image.open(io.BytesIO(data)).width for data in found)

    assert widths("01-general-description.docx") == [30, 31, 32]
    assert widths("03-risk-analysis.docx") == [30, 31, 33]
    assert widths("10-instructions.docx") == [30, 31, 32, 33]


def field(*codes):
    marks = [f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "end")]
    return "".join(f"<w:instrText>{code}</w:instrText>" for code in codes).join(marks)


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        (HEADER, "<w:t>MARK</w:t>", field("INCLUDE", "TEXT other.docx"), "INCLUDETEXT"),
        (HEADER, "<w:t>MARK</w:t>", '<w:fldSimple w:instr="DDEAUTO program"/>', "DDEAUTO"),
        (HEADER, "<w:t>MARK</w:t>", "<w:object/>", "object"),
        (HEADER, "MARK", "{{ titel }}", "Did you mean 'title'"),
        (HEADER, "MARK", "{{ product.__class__ }}", "nothing that can be filled in"),
        (HEADER, "<w:hdr", '<!DOCTYPE a [<!ENTITY b SYSTEM "other.txt">]><w:hdr', "DOCTYPE"),
        (HEADER, "</w:hdr>", "", "damaged"),
        (ITS_RELATIONS, 'Target="media/image1.png"', 'Target="other.png" TargetMode="External"', "other.png"),
        ("[Content_Types].xml", "template.main", "macroEnabled.main", "macros"),
        ("word/document.xml", 'w:w="12240"', 'w:w="wide"', "damaged"),
    ],
)
def test_a_template_that_is_broken_or_reaches_out_is_refused(template, name, old, new, words):
    with pytest.raises(BadValueError, match=words):
        read_template(changed(template, name, old, new))


def test_only_the_look_of_a_template_is_kept(template):
    link = f'<Relationship Id="x" Type="{RELATED}/attachedTemplate" Target="other.dotm" TargetMode="External"/>'
    relations = template[ITS_RELATIONS].partition(b"<Relationship ")[0] + link.encode() + b"</Relationships>"
    linked = template | {"word/_rels/settings.xml.rels": relations}
    kept, _ = read_template(changed(linked, HEADER, "<w:t>MARK</w:t>", field("PA", "GE \\* Arabic")))
    everything = b"".join(parts_of(kept).values())
    assert b"Arabic" in everything
    assert not any(words in everything for words in (b"other.dotm", b"Write here", b"customXml"))


def test_a_photograph_is_turned_upright_and_loses_its_notes():
    notes = PIL.Image.Exif()
    notes[0x0112], notes[0x010F] = 6, "Camera maker"  # turned by a quarter
    read = read_image(image("JPEG", (2400, 120), "CMYK", exif=notes))
    assert (read.width, read.height, read.media_type) == (100, 2000, "image/jpeg")
    assert b"Camera maker" not in read.content


def test_all_mistakes_are_told_with_their_lines_and_nothing_is_written(run, write, tmp_path):
    (tmp_path / "cut.png").write_bytes(image(size=(300, 300))[:200])
    (tmp_path / "vast.png").write_bytes(image(size=(8100, 8100), mode="1"))
    with (tmp_path / "heavy.png").open("wb") as heavy:
        heavy.truncate(20_000_001)
    write("t.docx", "Not a Word file")
    section = """\
dossier:
  logo: none.png
  template: t.docx
  revisions: {instruction: B}
  pictures:
    - {file: cut.png, part: rum}
    - {file: vast.png, hazard: ram/sharp}
    - {file: heavy.png}
"""
    result = run("dossier", write("p.yaml", PRESS + section), "-o", tmp_path / "out")
    assert (result.status, (tmp_path / "out").exists()) == (2, False)
    for words in (
        "line 7: 'none.png': There is no such file",
        "line 8: 't.docx': This is no Word file",
        "Did you mean 'instructions'",
        "line 11: 'cut.png': This is no picture",
        "Did you mean 'ram'",
        "64 million pixels",
        "Did you mean 'ram/sharp-edges'",
        "line 13: 'heavy.png': The file is larger than 20 MB",
    ):
        assert words in result.err


def test_the_page_reads_no_picture_outside_its_folder(write, tmp_path):
    (tmp_path / "logo.png").write_bytes(image())
    project = write("inner/p.yaml", PRESS + "dossier: {logo: ../logo.png}\n")
    with confined_to(project.parent), pytest.raises(techfile.TechfileError, match="no file outside the folder"):
        techfile.dossier(project, project.parent / "out")
