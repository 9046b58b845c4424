"""Finds equipment that a project names in its own words, such as an air receiver, but does not list as an item."""

import re
from collections.abc import Iterator

from techfile.domain.model.project import Project
from techfile.domain.model.subject import Unlisted
from techfile.rules.engine.declared import Declared
from techfile.rules.suggestions.knowledge import load_knowledge


def unlisted_items(project: Project, declared: Declared) -> Iterator[Unlisted]:
    """Only for a subject without any item, since words cannot tell which item they mean."""
    given = [project.about.name, project.about.description, *(part.name for part in project.parts)]
    texts = list(filter(None, given))
    written, reader = "\n".join(texts), load_knowledge(declared.folders).reader(texts)
    mentions = [mention for text in texts for mention in reader.subjects(text) if not mention.denied]
    for topic, subject in declared.subjects.items():
        if len(project.listings.get(topic, ())):
            continue
        matches = (re.search(rf"\b{re.escape(name)}s?\b", written, re.IGNORECASE) for name in subject.names)
        words = [match[0] for match in matches if match]
        words += [mention.words for mention in mentions if mention.feature == topic]
        if words:
            yield Unlisted(subject, tuple(dict.fromkeys(words)))
