vendor: Jacarta
description: interSeptor environment monitors
enterprises: [19011]
objects:
  InterSeptor-MIB:
    inSeptConfigTemperatureUnit: 1.3.6.1.4.1.19011.1.3.1.1.2.16
    inSeptsensorMonitorDeviceStatus: 1.3.6.1.4.1.19011.1.3.1.1.3.2.1.2
    inSeptsensorMonitorDeviceTemperature: 1.3.6.1.4.1.19011.1.3.1.1.3.2.1.3
    inSeptsensorMonitorDeviceHumidity: 1.3.6.1.4.1.19011.1.3.1.1.3.2.1.5
cached: [inSeptConfigTemperatureUnit]
let:
  degrees: inSeptsensorMonitorDeviceTemperature / 10
readings:
  - kind: temperature
    value: "(inSeptConfigTemperatureUnit ?? 1) == 2 ? fromFahrenheit(degrees) : degrees"
    name: "'Sensor ' + index"
    unless: inSeptsensorMonitorDeviceStatus <= 2
  - kind: humidity
    value: inSeptsensorMonitorDeviceHumidity / 1000
    name: "'Sensor ' + index"
    unless: inSeptsensorMonitorDeviceStatus != 3
