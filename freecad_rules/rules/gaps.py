"""The texts that we hold, topic by topic, and what they refer to that the catalogue has no stand-in for."""

import csv
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Topic:
    part: str
    subject: str
    rules: tuple[str, ...]
    remark: str


def topics() -> list[Topic]:
    with Path(__file__).with_name("topics.csv").open(encoding="utf-8", newline="") as file:
        _, *rows = csv.reader(file)
    return [Topic(part, subject, tuple(rules.split()), remark) for part, subject, rules, remark in rows]


# Clause, subject, consequence.
MISSING_CLAUSES = (
    ("Former Part C", "Contracts before July 2023", "Not checked"),
    ("Annex 1.1", "Reductions for restricted service", "None is taken"),
    ("2.3", "The damage stability calculation", "Out of scope; the damaged waterline is an input"),
    ("2.4", "Spacing of double hull girders", "Not checked"),
    ("4.2.3", "Yaw acceleration", "An input of wave AV"),
    ("Table 4.4.2-4", "Pd, Pc and PWL", "Inputs of `load.sea_table`; otherwise `load.sea` stands in"),
    ("Table 4.4.2-8", "CWDz of deck loads", "1.0 unless given"),
    ("4.6.2.4", "Most terms of the design waves' pressure", "The wave pressure is an input"),
    ("Table 4.8.2-5", "CSL1B of fast ships; C1 of PSL3", "Inputs of `slamming.pressure`"),
    ("Tables 4.8.2-11, -15", "Pitch acceleration and Ch1 for sloshing", "Inputs of `sloshing.pressure`"),
    ("6.4.3.2", "M2 of side frames, from the double bottom", "An input of `frame.bending`"),
    ("6.4.3.2, 6.4.3.3", "Shear of side frames", "`stiffener.shear` serves"),
    ("6.4.3.4", "Frames aft of the collision bulkhead", "Not checked"),
    ("7.3.2, 7.3.3", "Moments, forces, coefficients and permissible stresses of a double hull", "Inputs"),
    ("7.4.2", "Torsional buckling of open pillars", "Not checked; a warning"),
    ("10.6", "Bottom forward, apart from 10.6.2.3-1", "Not checked"),
    ("14.6", "Hatch covers, apart from their buckling annex", "The `hatch_cover` rules stand in"),
    ("IACS UR S11A.6.3", "Whipping of container ships wider than 32.26 m", "Not checked; a warning"),
    (
        "2-2 and 2-7, chapter 4",
        "Draughts of the double hull's loading patterns",
        "The sea pressure is an input",
    ),
    ("2-5 table 4.4.2-2", "Static force and counts of steel coils", "Inputs of `load.steel_coils`"),
    ("2-5 7.2.1.1", "CBC of hatch side girders", "An input of `girder.hatch_side`"),
    ("2-6", "Scantlings under wheel loads", "Only the load is given"),
    ("2-6 9.5.2.1, 9.5.5.1", "fR and hot spot stresses of car carriers", "Inputs of `fatigue.car_carrier`"),
    ("13.2.2.1", "The greater force behind a propeller of very high thrust", "Override `rudder.force`"),
    ("14.4.1.1", "General scope of the mooring rules", "Gear that is modelled is checked"),
    ("CSR-T sections 7, 8", "Loads and local strength, apart from a few clauses", "Not checked; a result"),
    ("CSR-T appendix C", "S-N curves and the damage sum", "`fatigue.screening` serves"),
)

# Clause, change, cause.
MISSING_AMENDMENTS = (
    ("CSR-T table 6.3.1", "Corrosion additions before April 2007", "Not printed; the later ones serve"),
    ("Table 4.4.3-2", "Test heads before 2024", "The old rows cannot be told from the new in our copy"),
    ("6.4.3.3", "A25: green sea on deck transverses", "We lack table 4.5.2-1; `load.green_sea` serves"),
    ("Annex 5.1", "A25: gross instead of n50 inertia", "Followed, but inferred from a merged table"),
    ("2-5 4.2.2.1", "Before A25: cargo density", "We lack Part 1 4.4.2.5; the IACS density serves"),
    ("Table 6.4.2-7", "A26: strut factor as a formula", "We lack table and formula; 1.0 unless given"),
    ("6.4.3.2", "A26: real dimensions for ft; span end at a tank", "We hold the commentary, not the rule"),
    ("7.4.2.1", "A26: pillar load", "We lack guidance C7.4.2.1; beam theory serves"),
    ("10.7.2.6-7 and others", "A26: floor of 1.25 on β", "We lack the list of clauses; all take the floor"),
    ("2-5 chapter 10", "A26: deck strength of heavy deck carriers", "The commentary gives no figures"),
    ("2-10 chapters 4 and 8", "A26: heel, collision and supports of type C tanks", "We lack the rule text"),
)
