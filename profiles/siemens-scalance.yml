vendor: Siemens
description: SCALANCE switches and routers
enterprises: [4329]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.4329\.(6|20)\.') || has(snMspsDiagnosticsUsageValue)
objects:
  # In no MIB that was at hand; the names are ours
  automationSerialNumber: 1.3.6.1.4.1.4329.6.3.2.1.1.3
  SN-MSPS-SCX200-MIB:
    snMspsPowerSupply1State: 1.3.6.1.4.1.4329.20.1.1.1.1.28.4
    snMspsPowerSupply2State: 1.3.6.1.4.1.4329.20.1.1.1.1.28.5
    snMspsSfpVoltage: 1.3.6.1.4.1.4329.20.1.1.1.1.46.10.1.13
    snMspsSfpCurrent: 1.3.6.1.4.1.4329.20.1.1.1.1.46.10.1.16
    snMspsSfpRxPowerMin: 1.3.6.1.4.1.4329.20.1.1.1.1.46.10.1.20
    snMspsSfpRxPowerMax: 1.3.6.1.4.1.4329.20.1.1.1.1.46.10.1.21
    snMspsSfpRxPowerdBm: 1.3.6.1.4.1.4329.20.1.1.1.1.46.10.1.32
    snMspsSfpTxPowerdBm: 1.3.6.1.4.1.4329.20.1.1.1.1.46.10.1.35
    snMspsDiagnosticsUsageName: 1.3.6.1.4.1.4329.20.1.1.1.1.79.3.1.7
    snMspsDiagnosticsUsageValue: 1.3.6.1.4.1.4329.20.1.1.1.1.79.3.1.13
    snMspsDiagnosticsTemperatureName: 1.3.6.1.4.1.4329.20.1.1.1.1.79.7.1.7
    snMspsDiagnosticsTemperatureStatus: 1.3.6.1.4.1.4329.20.1.1.1.1.79.7.1.10
    snMspsDiagnosticsTemperatureValue: 1.3.6.1.4.1.4329.20.1.1.1.1.79.7.1.16
    snMspsDiagnosticsTemperatureHighWarning: 1.3.6.1.4.1.4329.20.1.1.1.1.79.7.1.37
    snMspsDiagnosticsTemperatureHighCritical: 1.3.6.1.4.1.4329.20.1.1.1.1.79.7.1.40
    snMspsDiagnosticsTemperatureLowWarning: 1.3.6.1.4.1.4329.20.1.1.1.1.79.7.1.43
    snMspsDiagnosticsTemperatureLowCritical: 1.3.6.1.4.1.4329.20.1.1.1.1.79.7.1.46
let:
  usageName: snMspsDiagnosticsUsageName ?? pick(arc(1), 0, 'CPU', 1, 'RAM')
device:
  model: match(sysDescr, 'SCALANCE [^,]+')
  version: "match(sysDescr, 'FW: (?:Version )?([^,]+)')"
  serial: [automationSerialNumber, "match(sysDescr, ', S?(V\\w+)$')"]
readings:
  - kind: cpu
    value: snMspsDiagnosticsUsageValue / 100
    name: CPU
    when: matches(usageName, '(?i)cpu')
  - kind: memory
    value: snMspsDiagnosticsUsageValue / 100
    name: Memory
    when: matches(usageName, '(?i)ram|mem')
  - kind: temperature
    value: snMspsDiagnosticsTemperatureValue
    name: match(snMspsDiagnosticsTemperatureName, '^P\d+\.\d+|^[ -~]+')
    unless: snMspsDiagnosticsTemperatureStatus > 3
    limits:
      low_critical: snMspsDiagnosticsTemperatureLowCritical
      low_degraded: snMspsDiagnosticsTemperatureLowWarning
      high_degraded: snMspsDiagnosticsTemperatureHighWarning
      high_critical: snMspsDiagnosticsTemperatureHighCritical
  - &optic { kind: voltage, value: snMspsSfpVoltage / 100, when: snMspsSfpVoltage > 0, interface: portName }
  - { <<: *optic, kind: current, value: snMspsSfpCurrent / 100000 }
  - { <<: *optic, kind: optical_transmit, value: "except(snMspsSfpTxPowerdBm, -999) / 10" }
  - <<: *optic
    kind: optical_receive
    value: except(snMspsSfpRxPowerdBm, -999) / 10
    limits:
      low_critical: fromMilliwatts(snMspsSfpRxPowerMin / 10000)
      high_critical: fromMilliwatts(snMspsSfpRxPowerMax / 10000)
  # An input that was never wired looks like one that has lost power.
  - &input {
      kind: power_supply_status,
      value: snMspsPowerSupply1State,
      name: Power input 1,
      ok: [active(2)],
      absent: [inactive(1)],
    }
  - { <<: *input, value: snMspsPowerSupply2State, name: Power input 2 }
  - kind: temperature_status
    value: snMspsDiagnosticsTemperatureStatus
    name: match(snMspsDiagnosticsTemperatureName, '^P\d+\.\d+|^[ -~]+')
    ok: [ok(1)]
    degraded: [warning(2)]
    failed: [critical(3)]
    left_out: [invalid(4), initial(5)]
