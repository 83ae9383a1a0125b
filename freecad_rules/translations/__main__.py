"""`python -m freecad_rules.translations` merges the program's texts into each .ts file, and compiles it."""

import shutil
import subprocess
import sys

from freecad_rules.translations import LANGUAGES, ts_path
from freecad_rules.translations.extraction import source_texts
from freecad_rules.translations.ts_file import Key, read_ts, write_ts

_COMPILERS = ("lrelease", "lrelease-qt5", "pyside6-lrelease")


def merged(texts: set[Key], old: dict[Key, str]) -> dict[Key, str]:
    """Stale texts go. A new one takes the translation that it has in another context."""
    anywhere = {text: translation for (_, text), translation in old.items() if translation}
    return {key: old.get(key) or anywhere.get(key[1], "") for key in texts}


def main() -> None:
    compiler = next(filter(None, map(shutil.which, _COMPILERS)), None)
    if compiler is None:
        sys.exit("Qt's lrelease is missing. Install Debian's qttools5-dev-tools, or PySide6.")
    texts = source_texts()
    for language in LANGUAGES[1:]:
        path = ts_path(language)
        translations = merged(texts, read_ts(path) if path.exists() else {})
        write_ts(path, language, translations)
        subprocess.run([compiler, "-silent", path, "-qm", path.with_suffix(".qm")], check=True)
        missing = sum(not translation for translation in translations.values())
        print(f'{path}: {len(translations)} texts, {missing} marked "unfinished"')


if __name__ == "__main__":
    main()
