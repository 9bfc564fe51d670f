"""Drafts a project from a folder. All of it is a guess, and none of it counts until it is accepted."""

from wti.project.draft.folder import ProjectDraft, draft_project, draft_sources, source_matching
from wti.project.draft.sources import JoinGuess, SourceDraft
from wti.project.draft.text import draft_text

__all__ = [
    "JoinGuess",
    "ProjectDraft",
    "SourceDraft",
    "draft_project",
    "draft_sources",
    "draft_text",
    "source_matching",
]
