vendor: Microwave Networks
description: Proteus radios
enterprises: [3323]
objects:
  MNI-PROTEUS-AMT-MIB:
    mnPrPerfBaseRFUTemp: 1.3.6.1.4.1.3323.13.1.4.1.1.20
device:
  model: match(sysDescr, 'Proteus [^,]+')
readings:
  - { kind: temperature, value: mnPrPerfBaseRFUTemp, name: "'Radio unit ' + index" }
