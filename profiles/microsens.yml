vendor: Microsens
description: Generation 6 switches
enterprises: [3181]
objects:
  G6-SYSTEM-MIB:
    systemTemperature: 1.3.6.1.4.1.3181.10.6.1.30.104
    firmwareRunningVersion: 1.3.6.1.4.1.3181.10.6.1.30.106.1.2
  G6-HARDWARE-MIB:
    hardwarePowerSupply1Monitored: 1.3.6.1.4.1.3181.10.6.1.31.3
    hardwarePowerSupply2Monitored: 1.3.6.1.4.1.3181.10.6.1.31.4
    hardwarePowerSupply1Status: 1.3.6.1.4.1.3181.10.6.1.31.100
    hardwarePowerSupply2Status: 1.3.6.1.4.1.3181.10.6.1.31.101
    hardwareFanStatus: 1.3.6.1.4.1.3181.10.6.1.31.103
  G6-FACTORY-MIB:
    factorySerialNumber: 1.3.6.1.4.1.3181.10.6.1.32.2
  G6-POE-MIB:
    poeTotalPowerConsumed: 1.3.6.1.4.1.3181.10.6.1.33.100
    statusCondition: 1.3.6.1.4.1.3181.10.6.1.33.101.1.2
    statusOutputCurrent: 1.3.6.1.4.1.3181.10.6.1.33.101.1.4
    statusOutputVoltage: 1.3.6.1.4.1.3181.10.6.1.33.101.1.5
    statusOutputPower: 1.3.6.1.4.1.3181.10.6.1.33.101.1.6
  G6-SFP-MIB:
    informationTxPower: 1.3.6.1.4.1.3181.10.6.1.34.100.1.18
    informationRxPower: 1.3.6.1.4.1.3181.10.6.1.34.100.1.19
    informationTemperature: 1.3.6.1.4.1.3181.10.6.1.34.100.1.20
let:
  poePort: "'Port ' + index + ' PoE'"
  sfp: "'SFP ' + index"
device:
  version: first(firmwareRunningVersion)
  serial: factorySerialNumber
readings:
  - { kind: temperature, value: systemTemperature, name: System }
  - &supply
    kind: power_supply_status
    value: hardwarePowerSupply1Status
    disabled: hardwarePowerSupply1Monitored == 0
    name: PSU 1
    ok: [ok(0)]
    degraded: [overload(1), inputLow(2)]
    failed: [fuseFail(3)]
    absent: [notInstalled(6)]
    left_out: [notApplicable(4), unmanaged(5)]
  - {
      <<: *supply,
      kind: power_supply_status,
      value: hardwarePowerSupply2Status,
      disabled: hardwarePowerSupply2Monitored == 0,
      name: PSU 2,
    }
  - {
      kind: fan_status,
      value: hardwareFanStatus,
      ok: [ok(1)],
      degraded: [degraded(2)],
      failed: [fail(3), missing(4)],
      absent: [unused(0)],
    }
  - { kind: power, value: poeTotalPowerConsumed / 1000, name: PoE 1 }
  - &poe { kind: power, value: statusOutputPower / 1000, name: poePort, when: statusCondition == 3 }
  - { <<: *poe, kind: voltage, value: statusOutputVoltage / 1000 }
  - { <<: *poe, kind: current, value: statusOutputCurrent / 1000 }
  - { kind: temperature, value: informationTemperature, name: sfp }
  - { kind: optical_transmit, value: informationTxPower, name: sfp }
  - { kind: optical_receive, value: informationRxPower, name: sfp }
