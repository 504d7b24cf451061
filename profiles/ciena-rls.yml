vendor: Ciena
description: 6500 RLS line systems
enterprises: [1271]
when: sysObjectID == '1.3.6.1.4.1.1271.1.2.12'
objects:
  CIENA-6500R-INVENTORY-MIB:
    rlsCircuitPackCtype: 1.3.6.1.4.1.1271.4.1.1.1.1.1.1.3
    rlsCircuitPackCurrTemprature: 1.3.6.1.4.1.1271.4.1.1.1.1.1.1.29
    rlsCircuitPackCurrPowerValue: 1.3.6.1.4.1.1271.4.1.1.1.1.1.1.33
    rlsCircuitPackCurrPowerMeansurementType: 1.3.6.1.4.1.1271.4.1.1.1.1.1.1.34
  CIENA-6500R-INVENTORY-AMPS-MIB:
    rlsInventoryAmpsInCurrPower: 1.3.6.1.4.1.1271.4.1.1.1.2.1.1.1.48
    rlsInventoryAmpsOutCurrPower: 1.3.6.1.4.1.1271.4.1.1.1.2.1.1.1.51
  CIENA-PRO-SOFTWARE-MIB:
    cienaProSoftwareRunningVersion: 1.3.6.1.4.1.1271.30.2.1.13
let:
  card: rlsCircuitPackCtype + ' in slot ' + indexText(1)
  amplifier: indexText(arc(1) + 2) + ' in slot ' + indexText(1)
device:
  model: sysDescr
  version: cienaProSoftwareRunningVersion
readings:
  - { kind: temperature, value: rlsCircuitPackCurrTemprature, name: card }
  - kind: power
    value: rlsCircuitPackCurrPowerValue
    when: rlsCircuitPackCurrPowerMeansurementType == 0
    name: card
  - { kind: optical_receive, value: rlsInventoryAmpsInCurrPower, name: amplifier }
  - { kind: optical_transmit, value: rlsInventoryAmpsOutCurrPower, name: amplifier }
