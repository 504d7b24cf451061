vendor: Asentria
description: SiteBoss 360
enterprises: [3052]
when: matches(sysObjectID, '\.3052\.23\.')
objects:
  # SITEBOSS-360-STD-MIB
  esPointName: 1.3.6.1.4.1.3052.23.1.1.1.1.4
  esPointValueInt: 1.3.6.1.4.1.3052.23.1.1.1.1.6
  esPointValueStr: 1.3.6.1.4.1.3052.23.1.1.1.1.7
readings:
  # The second arc is the class of a point: 1 is temperature and 3 humidity.
  - kind: temperature
    value: "matches(esPointValueStr, 'F') ? fromFahrenheit(esPointValueStr) : esPointValueStr"
    name: esPointName
    when: arc(2) == 1
  - { kind: humidity, value: esPointValueInt / 100, name: esPointName, when: arc(2) == 3 }
