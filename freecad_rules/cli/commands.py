"""One function per command. They hold no engineering, and import late."""

import signal
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from freecad_rules import api
from freecad_rules.cli import calculator, text
from freecad_rules.cli.outcome import FAILED, INCOMPLETE, PASSED, Outcome
from freecad_rules.document.host import require_freecad
from freecad_rules.formats.text import parse_date
from freecad_rules.messages import InputError, say
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results
from freecad_rules.model.structure import Structure
from freecad_rules.report import json_data
from freecad_rules.report.export import require_report_path
from freecad_rules.report.files import require_writable
from freecad_rules.report.verdict import verdict

if TYPE_CHECKING:
    from freecad_rules.assessment.sizing.search import Sizing

_EXIT_CODES = {PASS: PASSED, FAIL: FAILED, NOT_CHECKED: INCOMPLETE}


def check(arguments: Namespace) -> Outcome:
    outputs = [*arguments.report, *filter(None, [arguments.save])]
    tables = [arguments.stresses, arguments.gauged, *arguments.table]
    _require_apart(outputs, inputs=[arguments.model, arguments.ship, *tables])
    for path in arguments.report:
        require_report_path(path)
    if arguments.save:
        _require_document_path(arguments.save)
        _start_freecad()
    with _opened(arguments.model) as model:
        structure = _read(model, arguments)
        _require_members(structure, arguments.model)
        if arguments.gauged:
            from freecad_rules.formats.gauging import apply_gaugings

            structure = apply_gaugings(structure, arguments.gauged)
        results = _checked(structure, arguments)
        for path in arguments.report:
            api.export(results, path, arguments.lang)
        if arguments.save:
            _save(model, results, arguments)
    shown = (
        json_data.dumps(json_data.of_results(results))
        if arguments.json
        else text.of_results(results, outputs)
    )
    return Outcome(shown, _EXIT_CODES[verdict(results).status])


def mesh(arguments: Namespace) -> Outcome:
    _require_apart([arguments.output], inputs=[arguments.model, arguments.ship, *arguments.table])
    _require_document_path(arguments.output)
    _start_freecad()
    with _opened(arguments.model) as model:
        structure = _read(model, arguments)
        _require_members(structure, arguments.model)
        with _saved(model, structure, arguments, arguments.output) as document:
            api.add_fem_analysis(document, arguments.select, arguments.size, structure)
    return Outcome(say("Wrote {path}", path=arguments.output))


def inspect(arguments: Namespace) -> Outcome:
    with _opened(arguments.model) as model:
        found = api.inspect(_read(model, arguments))
    return Outcome(json_data.dumps(found) if arguments.json else text.of_inventory(found))


def section(arguments: Namespace) -> Outcome:
    with _opened(arguments.model) as model:
        cut = api.section(_read(model, arguments), arguments.x)
    return Outcome(json_data.dumps(json_data.of_section(cut)) if arguments.json else text.of_section(cut))


def size(arguments: Namespace) -> Outcome:
    from freecad_rules.cli.changes import of_sizing
    from freecad_rules.report.changes import sizing_json

    if arguments.save:
        _require_apart([arguments.save], inputs=[arguments.model, arguments.ship, *arguments.table])
        _require_document_path(arguments.save)
        _start_freecad()
    with _opened(arguments.model) as model:
        sizing = api.size(model, arguments.ship, downwards=not arguments.only_up, tables=arguments.table)
        if arguments.save:
            sizing = _save_sized(model, sizing, arguments)
    written = say("Wrote {path}", path=arguments.save) if arguments.save else ""
    shown = json_data.dumps(sizing_json(sizing)) if arguments.json else f"{of_sizing(sizing)}\n\n{written}"
    return Outcome(shown.rstrip(), _EXIT_CODES[verdict(sizing.after).status])


def compare(arguments: Namespace) -> Outcome:
    from freecad_rules.cli.changes import of_comparison
    from freecad_rules.report.changes import comparison_json

    first, second = map(parse_date, arguments.dates)
    with _opened(arguments.model) as model:
        found = api.compare(_read(model, arguments), first, second)
    return Outcome(json_data.dumps(comparison_json(found)) if arguments.json else of_comparison(found))


def table(arguments: Namespace) -> Outcome:
    from freecad_rules.cli.changes import of_import

    if not (arguments.output or arguments.table):
        raise InputError(say("Give -o to write a table, or --table to preview one."))
    outputs = [arguments.output] if arguments.output else []
    _require_apart(outputs, inputs=[arguments.model, arguments.ship, *arguments.table])
    with _opened(arguments.model) as model:
        structure, shown = api.read(model, arguments.ship), []
    for path in arguments.table:
        imported = api.preview_table(structure, path)
        structure = imported.after
        shown.append(of_import(imported))
    for path in outputs:
        api.export_table(structure, path, arguments.still_water)
        shown.append(say("Wrote {path}", path=path))
    return Outcome("\n\n".join(shown))


