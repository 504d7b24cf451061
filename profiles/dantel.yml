vendor: Dantel
description: WebMon monitors
enterprises: [994]
objects:
  WEBMON-EDGE-MATRIX-MIB:
    pOnboardSensorDescription: 1.3.6.1.4.1.994.3.4.7.6.1.3
    pOnboardSensorUnits: 1.3.6.1.4.1.994.3.4.7.6.1.46
    pOnboardSensorLiveRaw: 1.3.6.1.4.1.994.3.4.7.6.1.66
    pOnboardSensorSensorType: 1.3.6.1.4.1.994.3.4.7.6.1.131
    pSlot1Description: 1.3.6.1.4.1.994.3.4.7.18.1.3
    pSlot1Units: 1.3.6.1.4.1.994.3.4.7.18.1.46
    pSlot1LiveRaw: 1.3.6.1.4.1.994.3.4.7.18.1.66
    pSlot1SensorType: 1.3.6.1.4.1.994.3.4.7.18.1.131
device:
  model: match(sysDescr, '^WebMon.*')
readings:
  - kind: temperature
    value: "matches(pOnboardSensorUnits, '^F') ? fromFahrenheit(pOnboardSensorLiveRaw) : pOnboardSensorLiveRaw"
    name: pOnboardSensorDescription
    when: pOnboardSensorSensorType == 1
  - kind: humidity
    value: pOnboardSensorLiveRaw / 100
    name: pOnboardSensorDescription
    when: pOnboardSensorSensorType == 2
  - kind: temperature
    value: "matches(pSlot1Units, '^F') ? fromFahrenheit(pSlot1LiveRaw) : pSlot1LiveRaw"
    name: pSlot1Description
    when: pSlot1SensorType == 1 && matches(pSlot1Units, '^[CF]')
