vendor: APC
description: The switch, supplies and banks of rack transfer switches
mib_only: true
enterprises: [318]
when: has(atsStatusRedundancyState) || count(ats5gSwitchRedundancyState) > 0
objects:
  PowerNet-MIB:
    atsStatusRedundancyState: 1.3.6.1.4.1.318.1.1.8.5.1.3
    atsStatus5VPowerSupply: 1.3.6.1.4.1.318.1.1.8.5.1.5
    atsStatusSwitchStatus: 1.3.6.1.4.1.318.1.1.8.5.1.10
    atsStatusSourceAStatus: 1.3.6.1.4.1.318.1.1.8.5.1.12
    atsStatusHardwareStatus: 1.3.6.1.4.1.318.1.1.8.5.1.16
    atsStatus3dot3VPowerSupply: 1.3.6.1.4.1.318.1.1.8.5.1.17
    atsStatus1Dot0VPowerSupply: 1.3.6.1.4.1.318.1.1.8.5.1.18
    atsInputFrequency: 1.3.6.1.4.1.318.1.1.8.5.3.2.1.4
    atsOutputPhaseState: 1.3.6.1.4.1.318.1.1.8.5.4.3.1.19
    atsOutputBank: 1.3.6.1.4.1.318.1.1.8.5.4.5.1.3
    atsOutputBankCurrent: 1.3.6.1.4.1.318.1.1.8.5.4.5.1.4
    atsOutputBankState: 1.3.6.1.4.1.318.1.1.8.5.4.5.1.5
    ats5gSwitchRedundancyState: 1.3.6.1.4.1.318.1.1.33.3.1.9
    ats5gSwitchSourceAStatus: 1.3.6.1.4.1.318.1.1.33.3.1.10
    ats5gSwitchSourceBStatus: 1.3.6.1.4.1.318.1.1.33.3.1.11
    ats5gSwitchSourceAVoltage: 1.3.6.1.4.1.318.1.1.33.3.1.19
    ats5gSwitchSourceBVoltage: 1.3.6.1.4.1.318.1.1.33.3.1.20
    ats5gEnvSensorType: 1.3.6.1.4.1.318.1.1.33.4.1.3
    ats5gEnvTemperature: 1.3.6.1.4.1.318.1.1.33.4.1.5
    ats5gEnvHumidity: 1.3.6.1.4.1.318.1.1.33.4.1.10
    ats5gBankType: 1.3.6.1.4.1.318.1.1.33.6.1.3
    ats5gBankOutputTenthAmps: 1.3.6.1.4.1.318.1.1.33.6.1.5
    ats5gBankOutputCurrentStatus: 1.3.6.1.4.1.318.1.1.33.6.1.10
let:
  # The newest models also fill the older objects.
  isOlder: has(atsStatusSourceAStatus)
  bank(type): pick(type, 1, 'Total', 2, 'Bank 1', 3, 'Bank 2')
readings:
  - &redundancy
    kind: enclosure_status
    value: atsStatusRedundancyState
    name: Redundancy
    ok: [atsFullyRedundant(2)]
    degraded: [atsRedundancyLost(1)]
  - &switch {
      kind: enclosure_status,
      value: atsStatusSwitchStatus,
      name: Transfer switch,
      ok: [ok(2)],
      failed: [fail(1)],
    }
  - { <<: *switch, value: atsStatusHardwareStatus, name: Display board, degraded: [fail(1)], failed: [] }
  # The 24 V and boost supplies go down with their source, and so are not here.
  - &supply {
      kind: power_supply_status,
      value: atsStatus5VPowerSupply,
      name: Supply for 5 V,
      ok: [atsPowerSupplyOK(2)],
      failed: [atsPowerSupplyFailure(1)],
    }
  - { <<: *supply, value: atsStatus3dot3VPowerSupply, name: Supply for 3.3 V }
  - { <<: *supply, value: atsStatus1Dot0VPowerSupply, name: Supply for 1 V }
  - &load {
      kind: load_status,
      value: atsOutputBankState,
      name: bank(atsOutputBank),
      ok: [normal(1), lowload(2)],
      degraded: [nearoverload(3)],
      failed: [overload(4)],
    }
  - {
      <<: *load,
      value: atsOutputPhaseState,
      name: "'Output ' + arc(2)",
      unless: count(atsOutputBankState) > 0,
    }
  - { kind: current, value: "except(atsOutputBankCurrent, -1) / 10", name: bank(atsOutputBank) }
  - {
      kind: frequency,
      value: "except(atsInputFrequency, -1)",
      name: "'Source ' + pick(arc(1), 1, 'A', 2, 'B')",
    }

  - { <<: *redundancy, value: ats5gSwitchRedundancyState, unless: isOlder }
  - &source {
      <<: *switch,
      kind: power_supply_status,
      value: ats5gSwitchSourceAStatus,
      name: Source A,
      unless: isOlder,
    }
  - { <<: *source, value: ats5gSwitchSourceBStatus, name: Source B }
  - {
      <<: *load,
      value: ats5gBankOutputCurrentStatus,
      name: bank(ats5gBankType),
      unless: isOlder,
      ok: [lowLoad(1), normal(2)],
      degraded: [nearOverload(3)],
    }
  - &newer { kind: current, value: ats5gBankOutputTenthAmps / 10, name: bank(ats5gBankType), unless: isOlder }
  - { <<: *newer, kind: voltage, value: ats5gSwitchSourceAVoltage, name: Source A }
  - { <<: *newer, kind: voltage, value: ats5gSwitchSourceBVoltage, name: Source B }
  - {
      kind: temperature,
      value: "fromFahrenheit(except(ats5gEnvTemperature, -1) / 10)",
      name: "'Sensor ' + index",
      unless: ats5gEnvSensorType < 4,
    }
  - {
      kind: humidity,
      value: "except(ats5gEnvHumidity, -1) / 100",
      name: "'Sensor ' + index",
      unless: ats5gEnvSensorType != 5,
    }
