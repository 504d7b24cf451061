vendor: Vutlan
description: Monitoring units
enterprises: [39052]
objects:
  VUTLAN-SYSTEM-MIB:
    ctlUnitElementType: 1.3.6.1.4.1.39052.1.3.1.6
    ctlUnitElementName: 1.3.6.1.4.1.39052.1.3.1.7
    ctlUnitElementState: 1.3.6.1.4.1.39052.1.3.1.8
    ctlUnitElementValue: 1.3.6.1.4.1.39052.1.3.1.9
cached: [ctlUnitElementType]
readings:
  - &element
    kind: temperature
    value: ctlUnitElementValue
    when: ctlUnitElementType == 'temperature'
    unless: matches(ctlUnitElementState, 'not connected|unknown')
    name: ctlUnitElementName
  - { <<: *element, kind: voltage, when: ctlUnitElementType == 'voltage' }
  - { <<: *element, kind: humidity, value: ctlUnitElementValue / 100, when: ctlUnitElementType == 'humidity' }
