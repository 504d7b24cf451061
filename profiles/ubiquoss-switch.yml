vendor: Ubiquoss
description: Switches and OLTs with the UBQS MIBs
mib_only: true
enterprises: [7800]
objects:
  UBQS-SYSRSC-MIB:
    ubiCpuFiveMin: 1.3.6.1.4.1.7800.100.1.1.3.3
    ubiMemoryFree: 1.3.6.1.4.1.7800.100.1.1.4.2
    ubiMemoryTotal: 1.3.6.1.4.1.7800.100.1.1.4.3
  UBQS-ENVMON-MIB:
    ubiEnvMonTemperatureDescr: 1.3.6.1.4.1.7800.100.2.1.1.1.2
    ubiEnvMonTemperatureValue: 1.3.6.1.4.1.7800.100.2.1.1.1.3
    ubiEnvMonTemperatureHighThreshold: 1.3.6.1.4.1.7800.100.2.1.1.1.4
    ubiEnvMonTemperatureState: 1.3.6.1.4.1.7800.100.2.1.1.1.6
    ubiEnvMonFanDescr: 1.3.6.1.4.1.7800.100.2.1.2.1.2
    ubiEnvMonFanState: 1.3.6.1.4.1.7800.100.2.1.2.1.3
    ubiEnvMonSupplyDescr: 1.3.6.1.4.1.7800.100.2.1.3.1.2
    ubiEnvMonSupplyState: 1.3.6.1.4.1.7800.100.2.1.3.1.3
readings:
  - { kind: cpu, value: ubiCpuFiveMin / 100, when: "!hostHasCpu" }
  - { kind: memory, total: ubiMemoryTotal * 1024, free: ubiMemoryFree * 1024, when: "!hostHasMemory" }
  - kind: temperature
    value: ubiEnvMonTemperatureValue
    name: ubiEnvMonTemperatureDescr
    unless: ubiEnvMonTemperatureState > 4
    limits: { high_degraded: ubiEnvMonTemperatureHighThreshold }
  - &state
    kind: fan_status
    value: ubiEnvMonFanState
    name: ubiEnvMonFanDescr
    ok: [normal(1)]
    degraded: [warning(2)]
    failed: [critical(3), shutdown(4), notFunctioning(6)]
    absent: [notPresent(5)]
  - { <<: *state, kind: power_supply_status, value: ubiEnvMonSupplyState, name: ubiEnvMonSupplyDescr }
