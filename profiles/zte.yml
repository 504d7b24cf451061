vendor: ZTE
description: ZXA10 and ZXDSL access nodes, and ZXR10 switches
enterprises: [3902]
objects:
  # In no MIB that was at hand; the names are ours
  zxDslSystemTemperature: 1.3.6.1.4.1.3902.1004.3.1.2.1
  ZTE-AN-CHASSIS-MIB:
    zxAnCardActualType: 1.3.6.1.4.1.3902.1082.10.1.2.4.1.4
    zxAnCardOperStatus: 1.3.6.1.4.1.3902.1082.10.1.2.4.1.5
    zxAnCardCpuLoad: 1.3.6.1.4.1.3902.1082.10.1.2.4.1.9
    zxAnCardMemUsage: 1.3.6.1.4.1.3902.1082.10.1.2.4.1.11
  ZTE-AN-ENVMON-MIB:
    zxAnEnvTemp: 1.3.6.1.4.1.3902.1082.10.10.2.1.5.1.3
    zxAnEnvTempHighAlmThreshold: 1.3.6.1.4.1.3902.1082.10.10.2.1.5.1.4
    zxAnCardTemp: 1.3.6.1.4.1.3902.1082.10.10.2.1.6.1.2
    zxAnCardPowerConsumption: 1.3.6.1.4.1.3902.1082.10.10.2.1.6.1.3
    zxAnCardVoltage: 1.3.6.1.4.1.3902.1082.10.10.2.1.6.1.4
    zxAnCardCurrent: 1.3.6.1.4.1.3902.1082.10.10.2.1.6.1.5
    zxAnPowerSupplyInVoltage: 1.3.6.1.4.1.3902.1082.10.10.2.3.11.1.2
    zxAnEnvFanAdminStatus: 1.3.6.1.4.1.3902.1082.10.10.2.4.11.1.4
    zxAnEnvFanOperStatus: 1.3.6.1.4.1.3902.1082.10.10.2.4.11.1.5
    zxAnEnvFanOnlineStatus: 1.3.6.1.4.1.3902.1082.10.10.2.4.11.1.6
    zxAnEnvFanActualSpeed: 1.3.6.1.4.1.3902.1082.10.10.2.4.11.1.7
  ZTE-AN-OPTICAL-MODULE-MIB:
    zxAnOpticalIfRxPwrCurrValue: 1.3.6.1.4.1.3902.1082.30.40.2.4.1.2
    zxAnOpticalIfTxPwrCurrValue: 1.3.6.1.4.1.3902.1082.30.40.2.4.1.3
    zxAnOpticalBiasCurrent: 1.3.6.1.4.1.3902.1082.30.40.2.4.1.5
    zxAnOpticalSupplyVoltage: 1.3.6.1.4.1.3902.1082.30.40.2.4.1.6
    zxAnOpticalTemperature: 1.3.6.1.4.1.3902.1082.30.40.2.4.1.8
let:
  card: "'Slot ' + index + ' ' + zxAnCardActualType ?? 'Slot ' + index"
device:
  model:
    [
      "match(sysDescr, '^(C\\d+\\w*) Version')",
      "match(sysDescr, 'ZXR10[_ ](\\d[\\w-]+)')",
      "match(sysDescr, '^ZTE (\\d\\S+)')",
    ]
  version:
    ["match(sysDescr, 'Software, Version ZXR10 \\S+ (V\\S+)')", "match(sysDescr, 'Version:? (V[\\w.]+)')"]
readings:
  - { kind: cpu, value: zxAnCardCpuLoad / 100, name: card, when: zxAnCardMemUsage > 0 }
  - { kind: memory, value: "except(zxAnCardMemUsage, 0) / 100", name: card }
  - kind: enclosure_status
    value: zxAnCardOperStatus
    name: card
    ok: [inService(1), powerSaving(34)]
    degraded: [notInService(2), hwOnline(3), configFailed(6), typeMismatch(7), unauthorized(12)]
    failed: [faulty(9), noPower(11)]
    absent: [hwOffline(4)]
    left_out: [configuring(5), deactived(8), invalid(10)]
  - { kind: temperature, value: "except(zxAnCardTemp, -1000, 0)", name: card }
  - kind: temperature
    value: except(zxAnEnvTemp, -1000)
    name: "'Shelf ' + index"
    limits:
      high_degraded: zxAnEnvTempHighAlmThreshold
  - { kind: temperature, value: zxDslSystemTemperature, name: System }
  - { kind: power, value: "except(zxAnCardPowerConsumption, 0) / 1000", name: card }
  - { kind: voltage, value: "except(zxAnCardVoltage, 0) / 1000", name: card }
  - { kind: current, value: "except(zxAnCardCurrent, 0) / 1000", name: card }
  - { kind: voltage, value: "except(zxAnPowerSupplyInVoltage, 0)", name: "'Supply ' + index" }
  - kind: fan_speed
    value: zxAnEnvFanActualSpeed
    name: "'Fan ' + index"
    unless: zxAnEnvFanOnlineStatus != 1
  - kind: fan_status
    value: zxAnEnvFanOperStatus
    name: "'Fan ' + index"
    unless: zxAnEnvFanOnlineStatus == 2
    disabled: zxAnEnvFanAdminStatus == 2 || zxAnEnvFanOnlineStatus == 3
    ok: [up(1)]
    failed: [down(2)]
    left_out: [unknown(3)]
  - &optic
    kind: voltage
    value: zxAnOpticalSupplyVoltage / 1000
    when: except(zxAnOpticalSupplyVoltage, 2147483647) > 0
    interface: portName
  - { <<: *optic, kind: current, value: "except(zxAnOpticalBiasCurrent, 2147483647) / 1e6" }
  - { <<: *optic, kind: temperature, value: "except(zxAnOpticalTemperature, 2147483647) / 1000" }
  - { <<: *optic, kind: optical_receive, value: "except(zxAnOpticalIfRxPwrCurrValue, 2147483647) / 1000" }
  - { <<: *optic, kind: optical_transmit, value: "except(zxAnOpticalIfTxPwrCurrValue, 2147483647) / 1000" }
