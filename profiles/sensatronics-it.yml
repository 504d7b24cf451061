vendor: Sensatronics
description: IT temperature monitors
enterprises: [16174]
when: matches(sysObjectID, '\.16174\.1\.1\.1')
objects:
  SENSATRONICS-ITTM:
    unitModel: 1.3.6.1.4.1.16174.1.1.1.1.2
    unitFirmware: 1.3.6.1.4.1.16174.1.1.1.1.5
    unitSerial: 1.3.6.1.4.1.16174.1.1.1.1.7
    unitMode: 1.3.6.1.4.1.16174.1.1.1.2.3.1
    sensor1Name: 1.3.6.1.4.1.16174.1.1.1.3.1.1
    sensor1DataStr: 1.3.6.1.4.1.16174.1.1.1.3.1.2
    sensor2Name: 1.3.6.1.4.1.16174.1.1.1.3.2.1
    sensor2DataStr: 1.3.6.1.4.1.16174.1.1.1.3.2.2
    sensor3Name: 1.3.6.1.4.1.16174.1.1.1.3.3.1
    sensor3DataStr: 1.3.6.1.4.1.16174.1.1.1.3.3.2
    sensor4Name: 1.3.6.1.4.1.16174.1.1.1.3.4.1
    sensor4DataStr: 1.3.6.1.4.1.16174.1.1.1.3.4.2
    sensor5Name: 1.3.6.1.4.1.16174.1.1.1.3.5.1
    sensor5DataStr: 1.3.6.1.4.1.16174.1.1.1.3.5.2
    sensor6Name: 1.3.6.1.4.1.16174.1.1.1.3.6.1
    sensor6DataStr: 1.3.6.1.4.1.16174.1.1.1.3.6.2
    sensor7Name: 1.3.6.1.4.1.16174.1.1.1.3.7.1
    sensor7DataStr: 1.3.6.1.4.1.16174.1.1.1.3.7.2
    sensor8Name: 1.3.6.1.4.1.16174.1.1.1.3.8.1
    sensor8DataStr: 1.3.6.1.4.1.16174.1.1.1.3.8.2
    sensor9Name: 1.3.6.1.4.1.16174.1.1.1.3.9.1
    sensor9DataStr: 1.3.6.1.4.1.16174.1.1.1.3.9.2
    sensor10Name: 1.3.6.1.4.1.16174.1.1.1.3.10.1
    sensor10DataStr: 1.3.6.1.4.1.16174.1.1.1.3.10.2
    sensor11Name: 1.3.6.1.4.1.16174.1.1.1.3.11.1
    sensor11DataStr: 1.3.6.1.4.1.16174.1.1.1.3.11.2
    sensor12Name: 1.3.6.1.4.1.16174.1.1.1.3.12.1
    sensor12DataStr: 1.3.6.1.4.1.16174.1.1.1.3.12.2
    sensor13Name: 1.3.6.1.4.1.16174.1.1.1.3.13.1
    sensor13DataStr: 1.3.6.1.4.1.16174.1.1.1.3.13.2
    sensor14Name: 1.3.6.1.4.1.16174.1.1.1.3.14.1
    sensor14DataStr: 1.3.6.1.4.1.16174.1.1.1.3.14.2
    sensor15Name: 1.3.6.1.4.1.16174.1.1.1.3.15.1
    sensor15DataStr: 1.3.6.1.4.1.16174.1.1.1.3.15.2
    sensor16Name: 1.3.6.1.4.1.16174.1.1.1.3.16.1
    sensor16DataStr: 1.3.6.1.4.1.16174.1.1.1.3.16.2
cached: [unitMode]
let:
  # Mode 1 is Fahrenheit. An input without a probe reads -99.9.
  zero: "(unitMode ?? 0) == 1 ? 32 : 0"
  degree: "(unitMode ?? 0) == 1 ? 1.8 : 1"
device:
  model: unitModel
  version: unitFirmware
  serial: unitSerial
readings:
  - { kind: temperature, value: "(except(number(sensor1DataStr), -99.9) - zero) / degree", name: sensor1Name }
  - { kind: temperature, value: "(except(number(sensor2DataStr), -99.9) - zero) / degree", name: sensor2Name }
  - { kind: temperature, value: "(except(number(sensor3DataStr), -99.9) - zero) / degree", name: sensor3Name }
  - { kind: temperature, value: "(except(number(sensor4DataStr), -99.9) - zero) / degree", name: sensor4Name }
  - { kind: temperature, value: "(except(number(sensor5DataStr), -99.9) - zero) / degree", name: sensor5Name }
  - { kind: temperature, value: "(except(number(sensor6DataStr), -99.9) - zero) / degree", name: sensor6Name }
  - { kind: temperature, value: "(except(number(sensor7DataStr), -99.9) - zero) / degree", name: sensor7Name }
  - { kind: temperature, value: "(except(number(sensor8DataStr), -99.9) - zero) / degree", name: sensor8Name }
  - { kind: temperature, value: "(except(number(sensor9DataStr), -99.9) - zero) / degree", name: sensor9Name }
  - kind: temperature
    value: (except(number(sensor10DataStr), -99.9) - zero) / degree
    name: sensor10Name
  - kind: temperature
    value: (except(number(sensor11DataStr), -99.9) - zero) / degree
    name: sensor11Name
  - kind: temperature
    value: (except(number(sensor12DataStr), -99.9) - zero) / degree
    name: sensor12Name
  - kind: temperature
    value: (except(number(sensor13DataStr), -99.9) - zero) / degree
    name: sensor13Name
  - kind: temperature
    value: (except(number(sensor14DataStr), -99.9) - zero) / degree
    name: sensor14Name
  - kind: temperature
    value: (except(number(sensor15DataStr), -99.9) - zero) / degree
    name: sensor15Name
  - kind: temperature
    value: (except(number(sensor16DataStr), -99.9) - zero) / degree
    name: sensor16Name
