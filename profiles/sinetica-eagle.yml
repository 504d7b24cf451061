vendor: Sinetica
description: Eagle-i rack monitors
enterprises: [3711]
objects:
  HAWK-I2-MIB:
    ipTempScaleFlag: 1.3.6.1.4.1.3711.24.1.1.1.2.1
    ipTHAName: 1.3.6.1.4.1.3711.24.1.1.1.2.2.1.3
    ipTHAType: 1.3.6.1.4.1.3711.24.1.1.1.2.2.1.6
    ipTHAValue: 1.3.6.1.4.1.3711.24.1.1.1.2.2.1.7
cached: [ipTHAType]
device:
  model: match(sysDescr, '^Sinetica (\S+)\.')
  version: match(sysDescr, 'App\. ([\d.]+)')
readings:
  - &temperature
    kind: temperature
    value: pick(ipTempScaleFlag ?? 1, 1, ipTHAValue / 10, 2, fromFahrenheit(ipTHAValue / 10), 3, ipTHAValue / 10 - 273.15)
    name: ipTHAName
    when: ipTHAType == 2
  - { <<: *temperature, kind: humidity, value: ipTHAValue / 1000, when: ipTHAType == 3 }
