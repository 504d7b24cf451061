vendor: Nortel
description: The components of System 5000, BayStack and Ethernet Routing Switch
enterprises: [45]
objects:
  S5-CHASSIS-MIB:
    s5ChasComDescr: 1.3.6.1.4.1.45.1.6.3.3.1.1.5
    s5ChasComVer: 1.3.6.1.4.1.45.1.6.3.3.1.1.6
    s5ChasComSerNum: 1.3.6.1.4.1.45.1.6.3.3.1.1.7
readings:
  - kind: part
    rows: s5ChasComSerNum
    when: has(filled(s5ChasComSerNum)) && !has(find(entPhysicalSerialNum, s5ChasComSerNum))
    unless: find(s5ChasComSerNum, s5ChasComSerNum) != index
    id: "'s5ChasComOperState.' + index"
    name: s5ChasComDescr
    labels:
      hw_type: pick(arc(1), 4, 'power_supply', 6, 'fan', 8, 'enclosure') ?? 'module'
      model: s5ChasComDescr
      serial: s5ChasComSerNum
      version: filled(s5ChasComVer)
    partial: true
