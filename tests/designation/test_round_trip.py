"""Writing a spec and reading it back gives the same spec, however the text is spaced or cased."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from borecode.designation import read
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.systems import SYSTEMS

BORES_MM = st.sampled_from([10.0, 12.0, 15.0, 17.0, *map(float, range(20, 245, 5))])
SMALL_BORES_MM = st.sampled_from([6.0, 7.0, 8.0, 9.0])
SNR_SETS = [name for name in ARRANGEMENTS if "3_1" not in name and "tandem_" not in name]


def one_of(*values):
    return st.sampled_from(values)


def sets(names, classes, forces):
    """No set, or an arrangement with a preload."""

    def with_preload(name):
        if ARRANGEMENTS[name].tandem and forces:
            return st.just({"arrangement": name})
        preloads = [st.fixed_dictionaries({"preload_class": st.sampled_from(classes)})]
        if forces and name != "universal":
            preloads.append(st.fixed_dictionaries({"preload_n": st.integers(1, 9000).map(float)}))
        return st.one_of(preloads).map(lambda preload: preload | {"arrangement": name})

    return st.just({}) | st.sampled_from(names).flatmap(with_preload)


def merged(*parts):
    return st.tuples(*parts).map(lambda dicts: {k: v for each in dicts for k, v in each.items()})


def precisions(**classes):
    return one_of(
        *(
            {"precision": name.replace("_", " ").strip(), "precision_class": iso}
            for name, iso in classes.items()
        )
    )


MATERIALS = one_of({"hybrid": False}, {"hybrid": True}, {"hybrid": True, "ring_steel": "nitrogen"})
SKF_AND_SNFA = st.fixed_dictionaries(
    {
        "design": st.just("D"),
        "bore_mm": BORES_MM | SMALL_BORES_MM,
        "contact_angle_deg": one_of(15.0, 25.0),
        "sealed": st.booleans(),
        "cage": one_of("phenolic", "peek", "brass"),
    },
    optional={"lubrication": one_of("holes", "optimised_holes", "groove")},
)
FEATURES = {
    "skf_spindle": merged(
        one_of(
            {"series": "719", "dimension_series": "19"}, {"series": "70", "dimension_series": "10"}
        ),
        SKF_AND_SNFA,
        MATERIALS,
        precisions(P4A=4, PA9A=2),
        sets(list(ARRANGEMENTS), "ABCD", forces=True),
    ),
    "snfa": merged(
        one_of(
            {"series": "SEB", "dimension_series": "19"}, {"series": "EX", "dimension_series": "10"}
        ),
        SKF_AND_SNFA,
        MATERIALS,
        precisions(ABEC_7=4, ABEC_9=2),
        sets(list(ARRANGEMENTS), "LMF", forces=True),
    ),
    "snr_machline": merged(
        one_of(
            {"series": "719", "dimension_series": "19"}, {"series": "70", "dimension_series": "10"}
        ),
        one_of(
            {"design": "standard", "contact_angle_deg": 15.0, "sealed": False},
            {
                "design": "standard",
                "contact_angle_deg": 25.0,
                "sealed": False,
                "series": "72",
                "dimension_series": "02",
            },
            {"design": "ML", "contact_angle_deg": 17.0, "sealed": False},
            {"design": "ML", "contact_angle_deg": 25.0, "sealed": True},
        ),
        st.fixed_dictionaries(
            {
                "bore_mm": BORES_MM,
                "cage": st.just("phenolic"),
                "options": one_of([], ["R"], ["R", "D"]),
            }
        ),
        MATERIALS,
        precisions(_4=4, _4S=4, _2=2),
        sets([name for name in SNR_SETS if "face_to_face_" not in name], "789X0", forces=False),
    ),
}


def respaced(draw, text):
    """With its spaces removed, and any number put back anywhere."""
    characters = text.replace(" ", "") if draw(st.booleans()) else text
    gaps = one_of("", "", "", "", " ", "  ", "\N{NO-BREAK SPACE}")
    return "".join(draw(one_of(each.lower(), each.upper())) + draw(gaps) for each in characters)


@pytest.mark.parametrize("system", FEATURES)
@settings(max_examples=300)
@given(data=st.data())
def test_a_written_spec_reads_back_the_same(system, data):
    features = data.draw(FEATURES[system])
    spec = SYSTEMS[system].write(dict(features))
    assert {name: getattr(spec, name) for name in features} == features
    assert read(spec.designation) == spec
    assert read(respaced(data.draw, spec.designation)) == spec
