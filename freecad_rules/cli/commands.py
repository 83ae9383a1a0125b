"""One function per command. They hold no engineering, and import late."""

import signal
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from freecad_rules import api
from freecad_rules.cli import calculator, text
from freecad_rules.cli.outcome import FAILED, INCOMPLETE, PASSED, Outcome
from freecad_rules.document.host import require_freecad
from freecad_rules.messages import InputError, say
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results
from freecad_rules.model.structure import Structure
from freecad_rules.report import json_data
from freecad_rules.report.export import require_report_path
from freecad_rules.report.files import require_writable
from freecad_rules.report.verdict import verdict

_EXIT_CODES = {PASS: PASSED, FAIL: FAILED, NOT_CHECKED: INCOMPLETE}


def check(arguments: Namespace) -> Outcome:
    outputs = [*arguments.report, *filter(None, [arguments.save])]
    _require_apart(outputs, inputs=[arguments.model, arguments.ship])
    for path in arguments.report:
        require_report_path(path)
    if arguments.save:
        _require_document_path(arguments.save)
        _start_freecad()
    with _opened(arguments.model) as model:
        structure = api.read(model, arguments.ship)
        _require_members(structure, arguments.model)
        results = api.check(structure)
        for path in arguments.report:
            api.export(results, path)
        if arguments.save:
            _save(model, results, arguments)
    shown = (
        json_data.dumps(json_data.of_results(results))
        if arguments.json
        else text.of_results(results, outputs)
    )
    return Outcome(shown, _EXIT_CODES[verdict(results).status])


def inspect(arguments: Namespace) -> Outcome:
    with _opened(arguments.model) as model:
        found = api.inspect(model, arguments.ship)
    return Outcome(json_data.dumps(found) if arguments.json else text.of_inventory(found))


def section(arguments: Namespace) -> Outcome:
    with _opened(arguments.model) as model:
        cut = api.section(model, arguments.x, arguments.ship)
    return Outcome(json_data.dumps(json_data.of_section(cut)) if arguments.json else text.of_section(cut))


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


def _save(model: api.Source, results: Results, arguments: Namespace) -> None:
    """Save the model as it was checked, so with what the ship file says."""
    from freecad_rules.document import importing
    from freecad_rules.document.files import save_model

    with _new_document() if isinstance(model, Path) else api.opened(model) as document:
        if isinstance(model, Path):
            importing.add_structure(document, results.structure)
        elif arguments.ship:
            importing.store_inputs(document, results.structure)
        api.annotate(document, results)
        save_model(document, arguments.save)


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
