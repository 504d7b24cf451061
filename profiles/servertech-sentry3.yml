vendor: Server Technology
description: Sentry 3 PDUs
enterprises: [1718]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.1718\.3') || has(towerStatus)
objects:
  Sentry3-MIB:
    systemVersion: 1.3.6.1.4.1.1718.3.1.1
    systemTotalPower: 1.3.6.1.4.1.1718.3.1.6
    towerName: 1.3.6.1.4.1.1718.3.2.1.1.3
    towerStatus: 1.3.6.1.4.1.1718.3.2.1.1.4
    towerProductSN: 1.3.6.1.4.1.1718.3.2.1.1.6
    towerModelNumber: 1.3.6.1.4.1.1718.3.2.1.1.7
    infeedName: 1.3.6.1.4.1.1718.3.2.2.1.3
    infeedStatus: 1.3.6.1.4.1.1718.3.2.2.1.5
    infeedLoadStatus: 1.3.6.1.4.1.1718.3.2.2.1.6
    infeedLoadValue: 1.3.6.1.4.1.1718.3.2.2.1.7
    infeedLoadHighThresh: 1.3.6.1.4.1.1718.3.2.2.1.8
    infeedVoltage: 1.3.6.1.4.1.1718.3.2.2.1.11
    infeedPower: 1.3.6.1.4.1.1718.3.2.2.1.12
    infeedEnergy: 1.3.6.1.4.1.1718.3.2.2.1.16
    outletName: 1.3.6.1.4.1.1718.3.2.3.1.3
    outletLoadValue: 1.3.6.1.4.1.1718.3.2.3.1.7
    outletPower: 1.3.6.1.4.1.1718.3.2.3.1.14
    outletEnergy: 1.3.6.1.4.1.1718.3.2.3.1.18
    envMonWaterSensorName: 1.3.6.1.4.1.1718.3.2.4.1.5
    envMonWaterSensorStatus: 1.3.6.1.4.1.1718.3.2.4.1.6
    tempHumidSensorName: 1.3.6.1.4.1.1718.3.2.5.1.3
    tempHumidSensorStatus: 1.3.6.1.4.1.1718.3.2.5.1.4
    tempHumidSensorTempValue: 1.3.6.1.4.1.1718.3.2.5.1.6
    tempHumidSensorTempHighThresh: 1.3.6.1.4.1.1718.3.2.5.1.8
    tempHumidSensorHumidStatus: 1.3.6.1.4.1.1718.3.2.5.1.9
    tempHumidSensorHumidValue: 1.3.6.1.4.1.1718.3.2.5.1.10
    tempHumidSensorTempScale: 1.3.6.1.4.1.1718.3.2.5.1.13
    contactClosureName: 1.3.6.1.4.1.1718.3.2.6.1.3
    contactClosureStatus: 1.3.6.1.4.1.1718.3.2.6.1.4
    branchName: 1.3.6.1.4.1.1718.3.2.7.1.3
    branchStatus: 1.3.6.1.4.1.1718.3.2.7.1.5
    branchLoadStatus: 1.3.6.1.4.1.1718.3.2.7.1.6
    branchLoadValue: 1.3.6.1.4.1.1718.3.2.7.1.7
cached: [tempHumidSensorTempScale]
let:
  inFahrenheit: tempHumidSensorTempScale == 1 ?? false
  degrees: except(tempHumidSensorTempValue, -1) / 10
device:
  model: first(towerModelNumber)
  version: match(systemVersion, 'Version (\S+)')
  serial: first(towerProductSN)
readings:
  - kind: enclosure_status
    value: towerStatus
    name: towerName
    ok: [normal(0), outOfBalance(5)]
    degraded: [fanFail(2), overTemp(3), nvmFail(4)]
    failed: [noComm(1)]
  - kind: power_supply_status
    value: infeedStatus
    name: infeedName
    ok: [on(1)]
    degraded: [noComm(6)]
    failed: [off(0), offError(4), onError(5), offFuse(8), onFuse(9)]
    left_out: [offWait(2), onWait(3), reading(7)]
  - { kind: power, value: "except(systemTotalPower, -1)", name: Total }
  - {
      kind: current,
      value: "except(infeedLoadValue, -1) / 100",
      name: infeedName,
      limits: { high_degraded: infeedLoadHighThresh },
    }
  - { kind: voltage, value: "except(infeedVoltage, -1) / 10", name: infeedName }
  - { kind: power, value: "except(infeedPower, -1)", name: infeedName }
  - { kind: energy, value: "except(infeedEnergy, -1) * 360000", name: infeedName }
  - { kind: current, value: "except(outletLoadValue, -1) / 100", name: outletName }
  - { kind: power, value: "except(outletPower, -1)", name: outletName }
  - { kind: energy, value: "except(outletEnergy, -1) * 3600", name: outletName }
  - kind: temperature
    value: "inFahrenheit ? fromFahrenheit(degrees) : degrees"
    name: tempHumidSensorName
    limits:
      high_critical: "inFahrenheit ? fromFahrenheit(tempHumidSensorTempHighThresh) : tempHumidSensorTempHighThresh"
  - { kind: humidity, value: "except(tempHumidSensorHumidValue, -1) / 100", name: tempHumidSensorName }
  - &load
    kind: load_status
    value: infeedLoadStatus
    name: infeedName
    ok: [normal(0), loadLow(3)]
    degraded: [loadHigh(4)]
    failed: [overLoad(5)]
    left_out: [notOn(1), reading(2), readError(6), noComm(7)]
  - { <<: *load, value: branchLoadStatus, name: branchName }
  - { kind: current, value: "except(branchLoadValue, -1) / 100", name: branchName }
  # A branch is also off while its feed is.
  - kind: power_supply_status
    value: branchStatus
    name: branchName
    disabled: infeedStatus[arcs(1, 2)] != 1
    ok: [on(1)]
    failed: [off(0), offError(4), onError(5), offFuse(8), onFuse(9)]
    left_out: [offWait(2), onWait(3), noComm(6), reading(7)]
  - &water {
      kind: alarm_status,
      value: envMonWaterSensorStatus,
      name: "'Water at ' + envMonWaterSensorName",
      ok: [normal(0)],
      failed: [alarm(1)],
      left_out: [noComm(2)],
    }
  - { <<: *water, value: contactClosureStatus, name: contactClosureName, degraded: [alarm(1)], failed: [] }
  - kind: alarm_status
    value: tempHumidSensorHumidStatus
    name: "'Humidity at ' + tempHumidSensorName"
    ok: [normal(0)]
    degraded: [humidLow(3), humidHigh(4)]
    absent: [notFound(1)]
    left_out: [reading(2), readError(5), lost(6), noComm(7)]
  - {
      kind: sensor_status,
      value: tempHumidSensorStatus,
      name: tempHumidSensorName,
      ok: [found(0)],
      failed: [lost(2), noComm(3)],
      absent: [notFound(1)],
    }
