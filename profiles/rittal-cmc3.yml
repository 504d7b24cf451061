vendor: Rittal
description: CMC III units, PDUs and liquid cooling packages
enterprises: [2606]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.2606\.7') || has(cmcIIIUnitStatus)
objects:
  RITTAL-CMC-III-MIB:
    cmcIIIUnitStatus: 1.3.6.1.4.1.2606.7.2.1
    cmcIIIUnitSerial: 1.3.6.1.4.1.2606.7.2.6
    cmcIIIDevName: 1.3.6.1.4.1.2606.7.4.1.2.1.2
    cmcIIIDevAlias: 1.3.6.1.4.1.2606.7.4.1.2.1.3
    cmcIIIDevStatus: 1.3.6.1.4.1.2606.7.4.1.2.1.6
    cmcIIIVarName: 1.3.6.1.4.1.2606.7.4.2.2.1.3
    cmcIIIVarType: 1.3.6.1.4.1.2606.7.4.2.2.1.4
    cmcIIIVarUnit: 1.3.6.1.4.1.2606.7.4.2.2.1.5
    cmcIIIVarScale: 1.3.6.1.4.1.2606.7.4.2.2.1.7
    cmcIIIVarValueInt: 1.3.6.1.4.1.2606.7.4.2.2.1.11
    cmcIIIVarQuality: 1.3.6.1.4.1.2606.7.4.2.2.1.14
cached: [cmcIIIVarName, cmcIIIVarType, cmcIIIVarUnit, cmcIIIVarScale]
let:
  # A negative scale divides.
  factor: "cmcIIIVarScale < 0 ? -1 / cmcIIIVarScale : cmcIIIVarScale > 0 ? cmcIIIVarScale : 1"
  measured: cmcIIIVarValueInt * factor
  unit: pick(cmcIIIVarType, 2, cmcIIIVarUnit)
  variable: (cmcIIIDevAlias[arc(1)] ?? 'Device ' + arc(1)) + ' ' + replace(replace(cmcIIIVarName, '\.(Value|Status)$', ''), '\.', ' ')
  sort: "matches(cmcIIIVarName, 'Temperature') ? 'temperature' : matches(cmcIIIVarName, '\\bCurrent\\.') && !matches(cmcIIIVarName, 'RCM|Neutral') ? 'load' : 'alarm'"
device:
  model: ["cmcIIIDevName[1]", "match(sysDescr, '^Rittal (.+?) SN')"]
  version: match(sysDescr, 'SW (\S+)')
  serial: [cmcIIIUnitSerial, "match(sysDescr, ' SN (\\d+)')"]
readings:
  - kind: enclosure_status
    value: cmcIIIUnitStatus
    name: Unit
    ok: [ok(1)]
    degraded: [overload(3)]
    failed: [failed(2)]
  - &variable
    kind: temperature
    value: "unit == 'degree F' ? fromFahrenheit(measured) : measured"
    name: variable
    when: matches(unit, '^(degree |.)[CF]$')
    unless: cmcIIIVarQuality > 20
  - <<: *variable
    kind: humidity
    value: except(measured, 0) / 100
    when: matches(unit, '^%') && matches(cmcIIIVarName, 'Humidity')
  - <<: *variable
    kind: voltage
    value: measured * pick(unit, 'V', 1, 'mV', 0.001)
    when: oneOf(unit, 'V', 'mV')
  - <<: *variable
    kind: current
    value: measured * pick(unit, 'A', 1, 'mA', 0.001)
    when: oneOf(unit, 'A', 'mA')
  - <<: *variable
    kind: power
    value: measured * pick(unit, 'W', 1, 'kW', 1000)
    when: oneOf(unit, 'W', 'kW') && !matches(cmcIIIVarName, 'Cooling')
  - <<: *variable
    kind: energy
    value: measured * 3600000
    when: unit == 'kWh' && !matches(cmcIIIVarName, 'Custom')
  - { <<: *variable, kind: frequency, value: measured, when: unit == 'Hz' }
  - { <<: *variable, kind: fan_speed, value: measured, when: "matches(unit, '(?i)^rpm$')" }
  # Each status has a quality, which says how serious it is. A current that is too low, with the states 7 and 9, is no overload.
  - &status
    kind: alarm_status
    value: cmcIIIVarQuality
    name: variable
    when: cmcIIIVarType == 7 && sort == 'alarm'
    ok: [ok(2), info(5), okNoValue(22), infoNoValue(25)]
    degraded: [warning(3), warningNoValue(23)]
    failed: [alarm(4), alarmNoValue(24)]
    left_out: [undefined(1), undefinedNoValue(21)]
  - { <<: *status, kind: temperature_status, when: "cmcIIIVarType == 7 && sort == 'temperature'" }
  - {
      <<: *status,
      kind: load_status,
      when: "cmcIIIVarType == 7 && sort == 'load'",
      disabled: "oneOf(cmcIIIVarValueInt, 7, 9)",
    }
  - kind: sensor_status
    value: cmcIIIDevStatus
    name: cmcIIIDevAlias
    ok: [ok(2), detect(3), changed(5), fwUpdate(7), fwUpdateRun(8)]
    failed: [lost(4), error(6)]
    absent: [notAvail(1)]
