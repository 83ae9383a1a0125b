import random

import pytest

from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.geometry.profiles import designation, properties
from freecad_rules.geometry.standard_profiles import BUILT_TEES, FLAT_BARS, HP_BULBS, JIS_ANGLES, bulb
from freecad_rules.messages import InputError
from freecad_rules.model.profiles import Profile
from tests.geometry.test_profiles import AREAS

WRITTEN = {
    bulb(200, 10): [
        "HP200x10",
        "200×10 BP",
        " hp 200 X 10 ",
        "ＨＰ２００×１０",
        "B.P. 200*10",
        "HP-200x10mm",
    ],
    bulb(160, 11.5): ["HP160x11,5", "HP　１６０ｘ１１．５"],
    Profile("flat", 150, 12): ["FB 150*12", "150x12FB", "flat bar 150 x 12", "150x12 F.B.", "平鋼150×12"],
    Profile("angle", 250, 10, 90, 15, 17, 8.5): ["250x90x10/15 IA", "L250x90x10x15", "250*90*10/15(I.A.)"],
    Profile("angle", 100, 7, 75, 7): ["L100x75x7", "100x75x7 UA"],
    Profile("angle", 316, 11, 90, 16): ["300x11+90x16(L)"],
    Profile("tee", 420, 12, 150, 20): ["400x12+150x20(T)", "T 400x12 + 150x20", "T420x150x12/20"],
    Profile("tube", 216.3, 8.2): ["Ø216.3x8.2", "216.3φ×8.2", "pipe 216,3 x 8,2", "CHS 216.3/8.2"],
    Profile("box", 100, 6, 100, 6): ["SHS100x6", "□100x100x6", "box 100x100x6"],
}


@pytest.mark.parametrize(("text", "profile"), [(t, p) for p, texts in WRITTEN.items() for t in texts])
def test_profiles_are_read_as_people_write_them(text, profile):
    assert parse_profile(text) == profile


def test_catalogue_profiles_come_back_from_their_designation():
    for profile in HP_BULBS + JIS_ANGLES + FLAT_BARS + BUILT_TEES:
        assert parse_profile(designation(profile)) == profile


@pytest.mark.parametrize("profile", [case[0] for case in AREAS if case[0].kind != "polygon"], ids=designation)
def test_every_named_kind_keeps_its_section(profile):
    assert properties(parse_profile(designation(profile))) == properties(profile)


@pytest.mark.parametrize(
    "text",
    [
        *["", "HP", "200x10", "400x12+150x20", "HP200x10 FB", "XY200x10", "HP200", "HP200x10x5", "HP10x200"],
        *["FB 150x0", "FB 150x-12", "FB 1 50x12", "FB 1,200x12", "FB 0.15x0.012", "FB 99999x12", "FB 1e2x12"],
        *[
            "FB 12x150",
            "T400x12x150x20",
            "T400x12/150x20",
            "L100x8x10",
            "PIPE 100x50",
            "RHS 100x50x30",
            "FB" + "1" * 10_000,
        ],
    ],
    ids=lambda text: text[:20],
)
def test_unclear_or_impossible_text_is_refused_with_an_example(text):
    with pytest.raises(InputError, match="like"):
        parse_profile(text)


def test_damaged_text_gives_a_sound_profile_or_our_own_error():
    chance = random.Random(1)
    seeds = [text for texts in WRITTEN.values() for text in texts] + [designation(case[0]) for case in AREAS]
    read = 0
    for _ in range(3000):
        letters = list(chance.choice(seeds))
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(letters))
            letters[at : at + chance.randint(0, 1)] = chance.choice("0011259x+/,.- (TLφ٣²{\0\n")
        try:
            profile = parse_profile("".join(letters))
        except InputError:
            continue
        assert 0 < properties(profile, 0.5).area_mm2 < properties(profile).area_mm2
        read += 1
    assert read > 100
