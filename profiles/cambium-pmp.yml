vendor: Cambium
description: PMP and Canopy radios
enterprises: [161]
when: matches(sysObjectID, '\.161\.19\.')
objects:
  WHISP-APS-MIB:
    regCount: 1.3.6.1.4.1.161.19.3.1.7.1
  WHISP-BOX-MIBV2-MIB:
    boxTemperatureC: 1.3.6.1.4.1.161.19.3.3.1.35
    productTypeName: 1.3.6.1.4.1.161.19.3.3.1.266
device:
  model: productTypeName
  version: match(sysDescr, '^CANOPY (\S+)')
readings:
  - { kind: temperature, value: boxTemperatureC, name: Radio }
  - { kind: wireless_clients, value: regCount, name: Subscriber modules }
