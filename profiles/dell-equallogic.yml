vendor: Dell
description: EqualLogic storage groups
enterprises: [12740]
objects:
  EQLMEMBER-MIB:
    eqlMemberName: 1.3.6.1.4.1.12740.2.1.1.1.9
    eqlMemberControllerMajorVersion: 1.3.6.1.4.1.12740.2.1.1.1.21
    eqlMemberControllerMinorVersion: 1.3.6.1.4.1.12740.2.1.1.1.22
    eqlMemberControllerMaintenanceVersion: 1.3.6.1.4.1.12740.2.1.1.1.23
    eqlMemberHealthStatus: 1.3.6.1.4.1.12740.2.1.5.1.1
    eqlMemberHealthDetailsTemperatureName: 1.3.6.1.4.1.12740.2.1.6.1.2
    eqlMemberHealthDetailsTemperatureValue: 1.3.6.1.4.1.12740.2.1.6.1.3
    eqlMemberHealthDetailsTemperatureCurrentState: 1.3.6.1.4.1.12740.2.1.6.1.4
    eqlMemberHealthDetailsTemperatureHighCriticalThreshold: 1.3.6.1.4.1.12740.2.1.6.1.5
    eqlMemberHealthDetailsTemperatureHighWarningThreshold: 1.3.6.1.4.1.12740.2.1.6.1.6
    eqlMemberHealthDetailsFanName: 1.3.6.1.4.1.12740.2.1.7.1.2
    eqlMemberHealthDetailsFanValue: 1.3.6.1.4.1.12740.2.1.7.1.3
    eqlMemberHealthDetailsFanCurrentState: 1.3.6.1.4.1.12740.2.1.7.1.4
    eqlMemberHealthDetailsPowerSupplyName: 1.3.6.1.4.1.12740.2.1.8.1.2
    eqlMemberHealthDetailsPowerSupplyCurrentState: 1.3.6.1.4.1.12740.2.1.8.1.3
    eqlMemberModel: 1.3.6.1.4.1.12740.2.1.11.1.1
    eqlMemberSerialNumber: 1.3.6.1.4.1.12740.2.1.11.1.2
    eqlMemberRaidStatus: 1.3.6.1.4.1.12740.2.1.13.1.1
  EQLDISK-MIB:
    eqlDiskStatus: 1.3.6.1.4.1.12740.3.1.1.1.8
  EQLCONTROLLER-MIB:
    eqlControllerBatteryStatus: 1.3.6.1.4.1.12740.4.1.1.1.5
let:
  member: eqlMemberName[arcs(1, 2)] ?? 'Member ' + arc(2)
device:
  model: first(eqlMemberModel)
  version: "first(eqlMemberControllerMajorVersion) + '.' + first(eqlMemberControllerMinorVersion) + '.' + first(eqlMemberControllerMaintenanceVersion)"
  serial: first(eqlMemberSerialNumber)
readings:
  - &state
    kind: enclosure_status
    value: eqlMemberHealthStatus
    name: member
    ok: [normal(1)]
    degraded: [warning(2)]
    failed: [critical(3)]
    left_out: [unknown(0)]
  - <<: *state
    kind: fan_status
    value: eqlMemberHealthDetailsFanCurrentState
    name: member + ' ' + eqlMemberHealthDetailsFanName
  - kind: fan_speed
    value: eqlMemberHealthDetailsFanValue
    name: member + ' ' + eqlMemberHealthDetailsFanName
    unless: eqlMemberHealthDetailsFanCurrentState == 0
  - kind: temperature
    value: eqlMemberHealthDetailsTemperatureValue
    name: member + ' ' + eqlMemberHealthDetailsTemperatureName
    unless: eqlMemberHealthDetailsTemperatureCurrentState == 0
    limits:
      high_degraded: eqlMemberHealthDetailsTemperatureHighWarningThreshold
      high_critical: eqlMemberHealthDetailsTemperatureHighCriticalThreshold
  - kind: power_supply_status
    value: eqlMemberHealthDetailsPowerSupplyCurrentState
    name: member + ' ' + eqlMemberHealthDetailsPowerSupplyName
    ok: [on-and-operating(1)]
    failed: [no-ac-power(2), failed-or-no-data(3)]
  - kind: physical_disk_status
    value: eqlDiskStatus
    name: member + ' disk ' + (arc(3) - 1)
    ok: [on-line(1), spare(2), replacement(10)]
    degraded:
      [
        alt-sig(5),
        too-small(6),
        history-of-failures(7),
        unsupported-version(8),
        unhealthy(9),
        encrypted(11),
        notApproved(12),
      ]
    failed: [failed(3), off-line(4), preempt-failed(13)]
  - kind: logical_disk_status
    value: eqlMemberRaidStatus
    name: member
    ok: [ok(1), verifying(3), expanding(7), mirroring(8)]
    degraded: [degraded(2), reconstructing(4)]
    failed: [failed(5), catastrophicLoss(6)]
  - kind: battery_status
    value: eqlControllerBatteryStatus
    name: member + ' controller ' + (arc(3) - 1)
    ok: [ok(1), good-battery-is-charging(3)]
    degraded:
      [low-voltage-status(4), low-voltage-is-charging(5), high-temp(7), low-temp(8), end-of-life-warning(10)]
    failed: [failed(2), missing-battery(6), end-of-life(9)]
