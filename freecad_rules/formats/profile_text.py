"""Profiles as people write them: HP200x10, FB 150*12, 250x90x10/15 IA, 400x12+150x20(T)."""

import re
import unicodedata

from freecad_rules.geometry.profiles import outline
from freecad_rules.geometry.standard_profiles import angle, built_tee, bulb
from freecad_rules.messages import InputError, say
from freecad_rules.model.profiles import Profile, ProfileKind

_LONGEST_TEXT = 100
_SIZE_RANGE_MM = (1, 5000)
_WORDS: dict[ProfileKind, str] = {
    "flat": "FB FL FLAT FLATBAR 平鋼",
    "bulb": "HP BP BF BULB BULBFLAT BULBPLATE 球平形鋼 バルブプレート",
    "angle": "L IA UA EA A LBAR ANGLE INVERTEDANGLE ∠ 山形鋼 不等辺山形鋼 不等辺不等厚山形鋼",
    "tee": "T TB TBAR TEE T形鋼",
    "i_beam": "H I HBEAM IBEAM H形鋼",
    "channel": "C CH CHANNEL 溝形鋼",
    "tube": "PIPE TUBE CHS OD 鋼管",
    "box": "RHS SHS BOX □ 角形鋼管",
    "round": "RB ROUND ROUNDBAR 丸鋼",
    "half_round": "HR HRB HALFROUND 半丸鋼",
    "u": "TROUGH",
}
_KINDS = {word: kind for kind, words in _WORDS.items() for word in words.split()}
_EXAMPLES = {
    "flat": "FB 150x12",
    "bulb": "HP 200x10",
    "angle": "L 250x90x10x15",
    "tee": "T 400x12+150x20",
    "i_beam": "H 300x150x8x12",
    "channel": "C 200x80x7.5x11",
    "tube": "PIPE 219.1x8",
    "box": "RHS 200x100x8",
    "round": "RB 50",
    "half_round": "HR 60x30",
    "u": "TROUGH 250x200x300x8x8",
}
_DIAMETER = re.compile("[ØΦ⌀∅]")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_PARTS = re.compile(rf"([^0-9]*)({_NUMBER}(?:[X/+]{_NUMBER})*)([^0-9]*)")


def parse_profile(text: str) -> Profile:
    """Sizes are in mm. With a plus sign the first size is the web alone; otherwise it is overall."""
    shown = " ".join(text[:_LONGEST_TEXT].split())
    parts = _PARTS.fullmatch(_plain(text)) if len(text) <= _LONGEST_TEXT else None
    if parts is None:
        raise InputError(
            say("'{text}' is not a profile. Write it like {examples}.", text=shown, examples=_examples())
        )
    before, numbers, after = parts.groups()
    kind = _kind(before, after, numbers)
    if kind is None:
        raise InputError(
            say(
                "'{text}' does not name one kind of profile. Write it like {examples}.",
                text=shown,
                examples=_examples(),
            )
        )
    sizes = [float(number.replace(",", ".")) for number in re.findall(_NUMBER, numbers)]
    profile = _built(kind, numbers, sizes) if "+" in numbers else _rolled(kind, sizes)
    # 1,200 may be a thousand and more, or little over one.
    if profile is None or re.search(",[0-9]{3}", numbers) or not _is_possible(profile, sizes):
        raise InputError(
            say(
                "The sizes in '{text}' are unclear or impossible. Give them in mm, like {example}.",
                text=shown,
                example=_EXAMPLES[kind],
            )
        )
    return profile


def _examples() -> str:
    return ", ".join(_EXAMPLES[kind] for kind in ("flat", "bulb", "angle", "tee", "tube"))


def _plain(text: str) -> str:
    """Upper case and half width, with X for every times sign. A space between two digits stays."""
    text = unicodedata.normalize("NFKC", text).upper().replace("MM", "")
    text = re.sub("[×✕✖*∗Х]", "X", text)
    text = re.sub(r"(?<=[0-9])\s*([ØΦ⌀∅])(.*)", r"\2\1", text)  # 216.3φx8.2
    return re.sub(r"(?<![0-9\s])\s+|\s+(?![0-9\s])", "", text.strip())


def _kind(before: str, after: str, numbers: str) -> ProfileKind | None:
    words = [re.sub(r"[-_.:()\[\]]", "", _DIAMETER.sub("", word)) for word in (before, after)]
    kinds = {_KINDS.get(word) for word in words if word}
    if not kinds and _DIAMETER.search(before + after):
        return "tube" if "X" in numbers else "round"
    return kinds.pop() if len(kinds) == 1 else None


def _built(kind: ProfileKind, numbers: str, sizes: list[float]) -> Profile | None:
    """A web and a flange, each by its own breadth and thickness."""
    if re.sub(_NUMBER, "", numbers) != "X+X" or kind not in ("tee", "angle"):
        return None
    web_height, web, width, flange = sizes
    return built_tee(*sizes) if kind == "tee" else Profile("angle", web_height + flange, web, width, flange)


def _rolled(kind: ProfileKind, sizes: list[float]) -> Profile | None:
    match kind, sizes:
        case "flat", [height, thickness] if height >= thickness:
            return Profile("flat", height, thickness)
        case "bulb", [height, thickness] if height >= 4 * thickness:
            return bulb(height, thickness)
        case "tube", [diameter, wall] if diameter > 2 * wall:
            return Profile("tube", diameter, wall)
        case "round", [diameter]:
            return Profile("round", diameter, diameter)
        case "half_round", [width] | [width, _]:
            height = sizes[1] if len(sizes) == 2 else width / 2
            return Profile("half_round", height, width, width) if height <= width else None
        case "box", [side, wall]:
            return _flanged(kind, side, side, wall, wall)
        case "angle" | "box", [height, width, thickness]:
            return _flanged(kind, height, width, thickness, thickness)
        case "angle" | "tee" | "i_beam" | "channel" | "box", [_, _, _, _]:
            return _flanged(kind, *sizes)
        case "u", [height, width, foot, web, flange]:
            return Profile("u", height, web, width, flange, foot_width_mm=foot)
    return None


def _flanged(kind: ProfileKind, height: float, width: float, web: float, flange: float) -> Profile | None:
    if kind == "box" and (2 * web >= width or 2 * flange >= height):
        return None
    if flange >= width:
        return None
    return angle(height, width, web, flange) if kind == "angle" else Profile(kind, height, web, width, flange)


def _is_possible(profile: Profile, sizes: list[float]) -> bool:
    if not _SIZE_RANGE_MM[0] <= min(sizes) <= max(sizes) <= _SIZE_RANGE_MM[1]:
        return False
    try:
        outline(profile)
    except InputError:
        return False
    return True
