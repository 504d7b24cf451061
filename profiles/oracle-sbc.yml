vendor: Oracle
description: Acme Packet session border controllers
mib_only: true
enterprises: [9148]
objects:
  # From APSYSMGMT-MIB
  apSysCPUUtil: 1.3.6.1.4.1.9148.3.2.1.1.1
  apSysMemoryUtil: 1.3.6.1.4.1.9148.3.2.1.1.2
  apSysHealthScore: 1.3.6.1.4.1.9148.3.2.1.1.3
  apSysGlobalConSess: 1.3.6.1.4.1.9148.3.2.1.1.5
  # From ACMEPACKET-ENVMON-MIB
  apEnvMonVoltageStatusDescr: 1.3.6.1.4.1.9148.3.3.1.2.1.1.3
  apEnvMonVoltageStatusValue: 1.3.6.1.4.1.9148.3.3.1.2.1.1.4
  apEnvMonVoltageState: 1.3.6.1.4.1.9148.3.3.1.2.1.1.5
  apEnvMonTemperatureStatusDescr: 1.3.6.1.4.1.9148.3.3.1.3.1.1.3
  apEnvMonTemperatureStatusValue: 1.3.6.1.4.1.9148.3.3.1.3.1.1.4
  apEnvMonTemperatureState: 1.3.6.1.4.1.9148.3.3.1.3.1.1.5
  apEnvMonFanStatusDescr: 1.3.6.1.4.1.9148.3.3.1.4.1.1.3
  apEnvMonFanState: 1.3.6.1.4.1.9148.3.3.1.4.1.1.5
  apEnvMonPowerSupplyStatusDescr: 1.3.6.1.4.1.9148.3.3.1.5.1.1.3
  apEnvMonPowerSupplyState: 1.3.6.1.4.1.9148.3.3.1.5.1.1.4
  apEnvMonCardDescr: 1.3.6.1.4.1.9148.3.3.1.7.1.1.3
  apEnvMonCardState: 1.3.6.1.4.1.9148.3.3.1.7.1.1.5
readings:
  - { kind: cpu, value: apSysCPUUtil / 100, when: "!hostHasCpu" }
  - { kind: memory, value: apSysMemoryUtil / 100, when: "!hostHasMemory" }
  - { kind: sessions, value: apSysGlobalConSess }
  - { kind: enclosure_status, value: "apSysHealthScore < 100 ? 'degraded' : 'ok'", name: System }
  - kind: temperature
    value: apEnvMonTemperatureStatusValue
    name: apEnvMonTemperatureStatusDescr
    unless: apEnvMonTemperatureState > 6
  - kind: voltage
    value: apEnvMonVoltageStatusValue / 1000
    name: apEnvMonVoltageStatusDescr
    unless: apEnvMonVoltageState > 6
  - &part
    kind: fan_status
    value: apEnvMonFanState
    name: apEnvMonFanStatusDescr
    ok: [normal(2)]
    degraded: [minor(3), major(4)]
    failed: [critical(5), shutdown(6), notFunctioning(8)]
    absent: [notPresent(7)]
    left_out: [initial(1), unknown(9)]
  - <<: *part
    kind: power_supply_status
    value: apEnvMonPowerSupplyState
    name: apEnvMonPowerSupplyStatusDescr
  - { <<: *part, kind: enclosure_status, value: apEnvMonCardState, name: apEnvMonCardDescr }
  # A sensor that does not function says nothing of what it measures.
  - &sensor
    <<: *part
    kind: temperature_status
    value: apEnvMonTemperatureState
    name: apEnvMonTemperatureStatusDescr
    failed: [critical(5), shutdown(6)]
    left_out: [initial(1), notFunctioning(8), unknown(9)]
  - { <<: *sensor, kind: voltage_status, value: apEnvMonVoltageState, name: apEnvMonVoltageStatusDescr }
