"""The manual is true: its commands run, its links lead somewhere, and what it made public stays."""

import argparse
import inspect
import re
import shlex

import pytest

from freecad_rules import api
from freecad_rules.cli.arguments import parser
from freecad_rules.formats import limits
from tests.cli.command import CHECKOUT, run, strict_json
from tests.trials.barge import save, ship_file, solids

PAGES = {path.name: path for path in [CHECKOUT / "README.md", *sorted(CHECKOUT.glob("docs/*.md"))]}
TEXTS = {name: path.read_text(encoding="utf-8") for name, path in PAGES.items()}

# These may grow, and never shrink.
FLAGS = {
    "check": "--ship --table --json --report --lang --gauged --save --fem --stresses --hold --select "
    "--positive",
    "mesh": "--ship --select --size -o",
    "inspect": "--ship --json",
    "section": "--ship --json --x",
    "size": "--ship --json --save --only-up",
    "compare": "--ship --json --dates",
    "table": "--ship --table -o --still-water",
    "calc": "",
    "rules": "--json",
    "example": "-o --holds",
}
PARAMETERS = {
    "read": "source ship_file progress tables",
    "check": "source ship_file progress fem",
    "assess_stresses": "source stresses positive ship_file progress pressure_kpa load",
    "add_fem_analysis": "document names size_mm source progress",
    "inspect": "source ship_file progress",
    "section": "source x_m ship_file",
    "calculate": "rule contract_date apply_amendment_early",
    "annotate": "document results",
    "export": "results path language",
    "import_model": "path document ship_file progress",
    "checker": "document",
    "size": "source ship_file progress members downwards tables",
    "advise": "source member ship_file progress",
    "apply_sizes": "document sizing progress",
    "compare": "source first_date second_date ship_file progress",
    "preview_table": "source path ship_file",
    "apply_table": "document imported",
    "export_table": "source path still_water",
    "add_spreadsheet": "document results language",
}
SECTION = (
    "area_m2 neutral_axis_m inertia_m4 modulus_deck_m3 modulus_bottom_m3 centre_y_m inertia_horizontal_m4"
)
KEYS = {
    "check": {
        "": "format version notice fingerprint ship edition warnings summary results verdict assumptions "
        "unrecognised sections",
        "summary": "pass fail not_checked",
        "results": "member label rule clause basis load_basis case position_m required offered unit "
        "utilisation status reason warning",
    },
    "inspect": {
        "": "format ship members spaces unrecognised warnings",
        "members": "id label kind group scantling mass_kg thickness_mm spacing_mm spans_m role grade "
        "yield_mpa profile",
    },
    "section --x 45": {
        "": "x_m gross n50 ultimate_hogging_knm ultimate_sagging_knm flaw notes",
        "gross": SECTION,
        "n50": SECTION,
    },
    "size": {
        "": "format mass_before_kg mass_after_kg summary_before summary changes advised remedies warnings",
    },
    "compare --dates 2023-01-02 2026-09-01": {"": "format dates editions summaries changes warnings"},
}


def commands_of(page):
    """Lines of code that call the command with real arguments, as opposed to a synopsis."""
    code = "".join(re.findall(r"^```\w*\n(.*?)^```", TEXTS[page], flags=re.DOTALL | re.MULTILINE))
    lines = re.findall(r"^(?:\.venv/bin/)?freecad-rules (.*)", code.replace("\\\n", ""), flags=re.MULTILINE)
    return [shlex.split(line, comments=True) for line in lines if not re.search(r"\b[A-Z]{4,}\b|\[-", line)]


@pytest.fixture(scope="module")
def ship(tmp_path_factory):
    """The barge with its particulars and spaces, as one document."""
    folder = tmp_path_factory.mktemp("manual")
    barge, particulars = save(solids(), folder / "a.FCStd"), ship_file(folder / "a.toml")
    assert run("check", barge, "--ship", particulars, "--save", folder / "ship.FCStd").returncode == 3
    return folder / "ship.FCStd"


@pytest.mark.parametrize("page", [page for page in PAGES if commands_of(page)])
def test_the_commands_of_a_page_run(ship, tmp_path, page):
    """One that names a file of the reader's own, or starts the solver, is only parsed."""
    (tmp_path / ship.name).write_bytes(ship.read_bytes())
    for words in commands_of(page):
        given = vars(parser().parse_args(words))
        inputs = [*map(given.get, ("model", "ship", "gauged", "stresses")), *given.get("table", ())]
        if not given.get("fem") and all((tmp_path / path).exists() for path in inputs if path):
            done = run(*words, cwd=tmp_path)
            assert (done.returncode in (0, 1, 3), done.stderr) == (True, ""), words


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_files_and_headings(page):
    for target in re.findall(r"\]\((?!https?:)([^)\s]+)\)", TEXTS[page]):
        name, _, anchor = target.partition("#")
        path = PAGES[page].parent / name if name else PAGES[page]
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), flags=re.MULTILINE)
            assert anchor in [re.sub(r"[^\w\- ]", "", h.lower()).replace(" ", "-") for h in headings], target


def test_the_tests_that_the_verification_page_names_exist():
    names = re.findall(r"`(tests/[^`]+)`", TEXTS["verification.md"])

    assert names
    assert [name for name in names if not (CHECKOUT / name).exists()] == []


def test_the_limits_page_states_every_limit():
    numbers = [(name, value) for name, value in vars(limits).items() if name.isupper()]
    stated = [f"{n // 10**6:,} MB" if name.endswith("BYTES") else f"{n:,.0f}" for name, n in numbers]

    assert [text for text in stated if f"| {text}" not in TEXTS["limits.md"]] == []


def test_every_flag_stays_and_is_documented():
    (choices,) = (a.choices for a in parser()._actions if isinstance(a, argparse._SubParsersAction))
    manual = "\n".join(TEXTS.values())

    for command, flags in FLAGS.items():
        assert set(flags.split()) <= set(choices[command]._option_string_actions)
    for command, own in choices.items():
        assert f"freecad-rules {command}" in TEXTS["command-line.md"]
        assert [
            a.dest for a in own._actions[1:] if a.option_strings and a.option_strings[0] not in manual
        ] == []


def test_every_public_function_and_command_is_pinned_here():
    (choices,) = (a.choices for a in parser()._actions if isinstance(a, argparse._SubParsersAction))

    assert {name for name in api.__all__ if inspect.isfunction(getattr(api, name))} == set(PARAMETERS)
    assert set(choices) == set(FLAGS)


@pytest.mark.parametrize(("function", "names"), PARAMETERS.items())
def test_a_public_function_keeps_its_parameters_in_order(function, names):
    found = list(inspect.signature(getattr(api, function)).parameters)

    assert found[: len(names.split())] == names.split()


@pytest.mark.parametrize(("command", "keys"), KEYS.items(), ids=KEYS)
def test_json_keeps_its_keys_and_the_manual_lists_them_all(ship, command, keys):
    data = strict_json(run(*command.split(), ship, "--json").stdout)

    for part, names in keys.items():
        found = data[part] if part else data
        found = found[0] if isinstance(found, list) else found
        assert set(names.split()) <= set(found)
        assert [key for key in found if f"`{key}`" not in TEXTS["command-line.md"]] == []