def calc(arguments: Namespace) -> Outcome:
    if arguments.rule.lower().endswith(".json") or (not arguments.inputs and Path(arguments.rule).is_file()):
        if arguments.inputs:
            raise InputError(say("Give either a file of cases or a rule with its inputs, not both."))
        return Outcome(json_data.dumps(calculator.run_file(Path(arguments.rule))))
    return Outcome(json_data.dumps(calculator.run_words(arguments.rule, arguments.inputs)))


def rules(arguments: Namespace) -> Outcome:
    return Outcome(json_data.dumps(json_data.of_catalogue()) if arguments.json else text.of_catalogue())


def example(arguments: Namespace) -> Outcome:
    _require_document_path(arguments.output)
    _start_freecad()
    from freecad_rules.document.files import save_model
    from freecad_rules.examples.build import build_example

    with _new_document() as document:
        build_example(arguments.name, document, arguments.holds)
        save_model(document, arguments.output)
    return Outcome(say("Wrote {path}", path=arguments.output))


def _read(model: api.Source, arguments: Namespace) -> Structure:
    return api.read(model, arguments.ship, tables=arguments.table)


def _save_sized(model: api.Source, sizing: "Sizing", arguments: Namespace) -> "Sizing":
    """Returns the sizing with the check of what was saved."""
    from freecad_rules.document.files import save_model

    if isinstance(model, Path):
        _save(model, sizing.after, arguments)
        return sizing
    _store_inputs(model, sizing.before.structure, arguments)
    results = api.apply_sizes(model, sizing)
    save_model(model, arguments.save)
    return replace(sizing, after=results)


def _store_inputs(document: api.Document, structure: Structure, arguments: Namespace) -> None:
    from freecad_rules.document.inputs import store_inputs
    from freecad_rules.document.resizing import store_sizes

    if arguments.ship or arguments.table or vars(arguments).get("gauged"):
        store_sizes(document, structure)
        store_inputs(document, structure)


def _checked(structure: Structure, arguments: Namespace) -> Results:
    if (arguments.select and not arguments.fem) or (arguments.positive and not arguments.stresses):
        raise InputError(say("--select goes with --fem, and --positive with --stresses."))
    if arguments.stresses:
        return api.assess_stresses(structure, arguments.stresses, arguments.positive)
    return api.check(structure, fem=arguments.select or arguments.fem)


def _save(model: api.Source, results: Results, arguments: Namespace) -> None:
    with _saved(model, results.structure, arguments, arguments.save) as document:
        api.annotate(document, results)


@contextmanager
def _saved(
    model: api.Source, structure: Structure, arguments: Namespace, path: Path
) -> Iterator[api.Document]:
    """The model as a document, with what the ship file says. It is saved after the block."""
    from freecad_rules.document import importing
    from freecad_rules.document.files import save_model

    with _new_document() if isinstance(model, Path) else api.opened(model) as document:
        if isinstance(model, Path):
            importing.add_structure(document, structure)
        else:
            _store_inputs(document, structure, arguments)
        yield document
        save_model(document, path)


@contextmanager
def _opened(path: Path) -> Iterator[api.Source]:
    if path.suffix.lower() in api.FREECAD_SUFFIXES and path.is_file():
        _start_freecad()
    with api.opened(path) as model:
        yield model


@contextmanager
def _new_document() -> Iterator[api.Document]:
    import FreeCAD

    document = FreeCAD.newDocument("Ship")
    try:
        yield document
    finally:
        FreeCAD.closeDocument(document.Name)


def _start_freecad() -> None:
    require_freecad()
    # FreeCAD's handler turns a segmentation fault into exit code 1, which here is a verdict.
    signal.signal(signal.SIGSEGV, signal.SIG_DFL)


def _require_members(structure: Structure, path: Path) -> None:
    if structure.members:
        return
    message = say("{path} has no plates, stiffeners or pillars, so there is nothing to check.", path=path)
    causes = [f"{item.label}: {item.reason}" for item in structure.unrecognised[:1]]
    raise InputError(" ".join([message, *causes]))


def _require_document_path(path: Path) -> None:
    if path.suffix.lower() != ".fcstd":
        raise InputError(say("{path}: a model is saved as .FCStd. Give it that ending.", path=path))
    require_writable(path)


def _require_apart(outputs: Sequence[Path], inputs: Sequence[Path | None]) -> None:
    for output in filter(Path.exists, outputs):
        if any(given and given.exists() and given.samefile(output) for given in inputs):
            raise InputError(say("{path} is an input, and is never changed. Give another name.", path=output))
