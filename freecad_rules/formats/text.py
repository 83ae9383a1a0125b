"""Text as people save it: encodings, and numbers, dates and words in their everyday spellings."""

import codecs
import math
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path

from freecad_rules.formats import limits
from freecad_rules.messages import InputError, say

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PUNCTUATION = str.maketrans("“”„‘’−‐‑–", '"""\'\'----', "\u200b\ufeff")
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}encoding\s*=\s*[\"']([\w.-]{1,30})")
_YEAR_FIRST = re.compile(r"(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?(?:T?\d\d?:\d\d.*)?")
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})")
_REIWA = re.compile(r"(?:令和|R)(\d\d?)[-/.年](\d\d?)[-/.月](\d\d?)日?")
_YEAR_BEFORE_REIWA = 2018


@contextmanager
def naming(place: object) -> Iterator[None]:
    """Put the file, table or key in front of the message of an InputError."""
    try:
        yield
    except InputError as error:
        raise type(error)(say("{place}: {message}", place=place, message=error)) from None
    except MemoryError:
        raise InputError(
            say("{place}: It is too large for the free memory. Split it.", place=place)
        ) from None


def read_text(path: str | Path, most_bytes: int = limits.TEXT_BYTES) -> str:
    """The decoded file, with plain line ends. Call it inside `naming(path)`."""
    try:
        if not Path(path).is_file():
            raise InputError(say("There is no such file. Check the path."))
        limits.require_at_most(Path(path).stat().st_size, most_bytes, say("bytes"))
        text = decode(Path(path).read_bytes())
    except OSError as error:
        raise InputError(say("The file cannot be read: {cause}.", cause=error.strerror)) from None
    if not text or text.isspace():
        raise InputError(say("The file is empty. Save or export it again."))
    return text


def decode(data: bytes) -> str:
    """UTF-8, UTF-16, UTF-32, Shift_JIS or Windows-1252, told apart by the bytes."""
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except (UnicodeError, LookupError):
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(say("This is not a text file, or it is damaged. Save it again as UTF-8."))


def _likely_encodings(data: bytes) -> Iterator[str]:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked:
        yield marked
    elif data[:200].count(0) > 1:
        yield "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    else:
        # An editor changes the encoding of an XML file without changing its declaration.
        yield "utf-8"
        declared = _DECLARED.match(data[:200])
        if declared and declared[1].lower().startswith((b"euc", b"gb", b"big5", b"ks_", b"windows-125")):
            yield declared[1].decode()
        yield "cp932" if _reads_as_japanese(data) else "cp1252"


def _reads_as_japanese(data: bytes) -> bool:
    """Western text often decodes as Shift_JIS too, but then as lone characters among Latin letters."""
    try:
        text = data.decode("cp932")
    except UnicodeError:
        return False
    if re.search("[\ue000-\uf8ff\x80]", text):
        return False
    if re.search("[\u3000-\u30ff\uff01-\uff5e]|[\uff66-\uff9f]{3}", text):
        return True
    try:
        western = data.decode("cp1252")
    except UnicodeError:
        return True
    count = western.count
    if count("‘") > count("’") or count("“") + count("„") < count("”"):
        return True
    # Common kanji begin with a byte that is punctuation in Windows-1252, where it would not run on.
    return bool(re.search("[ˆ‰‹•˜—]\\S|[ŠŒŽ‘’“”–][^\\x00-\\x7f]|[^\\x00-\\x7f]{4}", western))


def tidy(text: str) -> str:
    """Half-width letters and digits, plain quotes and minus signs, and no space at the ends."""
    return unicodedata.normalize("NFKC", text).translate(_PUNCTUATION).strip()


def folded(name: str) -> str:
    """A name, whatever its case, width and spacing."""
    return " ".join(tidy(name).casefold().split())


def keyword(text: str) -> str:
    """A key or a choice, whatever its case and however its words are parted."""
    return re.sub(r"[\s_-]+", "_", tidy(text).casefold())


def parse_number(text: str, decimal_comma: bool | None = None) -> float:
    """A finite number. `decimal_comma` settles 1,250 where the file's convention is known."""
    word = re.sub(r"(?<=\d)[ _'](?=\d{3}(?!\d))", "", tidy(text))
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", word):
        if decimal_comma is None:
            raise ambiguous_number(word)
        word = word.replace(",", "." if decimal_comma else "")
    elif re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", word):
        word = word.replace(",", "")
    elif re.fullmatch(r"[+-]?[1-9]\d{0,2}((\.\d{3})+,\d*|(\.\d{3}){2,})", word):
        word = word.replace(".", "")
    word = word.replace(",", ".")
    if not re.fullmatch(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?", word) or not math.isfinite(float(word)):
        raise InputError(say("'{text}' is not a number. Give digits only, with no unit.", text=text[:60]))
    return float(word)


def ambiguous_number(word: str) -> InputError:
    """For 1,250 or 1.250. Neither spelling that it offers has three decimals."""
    whole, rest = re.split("[.,]", word)
    small = f"{whole}.{rest.rstrip('0') if rest.endswith('0') else rest + '0'}".rstrip(".")
    return InputError(
        say("'{text}' is ambiguous: write {small} or {large}.", text=word, small=small, large=whole + rest)
    )


def parse_truth(text: str) -> bool:
    word = keyword(text)
    if word not in ("true", "yes", "1", "はい", "false", "no", "0", "いいえ"):
        raise InputError(say("'{text}' is neither true nor false. Give one of the two.", text=text[:60]))
    return word in ("true", "yes", "1", "はい")


def parse_date(text: str) -> date:
    """2026-03-02, 2026/3/2, 2026年3月2日, 令和8年3月2日; with the year last only where one reading exists."""
    word = "".join(tidy(text).split())
    try:
        if match := _YEAR_FIRST.fullmatch(word):
            return date(*map(int, match.groups()))
        if match := _REIWA.fullmatch(word):
            return date(_YEAR_BEFORE_REIWA + int(match[1]), int(match[2]), int(match[3]))
        if match := _YEAR_LAST.fullmatch(word):
            month, day = sorted((int(match[1]), int(match[2])))
            found = date(int(match[3]), month, day)
            if day > 12 or day == month:
                return found
    except ValueError:
        match = None
    if match:
        raise InputError(
            say(
                "'{text}' is ambiguous: write {one} or {other}.",
                text=word,
                one=found,
                other=found.replace(month=found.day, day=found.month),
            )
        )
    raise InputError(say("'{text}' is not a date. Write it as 2026-03-02.", text=text[:60]))
