import pytest

from meldhulp.report.model import Counted, Report, Vehicle
from meldhulp.report.tables import incident_types
from meldhulp.workplace import Workplace


@pytest.fixture(scope="session")
def belgium(tmp_path_factory):
    return Workplace(tmp_path_factory.mktemp("be"), "be").load_adviser()


@pytest.fixture
def types(belgium):
    return incident_types(belgium.catalogue)


@pytest.fixture
def report():
    """A house fire around midnight, complete."""
    return Report(
        zone="11",
        number="10260321234",
        source="112",
        centre="10",
        reported_date="01-02-2026",
        reported_time="23:50",
        alarm_time="23:52",
        street="Kade",
        house_number="987",
        postcode="2000",
        municipality="Antwerpen",
        vehicles=(Vehicle(code="1", post="Noord", left="23:55", arrived="0:03", left_scene="01.30", returned="1u45"),),
        reported_type="1.3.0",
        main_type="1.3.0",
        cause="2",
        buildings=(Counted(code="1.1"),),
        actions=(Counted(code="2"),),
        personnel={"career.crew": "5"},
        summary="Frietketel geblust bij Aalbes.",
        leader="Braam",
    )
