vendor: AKCP
description: sensorProbe and securityProbe
enterprises: [3854]
objects:
  HHMSAGENT-MIB:
    hhmsSensorArrayTempDescription: 1.3.6.1.4.1.3854.1.2.2.1.16.1.1
    hhmsSensorArrayTempDegree: 1.3.6.1.4.1.3854.1.2.2.1.16.1.3
    hhmsSensorArrayTempStatus: 1.3.6.1.4.1.3854.1.2.2.1.16.1.4
    hhmsSensorArrayTempDegreeType: 1.3.6.1.4.1.3854.1.2.2.1.16.1.12
    hhmsSensorArrayHumidityDescription: 1.3.6.1.4.1.3854.1.2.2.1.17.1.1
    hhmsSensorArrayHumidityPercent: 1.3.6.1.4.1.3854.1.2.2.1.17.1.3
    hhmsSensorArrayHumidityStatus: 1.3.6.1.4.1.3854.1.2.2.1.17.1.4
  SPAGENT-MIB:
    sensorProbeTempDegreeRaw: 1.3.6.1.4.1.3854.1.2.2.1.16.1.14
cached: [hhmsSensorArrayTempDegreeType]
let:
  degrees: sensorProbeTempDegreeRaw / 10 ?? hhmsSensorArrayTempDegree
device:
  model: match(sysDescr, '^\S+')
readings:
  - kind: temperature
    value: "hhmsSensorArrayTempDegreeType == 0 ? fromFahrenheit(degrees) : degrees"
    when: oneOf(hhmsSensorArrayTempStatus, 2, 3, 4, 5, 6)
    name: hhmsSensorArrayTempDescription
  - kind: humidity
    value: hhmsSensorArrayHumidityPercent / 100
    when: oneOf(hhmsSensorArrayHumidityStatus, 2, 3, 4, 5, 6)
    name: hhmsSensorArrayHumidityDescription
