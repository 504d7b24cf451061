vendor: APC
description: The faults and modules of Smart-UPS, Symmetra and Galaxy UPSs
mib_only: true
enterprises: [318]
when: has(upsBasicOutputStatus)
objects:
  PowerNet-MIB:
    upsBasicBatteryStatus: 1.3.6.1.4.1.318.1.1.1.2.1.1
    upsAdvBatteryReplaceIndicator: 1.3.6.1.4.1.318.1.1.1.2.2.4
    upsAdvBatteryChargerStatus: 1.3.6.1.4.1.318.1.1.1.2.2.17
    upsAdvBatteryFuseStatus: 1.3.6.1.4.1.318.1.1.1.2.2.26
    upsAdvBatteryBreakerStatus: 1.3.6.1.4.1.318.1.1.1.2.2.27
    upsHighPrecBatteryPackOnlyTemperature: 1.3.6.1.4.1.318.1.1.1.2.3.10.4.1.4
    upsHighPrecBatteryPackOnlyStatus: 1.3.6.1.4.1.318.1.1.1.2.3.10.4.1.5
    upsBasicOutputStatus: 1.3.6.1.4.1.318.1.1.1.4.1.1
    upsBasicSystemInternalTemperature: 1.3.6.1.4.1.318.1.1.1.4.1.4
    upsBasicSystemInverterStatus: 1.3.6.1.4.1.318.1.1.1.4.1.5
    upsBasicSystemPFCStatus: 1.3.6.1.4.1.318.1.1.1.4.1.6
    upsAdvTestDiagnosticsResults: 1.3.6.1.4.1.318.1.1.1.7.2.3
    upsCommStatus: 1.3.6.1.4.1.318.1.1.1.8.1
    upsBasicStateOutputState: 1.3.6.1.4.1.318.1.1.1.11.1.1
    upsAdvStateAbnormalConditions: 1.3.6.1.4.1.318.1.1.1.11.2.1
    upsDiagIMStatus: 1.3.6.1.4.1.318.1.1.1.13.1.2.1.3
    upsDiagPMStatus: 1.3.6.1.4.1.318.1.1.1.13.2.2.1.2
    upsDiagPMAmbientTemperature: 1.3.6.1.4.1.318.1.1.1.13.2.2.1.11
    upsDiagBatteryStatus: 1.3.6.1.4.1.318.1.1.1.13.3.2.1.3
    upsDiagSubSysIntBypSwitchStatus: 1.3.6.1.4.1.318.1.1.1.13.4.4.1.3
    upsDiagSubSysBattMonitorStatus: 1.3.6.1.4.1.318.1.1.1.13.4.6.1.3
    upsDiagSubSysSystemPowerSupplyStatus: 1.3.6.1.4.1.318.1.1.1.13.4.14.1.3
    upsDiagSubSysChargerStatus: 1.3.6.1.4.1.318.1.1.1.13.4.20.1.3
    upsDiagSubSysInverterStatus: 1.3.6.1.4.1.318.1.1.1.13.4.22.1.3
    upsDiagSubSysPSUStatus: 1.3.6.1.4.1.318.1.1.1.13.4.31.1.2
    upsDiagUnitControllerStatus: 1.3.6.1.4.1.318.1.1.1.13.9.2.1.2
    upsDiagnosticTemperatureAmbientTemperature: 1.3.6.1.4.1.318.1.1.1.13.11.1
let:
  # The flags are texts of 0 and 1, and count from 1.
  flag(n): byte(upsBasicStateOutputState, n - 1) == 49
  abnormal(n): byte(upsAdvStateAbnormalConditions, n - 1) == 49
  fails(isRaised): "isRaised ? 'failed' : 'absent'"
  warns(isRaised): "isRaised ? 'degraded' : 'absent'"
  # Flag 50 says only that some hardware has failed. These say which.
  isNamed: flag(14) || flag(16) || flag(23) || flag(24) || flag(25) || flag(37) || flag(38) || flag(41) || flag(42) || flag(43) || flag(48) || flag(49) || flag(56)
  hasFlags: matches(upsBasicStateOutputState, '^[01]{32}')
  anyOf(a, b): (a ?? false) || (b ?? false)
