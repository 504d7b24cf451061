vendor: ZTE
description: ZXA10 and ZXDSL access nodes with the older objects, such as a C300 or C320 of version 1
mib_only: true
enterprises: [3902]
when: has(zxAnCardOperStatus) && !has(zxAnCardActualType)
objects:
  ZTE-AN-CHASSIS-MIB:
    zxAnCardActualType: 1.3.6.1.4.1.3902.1082.10.1.2.4.1.4
  # From ZTE-AN-EQUIP-MIB
  zxAnShelfInvSn: 1.3.6.1.4.1.3902.1015.2.1.1.2.1.5
  zxAnCardOperStatus: 1.3.6.1.4.1.3902.1015.2.1.1.3.1.5
  zxAnCardCpuLoad: 1.3.6.1.4.1.3902.1015.2.1.1.3.1.9
  zxAnCardMemUsage: 1.3.6.1.4.1.3902.1015.2.1.1.3.1.11
  zxAnEnvTemperature: 1.3.6.1.4.1.3902.1015.2.1.3.2
  zxAnEnvTemperatureAlarmThreshold: 1.3.6.1.4.1.3902.1015.2.1.3.3
  zxAnPowerSupplyOperState: 1.3.6.1.4.1.3902.1015.2.1.3.9.2.1.2
  zxAnPowerSupplyInVoltage: 1.3.6.1.4.1.3902.1015.2.1.3.9.2.1.3
  zxAnEnvFanAdminStatus: 1.3.6.1.4.1.3902.1015.2.1.3.10.10.10.1.4
  zxAnEnvFanOperStatus: 1.3.6.1.4.1.3902.1015.2.1.3.10.10.10.1.5
  zxAnEnvFanOnlineStatus: 1.3.6.1.4.1.3902.1015.2.1.3.10.10.10.1.6
  zxAnEnvFanActualSpeed: 1.3.6.1.4.1.3902.1015.2.1.3.10.10.10.1.7
  zxAnEnvCardTemperature: 1.3.6.1.4.1.3902.1015.2.1.3.13.5.1.1
let:
  card: "'Slot ' + index"
device:
  serial: first(zxAnShelfInvSn)
readings:
  - { kind: cpu, value: zxAnCardCpuLoad / 100, name: card, when: zxAnCardMemUsage > 0 }
  - { kind: memory, value: "except(zxAnCardMemUsage, 0) / 100", name: card }
  - kind: enclosure_status
    value: zxAnCardOperStatus
    name: card
    ok: [inService(1)]
    degraded: [notInService(2), hwOnline(3), configFailed(6), typeMismatch(7)]
    failed: [faulty(9), noPower(11)]
    absent: [hwOffline(4)]
    left_out: [configuring(5), deactived(8), invalid(10)]
  - kind: temperature
    value: except(zxAnEnvTemperature, -1000)
    name: Shelf
    limits: { high_degraded: zxAnEnvTemperatureAlarmThreshold }
  - { kind: temperature, value: "except(zxAnEnvCardTemperature, -1000, 0)", name: card }
  - kind: power_supply_status
    value: zxAnPowerSupplyOperState
    ok: [inService(1)]
    failed: [powerFaulty(3)]
    absent: [hwOffline(2)]
  - { kind: voltage, value: "except(zxAnPowerSupplyInVoltage, 0) / 1000", name: "'Power supply ' + index" }
  - { kind: fan_speed, value: zxAnEnvFanActualSpeed, unless: zxAnEnvFanOnlineStatus != 1 }
  - kind: fan_status
    value: zxAnEnvFanOperStatus
    unless: zxAnEnvFanOnlineStatus == 2
    disabled: zxAnEnvFanAdminStatus == 2 || zxAnEnvFanOnlineStatus == 3
    ok: [up(1)]
    failed: [down(2)]
    left_out: [unknown(3)]
