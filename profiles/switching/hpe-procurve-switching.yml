vendor: HPE
description: Ports of ProCurve and ArubaOS switches that loop protection has disabled, and the power of PoE ports
enterprises: [11]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.11\.2\.3\.7\.')
objects:
  HP-ICF-BRIDGE:
    hpicfBridgeLoopProtectPortLoopDetected: 1.3.6.1.4.1.11.2.14.11.5.1.12.1.5.2.1.1.2
  HP-ICF-POE-MIB:
    hpicfPoePethPsePortActualPower: 1.3.6.1.4.1.11.2.14.11.1.9.1.1.1.8
readings:
  - kind: disabled_port
    value: hpicfBridgeLoopProtectPortLoopDetected
    when: hpicfBridgeLoopProtectPortLoopDetected == 1 && ifOperStatus[index] != 1
    interface: portName
    labels: { ifIndex: index, cause: "'loopDetected'" }
  - { kind: poe_port_power, value: "except(hpicfPoePethPsePortActualPower, 0) / 1000", name: poePortName }
