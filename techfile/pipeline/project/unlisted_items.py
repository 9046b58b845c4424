"""Finds equipment that a project names in its own words, such as an air receiver, but does not list as an item."""

import re
from collections.abc import Iterator, Mapping

from techfile.domain.model.project import Project
from techfile.domain.model.subject import Subject, Unlisted
from techfile.rules.engine.declared import Declared
from techfile.rules.suggestions.knowledge import load_knowledge


def unlisted_items(project: Project, subjects: Mapping[str, Subject], declared: Declared) -> Iterator[Unlisted]:
    """Only for a subject without any item, since words cannot tell which item they mean.

    `subjects` has them all, while `declared` lacks those whose packs the project did not need.
    """
    given = [project.about.name, project.about.description, *(part.name for part in project.parts)]
    texts = list(filter(None, given))
    written, reader = "\n".join(texts), load_knowledge(declared.folders).reader(texts)
    mentions = [mention for text in texts for mention in reader.subjects(text)]
    denied = {mention.words for mention in mentions if mention.denied}
    for topic, subject in subjects.items():
        if len(project.listings.get(topic, ())):
            continue
        matches = (re.search(rf"\b{re.escape(name)}s?\b", written, re.IGNORECASE) for name in subject.names)
        words = [match[0] for match in matches if match and match[0] not in denied]
        words += [mention.words for mention in mentions if mention.feature == topic and not mention.denied]
        if words:
            yield Unlisted(subject, tuple(dict.fromkeys(words)))
