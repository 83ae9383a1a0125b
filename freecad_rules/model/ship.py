"""The ship's particulars."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from freecad_rules.model.cover_loads import ContainerStack, PointLoad
from freecad_rules.model.entries import entry
from freecad_rules.model.outfit import Fitting, Mooring, MooringLine, Opening, SideDoor, Valve, Winch
from freecad_rules.model.rudder import Rudder
from freecad_rules.rules.editions import Edition

SHIP_TYPES = (
    "general_cargo",
    "bulk_carrier",
    "ore_carrier",
    "tanker",
    "container_ship",
    "car_carrier",
    "ro_ro",
    "reefer",
    "cement_carrier",
    "chip_carrier",
    "gas_carrier",
    "heavy_deck_carrier",
    "other",
)

# Values from the rule book, by rule id and then by the name of one of its inputs or outputs.
Overrides = Mapping[str, Mapping[str, float | str | bool]]


@dataclass(frozen=True)
class StillWaterLimit:
    """Permissible still-water loads at one model x. Hogging is positive, sagging negative."""

    x_m: float = entry("Position", default=0.0)
    hogging_knm: float | None = entry("Hogging moment at sea", least=0)
    sagging_knm: float | None = entry("Sagging moment at sea", most=0)
    shear_positive_kn: float | None = entry("Positive shear force at sea", least=0)
    shear_negative_kn: float | None = entry("Negative shear force at sea", most=0)
    harbour_hogging_knm: float | None = entry("Hogging moment in harbour", least=0)
    harbour_sagging_knm: float | None = entry("Sagging moment in harbour", most=0)
    harbour_shear_positive_kn: float | None = entry("Positive shear force in harbour", least=0)
    harbour_shear_negative_kn: float | None = entry("Negative shear force in harbour", most=0)
    flooded_hogging_knm: float | None = entry("Hogging moment when flooded", least=0)
    flooded_sagging_knm: float | None = entry("Sagging moment when flooded", most=0)


@dataclass(frozen=True)
class Ship:
    name: str | None = entry("Name")
    type: str | None = entry("Ship type", choices=SHIP_TYPES)
    contract_date: date | None = entry("Contract date")
    apply_amendment_early: bool = entry("Apply the 2025 amendment early", default=False)
    rule_length_m: float | None = entry("Rule length", 1, 500)
    breadth_m: float | None = entry("Moulded breadth", 0.5, 100)
    depth_m: float | None = entry("Moulded depth", 0.3, 60)
    scantling_draught_m: float | None = entry("Scantling draught", 0.1, 35)
    block_coefficient: float | None = entry("Block coefficient", 0.3, 1)
    speed_kn: float | None = entry("Speed", 0, 50)
    aft_end_x_m: float | None = entry("Model x of the aft end of the rule length")
    yield_mpa: float | None = entry("Yield stress of members without a grade", 170, 700)
    ballast_draught_m: float | None = entry("Ballast draught amidships", 0.1, 35)
    waterplane_coefficient: float | None = entry("Waterplane coefficient", 0.4, 1)
    freeboard_length_m: float | None = entry("Freeboard length", 1, 500)
    freeboard_type: str | None = entry("Freeboard type", choices=("A", "B", "B-60", "B-100"))
    bilge_keels: bool = entry("Bilge keels are fitted", default=False)
    gm_m: float | None = entry("Metacentric height, loaded", 0.05, 40)
    roll_radius_m: float | None = entry("Roll radius of gyration, loaded", 0.1, 50)
    gravity_height_m: float | None = entry("Height of the centre of gravity, loaded", 0.1, 60)
    ballast_gm_m: float | None = entry("Metacentric height, in ballast", 0.05, 40)
    damaged_waterline_m: float | None = entry("Deepest damaged waterline", 0.1, 60)
    bow_flare_factor: float | None = entry("Bow flare factor of a container ship", 0, 10)
    p_d_hf_kpa: float | None = entry("Pd of table 4.4.2-4, condition HF", 0, 1000)
    p_c_hf_kpa: float | None = entry("Pc of table 4.4.2-4, condition HF", 0, 1000)
    p_d_rp_kpa: float | None = entry("Pd of table 4.4.2-4, condition RP", 0, 1000)
    p_c_rp_kpa: float | None = entry("Pc of table 4.4.2-4, condition RP", 0, 1000)
    early_neutral_axis_m: float | None = entry("Early design: estimated neutral axis", 0.1, 60)
    early_deck_stress_share: float | None = entry("Early design: share of the limit used at deck", 0.1, 1)
    early_bottom_stress_share: float | None = entry("Early design: share of the limit used at bottom", 0.1, 1)
    ballast_bow_draught_m: float | None = entry("Bow draught in ballast", 0, 35)
    slamming_from_x_m: float | None = entry("Model x where the strengthened bottom forward begins")
    sloshing_pitch_rad_s2: float | None = entry("Pitch acceleration for sloshing, table 4.8.2-11", 0, 2)
    watertight_bulkheads: int | None = entry("Number of watertight bulkheads", 0, 100)
    damage_stability_rules: bool = entry("Damage stability rules apply to the ship", default=False)
    domestic_service: bool = entry("Restricted service, with no international voyages", default=False)
    camber_confirmed: bool = entry("Checklist: the weather deck has camber", default=False)
    appendages_confirmed: bool = entry("Checklist: appendages on the shell are reinforced", default=False)
    dunnage_confirmed: bool = entry("Checklist: heavy deck cargo is supported and spread", default=False)
    dry_confirmed: bool = entry("Checklist: what lies in no space is dry and empty", default=False)
    left_out_confirmed: bool = entry("Checklist: what was not recognised is no structure", default=False)
    covers_confirmed: bool = entry("Checklist: hatch covers meet the rest of UR S21", default=False)
    keel_date: date | None = entry("Keel laying date")
    delivery_date: date | None = entry("Delivery date")
    rule_set: str | None = entry("Rule set; CSR-T is added to Part C", choices=("part_c", "csr_t"))
    full_load_sagging_knm: float | None = entry("CSR-T: greatest sagging moment in full load", most=0)
    fatigue_screening: bool = entry("Screen the longitudinals for fatigue", default=True)
    fatigue_k_a: float | None = entry("Fatigue: stress concentration under axial load", 1, 5)
    fatigue_k_b: float | None = entry("Fatigue: stress concentration under lateral load", 1, 5)
    fatigue_k_n: float | None = entry("Fatigue: factor Kn of angles and bulbs", 1, 5)
    fatigue_loaded_share: float | None = entry("Fatigue: share of the time at sea loaded", 0, 1)
    still_water: tuple[StillWaterLimit, ...] = ()
    rudder: tuple[Rudder, ...] = ()
    mooring: Mooring | None = None
    mooring_line: tuple[MooringLine, ...] = ()
    winch: tuple[Winch, ...] = ()
    fitting: tuple[Fitting, ...] = ()
    side_door: tuple[SideDoor, ...] = ()
    valve: tuple[Valve, ...] = ()
    opening: tuple[Opening, ...] = ()
    point_load: tuple[PointLoad, ...] = ()
    container_stack: tuple[ContainerStack, ...] = ()
    overrides: Overrides = field(default_factory=dict)

    @property
    def edition(self) -> Edition:
        return Edition(self.contract_date, self.apply_amendment_early)
