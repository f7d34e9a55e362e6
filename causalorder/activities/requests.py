"""What an activity may ask its host to do, and the actions with which the host replies."""

from dataclasses import dataclass, field
from enum import Enum, auto

from ..files.progress import Attempt, Progress, Section
from .actions import Action


class Copy(Enum):
    """What became of the copy of a download that was to be kept beside the notebook."""

    NOT_WANTED = auto()
    KEPT = auto()
    NAME_TAKEN = auto()
    FAILED = auto()


@dataclass(frozen=True)
class Download:
    name: str  # with no folder
    content: str | bytes
    keep_copy: bool = False
    may_replace: bool = False
    flaw: str = ""  # of the file, to tell the user


class Downloaded(Action):
    name: str
    copy: Copy = Copy.NOT_WANTED
    trouble: str = ""
    flaw: str = ""  # of the file itself


@dataclass(frozen=True)
class ReadProgress:
    pass


@dataclass(frozen=True)
class RecordTry:
    """Add one try. A wrong answer does not replace a right one."""

    section: Section
    key: str
    right: bool
    answer: tuple[str, ...] = ()


@dataclass(frozen=True)
class RecordGuess:
    """Add one try at a prediction. Right or wrong, the latest guess is the one that is kept."""

    key: str
    right: bool
    guess: str


@dataclass(frozen=True)
class ForgetGuess:
    """Empty the answer to a prediction, which still counts as made."""

    key: str


@dataclass(frozen=True)
class AddProgress:
    """Take in another record. Nothing that either has solved is lost."""

    progress: Progress


@dataclass(frozen=True)
class RecordName:
    name: str


@dataclass(frozen=True)
class PutProgressAside:
    """Start an empty record, and keep the old one under another name."""


@dataclass(frozen=True)
class Record:
    """The student's progress as the host last read it. `note` tells of any trouble with it."""

    progress: Progress = field(default_factory=Progress)
    note: str = ""
    is_unreadable: bool = False  # there is a file, but nothing in it could be used

    def attempt(self, section: Section, key: str) -> Attempt | None:
        return self.progress.attempt(section, key)


class ProgressRead(Action):
    """The reply to each request about progress. An activity that takes it also gets it first."""

    record: Record
    put_aside: str = ""  # after PutProgressAside, the name of the old file, if there was one


ProgressRequest = (
    ReadProgress
    | RecordTry
    | RecordGuess
    | ForgetGuess
    | AddProgress
    | RecordName
    | PutProgressAside
)
Request = Download | ProgressRequest
