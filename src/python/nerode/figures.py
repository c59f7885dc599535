"""From a block to the program's arguments, and from its messages to lines of the page."""
from __future__ import annotations

import difflib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from .blocks import Block
from .program import ERROR_STATUS, OUTPUT_FOLDER, Failure, Outcome, Program, Usage

OWN_ATTRIBUTES = ("command", "view", "word", "file", "of", "with", "check", "caption", "alt", "width", "height")
SWITCH_WORDS = {"": True, "true": True, "yes": True, "false": False, "no": False}


@dataclass(frozen=True)
class Medium:
    """What a whole build asks for."""

    format: str
    fit: str
    defaults: Mapping[str, str]  # each goes to the commands that have that option
    solutions: bool = False


@dataclass(frozen=True)
class Message:
    kind: str  # note, warning or error
    line: int
    text: str


@dataclass
class Figure:
    """It has a picture for each step, or none after an error."""

    pictures: Sequence[bytes] = ()
    messages: list[Message] = field(default_factory=list)


def as_attributes(settings: Mapping[str, object]) -> dict[str, str]:
    return {name: str(value).lower() if isinstance(value, bool) else str(value) for name, value in settings.items()}


def _arguments_for(usage: Usage, options: Mapping[str, str]) -> list[str]:
    arguments = []
    for name, value in options.items():
        if usage.takes_value[name]:
            arguments.append(f"--{name}={value}")
        elif value.lower() not in SWITCH_WORDS:
            raise Failure(f"'{name}' is true or false, not '{value}'")
        elif SWITCH_WORDS[value.lower()]:
            arguments.append(f"--{name}")
    return arguments


def _options_of(block: Block, command: str, usage: Usage, medium: Medium) -> dict[str, str]:
    own = {name: value for name, value in block.attributes.items() if name not in OWN_ATTRIBUTES}
    for name in sorted(own.keys() - usage.takes_value.keys()):
        near = difflib.get_close_matches(name, [*OWN_ATTRIBUTES, *usage.takes_value], 1, 0.75)
        raise Failure(f"'{name}' is no attribute of {command}" + "".join(f"; did you mean '{it}'?" for it in near))
    fit = {} if {"width", "height"} & block.attributes.keys() or not medium.fit else {"fit": medium.fit}
    return {**fit, **{name: value for name, value in medium.defaults.items() if name in usage.takes_value}, **own}


def _view_of(block: Block, usage: Usage, medium: Medium) -> list[str]:
    view = block.attributes.get("view", "result")
    if view not in usage.views:
        raise Failure(f"view is one of {', '.join(usage.views)}, not '{view}'")
    view = "solution" if view == "exercise" and medium.solutions else view
    return [] if view == "result" else [f"--{view}"]


def _operands_of(block: Block, command: str, usage: Usage) -> list[str]:
    """A word is passed only where one is expected: anywhere else it would be taken for a file."""
    first, *others = block.sources
    word = [block.attributes["word"]] if "word" in block.attributes else []
    if word and "WORD" not in usage.operands:
        raise Failure(f"'word' is no attribute of {command}")
    if "EXPRESSION" in usage.operands:
        return [first.contents.decode(errors="replace").strip(), *(other.name for other in others)]
    return [first.name] * bool(usage.operands.strip()) + [other.name for other in others] + word


def _message_in(block: Block, said: str, usual_kind: str) -> Message:
    """Of a line such as "NAME:3: warning: TEXT", where all but the text may be missing."""
    names = "|".join(re.escape(source.name) for source in block.sources)
    parts = re.fullmatch(rf"(?s)(?:({names})(?::(\d+))?(?::\d+)?: )?(?:(note|warning|error): )?(.*)", said)
    name, line, kind, text = parts.groups("") if parts else ("", "", "", said)
    source = next((source for source in block.sources if source.name == name), None)
    if source and source.file:
        text = f"{source.file}:{line}: {text}" if line else f"{source.file}: {text}"
    inline = source.line + int(line) - 1 if source and line and not source.file else None
    return Message(kind or usual_kind, inline or block.line, text)


def _messages_of(block: Block, outcome: Outcome) -> list[Message]:
    kind = "error" if outcome.status == ERROR_STATUS else "note"
    return [_message_in(block, said.rstrip(), kind) for said in re.split(r"(?m)^nerode: ", outcome.messages)
            if said.strip()]


def _faults_of(program: Program, block: Block, command: str, options: Mapping[str, str]) -> list[Message]:
    """What `check` finds, if the block asks for it, as warnings."""
    wanted = block.attributes.get("check", str(command == "check"))
    if not SWITCH_WORDS.get(wanted.lower(), True):
        return []
    usage = program.usage("check")
    passed = {name: value for name, value in options.items() if name in (*usage.for_reading, "for")}
    kinds = {} if wanted.lower() in SWITCH_WORDS else {"for": wanted}
    source = block.sources[0]
    outcome = program.run([*_arguments_for(usage, {**passed, **kinds}), "--", "check", source.name],
                          {source.name: source.contents})
    findings = outcome.answer.splitlines() if outcome.status == 1 else []
    return _messages_of(block, outcome) + [_message_in(block, finding, "warning") for finding in findings]


def draw(program: Program, block: Block, medium: Medium) -> Figure:
    command = block.attributes.get("command", "draw")
    try:
        usage = program.usage(command)
        options = _options_of(block, command, usage, medium)
        outcome = program.run([*_arguments_for(usage, options), *_view_of(block, usage, medium),
                               f"--output={OUTPUT_FOLDER}/%d.{medium.format}",
                               "--", command, *_operands_of(block, command, usage)],
                              {source.name: source.contents for source in block.sources})
        messages = _messages_of(block, outcome)
        if outcome.status == ERROR_STATUS:
            return Figure((), messages)
        return Figure(outcome.pictures, list(dict.fromkeys(messages + _faults_of(program, block, command, options))))
    except Failure as failure:
        return Figure((), [Message("error", block.line, str(failure))])
