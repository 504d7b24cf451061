vendor: Comet
description: Web Sensor T-series thermometers
mib_only: true
enterprises: [22626]
objects:
  T3610-MIB:
    tempUnit: 1.3.6.1.4.1.22626.1.2.1.9
    serialNumber: 1.3.6.1.4.1.22626.1.2.2.2
    tempInt: 1.3.6.1.4.1.22626.1.2.3.1
    humInt: 1.3.6.1.4.1.22626.1.2.3.2
    tempLowInt: 1.3.6.1.4.1.22626.1.2.4.1
    tempHighInt: 1.3.6.1.4.1.22626.1.2.4.2
let:
  celsius(x): "matches(tempUnit, 'F') ? fromFahrenheit(x / 10) : x / 10"
device:
  version: match(sysDescr, 'fw (\S+)')
  serial: serialNumber
readings:
  - kind: temperature
    value: celsius(tempInt)
    name: Temperature
    limits: { low_degraded: celsius(tempLowInt), high_degraded: celsius(tempHighInt) }
  - { kind: humidity, value: "except(humInt, 0) / 1000" }
