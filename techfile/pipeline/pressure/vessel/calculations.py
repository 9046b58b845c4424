"""Makes the calculations of a vessel as it is stated, each with its id, its title and where its inputs came from."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from techfile.domain.errors import BadValueError
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.parsing import within_range
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.notation import local_digits
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.calculation_request import Request
from techfile.domain.model.findings import INPUT_RULE, Finding
from techfile.domain.model.vessels import CYCLES, SAFETY_VALVE, Component, StatedVessel
from techfile.domain.translation import tr, translatable
from techfile.pipeline.pressure.vessel.cases import Case
from techfile.pipeline.pressure.vessel.pack_rows import Row, known_inputs
from techfile.pipeline.pressure.vessel.walls import Steel, Wall
from techfile.rules.loading.methods import Methods
from techfile.rules.results.calculations.method_run import Run, not_run, run_together

_TITLES = {
    "service": translatable("{component} of {vessel} in service"),
    "test": translatable("{component} of {vessel} in the test"),
    "vacuum": translatable("{component} of {vessel} under vacuum"),
}
_JUNCTION_TITLES = {
    "service": translatable("Junction of {component} and {host} of {vessel} in service"),
    "test": translatable("Junction of {component} and {host} of {vessel} in the test"),
}
_PRESSURES = {
    "service": translatable("PS and any head of liquid"),
    "test": translatable("the test pressure and the head of water"),
    "vacuum": translatable("the stated vacuum"),
}
_CYCLE_COLUMNS = ("pressure_range", "count")


class VesselCalculations:
    def __init__(self, vessel: StatedVessel, part: str, walls: Sequence[Wall], methods: Methods) -> None:
        self._vessel, self._part, self._methods = vessel, part, methods
        # Walls of one steel that come to the same stresses share a calculation, which is that of the thickest.
        self._steels = {_grade(wall.steel): wall.steel for wall in sorted(walls, key=lambda wall: wall.thickness or 0)}
        self._numbers = {grade: n for n, grade in enumerate(dict.fromkeys(_grade(wall.steel) for wall in walls), 1)}

    def of_steels(self) -> Iterator[Calculation]:
        for steel in (self._steels[grade] for grade in self._numbers):
            named = {"material": steel.stated.get("material", tr("the stated steel")), "vessel": self._vessel.name}
            if steel.stated["product_form"] == "tube":
                title = tr("Allowable stress of {material} as tube, for {vessel}", **named)
                in_the_test = tr("Stress in the test of {material} as tube, for {vessel}", **named)
            else:
                title = tr("Allowable stress of {material} as plate, for {vessel}", **named)
                in_the_test = tr("Stress in the test of {material} as plate, for {vessel}", **named)
            name, part = self._vessel.name, self._part
            yield replace(steel.in_service, id=self._steel_id(steel, False), title=title, part=part, vessel=name)
            if steel.in_service.status == "pass":
                own = self._steel_id(steel, True)
                yield replace(steel.in_the_test, id=own, title=in_the_test, part=part, vessel=name)

    def of_cases(self, cases: Sequence[Case]) -> list[Calculation]:
        return self._run([self._of_case(case) for case in cases])

    def of_valves(self, stated: Row) -> list[tuple[Component, Calculation]]:
        valves = [each for each in self._vessel.components if each.type == SAFETY_VALVE and each.method]
        requests = []
        for valve in valves:
            title = tr("Safety valve {component} of {vessel}", component=valve.id, vessel=self._vessel.name)
            inputs = {"temperature": stated.get("ts_max"), **valve.values, "ps": stated.get("ps")}
            request = self._request(self._vessel.calculation_id(valve.id), valve.method, title, inputs)
            requests.append(replace(request, claimed=valve.claimed))
        return list(zip(valves, self._run(requests), strict=True))

    def of_cycles(self, ps: Value | None) -> Calculation | None:
        """None where no cycles are listed, or some only in part."""
        entries = [each.values for each in self._vessel.components if each.type == CYCLES]
        if not entries or any(name not in entry for entry in entries for name in _CYCLE_COLUMNS):
            return None
        table = Tabular({name: [entry[name] for entry in entries] for name in _CYCLE_COLUMNS})
        title = tr("Pressure cycles of {vessel}", vessel=self._vessel.name)
        name = self._vessel.calculation_id(CYCLES)
        return self._run([self._request(name, "pressure-cycles", title, {"pressure": ps, "cycles": table})])[0]

    def _steel_id(self, steel: Steel, in_the_test: bool) -> str:
        return self._vessel.calculation_id(f"steel{self._numbers[_grade(steel)]}", "test" if in_the_test else "service")

    def _of_case(self, case: Case) -> Request:
        component, host = case.wall.component, case.host.component.id if case.host else ""
        is_junction = "checked_part" in case.inputs
        wording = (_JUNCTION_TITLES if is_junction else _TITLES)[case.load]
        title = tr(wording, component=component.id, host=host, vessel=self._vessel.name)
        name = self._vessel.calculation_id(f"{component.id}-{host}" if is_junction else component.id, case.load)
        origins = {"pressure": tr(_PRESSURES[case.load])}
        if is_junction:
            origins["allowable_stress"] = origins["thickness"] = tr("the weaker of the two")
        else:
            origins["allowable_stress"] = self._stress_origin(case.host or case.wall, case)
            origins["nozzle_allowable_stress"] = self._stress_origin(case.wall, case)
        claimed = component.claimed if case.load == "service" and not is_junction else {}
        return replace(self._request(name, case.method, title, case.inputs), origins=origins, claimed=claimed)

    def _stress_origin(self, wall: Wall, case: Case) -> str:
        origin = self._steel_id(wall.steel, case.load == "test")
        factors = [] if case.load == "test" else [wall.number("stress_share")]
        if case.host and wall is case.wall:
            factors.append(wall.joint_coefficient(case.load))
        return " × ".join([origin, *(local_digits(f"{factor:g}") for factor in factors if factor and factor != 1)])

    def _request(self, name: str, method: str, title: str, inputs: Row) -> Request:
        values = known_inputs(self._methods[method], inputs)
        return Request(name, method, values, title, self._part, vessel=self._vessel.name)

    def _run(self, requests: Sequence[Request]) -> list[Calculation]:
        found: dict[int, Calculation] = {}
        by_method: dict[str, dict[int, Run]] = {}
        for index, request in enumerate(requests):
            method = self._methods.described(request.method)
            values: Mapping[str, Value] = request.inputs  # type: ignore[assignment]  # it has no references
            try:
                for name, value in values.items():
                    if isinstance(value, float):
                        within_range(value, method.inputs[name])
            except BadValueError as error:
                found[index] = not_run(request, method, values, Finding(INPUT_RULE, "fail", str(error)), [])
            else:
                by_method.setdefault(request.method, {})[index] = Run(request, values)
        for name, runs in by_method.items():
            found |= zip(runs, run_together(self._methods[name], list(runs.values())), strict=True)
        return [found[index] for index in range(len(requests))]


def _grade(steel: Steel) -> tuple[object, ...]:
    stated = tuple(entry for entry in steel.stated.items() if entry[0] != "material_thickness")
    return stated, steel.stresses, steel.in_the_test.facts.get("test_stress"), steel.in_service.status
