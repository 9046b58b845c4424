"""Finds equipment that a project names in its own words, such as an air receiver, but does not list as an item."""

import re
from collections.abc import Iterator, Mapping

from techfile.domain.model.project import Project
from techfile.domain.model.subject import Subject, Unlisted


def unlisted_items(project: Project, subjects: Mapping[str, Subject]) -> Iterator[Unlisted]:
    """Only for a subject without any item, since words cannot tell which item they mean."""
    texts = [project.about.name, project.about.description, *(part.name for part in project.parts)]
    written = "\n".join(filter(None, texts))
    for topic, subject in subjects.items():
        if len(project.listings.get(topic, ())):
            continue
        matches = (re.search(rf"\b{re.escape(name)}s?\b", written, re.IGNORECASE) for name in subject.names)
        if words := tuple(match[0] for match in matches if match):
            yield Unlisted(subject, words)
