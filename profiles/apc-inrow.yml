vendor: APC
description: InRow RC, RP and SC cooling units
enterprises: [318]
when: matches(sysObjectID, '\.318\.1\.3\.14\.')
objects:
  PowerNet-MIB:
    airIRRCUnitStatusRackInletTempMetric: 1.3.6.1.4.1.318.1.1.13.3.2.2.2.7
    airIRRCUnitStatusSupplyAirTempMetric: 1.3.6.1.4.1.318.1.1.13.3.2.2.2.9
    airIRRCUnitStatusReturnAirTempMetric: 1.3.6.1.4.1.318.1.1.13.3.2.2.2.11
    airIRRCUnitStatusEnteringFluidTemperatureMetric: 1.3.6.1.4.1.318.1.1.13.3.2.2.2.24
    airIRRCUnitStatusLeavingFluidTemperatureMetric: 1.3.6.1.4.1.318.1.1.13.3.2.2.2.26
    airIRRP100UnitStatusRackInletTempMetric: 1.3.6.1.4.1.318.1.1.13.3.3.1.2.2.3
    airIRRP100UnitStatusSupplyAirTempMetric: 1.3.6.1.4.1.318.1.1.13.3.3.1.2.2.5
    airIRRP100UnitStatusReturnAirTempMetric: 1.3.6.1.4.1.318.1.1.13.3.3.1.2.2.7
    airIRRP500UnitStatusMaximumRackInletTempMetric: 1.3.6.1.4.1.318.1.1.13.3.3.2.2.2.3
    airIRRP500UnitStatusSupplyAirTempMetric: 1.3.6.1.4.1.318.1.1.13.3.3.2.2.2.5
    airIRRP500UnitStatusReturnAirTempMetric: 1.3.6.1.4.1.318.1.1.13.3.3.2.2.2.7
    airIRSCUnitStatusRackInletTempMetric: 1.3.6.1.4.1.318.1.1.13.3.4.1.2.7
    airIRSCUnitStatusSupplyAirTempMetric: 1.3.6.1.4.1.318.1.1.13.3.4.1.2.9
    airIRSCUnitStatusReturnAirTempMetric: 1.3.6.1.4.1.318.1.1.13.3.4.1.2.11
readings:
  - { kind: temperature, value: "except(airIRRCUnitStatusRackInletTempMetric, -1) / 10", name: Rack inlet }
  - { kind: temperature, value: "except(airIRRCUnitStatusSupplyAirTempMetric, -1) / 10", name: Supply air }
  - { kind: temperature, value: "except(airIRRCUnitStatusReturnAirTempMetric, -1) / 10", name: Return air }
  - kind: temperature
    value: except(airIRRCUnitStatusEnteringFluidTemperatureMetric, -1) / 10
    name: Entering fluid
  - kind: temperature
    value: except(airIRRCUnitStatusLeavingFluidTemperatureMetric, -1) / 10
    name: Leaving fluid
  - { kind: temperature, value: "except(airIRRP100UnitStatusRackInletTempMetric, -1) / 10", name: Rack inlet }
  - { kind: temperature, value: "except(airIRRP100UnitStatusSupplyAirTempMetric, -1) / 10", name: Supply air }
  - { kind: temperature, value: "except(airIRRP100UnitStatusReturnAirTempMetric, -1) / 10", name: Return air }
  - {
      kind: temperature,
      value: "except(airIRRP500UnitStatusMaximumRackInletTempMetric, -1) / 10",
      name: Rack inlet,
    }
  - { kind: temperature, value: "except(airIRRP500UnitStatusSupplyAirTempMetric, -1) / 10", name: Supply air }
  - { kind: temperature, value: "except(airIRRP500UnitStatusReturnAirTempMetric, -1) / 10", name: Return air }
  - { kind: temperature, value: "except(airIRSCUnitStatusRackInletTempMetric, -1) / 10", name: Rack inlet }
  - { kind: temperature, value: "except(airIRSCUnitStatusSupplyAirTempMetric, -1) / 10", name: Supply air }
  - { kind: temperature, value: "except(airIRSCUnitStatusReturnAirTempMetric, -1) / 10", name: Return air }