# Names are those of the UPS-MIB profile, so that a card with both MIBs gives each fault once.
readings:
  - &flagged { kind: load_status, value: "flag(9) ? 'failed' : 'ok'", name: Output, unless: "!hasFlags" }
  - {
      <<: *flagged,
      kind: fan_status,
      value: "anyOf(flag(41), abnormal(15)) ? 'failed' : 'ok'",
      name: UPS fan,
      transient: "true",
    }
  - <<: *flagged
    kind: temperature_status
    value: "anyOf(flag(28), flag(45)) ? 'failed' : anyOf(flag(26), flag(27)) ? 'degraded' : 'ok'"
    name: UPS temperature
  - &alarm {
      kind: alarm_status,
      transient: "true",
      partial: true,
      value: "fails(flag(23))",
      name: Boost or trim failed,
      id: "'upsFlag.23'",
    }
  - { <<: *alarm, value: "fails(flag(24))", name: Output out of tolerance, id: "'upsFlag.24'" }
  - { <<: *alarm, value: "fails(flag(37))", name: Inverter DC imbalance, id: "'upsFlag.37'" }
  - { <<: *alarm, value: "fails(flag(38))", name: Transfer relay failed, id: "'upsFlag.38'" }
  - { <<: *alarm, value: "fails(flag(42))", name: Main relay failed, id: "'upsFlag.42'" }
  - { <<: *alarm, value: "fails(flag(43))", name: Bypass relay failed, id: "'upsFlag.43'" }
  - { <<: *alarm, value: "fails(flag(48))", name: DC bus overvoltage, id: "'upsFlag.48'" }
  - { <<: *alarm, value: "fails(flag(53))", name: Emergency power off, id: "'upsFlag.53'" }
  - { <<: *alarm, value: "fails(flag(56))", name: Internal communication failed, id: "'upsFlag.56'" }
  - {
      <<: *alarm,
      value: "fails(flag(49) || upsBasicSystemPFCStatus == 3)",
      name: Power factor correction failed,
      id: "'upsFlag.49'",
    }
  - {
      <<: *alarm,
      value: "fails(upsBasicSystemInverterStatus == 3)",
      name: Inverter failed,
      id: "'upsInverter'",
    }
  - {
      <<: *alarm,
      value: "fails(abnormal(1) && count(upsDiagPMStatus) == 0)",
      name: Power module failed,
      id: "'upsAbnormal.1'",
    }
  - {
      <<: *alarm,
      value: "fails((abnormal(2) || abnormal(3)) && count(upsDiagIMStatus) == 0)",
      name: Intelligence module failed,
      id: "'upsAbnormal.2'",
    }
  - {
      <<: *alarm,
      value: "fails(abnormal(9) || abnormal(10))",
      name: Bypass contactor stuck,
      id: "'upsAbnormal.9'",
    }
  - { <<: *alarm, value: "fails(abnormal(14))", name: Input breaker tripped, id: "'upsAbnormal.14'" }
  - { <<: *alarm, value: "fails(abnormal(21))", name: Battery frame failed, id: "'upsAbnormal.21'" }
  - { <<: *alarm, value: "fails(flag(50) && !isNamed)", name: General fault, id: "'upsFlag.50'" }
  - { <<: *alarm, value: "warns(upsCommStatus == 2)", name: No contact with the UPS, id: "'upsCommStatus'" }
  - {
      <<: *alarm,
      value: "warns(flag(21) && !flag(33))",
      name: No contact with the battery,
      id: "'upsFlag.21'",
    }
  - {
      <<: *alarm,
      value: "warns(flag(33) && upsBasicBatteryStatus != 5)",
      name: No battery attached,
      id: "'upsFlag.33'",
    }
  - {
      <<: *alarm,
      value: "warns(upsAdvBatteryFuseStatus == 1)",
      name: Battery fuse open,
      id: "'upsBatteryFuse'",
    }
  - {
      <<: *alarm,
      value: "warns(upsAdvBatteryBreakerStatus == 1)",
      name: Battery breaker open,
      id: "'upsBatteryBreaker'",
    }
  - {
      <<: *alarm,
      value: "warns(upsAdvTestDiagnosticsResults == 2 && (upsAdvBatteryReplaceIndicator ?? 1) != 2)",
      name: Self-test failed,
      id: "'upsSelfTest'",
    }
  - {
      <<: *alarm,
      kind: battery_status,
      value: "fails(flag(25) || upsAdvBatteryChargerStatus == 3)",
      name: Battery charger,
      id: "'upsCharger'",
    }
  - {
      <<: *alarm,
      kind: enclosure_status,
      value: "warns(abnormal(6) || abnormal(7))",
      name: Redundancy,
      id: "'upsRedundancy'",
    }
  - &module
    kind: power_supply_status
    value: upsDiagPMStatus
    name: "'Power module ' + index"
    ok: [offOk(3), onOk(4)]
    degraded: [lostComm(7)]
    failed: [offFail(5), onFail(6)]
    absent: [notInstalled(2)]
    left_out: [unknown(1)]
    partial: true
  - { <<: *module, value: upsDiagSubSysSystemPowerSupplyStatus, name: "'System power supply ' + index" }
  - { <<: *module, value: upsDiagSubSysPSUStatus, name: "'PSU ' + index" }
  - { <<: *module, kind: enclosure_status, value: upsDiagIMStatus, name: "'Intelligence module ' + index" }
  - {
      <<: *module,
      kind: enclosure_status,
      value: upsDiagSubSysIntBypSwitchStatus,
      name: "'Bypass switch ' + index",
    }
  - {
      <<: *module,
      kind: enclosure_status,
      value: upsDiagSubSysBattMonitorStatus,
      name: "'Battery monitor ' + index",
    }
  - { <<: *module, kind: enclosure_status, value: upsDiagSubSysInverterStatus, name: "'Inverter ' + index" }
  - { <<: *module, kind: enclosure_status, value: upsDiagSubSysChargerStatus, name: "'Charger ' + index" }
  - {
      <<: *module,
      kind: enclosure_status,
      value: upsDiagUnitControllerStatus,
      name: "'Unit controller ' + index",
    }
  - kind: battery_status
    value: upsDiagBatteryStatus
    name: "'Battery module ' + index"
    ok: [ok(3)]
    degraded: [highTemperature(5), lowCapacity(7)]
    failed: [failed(4), replaceImmediately(6)]
    absent: [notInstalled(2)]
    left_out: [unknown(1)]
    partial: true
  # Flags 1, 3 and 9 are a pack that is disconnected, needs replacing or has an error.
  - kind: battery_status
    value: "matches(upsHighPrecBatteryPackOnlyStatus, '^(1|..1|.{8}1)') ? 'failed' : 'ok'"
    name: "'Battery pack ' + index"
    when: matches(upsHighPrecBatteryPackOnlyStatus, '^[01]{9}') && upsHighPrecBatteryPackOnlyTemperature > 0
    partial: true
  - &sensor {
      kind: temperature,
      value: "except(upsHighPrecBatteryPackOnlyTemperature, 0, -1) / 10",
      name: "'Battery pack ' + index",
      partial: true,
    }
  - { <<: *sensor, value: "except(upsBasicSystemInternalTemperature, 0, -1, 4294967295)", name: UPS }
  - { <<: *sensor, value: "except(upsDiagnosticTemperatureAmbientTemperature, 0, -1) / 10", name: Ambient }
  - { <<: *sensor, value: "except(upsDiagPMAmbientTemperature, 0, -1) / 10", name: "'Power module ' + index" }
